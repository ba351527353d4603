// The words that stand around the digits of a time of day.
import { formatterFor, wordsIn } from './calendar.ts'
import { cached, factsOf } from './locale.ts'
import { partsOfType } from './notation.ts'

/** Each word has its place, since "10 a 11" and "15 min" are no times. */
interface Fillers {
  /** Before the hours, as "at" or "kl." */
  leading: Set<string>
  /** Behind the hours, as "h" or "時". Most may also stand behind the minutes, as "Uhr" does. */
  hour: Set<string>
  /** Behind minutes that follow a word for hours, as "min" or "分". */
  minute: Set<string>
}

export interface Clock extends Fillers {
  /** The hours that each word such as "pm" or "晚上" can stand beside. */
  periods: Map<string, Set<number>>
  /** The words for noon and midnight, with their hour. */
  moments: Map<string, number>
  /** Whether the locale has its word for "pm" before the digits. */
  isPeriodFirst: boolean
  /** Whether the locale writes "9:30 PM". */
  hasAmAndPm: boolean
}

const HOUR_MS = 3_600_000

/** People write these, though `Intl` does not. */
const COMMON_FILLERS = {
  leading: 'at a al la las as alle ore um om o kl klo в',
  hour: 'h hr hrs hs hora horas heure heures u uur uhr oclock น ч 時 时 点 點 시',
  minute: 'min 分 분',
}
/** These are understood in every locale that has no meaning of its own for them. Each covers twelve hours. */
const COMMON_PERIODS = { 0: 'am a 오전 上午 早上', 12: 'pm p 오후 下午' }
/** `Intl` writes no word for midnight, and in many languages none for noon. These have no spaces or dashes. */
const COMMON_MOMENTS = {
  0: 'midnight minuit mitternacht medianoche mezzanotte meianoite middernacht midnatt полночь 午夜',
  12: 'noon midday mittag mediodía meiodia 正午',
}

// The fake timers of Jest and Vitest would take the number 0 for the present moment.
const at = (hour: number): Date => new Date(hour * HOUR_MS)

const periodsIn = (parts: Intl.DateTimeFormatPart[]): string[] =>
  partsOfType(parts, 'dayPeriod').map((period) => wordsIn(period).join(''))

function fillersIn(samples: Intl.DateTimeFormatPart[][]): Fillers {
  const common = (kind: keyof Fillers): Set<string> => new Set(wordsIn(COMMON_FILLERS[kind]))
  const fillers = { leading: common('leading'), hour: common('hour'), minute: common('minute') }
  for (const parts of samples) {
    let kind: keyof Fillers = 'leading'
    let hasHourWord = false
    for (const { type, value } of parts) {
      if (type === 'hour') kind = 'hour'
      else if (type === 'minute' && hasHourWord) kind = 'minute'
      for (const word of type === 'literal' ? wordsIn(value) : []) {
        fillers[kind].add(word)
        hasHourWord ||= kind === 'hour'
      }
    }
  }
  return fillers
}

function momentsOf(locale: string): Map<string, number> {
  const moments = new Map<string, number>()
  for (const [hour, words] of Object.entries(COMMON_MOMENTS))
    for (const word of wordsIn(words)) moments.set(word, +hour)
  const format = formatterFor(locale, {
    hour: 'numeric',
    minute: 'numeric',
    dayPeriod: 'long',
    hour12: true,
  })
  for (const hour of [0, 12]) {
    const [word, later] = [hour, hour + 0.5].map(
      (one) => periodsIn(format.formatToParts(at(one)))[0],
    )
    if (word && word !== later) moments.set(word, hour)
  }
  return moments
}

export const clockOf = /* @__PURE__ */ cached((locale): Clock => {
  const styles: Intl.DateTimeFormatOptions[] = [
    { timeStyle: 'short' },
    { hour: 'numeric' },
    { hour: 'numeric', minute: '2-digit', hour12: true },
    { hour: 'numeric', minute: '2-digit', hour12: true, dayPeriod: 'long' },
  ]
  const formatters = styles.map((style) => formatterFor(locale, style))
  const samplesAt = (hour: number) => formatters.map((format) => format.formatToParts(at(hour)))
  const periods = new Map<string, Set<number>>()
  const learn = (word: string, hour: number): unknown =>
    periods.set(word, (periods.get(word) ?? new Set<number>()).add(hour))
  for (let hour = 0; hour < 24; hour++)
    for (const word of samplesAt(hour).flatMap(periodsIn)) learn(word, hour)
  for (const [first, words] of Object.entries(COMMON_PERIODS)) {
    for (const word of wordsIn(words).filter((one) => !periods.has(one)))
      for (let hour = +first; hour < +first + 12; hour++) learn(word, hour)
  }
  const moments = momentsOf(locale)
  for (const [word, hour] of moments) learn(word, hour)

  const evening = samplesAt(21)
  return {
    ...fillersIn(evening),
    periods,
    moments,
    isPeriodFirst: evening.some((parts) =>
      /dayPeriod.*hour/.test(`${parts.map(({ type }) => type)}`),
    ),
    hasAmAndPm: factsOf(locale)?.hasAmAndPm ?? /^9:00\spm$/i.test(formatters[0]!.format(at(21))),
  }
})
