// A page disables a form's buttons on submit, and counts on the next page to bring new ones.
import { controlsOf } from '../control/forms.ts'

/** @rails/ujs disables 13 ms after the event, which an answer can beat. */
const LATEST_DISABLING_MS = 20

export const afterLateDisabling = (): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, LATEST_DISABLING_MS))

/** The result enables again what has been disabled since, with the words that it had. */
export function rememberButtons(form: HTMLFormElement): () => void {
  const buttons = controlsOf(form)
    .filter((control) => control.matches('button,[type=submit],[data-disable-with],[data-disable]'))
    .filter(({ disabled }) => !disabled)
    .map((button) => ({ button, value: button.value, words: [...button.childNodes] }))
  return () => {
    // It keeps a record of its own, without which it would not disable them next time.
    ;(globalThis as { Rails?: { enableElement?(form: Element): void } }).Rails?.enableElement?.(
      form,
    )
    for (const { button, value, words } of buttons) {
      if (!button.disabled) continue
      button.disabled = false
      if (button.localName === 'button') button.replaceChildren(...words)
      else button.value = value
    }
  }
}
