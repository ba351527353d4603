import { keepInCopies, transient } from '../dom/additions.ts'
import { elementError } from '../dom/options.ts'
import { PENDING } from './arrivals.ts'
import { releaseFocus } from './dismiss.ts'
import {
  createItem,
  demandContent,
  replaceContent,
  show,
  type Content,
  type Level,
} from './show.ts'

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
export function notifyPromise<Given extends PromiseLike<unknown>>(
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
