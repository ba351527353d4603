import { Maskito, maskitoInitialCalibrationPlugin } from '@maskito/core'
import { maskitoNumber } from '@maskito/kit'
import IMask from 'imask'
import { MaskInput } from 'maska'
import { toMoney, transformField, typedField } from '../../dist/fields/index.js'

// Each makes a field group thousands with a comma and take two decimals, and gives a handle.
const maskitoOptions = maskitoNumber({
  thousandSeparator: ',',
  decimalSeparator: '.',
  maximumFractionDigits: 2,
})
// Without this, Maskito leaves the first text as it is.
maskitoOptions.plugins = [...maskitoOptions.plugins, maskitoInitialCalibrationPlugin()]
const money = toMoney()
const ATTACH = {
  Graft: (field) => typedField(field, money),
  // A language other than English has its marks looked up in Intl. Korean has the same ones.
  'Graft, with Intl': (field) => typedField(field, money, { locale: 'ko' }),
  // A hidden input takes each field's name, and posts its plain value.
  'Graft, transformField': (field) => transformField(field, money),
  Maskito: (field) => new Maskito(field, maskitoOptions),
  IMask: (field) => IMask(field, { mask: Number, scale: 2, thousandsSeparator: ',', radix: '.' }),
  Maska: (field) => new MaskInput(field, { number: { locale: 'en-US', fraction: 2 } }),
}

function freshFields(count, value) {
  const form = document.createElement('form')
  form.innerHTML = Array.from(
    { length: count },
    (_, row) => `<input name="rows[${row}][price]" value="${value}">`,
  ).join('')
  document.body.replaceChildren(form)
  return [...form.children]
}

/** A typed field's own `value` is the plain value. */
export const shownText = (field) => Reflect.get(HTMLInputElement.prototype, 'value', field)

export async function timeAttach(name) {
  const fields = freshFields(1000, '1234.56')
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  gc()
  const start = performance.now()
  const handles = fields.map(ATTACH[name])
  // Maska formats in a microtask.
  await Promise.resolve()
  const elapsed = performance.now() - start
  const wrong = fields.map(shownText).find((text) => text !== '1,234.56')
  if (wrong !== undefined) throw new Error(`${name} shows "${wrong}"`)
  for (const handle of handles) handle.destroy()
  return elapsed
}

export function startTyping(name) {
  const [field] = freshFields(1, '')
  ATTACH[name](field)
  field.focus()
}
