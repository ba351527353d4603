import { announce } from '../dom/announce.ts'
import { topModal } from '../dom/layers.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { message, notificationWords } from '../dom/messages.ts'

/** What does a job of its own inside an item. A nested list of notifications is among them. */
const INTERACTIVE =
  'a[href],button,input,select,textarea,label,summary,audio,video,[contenteditable],[tabindex],[role=button],[role=link],.graft-notifications'

export function readStateOf(item: Element): string {
  const name = item.classList.contains('read') ? 'notificationRead' : 'notificationUnread'
  return message(notificationWords, name, item)
}

/** Pointer and keyboard handling for a list and its button. */
export function handleInput(list: HTMLElement, button: HTMLElement): Cleanup {
  const toggleList = (): boolean => list.classList.toggle('visible')

  function toggleRead(item: Element): void {
    item.classList.toggle('read')
    item.classList.remove('new')
    announce(readStateOf(item))
  }

  return all(
    listen(button, 'click', toggleList),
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
      const hasFocus = list.contains(document.activeElement) || button === document.activeElement
      // An inline list covers nothing, so it is a layer only for someone who is in it.
      if (list.dataset.notifications === 'inline' && !hasFocus) return
      event.preventDefault()
      if (hasFocus) button.focus()
      toggleList()
    }),
  )
}
