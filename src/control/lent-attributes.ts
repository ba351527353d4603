import { setAttribute } from '../dom/elements.ts'

/** Lists what is on loan as a query string, so that a copy can tell that from what the page set. */
const LENT = 'data-graft-lent'

/** Sets those attributes that the page has not set, and takes back those of the call before. */
export function lendAttributes(element: Element, wanted: Record<string, string | undefined>): void {
  const record = element.getAttribute(LENT)
  const onLoan = new Set<string>()
  const loans: string[] = []
  for (const [name, value] of record ? new URLSearchParams(record) : []) {
    // If it has another value by now, the page has made it its own.
    if (element.getAttribute(name) !== value) continue
    if (wanted[name] === undefined) element.removeAttribute(name)
    else onLoan.add(name)
  }
  for (const [name, value] of Object.entries(wanted)) {
    if (value === undefined || (element.hasAttribute(name) && !onLoan.has(name))) continue
    setAttribute(element, name, value)
    loans.push(`${name}=${value.replace(/[%&+]/g, encodeURIComponent)}`)
  }
  setAttribute(element, LENT, loans.join('&') || null)
}
