// Finds out what there is to know about an answer. It loads pages, and changes nothing.
import { fetchAnswer, type Answer } from '../link/answer.ts'
import { goneFrom, likelyMessages, newIn, type Passage } from '../link/passages.ts'
import { locationOf } from '../link/request.ts'
import { checkSession, type SessionCheck } from '../session/check.ts'
import { staysOpen } from '../container/modal-form.ts'
import { fetchFormAgain, findAgain, pathOf, type Attempt } from './recognise.ts'

export interface Evidence extends SessionCheck {
  answer: Answer
  /** From the kit's header. */
  location: string | null
  /** The sent form, as the answer has it again. */
  again?: HTMLFormElement
  /** And as a later load of its page has it, without errors and old input. */
  stored?: HTMLFormElement
  /** Whether the answer is the form's own page. */
  isBack: boolean
  /** Its one-time messages, besides the items of its notification lists. */
  said: Passage[]
}

export async function gatherEvidence(attempt: Attempt, answer: Answer): Promise<Evidence> {
  const { content, form, isPost } = attempt
  const { redirected, status, url, ok } = answer.response
  const location = locationOf(answer.response)
  const isBack = !redirected || pathOf(url) === pathOf(content.source.url)
  // A server that knows the kit has said all that it means to.
  if (location) return { answer, location, isBack, said: [] }

  const session = await checkSession(attempt, answer)
  const again = status < 500 ? findAgain(attempt, answer) : undefined
  const mayBeSaved = isPost && ok && !session.login && (redirected || staysOpen(form))
  const later = mayBeSaved && again ? await fetchFormAgain(attempt) : undefined
  const fresh = newIn(answer.passages, content.known())

  async function oneTimePassages(): Promise<Passage[]> {
    if (later?.page && isBack) return goneFrom(later.passages, answer.passages)
    const isWorthALoad = mayBeSaved && redirected && answer.passages[0]
    const second = isWorthALoad && (await fetchAnswer({ url: new URL(url) }))
    return second && second.page
      ? goneFrom(second.passages, answer.passages)
      : likelyMessages(fresh)
  }

  const stored = later && findAgain(attempt, later)
  return { ...session, answer, location, isBack, again, stored, said: await oneTimePassages() }
}
