// Whose text a box has when the kit arrives. A script's is a plain value, and a person's is read as theirs.
import { attachAgain } from '../../build/attachments.ts'
import { navigationEntry } from '../../build/start-up.ts'
import { members } from '../../control/members.ts'
import { textIn, type Field } from '../../control/text-box.ts'
import { setAttribute } from '../../dom/elements.ts'
import { isReturn, textsWhenLeft } from '../engine/restoration.ts'
import type { FieldState } from '../engine/state.ts'
import { plainOfText, textForPlain } from './plain.ts'

/** Holds the text of a field if that could pass for another plain value, so that a copy knows it for a text. */
const SHOWN = 'data-graft-shown'
/** How long after its load a page's texts may still be ones that the browser restored. */
const RESTORING_MS = 10_000

export type Author = 'script' | 'person' | 'unknown'

/** Whether a text is a plain value too, and means something else as one, as a German "1.250" does. */
function readsTwoWays(state: FieldState, text: string): boolean {
  const shown = textForPlain(state, text)
  return (
    shown !== undefined && shown !== text && plainOfText(state, shown) !== plainOfText(state, text)
  )
}

/** To be called when the text may have changed. */
export function markShown(state: FieldState): void {
  const { text } = state.draft
  setAttribute(state.field, SHOWN, readsTwoWays(state, text) ? text : null)
}

export const unmarkShown = (field: Field): void => field.removeAttribute(SHOWN)

/** A browser holds a text to `minlength` only if the last change to it was the person's. */
export function wasTyped(field: Field): boolean {
  if (!navigator.userActivation?.hasBeenActive) return false
  const own = field.getAttribute('minlength')
  field.setAttribute('minlength', `${textIn(field).length + 1}`)
  const { tooShort } = field.validity
  setAttribute(field, 'minlength', own)
  return tooShort
}

/** With no record of what was left, a text that came with Back cannot be told from a script's. */
function mayBeRestored(): boolean {
  const loaded = navigationEntry()?.loadEventEnd
  return isReturn() && !textsWhenLeft() && (!loaded || performance.now() < loaded + RESTORING_MS)
}

/** The box has shown the server's plain value, and a person who corrects that keeps its point. */
function mayKeepServersPoint(state: FieldState, text: string): boolean {
  const { defaultValue } = state.field
  return defaultValue !== text && defaultValue.includes('.') && readsTwoWays(state, text)
}

export function authorOf(state: FieldState, text: string): Author {
  const { field } = state
  if (field.getAttribute(SHOWN) === text || textForPlain(state, text) === undefined) return 'person'
  if (wasTyped(field)) return mayKeepServersPoint(state, text) ? 'unknown' : 'person'
  if (!mayBeRestored()) return 'script'
  return readsTwoWays(state, text) ? 'unknown' : 'person'
}

/** A copy of a field would send its text, if a script sent the form before an observer had run. */
export function attachCopies(controls: Element[]): void {
  const copies = controls.filter(
    (control) => !members.has(control) && control.matches('[data-graft-type][data-graft-format]'),
  )
  if (copies.length) attachAgain(copies)
}
