// What the answer to a `data-modal-link` form leads to.
import { createButton } from '../../dom/elements.ts'
import { emit } from '../../dom/listen.ts'
import { message } from '../../dom/messages.ts'
import { staysOpen } from '../container/modal-form.ts'
import { markSaved } from '../guard/edit-guard.ts'
import { readAnswer, type Source } from '../link/answer.ts'
import { carryNotices, showNotices } from '../link/carried-notices.ts'
import { giveFile, isFile, typeOf } from '../link/files.ts'
import { createNote } from '../link/link-dialog.ts'
import { refreshPage, visit } from '../link/page-behind.ts'
import { cut, itemOf, messagesOf, newIn, passagesIn, type Message } from '../link/passages.ts'
import type { RemoteContent } from '../link/remote-content.ts'
import { linkWords } from '../link/words.ts'
import { openLogin } from '../session/login.ts'
import { renewTokens } from '../session/tokens.ts'
import { gatherEvidence, type Evidence } from './evidence.ts'
import { entriesOf } from './kept-entries.ts'
import { classify } from './outcome.ts'
import type { Follow } from './post-in-place.ts'
import type { Attempt } from './recognise.ts'
import { showFailure, showRefusal, showWithEntries } from './refusal.ts'

const LONGEST_PLAIN_TEXT = 300

/** The modals whose page behind may be out of date. */
const stale = new WeakSet<RemoteContent>()

export function followAnswers(content: RemoteContent, source: Source): Follow {
  return async (sent, answer) => {
    const attempt = { ...sent, content, source }
    const evidence = await gatherEvidence(attempt, answer)
    const outcome = classify(attempt, evidence)
    if (isFile(answer.response)) await giveFile(answer.response, sent.isPost)
    if (evidence.freshPage) renewTokens(attempt, evidence.freshPage)
    if (sent.isPost && outcome.kind !== 'saved') await content.reopen()

    switch (outcome.kind) {
      case 'saved':
        return finish(attempt, evidence, outcome.location)
      case 'refused':
        return showRefusal(attempt, evidence)
      case 'unknown':
        return showUnknown(attempt, evidence)
      case 'result':
        return showResult(attempt, evidence)
      case 'login':
        return openLogin(attempt, outcome.page)
      case 'expired':
        return content.tell(
          sent.form,
          createNote('alert', message(linkWords, 'modalExpired', sent.form)),
        )
      case 'failed':
        return showFailure(content, sent.form, answer)
    }
  }
}

/** The answer's messages, as items for the page's notification list. */
function noticesOf({ source }: Attempt, { answer, said, location }: Evidence): Element[] {
  const { response, page, text = '', notices } = answer
  const declared = source.settings?.saved && page?.querySelector(source.settings.saved)
  // The selector may name a whole page, or the form itself.
  const isMessage =
    declared && !declared.matches('body,:has(form,table)') && !declared.closest('form')
  const isListed =
    declared && notices.some((item) => item.contains(declared) || declared.contains(item))
  const named = isMessage && !isListed ? passagesIn(declared) : []
  const messages: Message[] = [
    // The page has said what these mean, whatever their classes suggest.
    ...messagesOf(named).map((one) => ({ ...one, level: 'success' as const })),
    ...messagesOf(newIn(said, named)),
  ]
  // One word, such as "OK" or an id, is for a script.
  if (!location && typeOf(response) === 'text/plain' && /\S\s+\S/.test(text))
    messages.push({ text: cut(text.trim(), LONGEST_PLAIN_TEXT) })
  return [...notices, ...messages.map(itemOf)]
}

function finish(attempt: Attempt, evidence: Evidence, location: string | null): void {
  const { content, form } = attempt
  const { response, nodes } = evidence.answer
  const isOpen = content.element.isConnected
  if (attempt.isPost) markSaved(form)
  const target = [form, content.link].find((one) => one?.isConnected) ?? document
  const mayLeave = emit(target, 'graft:modal-success', { location, response })
  if (isOpen && !location && staysOpen(form) && nodes)
    return content.showAnswer(evidence.answer, evidence.said)

  const notices = noticesOf(attempt, evidence)
  if (location || !mayLeave) stale.delete(content)
  if (location || !staysOpen(form)) content.dialog.close('submit')
  // Someone who has closed the modal has moved on, and is only told.
  if (!isOpen && !notices[0])
    notices.push(
      itemOf({ text: message(linkWords, 'modalSaved', content.link!), level: 'success' }),
    )
  if (!isOpen || !location || !mayLeave) return showNotices(notices)
  carryNotices(notices)
  visit(location)
}

function showResult({ content }: Attempt, { answer, said }: Evidence): void {
  if (!content.element.isConnected || isFile(answer.response)) return
  if (answer.nodes)
    content.showAnswer(
      answer,
      said.filter(({ marks }) => marks.isMessage),
    )
  else if (answer.text) visit(answer.response.url)
}

/** Refilling by itself would invite a second save. */
function showUnknown(attempt: Attempt, evidence: Evidence): void {
  const { content, form, source } = attempt
  const { answer, said, again } = evidence
  const say = (name: keyof typeof linkWords): string => message(linkWords, name, content.element)
  const entries = entriesOf(form)
  const earlier = { nodes: [...content.element.childNodes], source: content.source }
  const mayRefresh = emit(form, 'graft:modal-answer', { response: answer.response })

  async function bringBack(): Promise<void> {
    // The form that is shown has its behaviours by now. One that is read afresh takes values as a refused one does.
    const unused = again && { ...(await readAnswer(answer.response, source)), notices: [] }
    if (unused) return showWithEntries(attempt, unused, said, entries)
    content.source = earlier.source
    content.showNodes(earlier.nodes)
    const words = messagesOf(said).map(({ text }) => text)
    content.tell(form, words[0] ? createNote('status', words.join(' ')) : undefined)
  }

  const offer = createButton({}, say('modalBringBack'))
  offer.addEventListener('click', bringBack, { once: true })
  content.showAnswer({ ...answer, nodes: answer.nodes ?? [again!] }, said)
  content.tell(null, createNote('status', say('modalUnknown'), ' ', offer))
  if (mayRefresh) refreshOnClose(content)
}

function refreshOnClose(content: RemoteContent): void {
  const address = location.href
  stale.add(content)
  content.dialog.closed.then(() => {
    // Loading the page would abandon a post that is on its way.
    const isSending = content.element.querySelector('form[aria-busy=true]')
    if (stale.delete(content) && !isSending) refreshPage(address)
  })
}
