import { report } from '../../build/report.ts'
import { controlsOf } from '../../control/forms.ts'
import { takeOver } from '../../dom/after-listeners.ts'
import { message } from '../../dom/messages.ts'
import type { RemoteContent } from '../link/remote-content.ts'
import { send } from '../link/request.ts'
import { linkWords } from '../link/words.ts'
import { noteEntries } from './kept-entries.ts'
import { isInPlace, submissionOf } from './submission.ts'

/** Acts on the answer to a form, and says whether it was one to act on. */
export type Follow = (
  form: HTMLFormElement,
  response: Response,
  isPost: boolean,
) => Promise<boolean>

/** Sends the forms inside `content` with `fetch`, so that a failure loses nothing that was typed. */
export function postInPlace(content: RemoteContent, follow: Follow): void {
  const sending = new WeakSet<Element>()

  function onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement
    if (!isInPlace(form, event.submitter)) return
    // The page's listeners are about to disable them, since they expect the page to go.
    const restoreButtons = rememberButtons(form)
    takeOver(event, async () => {
      if (sending.has(form)) return
      sending.add(form)
      const [problem] = await Promise.all([post(form, event.submitter), afterLateDisabling()])
      restoreButtons()
      sending.delete(form)
      form.removeAttribute('aria-busy')
      if (problem) content.tell(form, problem)
    })
  }

  /** Resolves to the message to show if the submission failed. */
  async function post(
    form: HTMLFormElement,
    submitter: HTMLElement | null,
  ): Promise<string | undefined> {
    const { url, ...init } = submissionOf(form, submitter, content.source.encoding)
    noteEntries(form)
    form.setAttribute('aria-busy', 'true')
    content.tell(form)
    // A server that redirects back with its errors goes by the referrer.
    const response = await send(url, { ...init, referrer: content.source.url })
    if (!response) return message(linkWords, 'modalUnreachable', form)
    // The person closed the modal and moved on.
    if (!content.element.isConnected) return undefined
    if (await follow(form, response, init.method === 'POST').catch(report)) return undefined
    return message(linkWords, 'modalRefused', form, { status: response.status })
  }

  content.element.addEventListener('submit', onSubmit, true)
}

// A page disables a form's buttons on submit, and counts on the next page to bring new ones.

/** @rails/ujs disables 13 ms after the event, which an answer can beat. */
const LATEST_DISABLING_MS = 20

const afterLateDisabling = (): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, LATEST_DISABLING_MS))

/** The result enables again what has been disabled since, with the words that it had. */
function rememberButtons(form: HTMLFormElement): () => void {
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
