import { selectionOf, writeText, type Field } from '../control/text-box.ts'

/** Leaves a step each way in the browser's history, which Firefox empties on each write. */
export function primeMenu(field: Field): void {
  const { value, scrollTop, scrollLeft, ownerDocument: page } = field
  const selection = selectionOf(field)
  const limit = field.getAttribute('maxlength')
  field.removeAttribute('maxlength')
  writeText(field, `${value}.`, [value.length, value.length + 1])
  page.execCommand('delete')
  field.setSelectionRange(0, 0)
  page.execCommand('insertText', false, '.')
  page.execCommand('undo')
  writeText(field, value, selection)
  Object.assign(field, { scrollTop, scrollLeft })
  if (limit !== null) field.setAttribute('maxlength', limit)
}
