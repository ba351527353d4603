// A script that imitates typing works the new text out from `value`, which in a typed field is not the
// text. So the field makes the edit that such a script announces, as the browser would.
import { selectionOf, writeText, type Selection } from '../../control/text-box.ts'
import type { FieldState } from '../engine/state.ts'

/** The script has taken the end of the value for the end of the text. */
function intendedSelection({ field, plain, draft, selection: known }: FieldState): Selection {
  const [start, end] = selectionOf(field)
  const { length } = draft.text
  if (start === known[0] && end === known[1]) return known
  const meant = (place: number): number =>
    place && place >= Math.min(plain.length, length) ? length : place
  return [meant(start), meant(end)]
}

export function carryOutEdit(state: FieldState, event: InputEvent): void {
  const { field, draft } = state
  const { inputType, data } = event
  if (state.phase.name !== 'expecting' || !/^(insert|delete)/.test(inputType)) return
  event.preventDefault()
  let [start, end] = intendedSelection(state)
  writeText(field, draft.text, [start, end])
  state.expect(undefined)
  if (start === end && inputType === 'deleteContentBackward') start = Math.max(0, start - 1)
  else if (start === end && inputType === 'deleteContentForward') end++
  const head = draft.text.slice(0, start) + (data ?? '')
  const text = head + draft.text.slice(end)
  if (text === draft.text && !data) return state.stopExpecting()
  writeText(field, text, [head.length, head.length])
  field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType, data }))
}
