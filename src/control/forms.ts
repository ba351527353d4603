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
