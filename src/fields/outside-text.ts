// Texts that no edit brought: the first one, a script's, a reset's or one that the browser restored.
import { hasCaret, writeText, type Selection } from '../control/text-box.ts'
import { isFocused } from '../dom/elements.ts'
import { draftOf, isOneKeyApart, keepLinesApart, wholeEdit, type Draft } from './edit.ts'
import type { FieldState } from './state.ts'
import { MOMENTS } from './transform.ts'

/** Notices a change that came with no event and past the `value` property. */
export function catchUp(state: FieldState): void {
  const { value } = state.field
  if (state.phase.name !== 'transforming' && value !== state.knownText) adoptText(state, value)
}

/** Follows a script's `field.value = assigned`. `selection` is the one from before. */
export function adoptAssignment(state: FieldState, assigned: string, selection: Selection): void {
  const { field } = state
  if (state.phase.name === 'transforming') return
  if (field.value === state.knownText) return writeText(field, field.value, selection)
  const lines = state.pipeline.format && keepLinesApart(assigned)
  adoptText(state, lines || field.value, selection)
}

/** Takes in a text as a person's, who may be in the middle of it. */
export function adoptText(state: FieldState, text: string, selection?: Selection): void {
  const { field, control, draft } = state
  // Padding a text that someone is still typing would change what their next key means.
  const isInProgress = text !== state.firstText && isFocused(field) && !field.readOnly
  const next = draftFor(state, text, isInProgress)
  const isSame = next.text === draft.text
  state.settle(next, isSame ? selection : undefined)
  // A listener that corrects the person's edit does not take away its `change`.
  if ((isSame && selection) || (isInProgress && control.isChanged(draft.text))) return
  startAfresh(state)
  if (!isInProgress) control.showProblem()
}

/** Takes in a text that is complete, such as one that was written for a machine value. */
export function adoptFinishedText(state: FieldState, text: string): void {
  state.settle(isFormatted(state, text) ? { text } : finished(state, text))
  startAfresh(state)
  state.control.showProblem()
}

const isFormatted = (state: FieldState, text: string): boolean => !text || text === state.firstText

const finished = (state: FieldState, text: string): Draft => ({
  text: state.transform((pipeline) => pipeline.finish(text, MOMENTS)),
})

function draftFor(state: FieldState, text: string, isInProgress: boolean): Draft {
  if (isFormatted(state, text)) return { text }
  const isKeypad = !!state.pipeline.format && isOneKeyApart(state.draft.text, text)
  const isEdit = (isKeypad || isInProgress) && hasCaret(state.field)
  const edit =
    isEdit && state.transform((pipeline) => pipeline.edit(wholeEdit(state.draft, text, isKeypad)))
  const draft = edit ? draftOf(edit) : { text }
  return isInProgress ? draft : finished(state, draft.text)
}

/** A text that is not the person's is owed no `change`, and cannot be undone. */
function startAfresh(state: FieldState): void {
  state.control.commit(state.draft.text)
  state.history.clear()
}
