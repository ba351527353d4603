// The end of the person's edits: a blur, Enter or a submit.
import { fire } from '../../control/native-events.ts'
import { hasCaret, selectionOf } from '../../control/text-box.ts'
import { announce } from '../../dom/announce.ts'
import { thaw } from './editing.ts'
import { catchUp } from './outside-text.ts'
import type { FieldState } from './state.ts'
import type { Moment } from './transform.ts'
import { isInDoubt } from './verdict.ts'

/** Formats in full, shows any problem, and says whether a `change` event is due. */
export function commit(state: FieldState, event: Event): boolean {
  thaw(state, event)
  catchUp(state)
  const { field, control, draft } = state
  if (field.readOnly || state.isAsWritten) return false
  const isEdited = control.isChanged(draft.text)
  const text = isInDoubt(draft)
    ? draft.text
    : state.transform((pipeline) => pipeline.finish(draft.text, dueMoments(state, event), event))
  const selection = selectionOf(field)
  const isAtEnd = selection[0] === draft.text.length
  // A text that could be read is the field's own from now on, even if it is out of range.
  const staysAsTyped = !state.verdict.isRead && text === draft.text
  const next = staysAsTyped ? { ...draft, isAfterRejection: false } : { text }
  state.settle(next, isAtEnd ? undefined : selection)

  if (control.problem && (isEdited || !control.isProblemShown))
    announce(control.problem, state.field)
  control.showProblem()
  const isChanged = control.commit(state.draft.text)
  // Frameworks read the text on `input`.
  if (state.draft.text !== draft.text) fire(field, 'input')
  return isChanged
}

export function commitAndTell(state: FieldState, event: Event): void {
  if (commit(state, event)) fire(state.field, 'change')
}

function dueMoments({ field, control, draft }: FieldState, { type }: Event): Moment[] {
  const due: Moment[] = []
  const isEdited = control.isChanged(draft.text)
  if (isEdited) due.push('change')
  // Without a caret API, nothing could be rewritten while it was typed.
  if (isEdited && !hasCaret(field)) due.push('input')
  if (type === 'blur' || type === 'submit') due.push('blur')
  return due
}
