import { announce } from '../dom/announce.ts'
import { emit } from '../dom/listen.ts'
import { fieldWords, message } from '../dom/messages.ts'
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
  announce(message(fieldWords, 'keyRefused', field, { text }), field)
  field.setAttribute(REFUSED, '')
  setTimeout(() => field.removeAttribute(REFUSED), FLASH_MS)
}
