import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readCents, readDecimal, readMask, readPhoneNumber } from '../formats/index.ts'
import { AMOUNT_LIKE, LOCALES, madeOf, SEEDED } from '../formats/samples.fixture.ts'
import { toCents, toDecimal, toInputMask, toPhoneNumber } from './index.ts'
import { enter, outgrowsItsGroup } from './typing.fixture.ts'

/** Typed or pasted, committed or not, in the field or on a server: one value. */
function expectAgreement(transform, read, text, options) {
  const { value } = read(text)
  const isNumber = typeof value === 'number'
  for (const way of ['type', 'paste']) {
    const result = enter(transform, text, way, options)
    const values = [
      result.value,
      result.live.value,
      read(result.text).value,
      read(result.live.text).value,
    ]
    const isInDoubt = way === 'type' && isNumber && outgrowsItsGroup(text, options.locale)
    const inField = isInDoubt ? null : value
    expect(values, way).toEqual([inField, inField, value, value])
  }
}

test('for numbers, typing equals pasting', () => {
  const kinds = fc.constantFrom([toCents, readCents], [toDecimal, readDecimal])
  const currencies = fc.constantFrom(undefined, 'JPY', 'KWD')
  fc.assert(
    fc.property(
      AMOUNT_LIKE,
      fc.constantFrom(...LOCALES),
      kinds,
      currencies,
      (text, locale, [to, read], currency) =>
        expectAgreement(to({ currency }), (given) => read(given, { locale, currency }), text, {
          locale,
        }),
    ),
    { ...SEEDED, numRuns: 1500 },
  )
}, 60_000)

test('for phones too, where no key is refused', () => {
  fc.assert(
    fc.property(madeOf('212', '555', '0123', '44', ...'01+ ()-.'), (text) =>
      expectAgreement(toPhoneNumber(), readPhoneNumber, text),
    ),
    { ...SEEDED, numRuns: 700 },
  )
}, 60_000)

test('and for masks', () => {
  const texts = madeOf(...'1234', '12', ...'/- ').filter(
    (text) => text.replace(/\D/g, '').length <= 4,
  )
  fc.assert(
    fc.property(texts, fc.constantFrom('99/99', '(99) 9-9', '9999'), (text, mask) =>
      expectAgreement(toInputMask(mask), (given) => readMask(given, mask), text),
    ),
    { ...SEEDED, numRuns: 700 },
  )
}, 60_000)
