import { afterEach, expect, test, vi } from 'vitest'
import {
  defineFieldTransform,
  toCents,
  toCustom,
  toDecimal,
  toInputMask,
  toLowerCase,
  toPhoneNumber,
  toTrimmed,
  toUpperCase,
  transformField,
} from './index.ts'
import { attachByMarkup as fieldFromMarkup, enter, insert } from './typing.fixture.ts'

function fieldWith(attributes = '') {
  document.body.innerHTML = `<form><input ${attributes}></form>`
  return document.querySelector('input')
}

afterEach(() => vi.unstubAllGlobals())

test.each([
  [toCents(), 123450, '1,234.50'],
  [toDecimal(), -0.125, '-0.125'],
  [toPhoneNumber(), '+12125550123;ext=4', '(212) 555-0123 ext. 4'],
  [toInputMask('99/99'), '1205', '12/05'],
  [toTrimmed(), 'Ann', 'Ann'],
])('the handle’s value is typed, and null when empty: %#', (transform, value, text) => {
  const field = fieldWith()
  const handle = transformField(field, transform)
  field.focus()
  handle.value = value
  expect([field.value, handle.value]).toEqual([text, value])
  handle.value = null
  expect([field.value, handle.value]).toEqual(['', null])
})

test.each([
  [toCents, '1234', '1,234', '1,234.00'],
  [toDecimal, '1234', '1,234', '1,234'],
  [toPhoneNumber, '2125550123', '(212) 555-0123', '(212) 555-0123'],
  [(options) => toInputMask('99/99', options), '1205', '12/05', '12/05'],
  [toLowerCase, 'AB', 'ab', 'ab'],
  [toUpperCase, 'ab', 'AB', 'AB'],
  [toTrimmed, ' a', 'a', 'a'],
])('each transform accepts on: %#', (to, typed, live, committed) => {
  for (const on of ['input', 'change', 'blur']) {
    const result = enter(to({ on }), typed, 'type')
    expect([result.live.text, result.text], on).toEqual([on === 'input' ? live : typed, committed])
  }
})

test('transforms run in order', () => {
  const double = toCustom((text) => text.replace('a', 'aa'), { on: 'change' })
  const upper = toUpperCase({ on: 'change' })
  expect(enter([double, upper], 'a', 'type').value).toBe('AA')
  expect(enter([upper, double], 'a', 'type').value).toBe('A')
  expect(enter([toInputMask('a-a'), toUpperCase()], 'ab', 'type').value).toBe('AB')
  const thousands = toCustom((text) => text.replace('k', '000'))
  expect(enter([thousands, toCents()], '12k', 'type')).toMatchObject({
    live: { text: '12,000' },
    value: 1200000,
  })
})

test('a custom transform that throws is reported, and the text is kept', () => {
  const reported = vi.fn()
  vi.stubGlobal('reportError', reported)
  expect(
    enter(
      toCustom((text) => text.nope()),
      'ab',
      'paste',
    ).text,
  ).toBe('ab')
  expect(reported).toHaveBeenCalledOnce()
})

test('attributes win over script', () => {
  const field = fieldWith('data-currency="JPY" data-submit-as="yen" value="1500"')
  transformField(field, toCents({ currency: 'USD' }), { submitAs: 'cents' })
  expect([...new FormData(field.form)]).toEqual([['yen', '1500']])
})

test('a second call gives the same handle, and destroy() leaves the markup as it was', () => {
  const field = fieldWith(
    'value="x" data-value="150" data-min="2" data-submit-as="cents" aria-invalid="false"',
  )
  const before = document.body.innerHTML
  const handle = transformField(field, toCents())
  expect(transformField(field, toDecimal())).toBe(handle)
  expect(field.validationMessage).toBe('Enter 2.00 or more.')
  handle.destroy()
  expect([document.body.innerHTML, field.value, field.validationMessage]).toEqual([
    before,
    '1.50',
    '',
  ])
  expect(Object.hasOwn(field, 'value')).toBe(false)
  field.value = ''
  insert(field, '1234')
  expect(field.value).toBe('1234')
})

test('the page’s own custom validity is left alone', () => {
  const field = fieldWith()
  transformField(field, toCents())
  field.setCustomValidity('Over budget')
  insert(field, '5')
  expect(field.validationMessage).toBe('Over budget')
})

test.each([
  ['data-transform="cents"', 'decimal'],
  ['data-transform="cents" data-currency="JPY"', 'numeric'],
  ['data-transform="cents" inputmode="text"', 'text'],
  ['data-transform="phone"', 'tel'],
  ['data-mask="99"', 'numeric'],
  ['data-mask="9*"', null],
])('inputmode for %s', (attributes, mode) => {
  const field = fieldWith(attributes)
  fieldFromMarkup(field)
  expect(field.getAttribute('inputmode')).toBe(mode)
})

test('a defined name works in markup', () => {
  defineFieldTransform('code', [toTrimmed(), toUpperCase()])
  const field = fieldWith('data-transform="code" value=" ab "')
  fieldFromMarkup(field)
  expect(field.value).toBe('AB')
  expect(() => defineFieldTransform('cents', toTrimmed())).toThrow('not built in')
})

test.each([
  [
    'data-transform="price"',
    /data-transform accepts trim, lower, upper, phone, cents, decimal.*not "price"/,
  ],
  ['data-transform="cents" data-currency="$"', /fields: data-currency accepts an ISO 4217 code/],
  ['data-transform="decimal" data-precision="two"', /data-precision accepts/],
  ['data-transform="cents" data-max="1,000"', /data-max accepts a plain number/],
  ['data-transform="cents" data-value="12.50"', /data-value accepts a whole number of cents/],
  [
    'data-transform="cents" name="a" data-submit-as="a"',
    /data-submit-as accepts a name other than/,
  ],
  ['data-transform="phone" data-mask="999"', /only one of/],
  ['data-mask', /data-mask accepts a pattern/],
  ['data-transform="trim" type="checkbox"', /takes text/],
])('%s is an error that changes nothing', (attributes, message) => {
  const field = fieldWith(attributes)
  const before = document.body.innerHTML
  expect(() => fieldFromMarkup(field)).toThrow(
    expect.objectContaining({ element: field, message: expect.stringMatching(message) }),
  )
  expect(document.body.innerHTML).toBe(before)
})

test('a transform that was not called, or a wrong moment, is named', () => {
  expect(() => transformField(fieldWith(), toTrimmed)).toThrow('a transform is what')
  expect(() => transformField(fieldWith(), toTrimmed({ on: 'keyup' }))).toThrow(
    'on accepts input, change, blur',
  )
})

test.each([
  ['value="1,234"', undefined],
  ['data-value="1234"', undefined],
  ['', '1234'],
])('attaching again in another locale keeps the value: %s', (attributes, typed) => {
  const field = fieldWith(attributes)
  const first = transformField(field, toDecimal())
  if (typed) insert(field, typed)
  first.destroy()
  field.lang = 'de'
  expect([transformField(field, toDecimal()).value, field.value]).toEqual([1234, '1.234'])
})

test('attaching again takes a new data-value, unless the person has typed', () => {
  const field = fieldWith('data-value="1" data-min=""')
  transformField(field, toDecimal()).destroy()
  field.dataset.value = '2'
  const second = transformField(field, toDecimal())
  expect(second.value).toBe(2)
  insert(field, '0')
  second.destroy()
  expect(transformField(field, toDecimal()).value).toBe(20)
})

test('an on-screen keypad that adds to the text does not make its comma a decimal mark', () => {
  const field = fieldWith()
  const handle = transformField(field, toDecimal())
  for (const key of '12345') field.value += key
  expect(handle.value).toBe(12345)
  field.value = field.value.slice(0, -1)
  expect(handle.value).toBe(1234)
})
