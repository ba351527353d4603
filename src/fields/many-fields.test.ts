// Fields share a pipeline and an observer, and start with no verdict. None of that may show.
import { afterEach, expect, test } from 'vitest'
import { reactive } from 'vue'
import { toCents, toDecimal, toMoney, transformField } from './index.ts'
import { insert } from './typing.fixture.ts'

const handles = []
afterEach(() => handles.splice(0).forEach((handle) => handle.destroy()))

function attach(markup, transformOf, options) {
  document.body.innerHTML = `<form>${markup}</form>`
  const fields = [...document.querySelectorAll('input')]
  for (const [index, field] of fields.entries())
    handles.push(transformField(field, transformOf(index), options))
  return fields
}

const textsOf = (fields) => fields.map(({ value }) => value)
const sent = () => [...new FormData(document.forms[0])]

test('each field keeps its own options, from markup, language and type', () => {
  const cents = toCents()
  const fields = attach(
    `<input value="1234"><input value="1234" data-precision="3"><input value="1234" data-currency="JPY">
    <input value="1234" lang="de"><input value="1234" type="number"><input value="1234" data-max="9">
    <input value="1234" data-grouping="false"><input value="1234">`,
    () => cents,
  )
  expect(textsOf(fields).join(' ')).toBe(
    '1,234.00 1,234.000 1,234 1.234,00 1234.00 1,234.00 1234.00 1,234.00',
  )
  expect(handles.map(({ value }) => value)).toEqual([
    123400,
    1234000,
    1234,
    123400,
    123400,
    null,
    123400,
    123400,
  ])
})

test('and from script, even where one object of options is changed between fields', () => {
  const options = { precision: 1 }
  const transforms = [toCents(), toDecimal(), toMoney(), toCents({ locale: 'de' })]
  const fields = attach('<input value="12">'.repeat(6), (index) => {
    options.precision = index - 3
    return transforms[index] ?? toDecimal(options)
  })
  expect(textsOf(fields)).toEqual(['12.00', '12', '12.00', '12,00', '12.0', '12.00'])
  expect(handles.map(({ value }) => value)).toEqual([1200, 12, 12, 1200, 12, 12])
})

test('the same amount may be grouped at different moments', () => {
  const fields = attach('<input><input>', (index) => ({
    ...toCents(),
    on: index ? 'blur' : 'input',
  }))
  for (const field of fields) insert(field, '1234')
  expect(textsOf(fields)).toEqual(['1,234', '1234'])
})

test('a bad option is refused on each field that has it', () => {
  document.body.innerHTML = '<input data-currency="XYZ"><input data-currency="XYZ">'
  for (const element of document.querySelectorAll('input'))
    expect(() => transformField(element, toCents())).toThrow(expect.objectContaining({ element }))
})

test('a first text is invalid from the start, unless the server gets it back as it wrote it', () => {
  const markup =
    '<input value="1.5k"><input value="5" data-min="9"><input value="1234" maxlength="5"><input value="5">'
  const validityOf = (fields) => fields.map(({ validity }) => validity.valid)
  expect(validityOf(attach(markup, () => toCents()))).toEqual([false, false, false, true])
  expect(validityOf(attach(markup, () => toMoney()))).toEqual([true, true, true, true])
})

test('untouched fields send their values, and an edit reaches only its own', () => {
  const fields = attach(
    '<input name="a" value="1234.5"><input name="b" value="1234.5" data-submit-as="c">',
    () => toMoney(),
  )
  expect(sent().join(' ')).toBe('a,1234.5 b,1234.5 c,1234.50')
  fields[0].focus()
  fields[0].setSelectionRange(0, 0)
  insert(fields[0], '9')
  expect(sent().join(' ')).toBe('a,91234.50 b,1234.5 c,1234.50')
})

test('reading one field does not swallow the changes to another’s markup', async () => {
  const fields = attach('<input value="1234">'.repeat(3), () => toCents())
  for (const field of fields) field.dataset.precision = '0'
  expect(handles[0].value).toBe(1234)
  await Promise.resolve()
  expect(textsOf(fields)).toEqual(['1,234', '1,234', '1,234'])
})

test('a field that has let go hears nothing more, while its neighbours still do', async () => {
  const fields = attach('<input value="1234">'.repeat(2), () => toCents())
  handles[0].destroy()
  for (const field of fields) field.dataset.precision = '1'
  await Promise.resolve()
  expect(textsOf(fields)).toEqual(['1,234.00', '1,234.0'])
  handles[1].destroy()
  handles.push(transformField(fields[1], toCents()))
  fields[1].dataset.precision = '3'
  await Promise.resolve()
  expect(fields[1].value).toBe('1,234.000')
})

test('a handle works behind the proxy that Vue puts around it, and can be spread', () => {
  const [field] = attach('<input value="12">', () => toCents())
  const stored = reactive({ handle: handles[0] })
  stored.handle.value += 50
  expect([field.value, { ...handles[0] }.value]).toEqual(['12.50', 1250])
})
