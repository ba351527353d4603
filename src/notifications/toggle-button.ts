import { transient } from '../dom/additions.ts'
import { createButton } from '../dom/elements.ts'
import { message } from '../dom/messages.ts'
import { activeIn, isDropped, PARKED, unreadCountOf } from './arrivals.ts'
import { hasOnlyToasts } from './options.ts'
import { notificationWords } from './words.ts'

export const DISMISS_ALL = 'graft-notifications-all'

export interface ToggleButton {
  /** The kit's own button. It is hidden while the page has one. */
  element: HTMLElement
  render(): void
  remove(): void
}

/** Looked up each time, since the page may render its buttons again. */
export const buttonsOf = (list: Element): HTMLElement[] =>
  [
    ...(list.getRootNode() as ParentNode).querySelectorAll<HTMLElement>('button[aria-controls]'),
  ].filter((button) => button.getAttribute('aria-controls') === list.id)

/** Puts a button just before the list, and keeps it and the page's own buttons up to date. */
export function toggleButtonFor(list: HTMLElement): ToggleButton {
  const element = createButton({ class: 'graft-notifications-toggle', 'aria-controls': list.id })
  list.before(transient(element, 'before'))

  /** A list of toasts has a button only in a flood. */
  function offerToDismissAll(count: number): void {
    for (const name of ['aria-label', 'aria-expanded']) element.removeAttribute(name)
    element.textContent = message(notificationWords, 'notificationsDismissAll', list, { count })
    element.hidden = !list.querySelector(`:scope > [${PARKED}]`)
  }

  return {
    element,
    render() {
      const count = unreadCountOf(list)
      const buttons = buttonsOf(list)
      for (const button of buttons) {
        button.setAttribute('aria-expanded', `${list.classList.contains('visible')}`)
        button.setAttribute('data-unread', `${count}`)
      }
      element.classList.toggle(DISMISS_ALL, hasOnlyToasts(list))
      if (hasOnlyToasts(list)) return offerToDismissAll(count)
      element.setAttribute(
        'aria-label',
        message(notificationWords, 'notificationsButton', list, { count }),
      )
      element.textContent = `${count}`
      element.hidden =
        activeIn(list).every(isDropped) || buttons.some((button) => button !== element)
    },
    remove() {
      element.remove()
      for (const button of buttonsOf(list)) {
        for (const name of ['aria-expanded', 'data-unread']) button.removeAttribute(name)
      }
    },
  }
}
