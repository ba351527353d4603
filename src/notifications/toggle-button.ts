import { create } from '../dom/elements.ts'
import { message, notificationWords } from '../dom/messages.ts'
import { itemsOf } from './arrivals.ts'

const CLASS = 'graft-notifications-toggle'

export interface ToggleButton {
  element: HTMLElement
  /** False for a button that the author wrote. */
  isOwn: boolean
  render(): void
  remove(): void
}

/** The page's own `<button aria-controls>` for the list, or else a new one just before the list. */
export function toggleButtonFor(list: HTMLElement): ToggleButton {
  const root = list.getRootNode() as ParentNode
  // A cached copy of the page holds a button that nothing listens to.
  if (list.previousElementSibling?.matches(`.${CLASS}`)) list.previousElementSibling.remove()
  const authored = [
    ...root.querySelectorAll<HTMLElement>(`button[aria-controls]:not(.${CLASS})`),
  ].find((button) => button.getAttribute('aria-controls') === list.id)
  const element =
    authored ?? create('button', { type: 'button', class: CLASS, 'aria-controls': list.id })
  if (!authored) list.before(element)

  return {
    element,
    isOwn: !authored,
    render() {
      const items = itemsOf(list)
      const count = items.filter((item) => !item.classList.contains('read')).length
      element.setAttribute('aria-expanded', `${list.classList.contains('visible')}`)
      element.setAttribute('data-unread', `${count}`)
      if (authored) return
      element.setAttribute(
        'aria-label',
        message(notificationWords, 'notificationsButton', list, { count }),
      )
      element.textContent = `${count}`
      element.hidden = !items.length
    },
    remove() {
      if (!authored) element.remove()
      for (const name of ['aria-expanded', 'data-unread']) element.removeAttribute(name)
    },
  }
}
