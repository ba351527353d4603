// @vitest-environment node
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readMask, writeMask } from './index.ts'
import { madeOf, SEEDED } from './samples.fixture.ts'

test.each([
  ['99/99', ' ١٢ - ٠٥ ', '1205'],
  ['(999) 999', '212-555', '212555'],
  ['aa-**', 'e\u0301ß 1x', 'éß1x'],
  ['\\9\\\\-9', '9\\-5', '5'],
  ['+4\\9 999', '+49 401', '401'],
  ['+4\\9 999', '401', '401'],
  ['+4\\9 999', '4015', 'maskMisfit'],
  ['+7 999', '+791', 'maskIncomplete'],
  ['+7 999', '+441', 'maskMisfit'],
  ['1999', '123', 'maskIncomplete'],
  ['99/99', '1/205', 'maskMisfit'],
  ['99/99', '12\t05', 'maskMisfit'],
  ['99/99', '12/05/', 'maskMisfit'],
  ['a9', '11', 'maskMisfit'],
])('%s reads %j', (pattern, text, expected) => {
  const { problem, value } = readMask(text, pattern)
  expect(problem ?? value).toBe(expected)
})

test.each(['', '--', '99\\', undefined])('the pattern %j is refused', (pattern) => {
  expect(() => readMask('1', pattern)).toThrow('mask accepts a pattern')
})

test('any string reads or is flagged, and what is read writes and reads back', () => {
  const patterns = madeOf(...'99a*/- (1X', '\\9').filter(
    (pattern) => /(?<!\\)[9a*]/.test(pattern) && pattern.length < 8,
  )
  fc.assert(
    fc.property(
      patterns,
      fc.oneof(madeOf(...'1912ab/- X'), fc.string({ unit: 'binary' })),
      (pattern, text) => {
        const once = readMask(text, pattern)
        expect(readMask(once.text, pattern)).toEqual(once)
        if (once.value) expect(writeMask(once.value, pattern)).toBe(once.text)
        else expect(!!once.problem || once.text === '').toBe(true)
      },
    ),
    { ...SEEDED, numRuns: 5000 },
  )
})
