// The browser would cut an edit at `maxlength` before it is formatted, so the limit is off meanwhile.
import type { Field } from '../control/text-box.ts'

const lifted = new WeakMap<Field, string>()

export function liftMaxLength(field: Field): void {
  const limit = field.getAttribute('maxlength')
  if (!limit) return
  lifted.set(field, limit)
  field.removeAttribute('maxlength')
  // A cancelled edit sends no `input`, so a timer restores the limit.
  setTimeout(restoreMaxLength, 0, field)
}

export function restoreMaxLength(field: Field): void {
  const limit = lifted.get(field)
  if (lifted.delete(field)) field.setAttribute('maxlength', limit!)
}
