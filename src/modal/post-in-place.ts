import { report } from '../build/report.ts'
import { create } from '../dom/elements.ts'
import { emit } from '../dom/listen.ts'
import { message, modalWords } from '../dom/messages.ts'
import { takeOver } from '../dom/after-listeners.ts'
import { saveAttachment } from './download.ts'
import { readFragment } from './fragment.ts'
import { staysOpen } from './modal-form.ts'
import { isInPlace, locationOf, send, submissionOf, visit, type Submission } from './request.ts'

const UNPROCESSABLE = 422

/** The part of a modal that shows what the server sent. */
export interface RemoteContent {
  element: HTMLElement
  /** The link's fragment, which picks the same part out of each later answer. */
  hash: string
  show(nodes: Node[]): void
  close(): void
}

/** Sends the forms inside `content` with `fetch`, so that a failure loses nothing that was typed. */
export function postInPlace(content: RemoteContent): void {
  const sending = new WeakSet<Element>()
  let problem: Element | undefined

  content.element.addEventListener(
    'submit',
    (event) => {
      const form = event.target as HTMLFormElement
      if (isInPlace(form, event.submitter)) takeOver(event, () => post(form, event.submitter))
    },
    true,
  )

  async function post(form: HTMLFormElement, submitter: HTMLElement | null): Promise<void> {
    if (sending.has(form)) return
    const submission = submissionOf(form, submitter)
    sending.add(form)
    form.setAttribute('aria-busy', 'true')
    problem?.remove()
    const failure = await submit(content, form, submission)
    sending.delete(form)
    form.removeAttribute('aria-busy')
    if (!failure) return
    problem = create('p', { class: 'graft-modal-problem', role: 'alert' }, failure)
    // A control named "before" would hide the form's own method.
    Element.prototype.before.call(form, problem)
    problem.scrollIntoView({ block: 'nearest' })
  }
}

/** Resolves to the message to show if the submission failed. */
async function submit(
  content: RemoteContent,
  form: HTMLFormElement,
  { url, ...init }: Submission,
): Promise<string | undefined> {
  const response = await send(url, init).catch(() => undefined)
  if (!response) return message(modalWords, 'modalUnreachable', form)
  try {
    // The person closed the modal and moved on.
    if (!content.element.isConnected) return
    if (await follow(content, form, response, init.method === 'POST')) return
  } catch (error) {
    report(error)
  }
  return message(modalWords, 'modalRefused', form, { status: response.status })
}

/** Acts on an answer, and says whether it was one to act on. */
async function follow(
  content: RemoteContent,
  form: HTMLFormElement,
  response: Response,
  isPost: boolean,
): Promise<boolean> {
  const isRejected = response.status === UNPROCESSABLE
  // A redirect means that the post was taken, even if its destination fails.
  const wasRedirected = isPost && response.redirected && !isRejected
  const isSaved = await saveAttachment(response.clone())
  const location = locationOf(response) ?? (wasRedirected && !isSaved ? response.url : null)
  if (!response.ok && !isRejected && !location) return false

  const keepsModal = !location && (isRejected || !isPost || staysOpen(form))
  const mayLeave =
    isRejected ||
    (!isPost && !location) ||
    emit(form, 'graft:modal-success', { location, response: response.clone() })
  if (keepsModal) {
    const nodes = await readFragment(response, content.hash)
    if (nodes) content.show(nodes)
    return !!nodes || isSaved || (isPost && !isRejected)
  }
  content.close()
  if (location && mayLeave) visit(location)
  return true
}
