// The person's edits: the thin layer between the DOM and `nextDraft`.
import { directionOf, INPUT_TYPES, type Direction } from '../../control/history.ts'
import { fire } from '../../control/native-events.ts'
import {
  hasCaret,
  selectionOf,
  textIn,
  type Field,
  type Selection,
} from '../../control/text-box.ts'
import { meantByPaste } from './clipboard.ts'
import { moveSelection, textOf, type Draft } from './edit.ts'
import { editOf, nextDraft, type RawEdit } from './next-draft.ts'
import { catchUp } from './outside-text.ts'
import { lengthLimitOf } from './parking.ts'
import { guardNumberInput, tellRejected } from './rejected-keys.ts'
import type { FieldState } from './state.ts'

/** Before a paste, a drop, a composition or any other edit. The edit goes ahead: Android cannot prevent it. */
export function expectEdit(state: FieldState, event: Event): void {
  const { field } = state
  const { clipboardData, dataTransfer, data, inputType } = event as ClipboardEvent & InputEvent
  // Before an event of the browser's own, the observers have already told of any change to the markup.
  const isUpToDate = event.isTrusted && textIn(field) === state.knownText
  if (!isUpToDate && state.phase.name !== 'frozen') catchUp(state)
  const coming = (clipboardData ?? dataTransfer)?.getData('text') || data || ''
  if (field.type === 'number' && guardNumberInput(state, event, coming)) return
  const isKey = data === coming && coming.length < 2 && !inputType?.startsWith('insertFrom')
  const insertion = isKey ? undefined : meantByPaste(state, coming)
  state.expect(insertion)
  if (event.type === 'compositionstart') state.freeze()
  liftMaxLength(field)
  // A cancelled edit sends no `input`, so a timer keeps its text from the next one.
  if (insertion !== undefined) setTimeout(() => state.stopExpecting())
}

/** Rewrites the text after the browser has made an edit. Says whether the edit stands. */
export function applyEdit(state: FieldState, event: InputEvent): boolean {
  const { field, draft } = state
  restoreMaxLength(field)
  state.isInUse = state.settings.isTyped
  // A picker assigns a value, and then tells the page of it with this event.
  if (state.isInUse && state.isAsWritten && !event.isTrusted && textIn(field) === draft.text) {
    state.stopExpecting()
    state.refresh()
    return true
  }
  if (!hasCaret(field) || field.readOnly) {
    state.settle({ text: textIn(field), hasCommaAsPoint: draft.hasCommaAsPoint })
    return true
  }
  const direction = directionOf(event)
  // The browser has already taken a step of its own, and moved the caret.
  if (direction) return travel(state, direction, state.selection)

  const raw = rawEditOf(state, event)
  const edit = editOf(draft, raw)
  // Rewriting now would end a composition, or lose the place where a dragged text is to land.
  if (event.isComposing || raw.inputType === 'deleteByDrag') {
    const preview = state.pipeline.format && state.pipeline.preview(edit)
    state.freeze(preview ? textOf(preview) : raw.text)
    return true
  }

  const selection = raw.selectionBefore ?? state.selection
  const maxLength = lengthLimitOf(field, 'maxlength')
  const outcome = state.transform((pipeline) =>
    nextDraft(pipeline, edit, raw, { maxLength, event }),
  )
  if (!outcome) {
    state.settle({ ...draft, isAfterRejection: true }, selection)
    tellRejected(field, edit.inserted)
    return false
  }

  const { draft: next, caret } = outcome
  // Dropped text stays selected if nothing had to change.
  const staysSelected = next.text === raw.text && caret === raw.selection[1]
  state.settle(next, staysSelected ? undefined : [caret, caret])
  if (next.text !== draft.text) {
    const isLetterAtCaret = !!edit.isKey && !!edit.inserted.trim() && selection[0] === selection[1]
    state.history.record({ draft, selection }, isLetterAtCaret && !state.pipeline.format)
    reviseHistory(state, next)
  }
  return true
}

/** Undo must not lead back to a text that was misread only because it was unfinished. */
function reviseHistory({ history, pipeline }: FieldState, later: Draft): void {
  history.revise(({ draft, selection }) => {
    const revised = pipeline.format?.revise?.(draft, later)
    return (
      revised && { draft: revised, selection: moveSelection(selection, draft.text, revised.text) }
    )
  })
}

function rawEditOf(state: FieldState, event: InputEvent): RawEdit {
  const { field, forecast } = state
  return {
    // Autofill comes with no `inputType`, and replaces everything.
    inputType: event.type === 'input' ? event.inputType || 'insertReplacementText' : '',
    text: textIn(field),
    selection: selectionOf(field),
    selectionBefore: forecast.selection,
    textBefore: state.knownText,
    insertion: forecast.insertion,
  }
}

/** Formats what a composition or a drag left. Chromium sends no `input` after either. */
export function thaw(state: FieldState, event: Event): void {
  if (state.phase.name !== 'frozen') return
  const value = textIn(state.field)
  applyEdit(state, event as InputEvent)
  if (textIn(state.field) !== value) fire(state.field, 'input')
}

/** Answers a key or a menu item that asks for undo or redo. Says whether the event was one. */
export function interceptHistory(state: FieldState, event: KeyboardEvent | InputEvent): boolean {
  const direction = directionOf(event)
  const { field } = state
  if (!direction || !hasCaret(field) || field.readOnly || state.phase.name === 'frozen')
    return false
  // If it cannot be prevented, its `input` event follows, and the step is taken there.
  if (!event.cancelable) return true
  catchUp(state)
  // Chromium has one history for the whole page, and may ask from another field.
  field.focus()
  const hasMoved = travel(state, direction, selectionOf(field))
  if (hasMoved || 'key' in event) event.preventDefault()
  if (hasMoved) fire(field, 'input', INPUT_TYPES[direction])
  return true
}

/** Takes a step in the history, and says whether there was one. */
function travel(state: FieldState, direction: Direction, selection: Selection): boolean {
  const snapshot = state.history.step(direction, { draft: state.draft, selection })
  state.settle({ ...(snapshot ?? state).draft, isAfterRejection: false }, snapshot?.selection)
  return !!snapshot
}

// The browser would cut an edit at `maxlength` before it is formatted, so the limit is off meanwhile.

const lifted = new WeakMap<Field, string>()

export function liftMaxLength(field: Field): void {
  const limit = field.getAttribute('maxlength')
  if (!limit) return
  lifted.set(field, limit)
  field.removeAttribute('maxlength')
  // A cancelled edit sends no `input`, so a timer restores the limit.
  setTimeout(restoreMaxLength, 0, field)
}

export function restoreMaxLength(field: Field): void {
  const limit = lifted.get(field)
  if (lifted.delete(field)) field.setAttribute('maxlength', limit!)
}
