import { all, listen, type Cleanup } from './listen.ts'

/** Listens on the document and on a node's own root, since form events do not leave a shadow root. */
export function listenToForms<Type extends 'reset' | 'submit'>(
  near: Node,
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => void,
  capture = false,
): Cleanup {
  const roots = new Set([document, near.getRootNode()])
  return all(
    ...[...roots].map((root) => listen(root, type, listener as (event: Event) => void, capture)),
  )
}

/**
 * Calls back when a control's form is about to be reset, unless a listener has prevented that.
 * `near` is a node of the same tree, for a control that is not in it yet.
 */
export function onReset(
  control: Element & { form: HTMLFormElement | null },
  action: () => void,
  near: Node = control,
): Cleanup {
  const hear = (event: Event): unknown =>
    event.target === control.form && !event.defaultPrevented && action()
  return listenToForms(near, 'reset', hear)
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
