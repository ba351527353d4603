// What the answer to a `data-modal-link` form means. This reads, and does nothing.
import { staysOpen } from '../container/modal-form.ts'
import type { Answer } from '../link/answer.ts'
import { isFile } from '../link/files.ts'
import type { Passage } from '../link/passages.ts'
import type { Evidence } from './evidence.ts'
import { echoes, namesHeldBy, namesOfTexts, namesShownAgain, type Attempt } from './recognise.ts'

export type Outcome =
  | { kind: 'saved'; location: string | null }
  | { kind: 'login'; page: Answer }
  /** `result` answers a GET form. `failed` and `expired` have nothing to take the form's place. */
  | { kind: Exclude<Verdict, 'saved'> | 'result' | 'failed' | 'expired' }

type Verdict = 'saved' | 'refused' | 'unknown'

const UNPROCESSABLE = 422
const INVALID = '[aria-invalid=true],.is-invalid'

const isSuccess = ({ marks, element }: Passage): boolean =>
  marks.isSuccess && !marks.isError && !element.closest('[class*=warn]')

/** Nothing rests on this but whether the person is asked to look. */
const mayBeError = (passage: Passage): boolean =>
  !isSuccess(passage) &&
  (passage.marks.isError ||
    !!passage.element.closest('[role=alert],[class*=warn],[class*=fail],[class*=invalid]') ||
    /^error\b/i.test(passage.text))

/** The form's own page has come back, with words that a later load lacks. */
function judgeWords(attempt: Attempt, { answer, said, stored }: Evidence): Verdict {
  const isNews = (name: string): boolean => !namesHeldBy(stored!, attempt).includes(name)
  const unstored = namesShownAgain(attempt.form).filter(isNews)
  if (said.some(({ marks }) => marks.isError))
    return said.some(({ marks }) => marks.isSuccess) ? 'unknown' : 'refused'
  if (!unstored[0]) return 'saved'
  if (said.some(mayBeError)) return 'unknown'
  if (!said[0] || said.some(isSuccess) || !answer.response.redirected) return 'saved'
  // A record that keeps its old texts was not changed. A form for a new one is empty either way.
  const kept = new FormData(stored)
  const isUnchanged =
    unstored.every((name) => kept.get(name)) && !said.some(({ marks }) => marks.isMessage)
  return isUnchanged ? 'refused' : 'unknown'
}

/** The answer has the form again. */
function judgeForm(attempt: Attempt, evidence: Evidence, again: HTMLFormElement): Verdict {
  const { answer, stored, isBack, said } = evidence
  const { redirected, ok } = answer.response
  if (!ok || again.querySelector(INVALID)) return 'refused'
  const hasInput = echoes(again, attempt)
  if (!redirected && !staysOpen(attempt.form)) {
    const isFresh = !hasInput && !!namesOfTexts(attempt)[0]
    return isFresh && !said.some(({ marks }) => marks.isError && !marks.isSuccess)
      ? 'unknown'
      : 'refused'
  }
  // A list may have a fresh form for the next record. So has the page for a second try.
  if (!isBack && !hasInput)
    return said.some(({ marks }) => marks.level === 'error') ? 'unknown' : 'saved'
  if (!stored && hasInput) return 'refused'
  if (!stored) return said.some(mayBeError) ? 'unknown' : 'saved'
  // A saved form looks like a refused one. But old input is gone when it is loaded again.
  const storedNames = namesHeldBy(stored, attempt)
  if (namesHeldBy(again, attempt).some((name) => !storedNames.includes(name))) return 'refused'
  return isBack ? judgeWords(attempt, evidence) : 'saved'
}

/** The answer has no such form. */
function judgePage({ answer, said, isBack }: Evidence): Verdict {
  const { redirected } = answer.response
  if (redirected && !isBack) return 'saved'
  if (answer.page?.querySelector('[aria-invalid=true]')) return 'refused'
  return said.some(mayBeError) ? 'unknown' : 'saved'
}

export function classify(attempt: Attempt, evidence: Evidence): Outcome {
  const { answer, again, login, isExpired } = evidence
  const { response, page, nodes } = answer
  const { isPost, source } = attempt
  const has = (selector?: string): boolean => !!selector && !!page?.querySelector(selector)
  const isLed = isPost && response.redirected && !isFile(response)
  const saved: Outcome = {
    kind: 'saved',
    location: evidence.location ?? (isLed ? response.url : null),
  }

  if (isPost && has(source.settings?.refused)) return { kind: nodes ? 'refused' : 'failed' }
  if (evidence.location || (isPost && has(source.settings?.saved))) return saved
  if (login) return { kind: 'login', page: login }
  if (isExpired) return { kind: 'expired' }
  if (response.status === UNPROCESSABLE && nodes) return { kind: 'refused' }
  if (!isPost) return { kind: response.ok ? 'result' : 'failed' }
  // A redirect means that the post was taken, even if its destination fails.
  if (!response.ok && !again) return response.redirected ? saved : { kind: 'failed' }

  const kind = again ? judgeForm(attempt, evidence, again) : judgePage(evidence)
  if (kind !== 'saved') return { kind: nodes || again ? kind : 'failed' }
  // A page that says what its success looks like has not seen one.
  const isUnconfirmed = source.settings?.saved && nodes && evidence.isBack
  return isUnconfirmed ? { kind: 'unknown' } : saved
}
