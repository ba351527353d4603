import { elementError } from '../dom/options.ts'
import { actionButtonFor, type NotifyAction } from './action.ts'
import { notifyPromise } from './progress.ts'
import { createItem, show, type Content, type Level } from './show.ts'

export interface NotifyOptions {
  /** Sets the item's icon and colour. An error is announced at once. @default 'info' */
  level?: Level
  /** A later call with the same key updates this item, and counts. */
  key?: string
  /** The list to add to, such as one in a shadow root. @default the page's */
  list?: HTMLElement
  /** A button in the item, as for Undo. */
  action?: NotifyAction
}

/** Adds a notification to the page's list, which is made if there is none. A string stays text. */
export function notify(content: Content, options: NotifyOptions = {}): HTMLElement {
  if (typeof options !== 'object')
    throw elementError('notify', "the options are an object, such as { level: 'error' }")
  const { level = 'info', key, list, action } = options
  const item = createItem(content, level, 'the content')
  if (key !== undefined) item.dataset.key = key
  if (action) item.append(' ', actionButtonFor(action))
  return show(item, list)
}

notify.promise = notifyPromise
