import { createButton, hasFocusWithin, setAttribute } from '../dom/elements.ts'
import { listen, type Cleanup } from '../dom/listen.ts'
import { message } from '../dom/messages.ts'
import { flagOption } from '../dom/options.ts'
import { sharedState } from '../dom/shared-state.ts'
import { DISMISS } from './arrivals.ts'
import { millisecondsLeft } from './freshness.ts'
import { shownFormOf } from './likeness.ts'
import { hasOnlyToasts } from './options.ts'
import { buttonsOf } from './toggle-button.ts'
import { notificationWords } from './words.ts'

/** Bootstrap's and Bulma's. An item that is a link or a button cannot hold another. */
const HAS_NO_ROOM = 'a[href],button,:has(.btn-close,.delete,[data-bs-dismiss],[data-dismiss])'

/** Items that `notify()` made. The page's own get a button only if their list asks for it. */
export const scriptedItems = /* @__PURE__ */ sharedState(
  'scriptedItems',
  () => new WeakSet<Element>(),
)

/** Where the focus was before it came into a list. */
const origins = new WeakMap<Element, WeakRef<HTMLElement>>()

const buttonIn = (item: Element): Element | null => item.querySelector(`:scope > .${DISMISS}`)

export const removeDismissButton = (item: Element): void => buttonIn(item)?.remove()

/** Gives an item its button for as long as it is a toast. The list's own listener hears the click. */
export function renderDismissButton(item: HTMLElement, list: Element): void {
  const isWanted =
    scriptedItems().has(item) ||
    hasOnlyToasts(list) ||
    millisecondsLeft().get(item) === Infinity ||
    flagOption('notifications', list, 'data-dismissible')
  if (!isWanted || !item.matches('.new') || item.matches(HAS_NO_ROOM)) {
    if (buttonIn(item)?.matches(':focus')) item.focus()
    return removeDismissButton(item)
  }
  const button = buttonIn(item) ?? item.appendChild(createButton({ class: DISMISS }))
  setAttribute(button, 'aria-label', message(notificationWords, 'notificationDismiss', item))
}

export function trackFocusOrigin(list: Element): Cleanup {
  return listen(list, 'focusin', ({ relatedTarget }) => {
    const origin = relatedTarget as HTMLElement | null
    if (origin && !list.contains(origin)) origins.set(list, new WeakRef(origin))
  })
}

/** An item that is about to go out of sight must not take the focus with it. */
export function releaseFocus(item: HTMLElement): void {
  const list = item.parentElement
  if (!list || !hasFocusWithin(shownFormOf(item))) return
  const stays = list.matches('.visible') ? (shownFormOf(item) as HTMLElement) : undefined
  const modal = shownFormOf(item).closest<HTMLElement>('dialog')
  // A target that is gone, hidden or inert does not take focus.
  for (const target of [stays, origins.get(list)?.deref(), modal, ...buttonsOf(list)]) {
    target?.focus({ preventScroll: true })
    if (target && hasFocusWithin(target) && target !== modal) return
    if (!hasFocusWithin(shownFormOf(item))) return
  }
}

/** Ends an item's time as a toast. It stays in the list, as read. */
export function dismiss(item: HTMLElement): void {
  releaseFocus(item)
  item.classList.add('read')
  item.classList.remove('new')
}
