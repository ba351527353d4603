import { Maskito, maskitoInitialCalibrationPlugin } from '@maskito/core'
import { maskitoNumber } from '@maskito/kit'
import IMask from 'imask'
import { MaskInput } from 'maska'
import { toCents, toMoney, transformField } from '../../dist/fields/index.js'

// Each makes a field group thousands with a comma and take two decimals, and gives a handle.
const maskitoOptions = maskitoNumber({
  thousandSeparator: ',',
  decimalSeparator: '.',
  maximumFractionDigits: 2,
})
// Without this, Maskito leaves the first text as it is.
maskitoOptions.plugins = [...maskitoOptions.plugins, maskitoInitialCalibrationPlugin()]
const cents = toCents()
const money = toMoney()
const ATTACH = {
  Graft: (field) => transformField(field, cents),
  // No peer does this: a hidden input takes each field's name, and posts its plain value.
  'Graft, posting values': (field) => transformField(field, money),
  // A language other than English has its marks looked up in Intl. Korean has the same ones.
  'Graft, with Intl': (field) => transformField(field, cents, { locale: 'ko' }),
  Maskito: (field) => new Maskito(field, maskitoOptions),
  IMask: (field) => IMask(field, { mask: Number, scale: 2, thousandsSeparator: ',', radix: '.' }),
  Maska: (field) => new MaskInput(field, { number: { locale: 'en-US', fraction: 2 } }),
}

function freshFields(count, value, library) {
  const form = document.createElement('form')
  const name = library === 'Graft, posting values' ? 'name="price[]"' : ''
  form.innerHTML = `<input ${name} value="${value}">`.repeat(count)
  document.body.replaceChildren(form)
  return [...form.children]
}

export async function timeAttach(name) {
  const fields = freshFields(1000, '1234.56', name)
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  gc()
  const start = performance.now()
  const handles = fields.map(ATTACH[name])
  // Maska formats in a microtask.
  await Promise.resolve()
  const elapsed = performance.now() - start
  const wrong = fields.find(({ value }) => value !== '1,234.56')
  if (wrong) throw new Error(`${name} shows "${wrong.value}"`)
  for (const handle of handles) handle.destroy()
  return elapsed
}

export function startTyping(name) {
  const [field] = freshFields(1, '', name)
  ATTACH[name](field)
  field.focus()
}
