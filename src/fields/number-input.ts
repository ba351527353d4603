import { tellRefusal } from './refusal.ts'
import type { FieldState } from './state.ts'

const PART_OF_NUMBER = /^-?\d*\.?\d*$/
const NUMBER_OR_POINT = /^-?\d*\.\d*$|^-?\d+$/

/**
 * A number input drops whatever is not part of a plain number, so "12,50" would become 1250. Such a
 * text is read first, and goes in plain or not at all. Says whether it had to step in.
 */
export function guardNumberInput(state: FieldState, event: Event, text: string): boolean {
  const { field } = state
  const { format } = state.pipeline
  if (!format || field.readOnly) return false
  if (text === '.' && !field.value.includes('.')) state.notePoint(false)
  if (PART_OF_NUMBER.test(text) || !event.cancelable) return false
  event.preventDefault()
  // A comma is a decimal mark far more often than not, and the field shows what it made of it.
  const plain = text === ',' ? '.' : format.read(text).text
  if (NUMBER_OR_POINT.test(plain)) field.ownerDocument.execCommand('insertText', false, plain)
  else tellRefusal(field, text)
  if (text === ',') state.notePoint(true)
  return true
}
