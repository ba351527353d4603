import { hasFocusWithin, isContent, setAttribute } from '../dom/elements.ts'
import { isOwned } from '../dom/ownership.ts'

/** The order of arrival. In an attribute, so that a cached copy of the page shows no old toast. */
export const ARRIVAL = 'data-graft-arrival'

/** Marks an item whose promise has not settled. It stays a toast, and is not dropped. */
export const PENDING = 'data-graft-pending'

export const DISMISS = 'graft-notification-dismiss'
export const REGION = 'graft-notifications-region'

const arrivalOf = (item: Element): number => Number(item.getAttribute(ARRIVAL))

/** Marks a framework's item that is hidden, where any other would have been removed. */
const DROPPED = 'data-graft-dropped'

const childrenOf = (list: Element): HTMLElement[] =>
  [...list.children].filter(isContent) as HTMLElement[]

export const itemsOf = (list: Element): HTMLElement[] =>
  childrenOf(list).filter((item) => !item.hasAttribute(DROPPED))

function setDropped(item: HTMLElement, isDropped: boolean): void {
  if (isDropped === item.hasAttribute(DROPPED)) return
  if (isDropped && !isOwned(item)) return item.remove()
  for (const name of [DROPPED, 'hidden']) setAttribute(item, name, isDropped ? '' : null)
}

export function restoreDropped(list: Element): void {
  for (const item of childrenOf(list)) setDropped(item, false)
}

/** Django gives its levels as classes, and CSS frameworks do too. Bootstrap calls every level an alert. */
const UNREAD_TROUBLE =
  ':is([data-level=error],[data-level=warning],[class*=error],[class*=warning],[class*=danger],[role=alert]:not([data-level],[class*=success],[class*=info])):not(.read)'

const isWritten = (node: Node): boolean =>
  isContent(node) && !(node as Partial<Element>).classList?.contains(DISMISS)

const hasContent = (item: Element): boolean => [...item.childNodes].some(isWritten)

/** Drops the empty items, dates the others, and keeps the newest. `newest` arrives after them all. */
export function admit(list: Element, limit: number, newest?: Element): void {
  const items = childrenOf(list).filter(hasContent)
  for (const item of childrenOf(list)) if (!hasContent(item)) setDropped(item, true)
  const now = items.reduce((latest, item) => Math.max(latest, arrivalOf(item)), 0) + 1
  for (const item of items) {
    if (item === newest) item.setAttribute(ARRIVAL, `${now + 1}`)
    else if (!arrivalOf(item)) item.setAttribute(ARRIVAL, `${now}`)
  }
  // The sort is stable: of those that arrived together, the last go.
  items.sort((a, b) => arrivalOf(b) - arrivalOf(a))
  for (const [index, item] of items.entries()) {
    const isOver =
      index >= limit &&
      !item.matches(`${UNREAD_TROUBLE},[${PENDING}],:has(> .graft-notification-action:focus)`)
    const losesFocus = isOver && hasFocusWithin(item)
    setDropped(item, isOver)
    if (losesFocus) items[0]!.focus()
  }
}
