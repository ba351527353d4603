import { foldWords, wordsIn } from './calendar.ts'
import { clockOf, type Clock } from './clock.ts'
import { tagsOf } from './locale.ts'
import { checkRange, withinRange, type RangeOptions } from './range.ts'
import { flagged, type Reading } from './reading.ts'
import { readWith } from './text.ts'

export type TimeOptions = RangeOptions

const VALUE = /^([01]\d|2[0-3]):[0-5]\d$/
/** Hours, and minutes with or without a mark. Seconds fit only if there are none, as a database writes. */
const SYNTAX =
  /^(?<before>\D*)(?<hours>\d\d?)(?:(?: ?[:.] ?|(?<between>[\p{L}\p{M}་ ]*))(?<minutes>\d\d)(?:[:.]00(?:\.0+)?)?)?(?<after>\D*)$/u
/** English counts a duration so. Its time of day is "0200 hrs", or has an hour past twelve. */
const DURATION = /^([1-9]|1[0-2]) ?(hrs?\b|h\D*\d+ ?min)/

const without = (fillers: Set<string>, words: string[]): string[] =>
  words.filter((word) => !fillers.has(word))

/** What the words come to that are no fillers in their place: nothing, or perhaps a word such as "pm". */
function periodAmong(before: string[], between: string[], after: string[], clock: Clock): string {
  const { periods, leading, hour, minute } = clock
  // A period's name may have a filler in it.
  const nameIn = (words: string[], fillers: Set<string>): string =>
    periods.has(words.join('')) ? words.join('') : without(fillers, words).join('')
  const first = clock.isPeriodFirst ? nameIn(before, leading) : without(leading, before).join('')
  // In German, "am 12." is a day.
  const isMisplaced = !clock.isPeriodFirst && /^(am|p)$/.test(first)
  const last = nameIn(after, between[0] ? minute : hour)
  return isMisplaced || (first && last) || without(hour, between)[0] ? '?' : first + last
}

function valueOf(plain: string, locale?: string): string | undefined {
  const clock = clockOf(locale)
  const text = foldWords(
    plain
      // Before the word for minutes, one digit is no half-typed pair.
      .replace(/(?<=\d\D+)\d(?= ?(分|분|min))/, '0$&')
      // Without its accent, the French word would be short for "am".
      .replace(/(?<!\p{L})à(?!\p{L})/giu, 'at')
      .replace(/o'clock/i, 'oclock'),
  )
  if (/^[-.,:]|[\p{Sm}\p{Sc}%#\t\n]|\d *[:,] *$/u.test(text)) return undefined
  if (DURATION.test(text) && /^en\b/.test(tagsOf(locale)[0]!)) return undefined
  const named = /\d/.test(text)
    ? undefined
    : clock.moments.get(without(clock.leading, wordsIn(text)).join(''))
  const {
    before,
    hours,
    between = '',
    minutes = '00',
    after,
  } = SYNTAX.exec(named === undefined ? text : `${named}`)?.groups ?? {}
  if (!hours || /^ {2,}$/.test(between)) return undefined
  const period = periodAmong(wordsIn(before!), wordsIn(between), wordsIn(after!), clock)
  // "21:30 pm" says the same thing twice, and "21:30 am" does not.
  const fits = (one: number): boolean => (+hours > 12 ? one === +hours : one % 12 === +hours % 12)
  const hour = period ? [...(clock.periods.get(period) ?? [])].find(fits) : +hours
  const value = `${`${hour}`.padStart(2, '0')}:${minutes}`
  return VALUE.test(value) ? value : undefined
}

export function checkTimeOptions(options: TimeOptions): void {
  checkRange(options, (text) => VALUE.test(text), '09:30')
}

export function readTime(text: string, options: TimeOptions = {}): Reading<string> {
  checkTimeOptions(options)
  const write = (value: string): string => writeTime(value, options)
  return readWith(text, (plain) => {
    const value = valueOf(plain, options.locale)
    if (!value) return flagged(text, 'timeInvalid', { example: write('21:30') })
    return withinRange('time', value, options, write)
  })
}

export function writeTime(value: string, { locale }: TimeOptions = {}): string {
  if (!VALUE.test(value) || !clockOf(locale).hasAmAndPm) return value
  const hour = +value.slice(0, 2)
  return `${hour % 12 || 12}${value.slice(2)} ${hour < 12 ? 'AM' : 'PM'}`
}
