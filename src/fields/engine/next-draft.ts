// The pure step of an edit: from a draft and what the browser made of it, to a draft and a caret.
import type { Selection } from '../../control/text-box.ts'
import {
  draftOf,
  editBetween,
  isOneKeyApart,
  textOf,
  wholeEdit,
  type Draft,
  type Edit,
} from './edit.ts'
import type { Pipeline } from './pipeline.ts'

/** An edit as the browser made it, before any transform. */
export interface RawEdit {
  /** As in an `InputEvent`. It is empty at the end of a composition or a drag. */
  inputType: string
  text: string
  selection: Selection
  /** Missing if the browser did not announce the edit. */
  selectionBefore?: Selection
  /** What the box held just before, which during a drag is not the draft. */
  textBefore: string
  /** What was inserted, if the box does not show it as it was meant. */
  insertion?: string
}

export interface Outcome {
  draft: Draft
  caret: number
}

/** Works out what was inserted or deleted, and where. */
export function editOf(draft: Draft, raw: RawEdit): Edit {
  const { inputType, text, selection, selectionBefore } = raw
  if (inputType === 'insertReplacementText')
    return wholeEdit(draft, text, isOneKeyApart(draft.text, text))
  // Dropped text arrives selected, wherever the selection was before.
  const edit =
    inputType === 'insertFromDrop'
      ? editBetween({ text: raw.textBefore }, text, selection[1], selection[0])
      : editBetween(draft, text, selection[1], selectionBefore?.[0])
  const isTyped = inputType === 'insertText' || !/From(Paste|Drop|Yank)/.test(inputType)
  const { head, inserted, tail } = edit
  const isKey = isTyped && (inserted.length === 1 || /^.$/su.test(inserted))
  return { previous: draft, head, inserted: raw.insertion ?? inserted, tail, isKey }
}

/** Runs the transforms over an edit. Nothing means that the key is refused. */
export function nextDraft(
  pipeline: Pipeline,
  edit: Edit,
  raw: RawEdit,
  { maxLength, event }: { maxLength: number; event?: Event },
): Outcome | undefined {
  let result = pipeline.edit(edit, event)
  // A deletion that formatting would undo goes on past the separator.
  let wider: Edit | undefined = edit
  while (pipeline.format && result && textOf(result) === result.previous.text) {
    wider = widenDeletion(wider, raw)
    if (!wider) break
    result = pipeline.edit(wider, event)
  }
  if (!result) return undefined
  const draft = { ...draftOf(result), hasPassedMark: wider !== edit && edit.previous.isVerbatim }
  const isLimited = edit.isKey && maxLength >= 0
  if (isLimited && overflows(pipeline, draft, edit.previous, maxLength)) return undefined
  return { draft, caret: draft.text.length - result.tail.length }
}

/** The same deletion with one character more, if it was made at a caret and has one left to take. */
function widenDeletion(edit: Edit, { inputType, selectionBefore }: RawEdit): Edit | undefined {
  const { head, tail } = edit
  if (selectionBefore?.[0] !== selectionBefore?.[1]) return undefined
  if (head && /^delete.*Backward$/.test(inputType)) return { ...edit, head: head.slice(0, -1) }
  if (tail && /^delete.*Forward$/.test(inputType)) return { ...edit, tail: tail.slice(1) }
  return undefined
}

/** Plain text stops at `maxlength`, as it would natively. A number is flagged instead: it is never cut. */
function overflows(pipeline: Pipeline, next: Draft, previous: Draft, maxLength: number): boolean {
  if (pipeline.format || next.text.length <= previous.text.length) return false
  return pipeline.read(next.text).text.length > maxLength
}
