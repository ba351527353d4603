// What one form shows: the problems that the person has been told of, and a server's errors.
import { hasNote, noteOf, removeNote, showNote, unfold } from '../control/note.ts'
import { impose, takeBack } from '../dom/additions.ts'
import { hasFocusWithin } from '../dom/elements.ts'
import { listenThroughJQuery } from '../dom/jquery.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { sharedByElement } from '../dom/shared-state.ts'
import { expectStyles } from '../dom/stylesheet.ts'
import { soon } from '../dom/timing.ts'
import { problemOf } from './problem.ts'
import { endOf, isPartOf, isTicked, questionsOf, type Question } from './questions.ts'
import { createSummary, goTo, type Line } from './summary.ts'

export interface ServerError {
  text: string
  /** The element of its question, and what to say at the top if that is gone. */
  element?: Element
  alone: string
}

export interface Board {
  /** Whether the form's own rules are shown too, and not only a server's errors. */
  isValidating: boolean
  /** Shows every problem, and says whether there is one. */
  showProblems(): boolean
  showErrors(errors: ServerError[]): void
  /** For an event of a control, wherever that is. */
  hear(event: Event): void
  destroy: Cleanup
}

export const EDITS = ['input', 'change', 'focusout'] as const
const RULES = ['required', 'disabled', 'readonly', 'min', 'max', 'value', 'data-message']

const boards = /* @__PURE__ */ sharedByElement<Board>('boards')

export const boardOf = (form: HTMLFormElement): Board => boards().get(form) ?? createBoard(form)

const isOutOfSight = ({ face }: Question): boolean =>
  face.checkVisibility?.({ visibilityProperty: true }) === false

function createBoard(form: HTMLFormElement): Board {
  const summary = createSummary(form)
  const observer = new MutationObserver(refresh)
  const edited = new WeakSet<Element>()
  /** By element: those whose problem is shown, those in the summary, and those with a message from here. */
  const told = new Set<Element>()
  const listed = new Set<Element>()
  const noted = new Map<Element, Question>()
  let errors: ServerError[] = []

  const hasSummary = (): boolean => form.getAttribute('data-graft-validate') === 'summary'

  function note(question: Question, text: string): void {
    const { element, face, fields } = question
    noted.set(element, question)
    showNote(face, text, endOf(question))
    for (const option of fields.filter(isTicked))
      impose(option, 'aria-describedby', noteOf(face)!.id)
  }

  function unnote({ element, face, fields }: Question): void {
    noted.delete(element)
    removeNote(face)
    for (const option of fields.filter(isTicked)) takeBack(option, 'aria-describedby')
  }

  function textFor(question: Question): string {
    const { element, face } = question
    // One of the kit's controls says for itself when its message is due.
    const isDue = told.has(element) || (board.isValidating && hasNote(face) && !noted.has(element))
    const problem = isDue ? problemOf(question) : ''
    if (problem) told.add(element)
    else told.delete(element)
    return (
      problem ||
      errors
        .filter((error) => error.element === element)
        .map(({ text }) => text)
        .join(' ')
    )
  }

  function refresh(): void {
    const questions = questionsOf(form)
    const isAsked = (element?: Element): boolean => questions.some((one) => one.element === element)
    const lines: Line[] = errors
      .filter(({ element }) => !isAsked(element))
      .map(({ alone }) => ({ text: alone }))
    for (const question of noted.values()) if (!isAsked(question.element)) unnote(question)
    for (const question of questions) {
      const text = textFor(question)
      if (text) note(question, text)
      else if (noted.has(question.element)) unnote(question)
      if (!text) listed.delete(question.element)
      else if (listed.has(question.element) && (hasSummary() || isOutOfSight(question)))
        lines.push({ text, question })
    }
    summary.show(lines)
    if (noted.size || lines[0] || board.isValidating)
      observer.observe(form, { childList: true, subtree: true, attributeFilter: RULES })
    else observer.disconnect()
    observer.takeRecords()
  }

  /** Lists what is shown, and takes the person there. */
  function present(): boolean {
    refresh()
    const shown = questionsOf(form).filter(({ element }) => noted.has(element))
    for (const { element, face } of shown) {
      listed.add(element)
      unfold(face)
    }
    refresh()
    if (summary.element.isConnected) summary.element.focus()
    else if (shown[0]) goTo(shown[0])
    return !!shown[0]
  }

  function hear({ type, target }: Event): void {
    const question = questionsOf(form).find((one) => isPartOf(one, target as Node))
    if (!question) return
    const { element, face, fields } = question
    // A text sends `change` long after its edit, and a date sends one with each key.
    const isChoice = type === 'change' && /checkbox|radio|file|select/.test(fields[0]!.type)
    if (type === 'input' || isChoice) {
      edited.add(element)
      errors = errors.filter((error) => error.element !== element)
    }
    // The page's listeners, and the kit's controls, first have their say.
    soon(() => {
      const hasLeft = type === 'focusout' && ![face, ...fields].some(hasFocusWithin)
      if (boards().get(form) !== board) return
      if (board.isValidating && edited.has(element) && (isChoice || hasLeft)) told.add(element)
      refresh()
    })
  }

  function clear(): void {
    errors = []
    told.clear()
    for (const { element } of questionsOf(form)) edited.delete(element)
    refresh()
  }

  const board: Board = {
    isValidating: false,
    showProblems() {
      const invalid = questionsOf(form).filter(problemOf)
      // They were about what was sent before.
      if (!invalid[0]) clear()
      for (const { element } of invalid) told.add(element)
      return !!invalid[0] && present()
    },
    showErrors(given) {
      errors = given
      if (given[0]) present()
      else refresh()
    },
    hear,
    destroy: all(
      ...EDITS.map((type) => listen(form, type, hear, true)),
      listenThroughJQuery(form, 'change', hear),
      listen(form, 'reset', (event) => soon(() => event.defaultPrevented || clear())),
      listen(form, 'submit', () => board.isValidating || board.showErrors([]), true),
      () => {
        board.isValidating = false
        clear()
        boards().delete(form)
      },
    ),
  }
  boards().set(form, board)
  expectStyles(form)
  return board
}
