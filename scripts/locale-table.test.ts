// @vitest-environment node
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readDate, readDecimal, writeDate, writeDecimal, writeTime } from '../src/formats/index.ts'
import { cldrLocales, localeTableSource, TABLE_FILE } from './locale-table.js'

test('the table is what CLDR gives', async () => {
  expect(readFileSync(TABLE_FILE, 'utf8')).toBe(await localeTableSource())
})

test('every locale reads back what it writes', () => {
  const misses = cldrLocales().filter(
    (locale) =>
      readDate(writeDate('2027-03-04', { locale }), { locale }).value !== '2027-03-04' ||
      readDecimal(writeDecimal(1500, { locale }), { locale }).value !== 1500,
  )
  expect(misses).toEqual([])
})

test.each([
  ['is', '04.03.2027', '1.234.567,5'],
  ['IS_is', '04.03.2027', '1.234.567,5'],
  ['az', '04.03.2027', '1.234.567,5'],
  ['bs-Cyrl-BA', '04.03.2027', '1.234.567,5'],
  ['qu-BO', '04/03/2027', '1.234.567,5'],
  ['qu-PE', '04/03/2027', '1,234,567.5'],
  ['pa', '04/03/2027', '12,34,567.5'],
  // Node has no data for Haitian, and CLDR has none for Klingon.
  ['ht', '04/03/2027', '1\u00a0234\u00a0567,5'],
  ['tlh', '03/04/2027', '1,234,567.5'],
])('%s writes %s and %s', (locale, date, number) => {
  expect(writeDate('2027-03-04', { locale })).toBe(date)
  expect(writeDecimal(1_234_567.5, { locale })).toBe(number)
})

test('the clock is the locale’s too', () => {
  expect(writeTime('21:30', { locale: 'is' })).toBe('21:30')
  expect(writeTime('21:30', { locale: 'pa' })).toBe('9:30 PM')
})
