import { isIgnored } from '../build/ignoring.ts'
import { afterStartUp } from '../build/start-up.ts'
import { create, isFocused } from '../dom/elements.ts'
import { settleGuests } from '../dom/layers.ts'
import { message, notificationWords } from '../dom/messages.ts'
import { listsIn } from '../dom/notices.ts'
import { elementError } from '../dom/options.ts'
import { isOwned, kitNodes } from '../dom/ownership.ts'
import { itemsOf } from './arrivals.ts'
import { receive } from './item.ts'
import { notifications } from './list.ts'

/** The list that was made here. It is wanted even on a page that ignores the kit's markup. */
let ownList: WeakRef<Element> | undefined

const LEVELS = ['info', 'success', 'warning', 'error'] as const

export interface NotifyOptions {
  /** Sets the item's icon and colour. An error is announced at once. @default 'info' */
  level?: (typeof LEVELS)[number]
  /** A later call with the same key updates this item, and counts. */
  key?: string
  /** The list to add to, such as one in a shadow root. @default the page's */
  list?: HTMLElement
}

/** Adds a notification to the page's list, which is made if there is none. A string stays text. */
export function notify(content: Node | string, options: NotifyOptions = {}): HTMLElement {
  if (typeof options !== 'object')
    throw elementError('notify', "the options are an object, such as { level: 'error' }")
  const { level = 'info', key, list } = options
  if (list !== undefined && list?.nodeType !== Node.ELEMENT_NODE)
    throw elementError('notify', `list accepts an element, not ${list}`)
  if (!LEVELS.includes(level)) {
    throw elementError('notify', `level accepts ${LEVELS.join(', ')}, not "${level}"`)
  }
  if (typeof content !== 'string' && !content?.nodeType) {
    throw elementError('notify', 'the content must be a string or a node')
  }
  const item = create('li', { 'data-level': level }, content)
  if (key !== undefined) item.dataset.key = key
  kitNodes().add(item)
  if (list || document.readyState !== 'loading') return add(item, list)
  // The page's own list may still be on its way.
  afterStartUp(() => add(item))
  return item
}

function add(fresh: HTMLElement, list = pageList()): HTMLElement {
  const { key } = fresh.dataset
  const hasKey = (other: HTMLElement): boolean => other.dataset.key === key && !isOwned(other)
  const item = (key !== undefined && itemsOf(list).find(hasKey)) || fresh
  if (item === fresh) list.prepend(item)
  else update(item, fresh)
  receive(list, item)
  notifications(list)
  return item
}

function update(item: HTMLElement, fresh: HTMLElement): void {
  const count = Number(item.dataset.count ?? 1) + 1
  const hadFocus = isFocused(item)
  item.classList.remove('read')
  Object.assign(item.dataset, { level: fresh.dataset.level, count })
  item.replaceChildren(
    ...fresh.childNodes,
    ' ',
    create('span', { class: 'graft-notification-count' }, `×${count}`),
  )
  if (hadFocus) queueMicrotask(() => item.focus())
}

function pageList(): HTMLElement {
  // A modal that was removed in this very task may have taken the list with it.
  settleGuests()
  const isOwn = (list: Element): boolean => list === ownList?.deref()
  const lists = listsIn(document).filter((list) => isOwn(list) || !isIgnored(list, 'notifications'))
  return (lists.find(({ id }) => id === 'notifications') ?? lists[0] ?? createList()) as HTMLElement
}

/** In a landmark, so that a screen reader can jump to it. */
function createList(): HTMLElement {
  const isIdTaken = !!document.getElementById('notifications')
  const list = create('ol', isIdTaken ? { 'data-notifications': '' } : { id: 'notifications' })
  ownList = new WeakRef(list)
  kitNodes().add(list)
  const name = message(notificationWords, 'notificationsLabel', document.body)
  document.body.append(
    create('section', { class: 'graft-notifications-region', 'aria-label': name }, list),
  )
  return list
}
