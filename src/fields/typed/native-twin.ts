// What only an input of type number, date or time can do. A native one that is never shown does it for
// the typed field.
import type { Field } from '../../control/text-box.ts'

/** Inputs of these types have a plain value by themselves. They are text boxes while the kit is attached. */
export const NATIVE_TYPES = /^(number|date|time)$/

/** An input with the field's limits. Its steps count from `min`, or else from `base`. */
export function twinOf(field: Field, type: string, value: string, base = ''): HTMLInputElement {
  const { min, max, step } = field as HTMLInputElement
  const twin = field.ownerDocument.createElement('input')
  return Object.assign(twin, { type, min, max, step, defaultValue: base, value })
}

/** The browser's complaint about a value between two steps. An odd default does not make round values wrong. */
export function stepProblemOf(field: Field, type: string | undefined, value: string): string {
  if (!type || !field.hasAttribute('step')) return ''
  const twins = ['', field.defaultValue].map((base) => twinOf(field, type, value, base))
  return twins.every(({ validity }) => validity.stepMismatch) ? twins[0]!.validationMessage : ''
}
