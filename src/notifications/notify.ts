import { transient } from '../dom/additions.ts'
import { createButton } from '../dom/elements.ts'
import { elementError } from '../dom/options.ts'
import { dismiss } from './dismiss.ts'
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
