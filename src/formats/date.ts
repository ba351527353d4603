import {
  countsInOwnEra,
  datePatternOf,
  dateWordsOf,
  foldWords,
  knowsOtherEra,
  layoutOf,
  wordsIn,
  type DatePart,
} from './calendar.ts'
import { checkRange, withinRange, type RangeOptions } from './range.ts'
import { flagged, optionError, type Reading } from './reading.ts'
import { readWith } from './text.ts'
import { limitsToday, today } from './today.ts'

export interface DateOptions extends RangeOptions {
  /** Puts a year of two digits up to today, from today on, or within fifty years. @default it is flagged */
  century?: 'past' | 'future' | 'near'
}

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
  const folded = foldWords(plain)
  const parts = partsAmongWords(folded.replace(ORDINAL, ''), locale)
  // In "4th 3 2027", the 4 is the day whatever the locale's order.
  const ordinals = [...folded.matchAll(ORDINAL)].map(
    ({ index }) => /\d+$/.exec(folded.slice(0, index))![0],
  )
  return ordinals.every((number) => number === parts?.day) ? parts : undefined
}

function partsAmongWords(text: string, locale?: string): Parts | undefined {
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
  // Beside a month's name, the year is the long number. A short one comes last, or else cannot be told.
  const [first, second] = numbers as [string, string]
  const [day, year] = first.length > 2 ? [second, first] : [first, second]
  const isUnsure = year.length < 3 && layoutOf(locale).order[0] === 'year'
  return { year: isUnsure ? '' : year, month: `${month}`, day }
}

const isoOf = ({ year, month, day }: Parts): string =>
  [year, month, day].map((part) => part.padStart(2, '0')).join('-')

/** Gives a year of two digits the century that the options ask for. */
function withCentury(parts: Parts, { century, locale }: DateOptions): Parts {
  if (!century || parts.year.length !== 2 || countsInOwnEra(locale)) return parts
  const now = today()
  const thisYear = +now.slice(0, 4)
  const candidates = [-100, 0, 100].map((shift) => ({
    ...parts,
    year: `${thisYear - (thisYear % 100) + shift + +parts.year}`,
  }))
  if (century === 'past') return candidates.findLast((one) => isoOf(one) <= now)!
  return candidates.find((one) =>
    century === 'near' ? +one.year >= thisYear - 50 : isoOf(one) >= now,
  )!
}

export function checkDateOptions(options: DateOptions): void {
  checkRange(limitsToday(options), isIsoDate, '2027-03-04 or today')
  const { century = 'near' } = options
  if (!/^(past|future|near)$/.test(century))
    throw optionError('century', 'past, future or near', century)
}

export function readDate(text: string, options: DateOptions = {}): Reading<string> {
  checkDateOptions(options)
  const { locale } = options
  return readWith(text, (plain) => {
    const written = isoPartsOf(plain) ?? partsOf(plain, locale)
    const parts = written && withCentury(written, options)
    const isInOrder =
      parts &&
      parts.day.length <= 2 &&
      parts.month.length <= 2 &&
      +parts.month >= 1 &&
      +parts.month <= 12
    if (!isInOrder) return flagged(text, 'dateInvalid', { pattern: datePatternOf(locale) })
    if (!/^[1-9]\d{3}$/.test(parts.year)) return flagged(text, 'dateYear')
    // The year 2570 is a Buddhist one, 1405 a Persian one and 1448 one of the Hijra.
    if (knowsOtherEra(locale) && !/^(1[6-9]|2[0-3])/.test(parts.year))
      return flagged(text, 'dateCalendar')
    if (!exists(parts)) return flagged(text, 'dateDay', { day: +parts.day })
    return withinRange('date', isoOf(parts), limitsToday(options), (iso) => writeDate(iso, options))
  })
}

export function writeDate(value: string, { locale }: DateOptions = {}): string {
  if (!isIsoDate(value)) return value
  const parts = isoPartsOf(value)!
  const { order, separator } = layoutOf(locale)
  return order.map((part) => parts[part]).join(separator)
}
