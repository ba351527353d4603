// Makes the items of `notify()`, and finds them a list.
import { isIgnored } from '../build/ignoring.ts'
import { afterStartUp } from '../build/start-up.ts'
import { create, hasFocusWithin } from '../dom/elements.ts'
import { settleGuests } from '../dom/layers.ts'
import { message } from '../dom/messages.ts'
import { listsIn } from '../dom/notices.ts'
import { elementError } from '../dom/options.ts'
import { isOwned, kitNodes } from '../dom/ownership.ts'
import { itemsOf, REGION } from './arrivals.ts'
import { scriptedItems } from './dismiss.ts'
import { receive } from './item.ts'
import { notifications } from './list.ts'
import { notificationWords } from './words.ts'

const LEVELS = ['info', 'success', 'warning', 'error'] as const

export type Level = (typeof LEVELS)[number]
export type Content = Node | string

/** The list that was made here. It is wanted even on a page that ignores the kit's markup. */
let ownList: WeakRef<Element> | undefined

export function demandContent(content: Content, name: string): void {
  if (typeof content !== 'string' && !content?.nodeType)
    throw elementError('notify', `${name} must be a string or a node`)
}

/** `name` is what an error calls the content. */
export function createItem(content: Content, level: Level, name: string): HTMLElement {
  if (!LEVELS.includes(level))
    throw elementError('notify', `level accepts ${LEVELS.join(', ')}, not "${level}"`)
  demandContent(content, name)
  const item = create('li', { 'data-level': level }, content)
  kitNodes().add(item)
  scriptedItems().add(item)
  return item
}

/** Shows an item as the newest toast. Gives the item that has its content now. */
export function show(item: HTMLElement, list: HTMLElement | undefined): HTMLElement {
  if (list !== undefined && list?.nodeType !== Node.ELEMENT_NODE)
    throw elementError('notify', `list accepts an element, not ${list}`)
  if (list || document.readyState !== 'loading') return add(item, list)
  // The page's own list may still be on its way.
  afterStartUp(() => add(item))
  return item
}

function add(fresh: HTMLElement, list = pageList()): HTMLElement {
  const { key } = fresh.dataset
  const hasKey = (other: HTMLElement): boolean => other.dataset.key === key && !isOwned(other)
  const item = (key !== undefined && itemsOf(list).find(hasKey)) || fresh
  if (item !== fresh) countRepeat(item, fresh)
  else if (item.parentElement !== list) list.prepend(item)
  receive(list, item)
  notifications(list)
  return item
}

export function replaceContent(item: HTMLElement, fresh: HTMLElement): void {
  const hadFocus = hasFocusWithin(item)
  item.classList.remove('read')
  item.dataset.level = fresh.dataset.level
  item.replaceChildren(...fresh.childNodes)
  if (hadFocus) queueMicrotask(() => item.focus())
}

function countRepeat(item: HTMLElement, fresh: HTMLElement): void {
  const count = Number(item.dataset.count ?? 1) + 1
  const action = fresh.querySelector(':scope > .graft-notification-action')
  const badge = create('span', { class: 'graft-notification-count' }, `×${count}`)
  if (action) action.before(badge, ' ')
  else fresh.append(' ', badge)
  item.dataset.count = `${count}`
  replaceContent(item, fresh)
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
  document.body.append(create('section', { class: REGION, 'aria-label': name }, list))
  return list
}
