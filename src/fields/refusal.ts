import { announce } from '../dom/announce.ts'
import { emit } from '../dom/listen.ts'
import { fieldWords, message } from '../dom/messages.ts'
import { catchUp, type State } from './state.ts'
import type { Field } from './transform.ts'

declare global {
  interface GlobalEventHandlersEventMap {
    /** A typed key did not fit its field. Cancel it to give your own feedback. */
    'graft:fields-refused': CustomEvent<{ text: string }>
  }
}

const REFUSED = 'data-graft-refused'
const FLASH_MS = 600

/** Lets the person see and hear that a text was not taken. */
export function tellRefusal(field: Field, text: string): void {
  if (!emit(field, 'graft:fields-refused', { text })) return
  announce(message(fieldWords, 'keyRefused', field, { text }))
  field.setAttribute(REFUSED, '')
  setTimeout(() => field.removeAttribute(REFUSED), FLASH_MS)
}

/**
 * A number input drops whatever is not part of a plain number, so "12,50" would become 1250. Such a
 * text is read first, and goes in plain or not at all. Says whether it had to step in.
 */
export function guardNumberInput(
  state: State,
  event: Event,
  text: string | null | undefined,
): boolean {
  const { field, pipeline } = state
  if (text === '.' && !field.value.includes('.')) state.hasTypedComma = false
  if (
    field.type !== 'number' ||
    !pipeline.format ||
    field.readOnly ||
    !text ||
    /^-?\d*\.?\d*$/.test(text)
  )
    return false
  if (!event.cancelable) return false
  event.preventDefault()
  catchUp(state)
  // A comma is a decimal mark far more often than not, and the field shows what it made of it.
  const plain = text === ',' ? '.' : pipeline.format.read(text).text
  if (/^-?\d*\.\d*$|^-?\d+$/.test(plain))
    field.ownerDocument.execCommand('insertText', false, plain)
  else tellRefusal(field, text)
  if (text === ',') state.hasTypedComma = true
  return true
}
