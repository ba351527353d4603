// A person's text outlasts a change of the settings, and a field that is attached again.
import { textIn, writeText, type Selection } from '../../control/text-box.ts'
import { isFocused } from '../../dom/elements.ts'
import { moveSelection } from './edit.ts'
import { takeFlaggedText } from './left-flagged.ts'
import { receiveText } from './outside-text.ts'
import { translate } from './settings.ts'
import type { Authored, FieldState } from './state.ts'

/** What a field was left with, for when it is attached again, as by rebuild(). */
export interface Past {
  authored: Authored
  /** The text that was left in the box. */
  left: string
  text: string
  selection: Selection
  locale: string
  isUntouched: boolean
}

/** Takes in a text that the person wrote before the field was attached, perhaps in another locale. */
export function resumeText(
  state: FieldState,
  text: string,
  locale: string,
  selection: Selection,
): void {
  const { field, control, settings, first } = state
  receiveText(
    state,
    takeFlaggedText(state, text) ?? { kind: 'typed', text: translate(text, locale, settings) },
  )
  if (!state.isTouched || !isFocused(field)) return
  // The person is in the middle of it, and is owed a `change` when they finish.
  writeText(field, textIn(field), moveSelection(selection, text, textIn(field)))
  control.commit(first.shown)
}

/** Keeps the person's text and caret under new settings. */
export function keepText(state: FieldState, text: string, selection: Selection): void {
  const { field, control, draft } = state
  const isInProgress = isFocused(field)
  const next = isInProgress || draft.isAmbiguous ? text : state.pipeline.finish(text, [])
  if (next === draft.text && next === textIn(field)) state.refresh()
  else {
    const isCommitted = !control.isChanged(draft.text)
    state.settle(
      { text: next, isAmbiguous: draft.isAmbiguous },
      moveSelection(selection, textIn(field), next),
    )
    // The earlier texts were written under the old settings.
    state.clearHistory()
    if (isCommitted) control.commit(state.draft.text)
  }
  if (!isInProgress) control.showProblem()
}
