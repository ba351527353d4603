import { report } from '../../build/report.ts'
import { controlsOf } from '../../control/forms.ts'
import { takeOver } from '../../dom/after-listeners.ts'
import { message } from '../../dom/messages.ts'
import { readAnswer, type Answer, type Source } from '../link/answer.ts'
import { createNote } from '../link/link-dialog.ts'
import type { RemoteContent } from '../link/remote-content.ts'
import { send } from '../link/request.ts'
import { linkWords } from '../link/words.ts'
import { noteEntries } from './kept-entries.ts'
import type { Sent } from './recognise.ts'
import { showFailure } from './refusal.ts'
import { isInPlace, submissionOf } from './submission.ts'

/** Acts on the answer to a form. */
export type Follow = (sent: Sent, answer: Answer) => Promise<void>

const PATIENCE_MS = 30_000
/** `fetch` does not tell how far an upload has come, so it gets the time that a slow line would need. */
const SLOW_BYTES_PER_MS = 32

const uploadTimeOf = (data: FormData): number =>
  [...data.values()].reduce((bytes, value) => bytes + ((value as File).size ?? 0), 0) /
  SLOW_BYTES_PER_MS

/** Sends the forms inside `content` with `fetch`, so that a failure loses nothing that was typed. */
export function postInPlace(
  content: RemoteContent,
  source: Source | undefined,
  follow: Follow,
): void {
  const sending = new WeakMap<Element, Sent>()

  function onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement
    if (!isInPlace(form, event.submitter)) return
    // The page's listeners are about to disable them, since they expect the page to go.
    const restoreButtons = rememberButtons(form)
    takeOver(event, () => sending.has(form) || post(form, event.submitter, restoreButtons))
  }

  async function post(
    form: HTMLFormElement,
    submitter: HTMLElement | null,
    restoreButtons: () => void,
  ): Promise<void> {
    const { url, data, ...init } = submissionOf(form, submitter, content.source.encoding)
    const sent = { form, data, isPost: init.method === 'POST' }
    const disabling = afterLateDisabling()
    const timer = setTimeout(tellOfSilence, PATIENCE_MS + uploadTimeOf(data))

    function unlock(): void {
      if (sending.get(form) !== sent) return
      sending.delete(form)
      restoreButtons()
      form.removeAttribute('aria-busy')
    }

    /** The answer is still waited for. */
    async function tellOfSilence(): Promise<void> {
      unlock()
      if (!sent.isPost) return showFailure(content, form)
      await content.reopen()
      content.tell(form, createNote('alert', message(linkWords, 'modalSlow', form)))
    }

    async function fail(answer?: Answer): Promise<void> {
      if (sent.isPost) await content.reopen()
      showFailure(content, form, answer)
    }

    sending.set(form, sent)
    noteEntries(form)
    form.setAttribute('aria-busy', 'true')
    content.tell(form)
    // A server that redirects back with its errors goes by the referrer.
    const response = await send(url, { ...init, referrer: content.source.url })
    const answer = response && (await readAnswer(response, source).catch(() => undefined))
    clearTimeout(timer)
    content.tell(form)
    await disabling
    try {
      await (answer ? follow(sent, answer) : fail())
    } catch (error) {
      report(error)
      await fail(answer)
    }
    unlock()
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
