// Texts that no edit brought: the first one, a script's, a reset's or one that the browser restored.
import { hasCaret, textIn, type Selection } from '../../control/text-box.ts'
import { isFocused } from '../../dom/elements.ts'
import { draftOf, isOneKeyApart, wholeEdit, type Draft } from './edit.ts'
import { DOUBTFUL, stateWhenLeft } from './restoration.ts'
import { translate } from './settings.ts'
import type { FieldState } from './state.ts'
import { MOMENTS } from './transform.ts'

export type OutsideText =
  /** The text that the page came with. The field is untouched again. */
  | { kind: 'first'; selection?: Selection }
  /** A text that was written for a machine value, and so is complete. */
  | { kind: 'complete'; text: string }
  /** A text that may mean something else than it reads as. It is flagged until it is edited. */
  | { kind: 'doubtful'; text: string }
  /** A text as a person has it, who may be in the middle of it. */
  | { kind: 'typed'; text: string; selection?: Selection; assigned?: string }

/** The one step by which such a text gets into a field. */
export function receiveText(state: FieldState, outside: OutsideText): void {
  const { field, control, draft: before } = state
  // Padding a text that someone is still typing would change what their next key means.
  let isInProgress = false
  if (outside.kind === 'first') state.restart(outside.selection)
  else if (outside.kind === 'complete') state.settle(finished(state, outside.text))
  else if (outside.kind === 'doubtful') state.settle({ text: outside.text, isAmbiguous: true })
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

/** Notices changes that came with no event: to the markup, or to the text past the `value` property. */
export function catchUp(state: FieldState): void {
  if (state.phase.name === 'transforming' || state.isPriming) return
  state.control.followMarkup()
  const text = textIn(state.field)
  if (text === state.knownText) return
  const isReset = text === state.textOfReset
  state.textOfReset = undefined
  receiveText(
    state,
    isReset ? { kind: 'first' } : (restoredText(state, text) ?? { kind: 'typed', text }),
  )
}

/** A text that the browser has brought back means what it meant when the page was left. */
export function restoredText(state: FieldState, text: string): OutsideText | undefined {
  const left = stateWhenLeft(state.field, text)
  if (!left) return undefined
  // A browser does not bring back what nobody has changed, but it takes the kit's writing for a change.
  if (left.isUntouched) return { kind: 'first' }
  if (left.locale === DOUBTFUL || !state.pipeline.knows(left.locale))
    return { kind: 'doubtful', text }
  return { kind: 'typed', text: translate(text, left.locale, state.settings) }
}
