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

/** `twinFor` gives a twin with the field's value. All fields share the result, since accessors are slow to make. */
export function nativeMembers(twinFor: (field: Field) => HTMLInputElement): PropertyDescriptorMap {
  function change(field: Field, action: (twin: HTMLInputElement) => void): void {
    const twin = twinFor(field)
    action(twin)
    field.value = twin.value
  }
  const accessor = (
    name: 'valueAsNumber' | 'valueAsDate',
  ): PropertyDescriptor & ThisType<Field> => ({
    configurable: true,
    get() {
      return twinFor(this)[name]
    },
    set(value) {
      change(this, (twin) => (twin[name] = value))
    },
  })
  const method = (name: 'stepUp' | 'stepDown'): PropertyDescriptor => ({
    configurable: true,
    value(this: Field, count?: number) {
      change(this, (twin) => twin[name](count))
    },
  })
  return {
    valueAsNumber: accessor('valueAsNumber'),
    valueAsDate: accessor('valueAsDate'),
    stepUp: method('stepUp'),
    stepDown: method('stepDown'),
  }
}
