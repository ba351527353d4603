import { all, listen, type Cleanup } from './listen.ts'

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
  // `reset` does not leave a shadow root.
  return all(
    ...[...new Set([document, near.getRootNode()])].map((root) => listen(root, 'reset', hear)),
  )
}

/** Not `form.elements`: a control of that name hides it. */
export const controlsOf = (form: HTMLFormElement): HTMLInputElement[] =>
  [...Reflect.get(HTMLFormElement.prototype, 'elements', form)] as HTMLInputElement[]

/** What Enter in a text input does. */
export function submitImplicitly(form: HTMLFormElement | null): void {
  const button = form && controlsOf(form).find(({ type }) => type === 'submit')
  if (button) button.click()
  else if (form) HTMLFormElement.prototype.requestSubmit.call(form)
}
