// What the modal and the notifications both know: which element is a list.

export const LISTS = '#notifications, [data-notifications]'

/** Marks an item whose words the page has nowhere else. The limit waits until it has had its time. */
export const LOOSE = 'data-graft-loose'

// The id is a common one. css/notifications.css repeats these rules, for before the script runs.
const CONTAINERS = 'ol,ul,menu,div,section,aside,span,p,output,header,footer'
const OTHER_WIDGETS =
  '[role=tabpanel],[role=menu],[role=dialog],[popover],[src],.tab-pane,.dropdown,.dropdown-menu,.card,.badge,:is(a,button,label,summary) *'
const PAGE_PARTS = ':scope > :is(h1,h2,h3,h4,h5,h6,header,nav,table)'
const SETTINGS =
  'label,legend,select,textarea,[role=switch],input:not([type=hidden],[type=submit],[type=button])'

/** In a real list, one message may have a control, such as "Do not show this again". */
function holdsSettings(element: Element): boolean {
  const rows = [...element.children].filter(
    (row) =>
      !row.hasAttribute('data-level') && (row.matches(SETTINGS) || row.querySelector(SETTINGS)),
  )
  const isRealList = element.matches('ol,ul') && !element.closest('form')
  return rows.length > (isRealList ? 1 : 0)
}

/** Whether an element that `LISTS` matches holds messages, and is not a settings section or a control. */
export function isList(element: Element): boolean {
  if (!element.matches(CONTAINERS) && !element.localName.includes('-')) return false
  if (element.hasAttribute('data-notifications')) return true
  const isCounter = !element.firstElementChild && /^\s*\d+\+?\s*$/.test(element.textContent)
  if (isCounter || element.matches(OTHER_WIDGETS) || element.querySelector(PAGE_PARTS)) return false
  return !holdsSettings(element)
}

export const listsIn = (root: ParentNode): Element[] =>
  [...root.querySelectorAll(LISTS)].filter(
    (list) => list.matches('.graft-notifications') || isList(list),
  )
