// @vitest-environment node
// Whatever Intl writes is read back, in every locale that it has.
import { expect, test } from 'vitest'
import { layoutOf, orderIn } from './calendar.ts'
import { decimalsOf } from './currencies.ts'
import {
  readCents,
  readDate,
  readDecimal,
  readTime,
  writeDate,
  writeDecimal,
  writeTime,
} from './index.ts'
import { everyLocale } from './samples.fixture.ts'

const LOCALES = everyLocale()
const CURRENCIES = Intl.supportedValuesOf('currency').filter((code) => decimalsOf(code) >= 0)

const OWN_CURRENCIES = {
  'fr-SN': 'XOF',
  sw: 'TZS',
  be: 'BYN',
  kea: 'CVE',
  'pt-CV': 'CVE',
  'de-AT': 'EUR JPY',
  'fr-CH': 'CHF KWD',
  'en-ZM': 'ZMW',
  ar: 'EGP KWD',
  es: 'VES',
}

/** Collects the misses, since one assertion for each case would take most of the time. */
function missesOf(casesFor) {
  return LOCALES.flatMap((locale, index) =>
    casesFor(locale, index)
      .filter(([, read, expected]) => read !== expected)
      .map(([text, read]) => `${locale} ${text}: ${read}`),
  )
}

test('numbers', () => {
  const numbers = [-12_345_678.9, 1234, 1234.567, 0.5, 100, 100_000]
  const misses = missesOf((locale) =>
    numbers.flatMap((number) =>
      [number.toLocaleString(locale), writeDecimal(number, { locale })].map((text) => [
        text,
        readDecimal(text, { locale }).value,
        number,
      ]),
    ),
  )
  expect(misses).toEqual([])
})

test('amounts, in the currencies that a locale has its own sign for, and some others', () => {
  const misses = missesOf((locale, index) => {
    const some = CURRENCIES.filter((_, place) => (place + index) % 40 === 0)
    const own = OWN_CURRENCIES[locale]?.split(' ') ?? []
    return [...some, ...own].flatMap((currency) =>
      ['symbol', 'narrowSymbol', 'code', 'name'].flatMap((currencyDisplay) => {
        const format = new Intl.NumberFormat(locale, {
          style: 'currency',
          currency,
          currencyDisplay,
        })
        return [1, 12, 1234, -1_234_567].map((amount) => {
          const text = format.format(amount)
          return [
            text,
            readCents(text, { locale, currency }).value,
            amount * 10 ** decimalsOf(currency),
          ]
        })
      }),
    )
  })
  // ICU's Turkish puts some currencies' names among the digits, as in "GEL 1,0 Gürcistan larisi0".
  expect(misses.filter((miss) => !/^tr\S* -?[A-Z]{3}\s[\d.,]+ \D+\d/.test(miss))).toEqual([])
})

test('dates', () => {
  const styles = [{}, { dateStyle: 'medium' }, { dateStyle: 'long' }]
  const days = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2027, month, 12 - month)))
  const misses = missesOf((locale) => {
    const formats = styles.map(
      (style) =>
        new Intl.DateTimeFormat(locale, { ...style, calendar: 'gregory', timeZone: 'UTC' }),
    )
    // In a few locales, Intl's styles disagree on the order of bare numbers. Only one can be right.
    const agrees = (format) =>
      /\p{L}{2}/u.test(format.format(days[0])) ||
      `${orderIn(format.formatToParts(days[0]))}` === `${layoutOf(locale).order}`
    return days.flatMap((day) => {
      const iso = day.toISOString().slice(0, 10)
      const texts = [
        iso,
        writeDate(iso, { locale }),
        ...formats.filter(agrees).map((format) => format.format(day)),
      ]
      return texts.map((text) => [text, readDate(text, { locale }).value, iso])
    })
  })
  // Two months of Jola-Fonyi have abbreviations that differ only by an accent.
  expect(misses.filter((miss) => !/^dyo .* S[uú] .*null/.test(miss))).toEqual([])
})

test('times', () => {
  const misses = missesOf((locale) => {
    const format = new Intl.DateTimeFormat(locale, { timeStyle: 'short', timeZone: 'UTC' })
    return ['00:15', '09:30', '12:10', '12:45', '21:30'].flatMap((time) =>
      [writeTime(time, { locale }), format.format(new Date(`2027-03-04T${time}Z`))].map((text) => [
        text,
        readTime(text, { locale }).value,
        time,
      ]),
    )
  })
  expect(misses).toEqual([])
})

test.each(['en', 'en-US', 'en-gb'])(
  '%s is written as Intl writes it, though Intl is not asked',
  (locale) => {
    const format = new Intl.NumberFormat(locale)
    for (const amount of [0.5, 123, 1234, -12_345.25, 1_234_567_890.5])
      expect(writeDecimal(amount, { locale })).toBe(format.format(amount))
  },
)
