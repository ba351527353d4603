import { editBetween, isOneKeyApart, keepLinesApart, textOf, wholeEdit, type Edit } from './edit.ts'
import { directionOf, INPUT_TYPES, type Direction } from '../dom/history.ts'
import { guardNumberInput, tellRefusal } from './refusal.ts'
import { catchUp, send, settle, whileBusy, type State } from './state.ts'
import { hasCaret, selectionOf, type Selection } from '../dom/text-box.ts'

/** What is known of an edit before the browser makes it. */
interface Approach {
  selection?: Selection
  /** Pasted or dropped text that has several lines. */
  lines?: string
  /** The `maxlength` that was lifted. */
  limit?: string | null
}

const approaches = new WeakMap<State, Approach>()

function approachOf(state: State): Approach {
  if (!approaches.has(state)) approaches.set(state, {})
  return approaches.get(state)!
}

function restoreLimit(state: State): void {
  const approach = approachOf(state)
  if (approach.limit) state.field.setAttribute('maxlength', approach.limit)
  approach.limit = null
}

/** Before a paste, a drop, a composition or any other edit. The edit goes ahead: Android cannot prevent it. */
export function prepare(state: State, event: Event): void {
  const { field } = state
  const approach = approachOf(state)
  const { clipboardData, dataTransfer, data } = event as ClipboardEvent & InputEvent
  if (state.pending === undefined) {
    catchUp(state)
    approach.selection = selectionOf(field)
  }
  if (event.type === 'compositionstart') state.pending = field.value
  const coming = (clipboardData ?? dataTransfer)?.getData('text') || data
  if (guardNumberInput(state, event, coming)) return
  if (state.pipeline.format && coming?.[1]) approach.lines ??= keepLinesApart(coming)
  // The browser would cut the text before it is formatted.
  approach.limit ||= field.getAttribute('maxlength')
  if (!approach.limit && !approach.lines) return
  field.removeAttribute('maxlength')
  // If the edit does not happen after all.
  setTimeout(() => {
    restoreLimit(state)
    approach.lines = undefined
  })
}

/** Takes a step in the history, and says whether there was one. */
function travel(state: State, direction: Direction, selection: Selection): boolean {
  const { draft } = state
  const snapshot = state.history.step(direction, { ...draft, selection })
  settle(state, snapshot ?? draft, snapshot?.selection)
  return !!snapshot
}

/** Answers a key or a menu item that asks for undo or redo. Says whether the event was one. */
export function interceptHistory(state: State, event: KeyboardEvent | InputEvent): boolean {
  const direction = directionOf(event)
  const { field } = state
  if (!direction || !hasCaret(field) || field.readOnly || state.pending !== undefined) return false
  // If it cannot be prevented, its `input` event follows, and the step is taken there.
  if (!event.cancelable) return true
  catchUp(state)
  // Chromium has one history for the whole page, and may ask from another field.
  field.focus()
  const hasMoved = travel(state, direction, selectionOf(field))
  if (hasMoved || 'key' in event) event.preventDefault()
  if (hasMoved) send(field, 'input', INPUT_TYPES[direction])
  return true
}

function editOf(state: State, event: InputEvent): Edit {
  const { field, draft } = state
  const { selection, lines } = approachOf(state)
  const { inputType = '', type } = event
  const text = field.value
  // Autofill comes with no inputType, and replaces everything.
  if (type === 'input' && /^$|Replacement/.test(inputType)) {
    return wholeEdit(draft, text, isOneKeyApart(draft.text, text))
  }
  const isDrop = inputType === 'insertFromDrop'
  const shown = isDrop && state.pending !== undefined ? { text: state.pending } : draft
  const edit = editBetween(
    shown,
    text,
    field.selectionEnd!,
    isDrop ? field.selectionStart! : selection?.[0],
  )
  const isKey = !/From(Paste|Drop|Yank)/.test(inputType) && /^.$/su.test(edit.inserted)
  return { ...edit, previous: draft, inserted: lines ?? edit.inserted, isKey }
}

/** Runs the transforms. A deletion that formatting would undo goes on past the separator. */
function transformed(state: State, edit: Edit, event: InputEvent): Edit | undefined {
  const { pipeline, draft, field } = state
  const [start, end] = approachOf(state).selection ?? []
  const side = start === end && /^delete.*(Back|For)ward$/.exec(event.inputType ?? '')?.[1]
  let result = pipeline.edit(edit, event)
  let { head, tail } = edit
  while (
    pipeline.format &&
    side &&
    result &&
    textOf(result) === draft.text &&
    (side === 'Back' ? head : tail)
  ) {
    if (side === 'Back') head = head.slice(0, -1)
    else tail = tail.slice(1)
    result = pipeline.edit({ ...edit, head, tail }, event)
  }
  // Plain text stops at maxlength as it would natively. A number is flagged instead: it is never cut.
  const isFull = (text: string): boolean =>
    !pipeline.format &&
    field.maxLength >= 0 &&
    text.length > draft.text.length &&
    pipeline.read(text).text.length > field.maxLength
  return result && edit.isKey && isFull(textOf(result)) ? undefined : result
}

/** Rewrites the text after the browser has made an edit. Says whether the edit stands. */
export function applyEdit(state: State, event: InputEvent): boolean {
  const { field, draft, pipeline } = state
  restoreLimit(state)
  if (!hasCaret(field) || field.readOnly) {
    settle(state, { text: field.value })
    return true
  }
  const direction = directionOf(event)
  // The browser has already taken a step of its own, and moved the caret.
  if (direction) return travel(state, direction, state.selection)

  const approach = approachOf(state)
  const edit = editOf(state, event)
  const text = field.value
  // Rewriting now would end a composition, or lose the place where a dragged text is to land.
  if (event.isComposing || event.inputType === 'deleteByDrag') {
    state.pending = text
    const preview = pipeline.format && pipeline.edit(edit, event, true)
    state.publish(preview ? textOf(preview) : text)
    return true
  }

  const { selection = state.selection } = approach
  const result = whileBusy(state, () => transformed(state, edit, event))
  approach.selection = approach.lines = undefined
  if (!result) {
    settle(state, draft, selection)
    state.draft.isAfterRefusal = true
    tellRefusal(field, edit.inserted)
    return false
  }

  const next = textOf(result)
  const caret = next.length - result.tail.length
  // Dropped text stays selected if nothing had to change.
  const staysSelected = next === text && caret === field.selectionEnd
  settle(state, { text: next, keyed: result.keyed }, staysSelected ? undefined : [caret, caret])
  if (next !== draft.text) {
    const continuesWord =
      !pipeline.format && !!edit.isKey && /\S/.test(edit.inserted) && selection[0] === selection[1]
    state.history.record({ ...draft, selection }, continuesWord)
  }
  return true
}
