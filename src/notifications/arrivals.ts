import { isContent } from '../dom/elements.ts'

/** The order of arrival. In an attribute, so that a cached copy of the page shows no old toast. */
export const ARRIVAL = 'data-graft-arrival'

const arrivalOf = (item: Element): number => Number(item.getAttribute(ARRIVAL))

export const itemsOf = (list: Element): HTMLElement[] =>
  [...list.children].filter(isContent) as HTMLElement[]

/** Django gives its levels as classes, and CSS frameworks do too. Bootstrap calls every level an alert. */
const UNREAD_TROUBLE =
  ':is([data-level=error],[data-level=warning],[class*=error],[class*=warning],[class*=danger],[role=alert]:not([data-level],[class*=success],[class*=info])):not(.read)'

/** Drops the empty items, dates the others, and keeps the newest. `newest` arrives after them all. */
export function admit(list: Element, limit: number, newest?: Element): void {
  const items = itemsOf(list).filter(
    (item) => [...item.childNodes].some(isContent) || item.remove(),
  )
  const now = items.reduce((latest, item) => Math.max(latest, arrivalOf(item)), 0) + 1
  for (const item of items) {
    if (item === newest) item.setAttribute(ARRIVAL, `${now + 1}`)
    else if (!arrivalOf(item)) item.setAttribute(ARRIVAL, `${now}`)
  }
  // The sort is stable: of those that arrived together, the last go.
  items.sort((a, b) => arrivalOf(b) - arrivalOf(a))
  for (const item of items.slice(limit)) {
    if (item.matches(UNREAD_TROUBLE)) continue
    const hadFocus = item.contains(document.activeElement)
    item.remove()
    if (hadFocus) items[0]!.focus()
  }
}
