import { announce } from '../dom/announce.ts'
import { topModal } from '../dom/layers.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { message, notificationWords } from '../dom/messages.ts'
import { buttonsOf } from './toggle-button.ts'

/** What does a job of its own inside an item. A nested list of notifications is among them. */
const INTERACTIVE =
  'a[href],button,input,select,textarea,label,summary,audio,video,[contenteditable],[tabindex],[role=button],[role=link],.graft-notifications'

export function readStateOf(item: Element): string {
  const name = item.classList.contains('read') ? 'notificationRead' : 'notificationUnread'
  return message(notificationWords, name, item)
}

/** Pointer and keyboard handling for a list and its buttons. */
export function handleInput(list: HTMLElement): Cleanup {
  const toggleList = (): boolean => list.classList.toggle('visible')

  function toggleRead(item: Element): void {
    item.classList.toggle('read')
    item.classList.remove('new')
    announce(readStateOf(item))
  }

  return all(
    listen(
      document,
      'click',
      (event) => {
        const path = event.composedPath() as Partial<Element>[]
        const isOnButton = path.some(
          (node) => node.localName === 'button' && node.getAttribute!('aria-controls') === list.id,
        )
        if (isOnButton) toggleList()
      },
      true,
    ),
    listen(list, 'click', (event) => {
      // The path, since a button in the item may just have removed itself.
      const path = event.composedPath() as Partial<Element>[]
      const inside = path.slice(0, path.indexOf(list))
      const item = inside.pop() as Element | undefined
      if (!item) toggleList()
      else if (!inside.some((node) => node.matches?.(INTERACTIVE))) toggleRead(item)
    }),
    listen(list, 'keydown', (event) => {
      const item = event.target as HTMLElement
      if (item.parentElement !== list || item.matches('a[href],button')) return
      if (event.key !== 'Enter' && event.key !== ' ') return
      event.preventDefault()
      toggleRead(item)
    }),
    // On the document, to come before the modal's listener on the window.
    listen(document, 'keydown', (event) => {
      if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return
      if (!list.classList.contains('visible') || topModal()?.contains(list) === false) return
      const buttons = buttonsOf(list)
      const hasFocus = [list, ...buttons].some((part) => part.contains(document.activeElement))
      // An inline list covers nothing, so it is a layer only for someone who is in it.
      if (list.dataset.notifications === 'inline' && !hasFocus) return
      event.preventDefault()
      // A hidden button does not take focus.
      if (hasFocus) for (const button of buttons) button.focus()
      toggleList()
    }),
  )
}
