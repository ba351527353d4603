import { foldWords, formatterFor, wordsIn } from './calendar.ts'
import { cached } from './locale.ts'
import { partsOfType } from './notation.ts'
import { checkRange, withinRange, type RangeOptions } from './range.ts'
import { flagged, type Reading } from './reading.ts'
import { readWith } from './text.ts'

export type TimeOptions = RangeOptions

interface Clock {
  /** The hours that each word such as "pm" or "晚上" can stand beside. */
  periods: Map<string, Set<number>>
  /** The words that say nothing, such as "Uhr". */
  fillers: Set<string>
  /** Whether the locale writes "9:30 PM". */
  hasAmAndPm: boolean
}

const VALUE = /^([01]\d|2[0-3]):[0-5]\d$/
const HOUR_MS = 3_600_000
/** Hours, and minutes with or without a mark. Seconds fit only if there are none, as a database writes. */
const DIGITS = /^(\d\d?)(?:(?: ?[:.h] ?| )?(\d\d)(?:[:.]00(?:\.0+)?)?)?$/

/** People write these, though `Intl` does not. */
const COMMON_FILLERS = 'h hr hrs hs horas min u uur uhr kl klo น ч 時 分 时 点 點 시 분'
/** These are understood in every locale that has no meaning of its own for them. Each covers twelve hours. */
const COMMON_PERIODS = { 0: 'am a 오전 上午 早上', 12: 'pm p 오후 下午' }

const clockOf = /* @__PURE__ */ cached((locale): Clock => {
  const periods = new Map<string, Set<number>>()
  const fillers = new Set(COMMON_FILLERS.split(' ').map(foldWords))
  const styles: Intl.DateTimeFormatOptions[] = [
    { timeStyle: 'short' },
    { hour: 'numeric' },
    { hour: 'numeric', minute: '2-digit', hour12: true },
  ]
  const formatters = styles.map((style) => formatterFor(locale, style))
  const learn = (word: string, hour: number): unknown =>
    periods.set(word, (periods.get(word) ?? new Set<number>()).add(hour))
  for (let hour = 0; hour < 24; hour++) {
    // The fake timers of Jest and Vitest would take the number 0 for the present moment.
    const moment = new Date(hour * HOUR_MS)
    for (const parts of formatters.map((formatter) => formatter.formatToParts(moment))) {
      for (const period of partsOfType(parts, 'dayPeriod')) learn(wordsIn(period).join(''), hour)
      for (const word of partsOfType(parts, 'literal').flatMap(wordsIn)) fillers.add(word)
    }
  }
  for (const [first, words] of Object.entries(COMMON_PERIODS)) {
    for (const word of wordsIn(words).filter((one) => !periods.has(one)))
      for (let hour = +first; hour < +first + 12; hour++) learn(word, hour)
  }
  return { periods, fillers, hasAmAndPm: /^9:00\spm$/i.test(formatters[0]!.format(21 * HOUR_MS)) }
})

function valueOf(plain: string, locale?: string): string | undefined {
  // Before the word for minutes, one digit is no half-typed pair.
  const text = foldWords(plain.replace(/(?<=\d\D+)\d(?= ?(分|분|min))/, '0$&'))
  if (/^[-.,:]|[\p{Sm}\p{Sc}%#\t\n]/u.test(text)) return undefined
  const digits = text.replace(/^\D+|\D+$/g, '').replace(/ *[\p{L}\p{M}][\p{L}\p{M}་ ]*/gu, ':')
  const [, hours, minutes = '00'] = DIGITS.exec(digits) ?? []
  if (!hours || /\d *[:,] *$/.test(text)) return undefined
  const words = wordsIn(text)
  const { periods, fillers } = clockOf(locale)
  const period = words.filter((word) => !fillers.has(word)).join('')
  const candidates = [...(periods.get(period) ?? periods.get(words.join('')) ?? [])]
  // "21:30 pm" says the same thing twice, and "21:30 am" does not.
  const hour = period
    ? candidates.find((one) => (+hours > 12 ? one === +hours : one % 12 === +hours % 12))
    : +hours
  const value = `${`${hour}`.padStart(2, '0')}:${minutes}`
  return VALUE.test(value) ? value : undefined
}

export function checkTimeOptions(options: TimeOptions): void {
  checkRange(options, (text) => VALUE.test(text), '09:30')
}

/** Reads a time of day into `09:30`. Without a word such as "pm", the clock has 24 hours. */
export function readTime(text: string, options: TimeOptions = {}): Reading<string> {
  checkTimeOptions(options)
  const write = (value: string): string => writeTime(value, options)
  return readWith(text, (plain) => {
    const value = valueOf(plain, options.locale)
    if (!value) return flagged(text, 'timeInvalid', { example: write('21:30') })
    return withinRange('time', value, options, write)
  })
}

/** Writes `21:30` as it is, or as "9:30 PM" where the locale does. Any other text comes back as it is. */
export function writeTime(value: string, { locale }: TimeOptions = {}): string {
  if (!VALUE.test(value) || !clockOf(locale).hasAmAndPm) return value
  const hour = +value.slice(0, 2)
  return `${hour % 12 || 12}${value.slice(2)} ${hour < 12 ? 'AM' : 'PM'}`
}
