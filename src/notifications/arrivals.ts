import { hasFocusWithin, isContent, setAttribute } from '../dom/elements.ts'
import { LOOSE } from '../dom/notices.ts'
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

/** Marks an item that a flood has pushed out of the toasts. Nothing looks at it until it changes, or its turn comes. */
export const PARKED = 'data-graft-parked'
/** Only errors and warnings can be more than the limit. */
const MOST_TOASTS = 10

/** The items that an arrival can concern. */
export const activeIn = (list: Element): HTMLElement[] =>
  [...list.querySelectorAll<HTMLElement>(`:scope > :not([${PARKED}])`)].filter(isContent)

export const isDropped = (item: Element): boolean => item.hasAttribute(DROPPED)

export const unreadCountOf = (list: Element): number =>
  list.querySelectorAll(`:scope > [${ARRIVAL}]:not(.read,[${DROPPED}])`).length

const childrenOf = (list: Element): HTMLElement[] =>
  [...list.children].filter(isContent) as HTMLElement[]

export const itemsOf = (list: Element): HTMLElement[] =>
  childrenOf(list).filter((item) => !isDropped(item))

export function setDropped(item: HTMLElement, isGone: boolean): void {
  if (isGone === isDropped(item)) return
  if (isGone && !isOwned(item)) return item.remove()
  for (const name of [DROPPED, 'hidden']) setAttribute(item, name, isGone ? '' : null)
}

export function restoreDropped(list: Element): void {
  for (const item of childrenOf(list)) {
    setDropped(item, false)
    item.removeAttribute(PARKED)
  }
}

/** Django gives its levels as classes, and CSS frameworks do too. Bootstrap calls every level an alert. */
const UNREAD_TROUBLE =
  ':is([data-level=error],[data-level=warning],[class*=error],[class*=warning],[class*=danger],[role=alert]:not([data-level],[class*=success],[class*=info])):not(.read)'

const ON_OFFER = '.new:has(> .graft-notification-action),:has(> .graft-notification-action:focus)'

const newestFirst = (one: Element, other: Element): number => arrivalOf(other) - arrivalOf(one)

const isWritten = (node: Node): boolean =>
  isContent(node) && !(node as Partial<Element>).classList?.contains(DISMISS)

const hasContent = (item: Element): boolean => [...item.childNodes].some(isWritten)

/** Drops the empty items, dates the others, and keeps the newest. `newest` arrives after them all. */
export function admit(list: Element, limit: number, newest?: Element): void {
  const items = activeIn(list).filter(hasContent)
  for (const item of activeIn(list)) if (!hasContent(item)) setDropped(item, true)
  const now = items.reduce((latest, item) => Math.max(latest, arrivalOf(item)), 0) + 1
  for (const item of items) {
    if (item === newest) item.setAttribute(ARRIVAL, `${now + 1}`)
    else if (!arrivalOf(item)) item.setAttribute(ARRIVAL, `${now}`)
  }
  // Read ones go first. The sort is stable: of those that arrived together, the last go.
  const isRead = (item: Element): number => Number(item.matches('.read') && item !== newest)
  items.sort((a, b) => isRead(a) - isRead(b) || newestFirst(a, b))
  for (const [index, item] of items.entries()) {
    const isOver =
      index >= limit &&
      !item.matches(
        `${UNREAD_TROUBLE},[${PENDING}],[${LOOSE}],${ON_OFFER},.new[data-new-seconds=Infinity]`,
      )
    const losesFocus = isOver && hasFocusWithin(item)
    setDropped(item, isOver)
    if (losesFocus) items[0]!.focus()
  }
}

/** Keeps the newest of a flood at hand. Says whether one that was parked has had its turn come. */
export function park(list: Element, limit: number): boolean {
  const room = Math.max(limit, MOST_TOASTS)
  const items = activeIn(list)
    .filter((item) => !isDropped(item))
    .sort(newestFirst)
  for (const item of items.slice(room))
    item.toggleAttribute(
      PARKED,
      item.matches(UNREAD_TROUBLE) && !item.matches(ON_OFFER) && !hasFocusWithin(item),
    )
  const parked = items.length < room ? [...list.querySelectorAll(`:scope > [${PARKED}]`)] : []
  for (const item of parked.sort(newestFirst).slice(0, room - items.length))
    item.removeAttribute(PARKED)
  return !!parked[0]
}
