import { announce } from '../dom/announce.ts'
import { fieldWords, message } from '../dom/messages.ts'
import { isProblemShown, setProblem, showProblem } from '../dom/problem-note.ts'
import { submitAs } from '../dom/submit-as.ts'
import { accepted, flagged, type Reading } from '../formats/reading.ts'
import { isOneKeyApart, textOf, wholeEdit, type Draft } from './edit.ts'
import { createHistory, type History } from '../dom/history.ts'
import type { Pipeline } from './pipeline.ts'
import { primeMenu } from './prime-menu.ts'
import { hasCaret, isFocused, selectionOf, writeText, type Selection } from '../dom/text-box.ts'
import type { Field, Moment } from './transform.ts'

/** What a field holds, and all that follows from it: validity, message and submitted value. */
export interface State {
  field: Field
  pipeline: Pipeline
  history: History<Draft & { selection: Selection }>
  draft: Draft
  /** As it was when the draft was written. */
  selection: Selection
  reading: Reading<string | number>
  /** The text that a reset brings back, which the transforms have been over already. */
  initial: string
  /** The text at the last `change` event. */
  committed: string
  /** The text in the box while the kit must not touch it: during a composition or a drag. */
  pending?: string
  /** True while the transforms run, which may assign `value` themselves. */
  isBusy?: boolean
  /** Whether the point in a number input was typed as a comma. */
  hasTypedComma?: boolean
  /** Works out what follows from a text. */
  publish(text: string): void
  destroy(): void
}

/** The events that the kit has sent or dealt with. */
export const handled = new WeakSet<Event>()

export function send(
  field: Field,
  type: 'input' | 'change',
  inputType = 'insertReplacementText',
): void {
  const event =
    type === 'input'
      ? new InputEvent(type, { bubbles: true, composed: true, inputType })
      : new Event(type, { bubbles: true })
  handled.add(event)
  field.dispatchEvent(event)
}

export function createState(field: Field, pipeline: Pipeline, name: string | undefined): State {
  const twin = submitAs('fields', field, name, () => (catchUp(state), state.reading.submitted))

  const state: State = {
    field,
    pipeline,
    history: createHistory(field, () => state.pending ?? primeMenu(field)),
    draft: { text: '' },
    selection: [0, 0],
    reading: accepted<string>('', null),
    initial: '',
    committed: '',
    publish(text) {
      state.reading = mayBeGrouped(state, text)
        ? flagged(text, 'numberAmbiguous')
        : withinLength(pipeline.read(text), state)
      setProblem(field, problemOf(state))
      twin?.sync()
    },
    destroy() {
      state.history.clear()
      setProblem(field, '')
      twin?.destroy()
    },
  }
  return state
}

/** Before three digits, that comma may have meant thousands. */
const mayBeGrouped = ({ hasTypedComma }: State, text: string): boolean =>
  !!hasTypedComma && /[1-9]\d*\.\d{3}/.test(text)

/** The browser checks these limits only while the last change to the text was the person's. */
function withinLength(reading: State['reading'], { field, initial }: State): State['reading'] {
  const { text, problem } = reading
  if (problem || !text) return reading
  const { maxLength, minLength } = field
  if (maxLength >= 0 && text.length > maxLength)
    return flagged(text, 'textTooLong', { limit: maxLength })
  return text.length < minLength && text !== initial
    ? flagged(text, 'textTooShort', { limit: minLength })
    : reading
}

function problemOf({ field, reading: { problem, details } }: State): string {
  return problem ? message(fieldWords, problem, field, details) : ''
}

export function settle(state: State, draft: Draft, selection?: Selection): void {
  writeText(state.field, draft.text, selection)
  state.selection = selection ?? selectionOf(state.field)
  state.pending = undefined
  // The box may not take a text as it is: an e-mail field trims it.
  state.draft = { text: state.field.value, keyed: draft.keyed }
  state.publish(state.draft.text)
}

export function whileBusy<Result>(state: State, action: () => Result): Result {
  state.isBusy = true
  try {
    return action()
  } finally {
    state.isBusy = false
  }
}

export function reveal(state: State): void {
  showProblem(state.field, problemOf(state))
}

/** Takes in a text that no edit brought: the first one, a script's, a reset's or a restored one. */
export function adopt(state: State, text: string, selection?: Selection, isFinal = false): void {
  const { field, pipeline, draft } = state
  // Padding a text that someone is still typing would change what their next key means.
  const isInProgress = !isFinal && text !== state.initial && isFocused(field) && !field.readOnly
  const next = whileBusy(state, (): Draft => {
    if (!text || text === state.initial) return { text }
    const isKeypad = !isFinal && !!pipeline.format && isOneKeyApart(draft.text, text)
    const edit =
      (isKeypad || isInProgress) &&
      hasCaret(field) &&
      pipeline.edit(wholeEdit(draft, text, isKeypad))
    const edited = edit ? { text: textOf(edit), keyed: edit.keyed } : { text }
    return isInProgress
      ? edited
      : { text: pipeline.finish(edited.text, ['input', 'change', 'blur']) }
  })
  state.hasTypedComma = false
  const isSame = next.text === draft.text
  settle(state, next, isSame ? selection : undefined)
  // A listener that corrects the person's edit does not take away its `change`.
  if ((isSame && selection) || (isInProgress && draft.text !== state.committed)) return
  state.committed = state.draft.text
  state.history.clear()
  if (!isInProgress) reveal(state)
}

/** Notices a change that came with no event and past the `value` property. */
export function catchUp(state: State): void {
  const { value } = state.field
  if (!state.isBusy && value !== (state.pending ?? state.draft.text)) adopt(state, value)
}

/** Formats in full, shows any problem, and says whether a `change` event is due. */
export function commit(state: State, event: Event, isLeaving: boolean): boolean {
  catchUp(state)
  const { field, draft } = state
  if (field.readOnly) return false
  const isEdited = draft.text !== state.committed
  const due: Moment[] = []
  if (isEdited) due.push('change')
  // Without a caret API, nothing could be rewritten while it was typed.
  if (isEdited && !hasCaret(field)) due.push('input')
  if (isLeaving) due.push('blur')
  const text = mayBeGrouped(state, draft.text)
    ? draft.text
    : whileBusy(state, () => state.pipeline.finish(draft.text, due, event))
  const selection = selectionOf(field)
  const isAtEnd = selection[0] === draft.text.length
  // A text that could be read is the field's own from now on, even if it is out of range.
  const isUnread = state.reading.problem && !/Min|Max|^text/.test(state.reading.problem)
  const keyed = isUnread && text === draft.text ? draft.keyed : undefined
  settle(state, { text, keyed }, isAtEnd ? undefined : selection)

  if (state.reading.problem && (isEdited || !isProblemShown(field))) announce(problemOf(state))
  reveal(state)
  const isChanged = state.draft.text !== state.committed
  state.committed = state.draft.text
  // Frameworks read the text on `input`.
  if (state.draft.text !== draft.text) send(field, 'input')
  return isChanged
}
