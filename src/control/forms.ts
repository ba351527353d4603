import { all, listen, type Cleanup } from '../dom/listen.ts'

/** Hears a submit first, on the document and on a node's own root: it does not leave a shadow root. */
export function listenToSubmits(near: Node, listener: (event: SubmitEvent) => void): Cleanup {
  const roots = new Set([document, near.getRootNode()])
  return all(...[...roots].map((root) => listen(root, 'submit', listener, true)))
}

/** Not `form.elements`: a control of that name hides it. */
export const controlsOf = (form: HTMLFormElement): HTMLInputElement[] =>
  [...Reflect.get(HTMLFormElement.prototype, 'elements', form)] as HTMLInputElement[]

/** Not `form.requestSubmit`, for the same reason. */
export const requestSubmit = (form: HTMLFormElement, submitter?: HTMLElement | null): void =>
  HTMLFormElement.prototype.requestSubmit.call(form, submitter)

/** What Enter in a text input does. */
export function submitImplicitly(form: HTMLFormElement | null): void {
  const button = form && controlsOf(form).find(({ type }) => type === 'submit')
  if (button) button.click()
  else if (form) requestSubmit(form)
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
