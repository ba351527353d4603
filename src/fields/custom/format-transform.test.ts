import { expect, test, vi } from 'vitest'
import { setMessages } from '../../dom/set-messages.ts'
import { readCents, readDate, writeCents } from '../../formats/index.ts'
import {
  defineFieldTransform,
  toCustom,
  toDate,
  toFormat,
  toMoney,
  transformField,
} from '../index.ts'
import { attachByMarkup as fieldFromMarkup, enter, insert } from '../typing.fixture.ts'

const hundreds = toFormat({
  read: (text) => (/^\d+$/.test(text) ? text * 100 : { problem: 'Whole numbers only.' }),
  write: (value) => (value / 100).toFixed(0),
})

function fieldWith(attributes = '') {
  document.body.innerHTML = `<form><input name="a" ${attributes}></form>`
  return document.querySelector('input')
}

const sentBy = ({ form }) => new FormData(form).get('a')

test.each(['value="1200"', 'data-value="1200"'])(
  'a format shows 12 and holds 1200: %s',
  (first) => {
    const field = fieldWith(first)
    const handle = transformField(field, hundreds)
    expect([field.value, handle.value, sentBy(field)]).toEqual(['12', 1200, '1200'])
    field.focus()
    field.select()
    insert(field, '٣')
    expect([handle.value, sentBy(field)]).toEqual([300, '300'])
    insert(field, 'x')
    expect([field.value, handle.value, field.validationMessage]).toEqual([
      '٣x',
      null,
      'Whole numbers only.',
    ])
    handle.value = 4500
    expect(field.value).toBe('45')
  },
)

test.each([
  [() => undefined, 'Check this value.'],
  [() => NaN, 'Check this value.'],
  [(text) => readCents(text), 'Enter a number.'],
  [(text) => readDate(text), 'Check this value.'],
  [() => null.length, 'Check this value.'],
])('a text with no value is kept and flagged: %s', (read, words) => {
  vi.stubGlobal('reportError', () => {})
  const field = fieldWith()
  transformField(field, toFormat({ read, write: writeCents }))
  field.value = 'junk'
  expect([field.value, field.validationMessage]).toEqual(['junk', words])
  vi.unstubAllGlobals()
})

test('shape adds separators while typing, but none that would change the value', () => {
  const pairs = (shape) =>
    toFormat({ read: (text) => text.replaceAll(' ', ''), write: (value) => value, shape })
  expect(
    enter(
      pairs((text) => text.replaceAll(' ', '').replace(/..(?!$)/g, '$& ')),
      'abcde',
      'type',
    ).live.text,
  ).toBe('ab cd e')
  expect(
    enter(
      pairs((text) => text.slice(0, 2)),
      'abcde',
      'type',
    ).value,
  ).toBe('abcde')
})

test('a format needs its two functions', () => {
  expect(() => toFormat({ read: Number })).toThrow('read and write')
})

test.each([
  ['', 'MM/DD/YYYY'],
  ['lang="de"', 'TT.MM.JJJJ'],
  ['lang="fr"', 'JJ/MM/AAAA'],
  ['lang="ja"', 'YYYY/MM/DD'],
  ['placeholder="When?"', 'When?'],
])('the placeholder of a date with %s', (attributes, placeholder) => {
  const field = fieldWith(attributes)
  const handle = transformField(field, toDate())
  expect(field.placeholder).toBe(placeholder)
  handle.destroy()
  expect(field.placeholder).toBe(attributes.includes('When') ? placeholder : '')
})

test('a date keeps its day when the language changes, and goes out plain though out of range', async () => {
  const field = fieldWith('data-transform="date" data-max="2027-01-31"')
  fieldFromMarkup(field)
  field.value = '3/4/2027'
  expect([field.validationMessage, sentBy(field)]).toEqual([
    'Enter 01/31/2027 or earlier.',
    '2027-03-04',
  ])
  field.lang = 'en-GB'
  await vi.waitFor(() =>
    expect([field.value, field.placeholder, sentBy(field)]).toEqual([
      '04/03/2027',
      'DD/MM/YYYY',
      '2027-03-04',
    ]),
  )
})

test.each([
  ['date', '2/30/2027', 'That month has no day 30.'],
  ['date', '30/2/2027', 'Enter the date as MM/DD/YYYY.'],
  ['date', '3/4/27', 'Write the year with four digits.'],
  ['time', '27:75', 'Enter a time that exists, such as 9:30 PM.'],
  ['card', '4242 4242 4242 4243', 'A digit of this card number is wrong or missing.'],
  ['iban', 'DE89 3704', 'An IBAN that starts with DE has 22 characters. This has 8.'],
  ['decimal" data-submit="value" data-unit="kg', '12 lb', 'This has to be in kg, not “lb”.'],
  ['expiry', '13/31', 'Falsch'],
])('the message of %s names the cause in %s', (name, text, words) => {
  setMessages({ expiryInvalid: 'Falsch' })
  const field = fieldWith(`data-transform="${name}"`)
  fieldFromMarkup(field)
  field.value = text
  expect(field.validationMessage).toBe(words)
})

test.each([
  ['data-transform="date" data-min="3/4/2027"', 'data-min accepts a value such as 2027-03-04'],
  ['data-transform="money" data-entry="right"', 'data-entry accepts "till"'],
  ['data-transform="decimal" data-entry="till"', 'only with a fixed precision'],
  ['data-masks="999 | --"', 'data-masks accepts a pattern'],
])('%s is an error', (attributes, error) => {
  expect(() => fieldFromMarkup(fieldWith(attributes))).toThrow(error)
})

test('a database’s spare zeros are read on a German page, whatever the field sends', () => {
  for (const submit of ['text', 'value']) {
    const field = fieldWith('lang="de" value="12.5000"')
    expect([transformField(field, toMoney(), { submit }).value, field.value]).toEqual([
      12.5,
      '12,50',
    ])
  }
})

test('a page’s own "date" wins over the built-in one', () => {
  defineFieldTransform(
    'date',
    toCustom((text) => text.toUpperCase()),
  )
  const field = fieldWith('data-transform="date" value="soon"')
  fieldFromMarkup(field)
  expect(field.value).toBe('SOON')
})

test('a stored number that the format cannot read back is not taken for a person’s text', () => {
  const field = fieldWith('value="1250"')
  transformField(
    field,
    toFormat({
      read: (text) => (/^\d+$/.test(text) ? text * 100 : null),
      write: (value) => `${value / 100}`,
    }),
  )
  expect([field.value, sentBy(field)]).toEqual(['12.5', '1250'])
})

test.each([
  ['1995 ', 19.95],
  ['1995$', 19.95],
  ['1995-', -19.95],
  ['-1995', -19.95],
  ['1995x', null],
])('in a till, %j is %s', (keys, value) => {
  expect(enter(toMoney({ entry: 'till' }), keys, 'type').value).toBe(value)
})
