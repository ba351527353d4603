import examples from 'libphonenumber-js/examples.mobile.json'
import { getCountries, getExampleNumber } from 'libphonenumber-js/min'
import { expect, test } from 'vitest'
import { toPhoneNumber } from '../fields/index.ts'
import { enter } from '../fields/typing.fixture.ts'
import { readPhoneNumber, writePhoneNumber } from '../formats/index.ts'
import './index.ts'

test.each(getCountries())('the example number of %s', (country) => {
  const example = getExampleNumber(country, examples)
  for (const text of [example.formatNational(), example.formatInternational()]) {
    for (const way of ['type', 'paste']) {
      expect(enter(toPhoneNumber({ country }), text, way).value, `${way} ${text}`).toBe(
        example.number,
      )
    }
  }
  expect(readPhoneNumber(writePhoneNumber(example.number, { country }), { country }).value).toBe(
    example.number,
  )
})

test('labels, (0) and extensions work, and a digit too many is flagged', () => {
  const read = (text) => readPhoneNumber(text, { country: 'gb' })
  expect(read('Tel: +44 (0)20 7946 0958 x4')).toMatchObject({
    text: '020 7946 0958 ext. 4',
    value: '+442079460958;ext=4',
  })
  expect(read('020 7946 09581').value).toBeNull()
  expect(() => readPhoneNumber('1', { country: 'UK' })).toThrow(
    'a region code such as GB, not "UK"',
  )
})

test.each([
  ['JP', '090-1234-5678', '+819012345678'],
  ['JP', '090-1234-567', null],
  ['GB', '07400 12345', null],
  ['DE', '4915123456789', '+4915123456789'],
  ['DE', '49 151 23456789', '+4915123456789'],
  ['DE', '04921 123456', '+494921123456'],
  ['DE', '4921 123456', null],
  ['DE', '491512345678', null],
  ['DE', '030 1234O6', null],
  ['IN', '9123456789', '+919123456789'],
  ['IT', '393 123 4567', '+393931234567'],
  ['DE', '030 / 123456', '+4930123456'],
  ['DE', '030 123456 / 57', null],
  ['DE', '030/123456/57', null],
  ['DE', '+49 30 123456/123457', null],
  ['DE', '030 123456 App 57', null],
  ['FR', '06/12/34/56/78', '+33612345678'],
])('in %s, %s is %s, typed or pasted', (country, text, value) => {
  for (const way of ['type', 'paste'])
    expect(enter(toPhoneNumber({ country }), text, way).value, way).toBe(value)
})
