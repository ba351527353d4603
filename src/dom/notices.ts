// What the modal and the notifications both know: which element is a list, and how items reach one.
import { create, isContent } from './elements.ts'

export const LISTS = '#notifications, [data-notifications]'

// The id is a common one. css/notifications.css repeats these three rules, for before the script runs.
const CONTAINERS = 'ol,ul,menu,div,section,aside,span,p,output,header,footer'
const OTHER_WIDGETS = '[role=tabpanel],[role=menu],[role=dialog],.tab-pane'
const PAGE_CONTENT =
  ':scope > :is(h1,h2,h3,h4,h5,h6,header,nav,table,input,textarea),label,legend,select,[type=checkbox],[type=radio]'

/** Whether an element that `LISTS` matches holds messages, and is not a settings section or a control. */
export function isList(element: Element): boolean {
  if (!element.matches(CONTAINERS) && !element.localName.includes('-')) return false
  if (element.hasAttribute('data-notifications')) return true
  return !element.matches(OTHER_WIDGETS) && !element.querySelector(PAGE_CONTENT)
}

export const listsIn = (root: ParentNode): Element[] =>
  [...root.querySelectorAll(LISTS)].filter(
    (list) => list.matches('.graft-notifications') || isList(list),
  )

export const noticesIn = (root: ParentNode): Element[] =>
  listsIn(root)
    .filter((list) => !list.parentElement?.closest(LISTS))
    .flatMap((list) => [...list.children].filter(isContent))

export const wordingOf = (item: Element): string => item.textContent.replace(/\s+/g, ' ').trim()

/** Puts items into the page's list, which is made if there is none. */
export function addNotices(items: Element[]): void {
  if (!items.length) return
  const lists = listsIn(document).filter((list) => !list.closest('.graft-modal-remote'))
  const list =
    lists.find(({ id }) => id === 'notifications') ??
    lists[0] ??
    document.body.appendChild(create('ol', { 'data-notifications': '' }))
  list.prepend(...items)
}
