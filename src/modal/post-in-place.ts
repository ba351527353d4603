import { report } from '../build/report.ts'
import { takeOver } from '../dom/after-listeners.ts'
import { message, modalWords } from '../dom/messages.ts'
import { afterLateDisabling, rememberButtons } from './buttons.ts'
import { noteEntries } from './kept-entries.ts'
import type { RemoteContent } from './remote-content.ts'
import { send } from './request.ts'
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
    const response = await send(url, { ...init, referrer: content.source.url }).catch(
      () => undefined,
    )
    if (!response) return message(modalWords, 'modalUnreachable', form)
    // The person closed the modal and moved on.
    if (!content.element.isConnected) return undefined
    if (await follow(form, response, init.method === 'POST').catch(report)) return undefined
    return message(modalWords, 'modalRefused', form, { status: response.status })
  }

  content.element.addEventListener('submit', onSubmit, true)
}
