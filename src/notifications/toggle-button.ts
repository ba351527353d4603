import { transient } from '../dom/additions.ts'
import { createButton } from '../dom/elements.ts'
import { message } from '../dom/messages.ts'
import { itemsOf } from './arrivals.ts'
import { notificationWords } from './words.ts'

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

  return {
    element,
    render() {
      const items = itemsOf(list)
      const count = items.filter((item) => !item.classList.contains('read')).length
      const buttons = buttonsOf(list)
      for (const button of buttons) {
        button.setAttribute('aria-expanded', `${list.classList.contains('visible')}`)
        button.setAttribute('data-unread', `${count}`)
      }
      element.setAttribute(
        'aria-label',
        message(notificationWords, 'notificationsButton', list, { count }),
      )
      element.textContent = `${count}`
      element.hidden = !items.length || buttons.some((button) => button !== element)
    },
    remove() {
      element.remove()
      for (const button of buttonsOf(list)) {
        for (const name of ['aria-expanded', 'data-unread']) button.removeAttribute(name)
      }
    },
  }
}
