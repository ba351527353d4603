// Texts that no edit brought: the first one, a script's, a reset's or one that the browser restored.
import {
  hasCaret,
  selectionOf,
  writeText,
  type Assign,
  type Selection,
} from '../../control/text-box.ts'
import { isFocused } from '../../dom/elements.ts'
import { draftOf, isOneKeyApart, keepLinesApart, wholeEdit, type Draft } from './edit.ts'
import type { FieldState } from './state.ts'
import { MOMENTS } from './transform.ts'

/** Notices changes that came with no event: to the markup, or to the text past the `value` property. */
export function catchUp(state: FieldState): void {
  if (state.phase.name === 'transforming') return
  state.control.followMarkup()
  const { value } = state.field
  if (value !== state.knownText) adoptText(state, value)
}

/** Carries out a script's `field.value = value`. */
export function adoptAssignment(state: FieldState, value: unknown, assign: Assign): void {
  const { field } = state
  if (state.phase.name === 'transforming') return assign(value)
  const { first } = state
  // The script may have changed an option just before, and means the text to be read by that.
  state.control.followMarkup()
  const selection = selectionOf(field)
  const assigned = `${value ?? ''}`
  const amount = ['number', 'bigint'].includes(typeof value) && textForAmount(state, assigned)
  assign(amount || value)
  if (field.value === state.knownText) return writeText(field, field.value, selection)
  // A morph, or a framework's next render, writes the server's text once more.
  const isPagesTurn = state.settings.sendsValue && (!state.isTouched || state.first !== first)
  if (isPagesTurn && assigned === state.first.written) return showFirstText(state)
  const lines = state.pipeline.format && keepLinesApart(assigned)
  adoptText(state, lines || field.value, { selection, assigned })
}

/** A two-way binding writes back the amount that it has just read, while the person is still typing. */
function textForAmount({ field, pipeline }: FieldState, amount: string): string | undefined {
  const text = pipeline.format?.spell?.(amount)
  if (text === undefined || !isFocused(field)) return text
  const { value } = pipeline.read(text)
  return value !== null && value === pipeline.read(field.value).value ? field.value : text
}

/** Takes in what a script assigned to the hidden input that has the field's name. */
export function adoptPlainValue(state: FieldState, plain: string): void {
  if (plain === state.plain) return
  adoptFinishedText(state, state.pipeline.format?.fromPlain?.(plain) ?? plain)
}

export function showFirstText(state: FieldState, selection?: Selection): void {
  state.restart(selection)
  startAfresh(state)
  state.control.showProblem()
}

/** Takes in a text as a person's, who may be in the middle of it. */
export function adoptText(
  state: FieldState,
  text: string,
  { selection, assigned = text }: { selection?: Selection; assigned?: string } = {},
): void {
  if (text === state.first.shown) return showFirstText(state)
  const { field, control, draft } = state
  // Padding a text that someone is still typing would change what their next key means.
  const isInProgress = isFocused(field) && !field.readOnly
  const next = { ...draftFor(state, text, isInProgress), assigned }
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

const isFormatted = (state: FieldState, text: string): boolean =>
  !text || text === state.first.shown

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
  state.clearHistory()
}
