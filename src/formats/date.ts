import {
  datePatternOf,
  dateWordsOf,
  foldWords,
  layoutOf,
  wordsIn,
  type DatePart,
} from './calendar.ts'
import { checkRange, withinRange, type RangeOptions } from './range.ts'
import { flagged, type Reading } from './reading.ts'
import { readWith } from './text.ts'

export type DateOptions = RangeOptions

type Parts = Record<DatePart, string>

const ISO = /^(\d{4})-(\d\d?)-(\d\d?)$/
/** As in "4th", "1er" and "1º". */
const ORDINAL = /(?<=\d)(st|nd|rd|th|er|[ºª°])(?!\p{L})/gu
const UNWANTED_SIGN = /[^\p{L}\p{M}\p{P}\d ]/u
/** Eight digits that give an earlier year are ISO's, read in the wrong order. */
const EARLIEST_BARE_YEAR = 1300

function exists({ year, month, day }: Parts): boolean {
  const lastDay = new Date(Date.UTC(+year, +month, 0)).getUTCDate()
  return +month >= 1 && +month <= 12 && +day >= 1 && +day <= lastDay
}

function isoPartsOf(text: string): Parts | undefined {
  const [, year, month, day] = ISO.exec(text) ?? []
  return year ? { year, month: month!, day: day! } : undefined
}

function isIsoDate(text: string): boolean {
  const parts = isoPartsOf(text)
  return !!parts && text.length === 'YYYY-MM-DD'.length && exists(parts)
}

function inOrder(numbers: string[], locale?: string): Parts {
  const { order } = layoutOf(locale)
  return Object.fromEntries(order.map((part, index) => [part, numbers[index]])) as Parts
}

function barePartsOf(digits: string, locale?: string): Parts | undefined {
  const { order } = layoutOf(locale)
  const yearLength = digits.length - 'DDMM'.length
  const pattern = order.map((part) => `(\\d{${part === 'year' ? yearLength : 2}})`).join('')
  const parts = inOrder(new RegExp(pattern).exec(digits)!.slice(1), locale)
  return yearLength === 4 && +parts.year < EARLIEST_BARE_YEAR ? undefined : parts
}

/** The month that the words name, if each of the others belongs in a date. */
function monthIn(words: string[], locale?: string): number | undefined {
  const { months, fillers } = dateWordsOf(locale)
  const phrase = words.join(' ')
  const isNamed = ([name]: [string, number]): boolean =>
    phrase.includes(name) &&
    phrase
      .replace(name, ' ')
      .split(' ')
      .every((word) => !word || fillers.includes(word))
  return months.find(isNamed)?.[1]
}

function partsOf(plain: string, locale?: string): Parts | undefined {
  if (/^(\d{6}|\d{8})$/.test(plain)) return barePartsOf(plain, locale)
  const text = foldWords(plain).replace(ORDINAL, '')
  if (UNWANTED_SIGN.test(text)) return undefined
  const numbers = text.match(/\d+/g) ?? []
  const words = wordsIn(text)
  if (numbers.length === 3) {
    const areFillers = words.every((word) => dateWordsOf(locale).fillers.includes(word))
    if (!areFillers) return undefined
    // Words such as "年" and "月" put the year first even where bare numbers do not.
    const [year, month, day] = numbers as [string, string, string]
    return words.length && year.length === 4 ? { year, month, day } : inOrder(numbers, locale)
  }
  const month = numbers.length === 2 && monthIn(words, locale)
  if (!month) return undefined
  // Beside a month's name, the length of a number says what it is.
  const [day, year] = numbers.toSorted((a, b) => a.length - b.length)
  return { year: year!, month: `${month}`, day: day! }
}

export function checkDateOptions(options: DateOptions): void {
  checkRange(options, isIsoDate, '2027-03-04')
}

/** Reads a Gregorian date into ISO 8601. Day and month are never swapped, and a century never guessed. */
export function readDate(text: string, options: DateOptions = {}): Reading<string> {
  checkDateOptions(options)
  const { locale } = options
  return readWith(text, (plain) => {
    const parts = isoPartsOf(plain) ?? partsOf(plain, locale)
    const isInOrder =
      parts &&
      parts.day.length <= 2 &&
      parts.month.length <= 2 &&
      +parts.month >= 1 &&
      +parts.month <= 12
    if (!isInOrder) return flagged(text, 'dateInvalid', { pattern: datePatternOf(locale) })
    if (!/^[1-9]\d{3}$/.test(parts.year)) return flagged(text, 'dateYear')
    // The year 2570 is a Buddhist one, and 1405 a Persian one.
    if (layoutOf(locale).hasOwnEra && !/^(1[6-9]|2[0-3])/.test(parts.year))
      return flagged(text, 'dateCalendar')
    if (!exists(parts)) return flagged(text, 'dateDay', { day: +parts.day })
    const value = [parts.year, parts.month, parts.day]
      .map((part) => part.padStart(2, '0'))
      .join('-')
    return withinRange('date', value, options, (iso) => writeDate(iso, options))
  })
}

/** Writes an ISO date in the locale's order. Any other text comes back as it is. */
export function writeDate(value: string, { locale }: DateOptions = {}): string {
  if (!isIsoDate(value)) return value
  const parts = isoPartsOf(value)!
  const { order, separator } = layoutOf(locale)
  return order.map((part) => parts[part]).join(separator)
}
