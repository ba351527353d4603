// Does for a control of the kit what the browser does for one of its own.
import { isSubmitButton, requestSubmit } from './forms.ts'

const BLOCKING_TYPES = /^(text|search|tel|url|email|password|number|date.*|month|week|time)$/

/** What Enter in a text input does. Given `input`, a form with no button is sent only if it has no other. */
export function submitImplicitly(form: HTMLFormElement | null, input?: Element): void {
  if (!form) return
  // A form's `elements` leave its image buttons out.
  const root = Node.prototype.getRootNode.call(form) as ParentNode
  const controls = [...root.querySelectorAll<HTMLInputElement>('button,input')].filter(
    (one) => one.form === form && one !== input,
  )
  const button = controls.find(isSubmitButton)
  if (button) button.click()
  else if (!input || !controls.some(({ type }) => BLOCKING_TYPES.test(type))) requestSubmit(form)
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
