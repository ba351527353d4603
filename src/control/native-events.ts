// Does for a control of the kit what the browser does for one of its own.
import { isSubmitButton, requestSubmit } from './forms.ts'

/** What Enter in a text input does. */
export function submitImplicitly(form: HTMLFormElement | null): void {
  if (!form) return
  // A form's `elements` leave its image buttons out.
  const root = Node.prototype.getRootNode.call(form) as ParentNode
  const button = [...root.querySelectorAll<HTMLInputElement>('button,input')].find(
    (one) => isSubmitButton(one) && one.form === form,
  )
  if (button) button.click()
  else requestSubmit(form)
}

const heard = new WeakSet<Event>()

/** Says whether an event is new to the kit. One that it sent itself, or has heard already, is not. */
export function isNewEvent(event: Event): boolean {
  if (heard.has(event)) return false
  heard.add(event)
  return true
}

/** Tells the page of a change that the browser does not know of. */
export function fire(
  element: Element,
  type: 'input' | 'change',
  inputType = 'insertReplacementText',
): void {
  const event =
    type === 'input'
      ? new InputEvent(type, { bubbles: true, composed: true, inputType })
      : new Event(type, { bubbles: true })
  heard.add(event)
  element.dispatchEvent(event)
}
