// @vitest-environment node
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readPhoneNumber, writePhoneNumber } from './index.ts'
import { madeOf, SEEDED } from './samples.fixture.ts'

const NUMBER = '+12125550123'

test.each([
  ...[
    '2125550123',
    '12125550123',
    '+1(212)5550123',
    '(+1) 212/555-0123',
    'tel:+1-212-555-0123',
    'Phone (home): (212) 555–0123',
    '２１２５５５０１２３',
    '212 555 0123\n',
  ].map((text) => [text, NUMBER]),
  ...['x45', ' X 45', ', ext. 45', ' Extension: 45', ';ext=45', ' #45'].map((end) => [
    `2125550123${end}`,
    `${NUMBER};ext=45`,
  ]),
  ['+39 06 6988 4857', '+390669884857'],
  ['(+44) (0)20 7946 0958', '+442079460958'],
  ['+39 (0)6 6988 4857', '+390669884857'],
  ['+44 20 7946 0958 / 59', 'phoneInvalid'],
  ['+49 30 901820 x7', '+4930901820;ext=7'],
  ...['212', '1 212 555 012', '+1 212 555 012', '+44 20', '555-0123 x456'].map((text) => [
    text,
    'phoneIncomplete',
  ]),
  ...[
    '22125550123',
    '+1 1 212 555 0123',
    '06 12 34 56 78',
    '011 44 20 7946 0958',
    '+4420794609581234',
    '212 555 0123 or 0124',
    '212\t5550123',
    '212+5550123',
    'none',
  ].map((text) => [text, 'phoneInvalid']),
  ['2'.repeat(1001), 'textTooLong'],
])('case %#', (text, expected) => {
  const { problem, value } = readPhoneNumber(text)
  expect(problem ?? value, text).toBe(expected)
})

test('a country needs the add-on', () => {
  expect(() => readPhoneNumber('1', { country: 'GB' })).toThrow('graftkit/phone-intl')
})

test('any string reads or is flagged, and what is read writes and reads back', () => {
  const phoneLike = madeOf('212', '555', '0123', '44', ...'01+ ()-.x', ' ext. ', 'Tel:')
  fc.assert(
    fc.property(fc.oneof(phoneLike, fc.string({ unit: 'binary' })), (text) => {
      const once = readPhoneNumber(text)
      expect(readPhoneNumber(once.text)).toEqual(once)
      if (once.value) expect(readPhoneNumber(writePhoneNumber(once.value)).value).toBe(once.value)
      else expect(!!once.problem || once.text === '').toBe(true)
    }),
    { ...SEEDED, numRuns: 5000 },
  )
})
