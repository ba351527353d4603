// How items are read from a list and reach one. Apart from notices.ts, which a toast downloads.
import { create, isContent } from './elements.ts'
import { LISTS, listsIn } from './notices.ts'
import { kitNodes } from './ownership.ts'

export const noticesIn = (root: ParentNode): Element[] =>
  listsIn(root)
    .filter((list) => !list.parentElement?.closest(LISTS))
    .flatMap((list) => [...list.children].filter(isContent))

export const wordingOf = (item: Element): string => item.textContent.replace(/\s+/g, ' ').trim()

/** Puts items into the page's list, which is made in this mode if there is none. */
export function addNotices(items: Element[], mode = ''): void {
  if (!items.length) return
  const lists = listsIn(document).filter((list) => !list.closest('.graft-modal-remote'))
  const list =
    lists.find(({ id }) => id === 'notifications') ??
    lists[0] ??
    document.body.appendChild(create('ol', { 'data-notifications': mode }))
  for (const item of items) kitNodes().add(item)
  list.prepend(...items)
}
