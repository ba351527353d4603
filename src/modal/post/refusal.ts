// How a refusal and a failure are shown.
import { create } from '../../dom/elements.ts'
import { message } from '../../dom/messages.ts'
import { markUnsaved } from '../guard/edit-guard.ts'
import { reasonIn, type Answer } from '../link/answer.ts'
import { showNotices } from '../link/carried-notices.ts'
import { createNote } from '../link/link-dialog.ts'
import { messagesOf, newIn, type Passage } from '../link/passages.ts'
import type { RemoteContent } from '../link/remote-content.ts'
import { linkWords } from '../link/words.ts'
import type { Evidence } from './evidence.ts'
import { entriesOf, fillIn, lostOrNewer, type Entry } from './kept-entries.ts'
import { findAgain, formsIn, signatureOf, type Attempt } from './recognise.ts'

/** These have new words for other reasons than an error. */
const NO_ERRORS = 'h1,h2,h3,h4,h5,h6,label,legend,th,a,[contenteditable],[data-editable]'

/** The errors that a modal shows from the last refusal. */
const oldErrors = new WeakMap<RemoteContent, Passage[]>()

/** Puts an answer in the form's place, with some entries in its form. */
export function showWithEntries(
  attempt: Attempt,
  answer: Answer,
  said: Passage[],
  entries: Entry[],
): void {
  const { content, form } = attempt
  const again = findAgain(attempt, answer)
  const nodes = again && !formsIn(answer).includes(again) ? [again] : answer.nodes
  const hasSameFields = again && signatureOf(again) === signatureOf(form)
  const errors = newIn(answer.passages, content.known()).filter(
    ({ marks, element }) => marks.isError || (hasSameFields && !element.closest(NO_ERRORS)),
  )
  const typedIn = again && fillIn(again, entries)
  // `said` may be of another reading of this answer, and so are matched by their words.
  const messages = answer.passages.filter(({ text }) => said.some((one) => one.text === text))
  content.showAnswer({ ...answer, nodes }, messages, typedIn)
  oldErrors.set(content, errors)
  markUnsaved(content.element)
}

export function showRefusal(attempt: Attempt, { answer, said, again }: Evidence): void {
  // What has no form to go on with must not take the place of this one.
  if (!again && !formsIn(answer)[0]) return showFailure(attempt.content, attempt.form, answer, said)
  const entries = again
    ? lostOrNewer(attempt, again, answer.response.redirected)
    : entriesOf(attempt.form)
  showWithEntries(attempt, answer, said, entries)
}

/** They were about what was sent before. */
function removeOldErrors(content: RemoteContent): void {
  const errors = oldErrors.get(content)
  if (!oldErrors.delete(content)) return
  for (const { nodes, element } of errors!) {
    for (const node of nodes) node.remove()
    removeIfEmpty(element, content.element)
  }
  const stale = '[aria-invalid=true]:not([aria-describedby*=graft-field-problem]),.is-invalid'
  for (const field of content.element.querySelectorAll(stale)) {
    field.removeAttribute('aria-invalid')
    field.classList.remove('is-invalid')
  }
  for (const note of content.element.querySelectorAll(
    ':scope > :is(.graft-modal-problem,.graft-modal-note)',
  ))
    note.remove()
}

/** An error's box would still be drawn. */
function removeIfEmpty(element: Element, within: Element): void {
  const parent = element.parentElement
  const isEmpty =
    !element.textContent.trim() &&
    !element.querySelector('input,select,textarea,img,[contenteditable]')
  if (!isEmpty || !parent || !within.contains(parent)) return
  element.remove()
  removeIfEmpty(parent, within)
}

/** Keeps the form, and says why. With no answer, the server could not be reached. */
export function showFailure(
  content: RemoteContent,
  form: HTMLFormElement,
  answer?: Answer,
  said: Passage[] = [],
): void {
  const { status, ok } = answer?.response ?? {}
  const told = messagesOf(said)
    .map(({ text }) => text)
    .join(' ')
  const reason = ok && told ? told : answer && reasonIn(answer, content.known())
  const words = message(linkWords, answer ? 'modalRefused' : 'modalUnreachable', form, {
    status: status!,
  })
  const because = reason ? [' ', create('span', { class: 'graft-modal-reason' }, reason)] : []
  removeOldErrors(content)
  content.tell(
    form,
    ok && reason ? createNote('alert', reason) : createNote('alert', words, ...because),
  )
  showNotices(answer?.notices ?? [])
}
