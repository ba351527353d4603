import { createButton, transient } from '../dom/elements.ts'
import { elementError } from '../dom/options.ts'
import { dismiss } from './dismiss.ts'

export interface NotifyAction {
  /** The button's text. */
  label: string
  /** Called once, when the button is pressed. */
  run(): unknown
}

export function actionButtonFor(action: NotifyAction): HTMLElement {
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
