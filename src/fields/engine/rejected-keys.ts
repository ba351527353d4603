import { textIn } from '../../control/text-box.ts'
import { announce } from '../../dom/announce.ts'
import { emit } from '../../dom/listen.ts'
import { message } from '../../dom/messages.ts'
import { fieldWords } from '../words.ts'
import type { FieldState } from './state.ts'
import type { Field } from './transform.ts'

declare global {
  interface GlobalEventHandlersEventMap {
    /** A typed key did not fit its field. Cancel it to give your own feedback. */
    'graft:fields-refused': CustomEvent<{ text: string }>
    'graft-fields-refused': GlobalEventHandlersEventMap['graft:fields-refused']
  }
}

const REFUSED = 'data-graft-refused'
const FLASH_MS = 600

/** Lets the person see and hear that a text was not taken. */
export function tellRejected(field: Field, text: string): void {
  if (!emit(field, 'graft:fields-refused', { text })) return
  announce(message(fieldWords, 'keyRefused', field, { text }), field)
  field.setAttribute(REFUSED, '')
  setTimeout(() => field.removeAttribute(REFUSED), FLASH_MS)
}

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
  if (text === '.' && !textIn(field).includes('.')) state.notePoint(false)
  if (PART_OF_NUMBER.test(text) || !event.cancelable) return false
  event.preventDefault()
  // A comma is a decimal mark far more often than not, and the field shows what it made of it.
  const plain = text === ',' ? '.' : format.read(text).text
  if (NUMBER_OR_POINT.test(plain)) field.ownerDocument.execCommand('insertText', false, plain)
  else tellRejected(field, text)
  if (text === ',') state.notePoint(true)
  return true
}
