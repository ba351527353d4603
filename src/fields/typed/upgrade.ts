// An input of the server's type is a text box while the kit is attached. At some times it has to be left as it is.
import { interceptAssignments, textIn, type Field } from '../../control/text-box.ts'
import { impose, takeBack } from '../../dom/additions.ts'
import { isFocused } from '../../dom/elements.ts'
import { listen, type Cleanup } from '../../dom/listen.ts'
import { isStillReturning } from '../engine/restoration.ts'
import { twinOf } from './native-twin.ts'

/** Whether a native input has anything but its default. A half-typed date has no value yet. */
const isAltered = (field: Field): boolean =>
  field.validity.badInput || field.value !== twinOf(field, field.type, field.defaultValue).value

/**
 * If a native input has to stay one for now, has `then` called when that may have changed. It tells
 * nobody of its caret or of a half-typed text, and Back restores only into the type that was left.
 */
export function waitAsNative(field: Field, then: () => void): Cleanup | undefined {
  // The kit's times have no seconds.
  if (field.type === 'time' && +(field as HTMLInputElement).step % 60 !== 0) return () => {}
  if (isStillReturning()) return listen(window, 'pageshow', then)
  const isBeingEdited =
    isFocused(field) && navigator.userActivation?.hasBeenActive && isAltered(field)
  return isBeingEdited || field.validity.badInput ? listen(field, 'blur', then) : undefined
}

/** A native input is empty if its default is no plain value, as when a server sends a refused text back. */
export const textOfNative = (field: Field): string =>
  textIn(field) || (isAltered(field) ? '' : field.defaultValue)

/** Whether a person has changed a native input and left it. */
export const wasEdited = (field: Field): boolean =>
  !!navigator.userActivation?.hasBeenActive && field.matches(':user-valid,:user-invalid')

const typeGuards = new WeakMap<Field, Cleanup>()

export function upgrade(field: Field): void {
  const { type } = field
  impose(field, 'type', 'text')
  if (typeGuards.has(field)) return
  // React assigns the type at each render, which would empty the box.
  typeGuards.set(
    field,
    interceptAssignments(field, (value, assign) => value === type || assign(value), 'type'),
  )
}

/** With `staysText`, the box keeps a text that an input of the server's type could not hold. */
export function downgrade(field: Field, staysText = false): void {
  typeGuards.get(field)?.()
  typeGuards.delete(field)
  if (!staysText) takeBack(field, 'type')
}
