// Whether an answer that holds the posted form again refuses it, and how a refusal is shown.
import { wordingOf } from '../../dom/notice-items.ts'
import { staysOpen } from '../container/modal-form.ts'
import { markUnsaved } from '../guard/edit-guard.ts'
import type { Answer } from '../link/answer.ts'
import { keepEntries } from './kept-entries.ts'
import {
  echoes,
  fetchFormAgain,
  findAgain,
  formsIn,
  namesHeldBy,
  namesShownAgain,
  pathOf,
  type Attempt,
} from './recognise.ts'

const ERRORS = '[role=alert],[data-level=error],[class*=error],[id*=error],[class*=danger]'
const SUCCESSES = '[class*=success],[data-level=success],.notice,#notice'

/** Each piece of text on a page, with the element that holds it. */
function textsOf(page: Document | undefined): [string, Element][] {
  return [...(page?.querySelectorAll('body,body :not(script,style,textarea)') ?? [])].flatMap(
    (element) =>
      [...element.childNodes]
        .filter((node) => node instanceof Text)
        .map(({ data }): [string, Element] => [data.trim(), element])
        .filter(([text]) => text),
  )
}

/** The elements with words that the answer has and a later load of the same page lacks. */
function oneTimeParts(answer: Answer, later: Answer): Element[] {
  const lasting = new Set(textsOf(later.page).map(([text]) => text))
  return textsOf(answer.page)
    .filter(([text]) => !lasting.has(text))
    .map(([, element]) => element)
}

/** Whether the server sent the form back, and so did not take it. */
export async function isSentBack(attempt: Attempt, answer: Answer): Promise<boolean> {
  const { content, form } = attempt
  const { redirected, status, url, ok } = answer.response
  const again = status < 500 && findAgain(form, answer)
  if (!again) return false
  if (!ok || !(redirected || staysOpen(form))) return true
  if (again.querySelector('[aria-invalid=true],.is-invalid')) return true
  const isBack = !redirected || pathOf(url) === pathOf(content.source.url)
  // A list may have a fresh form for the next record.
  if (!isBack && !echoes(again, form)) return false

  // A saved form looks like a refused one. But errors and old input are gone when it is loaded again.
  const later = await fetchFormAgain(attempt)
  const stored = later && findAgain(form, later)
  if (!stored) return echoes(again, form)
  const storedNames = namesHeldBy(stored, form)
  if (namesHeldBy(again, form).some((name) => !storedNames.includes(name))) return true
  const said = isBack ? oneTimeParts(answer, later) : []
  if (said.some((part) => part.closest(SUCCESSES))) return false
  if (said.some((part) => part.closest(ERRORS))) return true
  // Words that cannot be told from an error count as one, unless what was sent is there to be seen.
  return redirected && !!said.length && storedNames.length < namesShownAgain(form).length
}

/** The errors that a layout prints outside its content, but for those that every page has. */
function errorsOutside({ page, notices }: Answer, shown: Node[]): Element[] {
  const isApart = (element: Element): boolean =>
    ![...shown, ...notices].some((node) => node.contains(element) || element.contains(node))
  const wordingsHere = [...document.querySelectorAll(ERRORS)]
    .filter((element) => !element.closest('dialog'))
    .map(wordingOf)
  const errors = [...page!.body.querySelectorAll(ERRORS)].filter(
    (element) =>
      isApart(element) &&
      !element.closest('a,button,nav,[hidden]') &&
      !['', ...wordingsHere].includes(wordingOf(element)),
  )
  return errors.filter((error) => !errors.some((outer) => outer !== error && outer.contains(error)))
}

/** Puts a refusal in the form's place, and says whether it had anything to show. */
export function showRefusal({ content, form }: Attempt, answer: Answer): boolean {
  const again = findAgain(form, answer)
  const isOutside = again && !formsIn(answer).includes(again)
  const shown = isOutside ? [again] : answer.nodes
  if (!shown) return false
  if (again) keepEntries(form, again, answer.response.redirected)
  content.showAnswer({ ...answer, nodes: [...errorsOutside(answer, shown), ...shown] })
  markUnsaved(content.element)
  return true
}
