// The notifications that a script adds: makes their items, and finds them a list.
import { isIgnored } from '../build/ignoring.ts'
import { afterStartUp } from '../build/start-up.ts'
import { keepInCopies, transient } from '../dom/additions.ts'
import { copyAttribute, create, createButton, hasFocusWithin } from '../dom/elements.ts'
import { settleGuests } from '../dom/layers.ts'
import { message } from '../dom/messages.ts'
import { listsIn } from '../dom/notices.ts'
import { elementError } from '../dom/options.ts'
import { isOwned, kitNodes } from '../dom/ownership.ts'
import { itemsOf, PENDING, REGION } from './arrivals.ts'
import { dismiss, releaseFocus, scriptedItems } from './dismiss.ts'
import { receive } from './item.ts'
import { levelOf, type Level } from './levels.ts'
import { notifications } from './list.ts'
import { isSeconds, ITEM_SECONDS } from './options.ts'
import { notificationWords } from './words.ts'

type Content = Node | string

export interface NotifyOptions {
  /** Sets the item's icon and colour. An error is announced at once. @default 'info' */
  level?: Level
  /** A later call with the same key updates this item, and counts. */
  key?: string
  /** The list to add to, such as one in a shadow root. @default the page's */
  list?: HTMLElement
  /** A button in the item, as for Undo. */
  action?: NotifyAction
  /** How long it is a toast. With `Infinity` it stays until it is dismissed. @default the list's */
  seconds?: number
}

/** Adds a notification to the page's list, which is made if there is none. A string stays text. */
export function notify(content: Content, options: NotifyOptions = {}): HTMLElement {
  if (typeof options !== 'object')
    throw elementError('notify', "the options are an object, such as { level: 'error' }")
  const { level = 'info', key, list, action, seconds } = options
  if (seconds !== undefined && !isSeconds(seconds))
    throw elementError('notify', `seconds accepts ${ITEM_SECONDS}, not "${seconds}"`)
  const item = createItem(content, level, 'the content')
  if (key !== undefined) item.dataset.key = key
  if (seconds !== undefined) item.dataset.newSeconds = `${seconds}`
  if (action) item.append(' ', actionButtonFor(action))
  return show(item, list)
}

notify.promise = notifyPromise

export interface NotifyAction {
  /** The button's text. */
  label: string
  /** Called once, when the button is pressed. */
  run(): unknown
}

function actionButtonFor(action: NotifyAction): HTMLElement {
  if (typeof action?.run !== 'function' || typeof action.label !== 'string' || !action.label.trim())
    throw elementError('notify', "action accepts a label and a function, as { label: 'Undo', run }")
  const button = createButton({ class: 'graft-notification-action' }, action.label)
  function run(): void {
    dismiss(button.parentElement!)
    button.remove()
    action.run()
  }
  button.addEventListener('click', run, { once: true })
  // A cached copy of the page would have the button, but not its function.
  return transient(button)
}

export interface NotifyPromiseOptions<Value> {
  /** Shown for as long as the promise is pending. */
  loading: Content
  /** Takes its place when the promise is fulfilled. Without it, the item is removed. */
  success?: Content | ((value: Value) => Content)
  /** Takes its place when the promise is rejected. Without it, the item is removed. */
  error?: Content | ((reason: unknown) => Content)
  /** The list to add to, such as one in a shadow root. @default the page's */
  list?: HTMLElement
}

/** Shows one item that follows a promise, and returns that promise. */
function notifyPromise<Given extends PromiseLike<unknown>>(
  promise: Given,
  options: NotifyPromiseOptions<Awaited<Given>>,
): Given {
  if (typeof promise?.then !== 'function')
    throw elementError('notify', 'notify.promise() needs a promise. Call an async function first')
  const { loading, success, error, list } = options ?? {}
  const item = createItem(loading, 'info', 'loading')
  for (const [name, outcome] of Object.entries({ success, error })) {
    if (outcome !== undefined && typeof outcome !== 'function') demandContent(outcome, name)
  }
  // Transient, since nothing would ever settle it in a cached copy of the page.
  transient(item).setAttribute(PENDING, '')
  show(item, list)

  function finish<Result>(
    level: Level,
    outcome: Content | ((result: Result) => Content) | undefined,
    result: Result,
  ): void {
    item.removeAttribute(PENDING)
    keepInCopies(item)
    try {
      const content = typeof outcome === 'function' ? outcome(result) : outcome
      if (content === undefined) return remove(item)
      replaceContent(item, createItem(content, level, level))
      show(item, list)
    } catch (mistake) {
      remove(item)
      throw mistake
    }
  }

  promise.then(
    (value) => finish('success', success, value as Awaited<Given>),
    (reason) => finish('error', error, reason),
  )
  return promise
}

function remove(item: HTMLElement): void {
  releaseFocus(item)
  // With no content, it is also dropped if it is still waiting for the page's list.
  item.replaceChildren()
  item.remove()
}

/** The list that was made here. It is wanted even on a page that ignores the kit's markup. */
let ownList: WeakRef<Element> | undefined

function demandContent(content: Content, name: string): void {
  if (typeof content !== 'string' && !content?.nodeType)
    throw elementError('notify', `${name} must be a string or a node`)
}

/** `name` is what an error calls the content. */
function createItem(content: Content, level: Level, name: string): HTMLElement {
  levelOf(level, 'level')
  demandContent(content, name)
  const item = create('li', { 'data-level': level }, content)
  kitNodes().add(item)
  scriptedItems().add(item)
  return item
}

/** Shows an item as the newest toast. Gives the item that has its content now. */
function show(item: HTMLElement, list: HTMLElement | undefined): HTMLElement {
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

function replaceContent(item: HTMLElement, fresh: HTMLElement): void {
  const hadFocus = hasFocusWithin(item)
  item.classList.remove('read')
  for (const name of ['data-level', 'data-new-seconds']) copyAttribute(fresh, item, name)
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
