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

export type OutsideText =
  /** The text that the page came with. The field is untouched again. */
  | { kind: 'first'; selection?: Selection }
  /** A text that was written for a machine value, and so is complete. */
  | { kind: 'complete'; text: string }
  /** A text as a person has it, who may be in the middle of it. */
  | { kind: 'typed'; text: string; selection?: Selection; assigned?: string }

/** The one step by which such a text gets into a field. */
export function receiveText(state: FieldState, outside: OutsideText): void {
  const { field, control, draft: before } = state
  // Padding a text that someone is still typing would change what their next key means.
  let isInProgress = false
  if (outside.kind === 'first') state.restart(outside.selection)
  else if (outside.kind === 'complete') state.settle(finished(state, outside.text))
  else if (outside.text === state.first.shown) state.restart()
  else {
    const { text, selection, assigned = text } = outside
    isInProgress = isFocused(field) && !field.readOnly
    const draft = typedDraft(state, text, isInProgress)
    const isSame = draft.text === before.text
    state.settle({ ...draft, assigned }, isSame ? selection : undefined)
    // A listener that corrects the person's edit does not take away its `change`.
    if ((isSame && selection) || (isInProgress && control.isChanged(before.text))) return
  }
  // A text that is not the person's is owed no `change`, and cannot be undone.
  control.commit(state.draft.text)
  state.clearHistory()
  if (!isInProgress) control.showProblem()
}

function finished(state: FieldState, text: string): Draft {
  if (!text || text === state.first.shown) return { text }
  return { text: state.transform((pipeline) => pipeline.finish(text, MOMENTS)) }
}

function typedDraft(state: FieldState, text: string, isInProgress: boolean): Draft {
  const isKeypad = !!state.pipeline.format && isOneKeyApart(state.draft.text, text)
  const isEdit = !!text && (isKeypad || isInProgress) && hasCaret(state.field)
  const edit =
    isEdit && state.transform((pipeline) => pipeline.edit(wholeEdit(state.draft, text, isKeypad)))
  const draft = edit ? draftOf(edit) : { text }
  return isInProgress ? draft : finished(state, draft.text)
}

/** What a plain value comes to. */
export const fromPlain = ({ pipeline }: FieldState, plain: string): OutsideText => ({
  kind: 'complete',
  text: pipeline.format?.fromPlain?.(plain) ?? plain,
})

/** Notices changes that came with no event: to the markup, or to the text past the `value` property. */
export function catchUp(state: FieldState): void {
  if (state.phase.name === 'transforming') return
  state.control.followMarkup()
  const { value } = state.field
  if (value !== state.knownText) receiveText(state, { kind: 'typed', text: value })
}

/** Carries out a script's `field.value = value`. */
export function assignValue(state: FieldState, value: unknown, assign: Assign): void {
  const { field, first } = state
  if (state.phase.name === 'transforming') return assign(value)
  // The script may have changed an option just before, and means the text to be read by that.
  state.control.followMarkup()
  const selection = selectionOf(field)
  const assigned = `${value ?? ''}`
  const amount = ['number', 'bigint'].includes(typeof value) && textForAmount(state, assigned)
  assign(amount || value)
  if (field.value === state.knownText) return writeText(field, field.value, selection)
  // A morph, or a framework's next render, writes the server's text once more.
  const isPagesTurn = state.settings.sendsValue && (!state.isTouched || state.first !== first)
  if (isPagesTurn && assigned === state.first.written) return receiveText(state, { kind: 'first' })
  const text = (state.pipeline.format && keepLinesApart(assigned)) || field.value
  receiveText(state, { kind: 'typed', text, selection, assigned })
}

/** A two-way binding writes back the amount that it has just read, while the person is still typing. */
function textForAmount({ field, pipeline }: FieldState, amount: string): string | undefined {
  const text = pipeline.format?.spell?.(amount)
  if (text === undefined || !isFocused(field)) return text
  const { value } = pipeline.read(text)
  return value !== null && value === pipeline.read(field.value).value ? field.value : text
}
