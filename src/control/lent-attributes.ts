import { setAttribute } from '../dom/elements.ts'

type Attributes = Record<string, string | undefined>

/** Lists what is on loan as a query string, so that a copy can tell that from what the page set. */
const LENT = 'data-graft-lent'

/** Takes back the loans that are no longer wanted, and names the others. */
function renewLoans(element: Element, wanted: Attributes): string[] {
  const renewed: string[] = []
  for (const [name, value] of new URLSearchParams(element.getAttribute(LENT)!)) {
    // If it has another value by now, the page has made it its own.
    if (element.getAttribute(name) !== value) continue
    if (wanted[name] === undefined) element.removeAttribute(name)
    else renewed.push(name)
  }
  return renewed
}

/** Sets those attributes that the page has not set, and takes back those of the call before. */
export function lendAttributes(element: Element, wanted: Attributes): void {
  const renewed = element.hasAttribute(LENT) ? renewLoans(element, wanted) : undefined
  let loans = ''
  for (const name in wanted) {
    const value = wanted[name]
    if (value === undefined || (element.hasAttribute(name) && !renewed?.includes(name))) continue
    setAttribute(element, name, value)
    loans += `${loans && '&'}${name}=${value.replace(/[%&+]/g, encodeURIComponent)}`
  }
  setAttribute(element, LENT, loans || null)
}
