// Keeps passwords out of whatever is written for people.
import { HTML, isInbound, SAVE, type Direction, type Format } from './constants.ts'
import { notesOn } from './metadata.ts'
import type { Property } from './properties.ts'

export const isPasswordIn = (holder: object, name: string): boolean =>
  !!Object.getPrototypeOf(holder)?.constructor && !!notesOn(holder, name).password

/** The same value, or a copy if a password lies somewhere inside it. */
function withoutPasswords(value: unknown, path: unknown[] = []): unknown {
  const isRecord = value && typeof value === 'object' && !ArrayBuffer.isView(value)
  if (!isRecord || path.includes(value)) return value
  const changes = Object.entries(value).flatMap(([name, inner]) => {
    const safe = isPasswordIn(value, name) ? '' : withoutPasswords(inner, [...path, value])
    return Object.is(safe, inner) ? [] : [[name, safe]]
  })
  if (!changes.length) return value
  const copy = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value))
  return Object.assign(copy, value, Object.fromEntries(changes))
}

/** No transformer sees a password on its way out, unless it is going to storage. */
export function hidePassword(
  value: unknown,
  { kind }: Property,
  format: Format,
  direction: Direction,
): unknown {
  if (isInbound(direction) || (direction === SAVE && format !== HTML)) return value
  if (kind === 'password') return ''
  return kind === 'other' ? withoutPasswords(value) : value
}
