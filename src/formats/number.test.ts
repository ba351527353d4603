// @vitest-environment node
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readCents, readDecimal, writeCents, writeDecimal } from './index.ts'
import { AMOUNT_LIKE, LOCALES, SEEDED } from './samples.fixture.ts'

const outcome = ({ problem, value }) => problem ?? value

test.each(
  [
    ['', null],
    [' \u200b\n', null],
    ['0', 0],
    ['-0.00', 0],
    ['007', 700],
    ['5.', 500],
    ['1,234.', 123400],
    [',5', 50],
    ['0,50', 50],
    ['1.234.567', 123456700],
    ['1 234 567,8', 123456780],
    ["1'234,567.89", 123456789],
    ['12,34,567', 123456700],
    ['१२३.४५', 12345],
    ['۱٬۲۳۴٫۵', 123450],
    ['𝟙𝟚', 1200],
    ['１，２３４。５', 123450],
    ['\u200f1\u00a0234\u200e', 123400],
    ['$.50', 50],
    ['Rs.50', 5000],
    ['Rs .50', 50],
    ['S/.50', 5000],
    ['kr. 12,50', 1250],
    ['12,50 zł', 1250],
    ['500 руб.', 50000],
    ['5 د.إ', 500],
    ['US$ 5', 500],
    ['5 $US', 500],
    ['$5 usd', 500],
    ['USD$5', 500],
    ['￥500', 50000],
    ['Fr. 12.–', 1200],
    ['€ 12,-', 1200],
    ['5 kr.-', 500],
    ['Rs. 500/-', 50000],
    ['US $5', 500],
    ['5 $ CA', 500],
    ['CDN$ 5', 500],
    ['¥1,000-', 'numberAmbiguous'],
    ['00,500', 'numberGrouping'],
    ['12.50-', -1250],
    ['–$5', -500],
    ['$-5', -500],
    ['5 €-', -500],
    ['$(5)', -500],
    ['（5 €）', -500],
    ['90,071,992,547,409.91', Number.MAX_SAFE_INTEGER],
    ['90,071,992,547,409.92', 'numberTooLarge'],
    ['abc', 'numberMissing'],
    ['-', 'numberMissing'],
    ...[
      '5%',
      '5¢',
      '50c',
      '5k',
      '5 km',
      '5M',
      '5²',
      '5½',
      '+5',
      '--5',
      '-5-',
      '(-5)',
      '(5',
      '5)',
      '5-10',
      '1/2',
      '1e3',
      '0x10',
      '5 CR',
      '5 abc',
      '. 5',
      '5..',
    ].map((text) => [text, 'numberStray']),
    ...['1\t234', '1\n234', '1\u2028234'].map((text) => [text, 'numberSecond']),
    ...['12 34', '1, 234', '1234,567', '1.2.3', '1,234.5,6', '1 234,567', '0.12 3', '1,,234'].map(
      (text) => [text, 'numberGrouping'],
    ),
    ['INR.50', 'numberAmbiguous'],
    ['$5 EUR', 'numberCurrency'],
    ['0,125', 'numberDecimals'],
    ['1,234.500', 'numberDecimals'],
    ['1'.repeat(1e6), 'textTooLong'],
  ].map(([text, expected]) => [text.slice(0, 30), text, expected]),
)('%j in cents', (_, text, expected) => {
  const reading = readCents(text)
  expect(outcome(reading)).toBe(expected)
  if (reading.problem) expect(reading.text).toBe(text)
})

test.each([
  ['en', 1234, 1.234],
  ['de', 1.234, 1234],
  ['fr', 1.234, 'numberAmbiguous'],
  ['de-CH', 'numberAmbiguous', 1.234],
  ['de_DE', 1.234, 1234],
  ['not a locale', 1234, 1.234],
])('one mark before three digits in %s', (locale, comma, point) => {
  expect(['1,234', '1.234'].map((text) => outcome(readDecimal(text, { locale })))).toEqual([
    comma,
    point,
  ])
})

test.each([
  ['$5', { currency: 'cad' }, 500],
  ['US$5', { currency: 'CAD' }, 'numberCurrency'],
  ['€5', { currency: 'USD' }, 'numberCurrency'],
  ['5.5', { currency: 'JPY' }, 'numberWhole'],
  ['5.00', { currency: 'JPY' }, 5],
  ['5', { currency: 'IQD' }, 5000],
  ['5', { currency: 'CLF' }, 50000],
  ['5', { currency: 'HUF', precision: 0 }, 5],
  ['0.3', { min: 0.3, max: '0.3' }, 30],
  ['0.29', { min: '0.295' }, 'numberMin'],
  ['-1', { max: -1.5 }, 'numberMax'],
])('%j with %j', (text, options, expected) => {
  expect(outcome(readCents(text, options))).toBe(expected)
})

test('a decimal submits what it shows, and is flagged where a number would change it', () => {
  expect(readDecimal('1234,5', { locale: 'de', precision: [2, 4] })).toEqual({
    text: '1.234,50',
    value: 1234.5,
    submitted: '1234.50',
  })
  expect(readDecimal('1234567.123456789012').problem).toBe('numberTooLarge')
})

test('writing never rounds, and groups as the locale does', () => {
  expect(writeDecimal(1e-7)).toBe('0.0000001')
  expect(writeDecimal('1.999', { precision: 2 })).toBe('1.999')
  expect(writeCents(-5n)).toBe('-0.05')
  for (const locale of LOCALES) {
    const format = new Intl.NumberFormat(locale, {
      numberingSystem: 'latn',
      minimumFractionDigits: 2,
    })
    for (const cents of [123456, 1234567, 123456789012])
      expect(writeCents(cents, { locale })).toBe(format.format(cents / 100))
  }
})

test.each([
  [() => readCents('1', { currency: 'DOLLAR' }), 'currency accepts an ISO 4217 code'],
  [() => readCents('1', { precision: '3,1' }), 'precision accepts'],
  [() => readCents('1', { min: '1,000' }), 'min accepts a plain number'],
  [() => readCents(undefined), 'must be a string'],
  [() => writeCents(1.5), 'a whole number of cents'],
  [() => writeDecimal(NaN), 'not "NaN"'],
])('a bad argument %# is named', (call, error) => {
  expect(call).toThrow(error)
})

const anyOptions = fc.record({
  locale: fc.constantFrom(...LOCALES),
  currency: fc.constantFrom(undefined, 'JPY', 'USD', 'KWD', 'CLF'),
})

test.each(LOCALES)('writing then reading is the identity in %s, at each scale', (locale) => {
  const amounts = fc.oneof(fc.integer({ min: -2e6, max: 2e6 }), fc.maxSafeInteger())
  fc.assert(
    fc.property(amounts, (cents) => {
      for (const currency of ['JPY', 'USD', 'KWD', 'CLF']) {
        expect(readCents(writeCents(cents, { locale, currency }), { locale, currency }).value).toBe(
          cents,
        )
      }
      const decimal = (cents % 1e12) / 1000 + 0
      expect(readDecimal(writeDecimal(decimal, { locale }), { locale }).value).toBe(decimal)
    }),
    { ...SEEDED, numRuns: 50 },
  )
})

test('any string reads or is flagged, and formatting twice equals once', () => {
  fc.assert(
    fc.property(
      fc.oneof(AMOUNT_LIKE, fc.string({ unit: 'binary' })),
      anyOptions,
      fc.constantFrom(readCents, readDecimal),
      (text, options, read) => {
        const once = read(text, options)
        expect(Number.isFinite(once.value) || !!once.problem || once.text === '').toBe(true)
        expect(read(once.text, options)).toEqual(once)
      },
    ),
    { ...SEEDED, numRuns: 5000 },
  )
})
