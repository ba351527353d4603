// What `Intl` knows of how a locale writes a Gregorian date.
import { cached, factsOf, tagsOf } from './locale.ts'
import { partsOfType } from './notation.ts'
import { simplify } from './text.ts'

export type DatePart = 'day' | 'month' | 'year'

export interface DateLayout {
  order: DatePart[]
  separator: string
}

export interface DateWords {
  /** Each name or abbreviation with its month from 1, the longest first. */
  months: [name: string, month: number][]
  /** The words between the parts, such as "de" or "年". */
  fillers: string[]
}

const SAMPLE = /* @__PURE__ */ Date.UTC(2027, 2, 4)
/** People write these, though `Intl` does not. */
const COMMON_FILLERS = 'the of le del den r года ngày năm'
const SHORTEST_ABBREVIATION = 3

export const formatterFor = (
  locale: string,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(tagsOf(locale), {
    calendar: 'gregory',
    numberingSystem: 'latn',
    timeZone: 'UTC',
    ...options,
  })

/** In lower case, and without accents. */
export const foldWords = (text: string): string =>
  simplify(text)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ı', 'i')

export const wordsIn = (text: string): string[] => foldWords(text).match(/[\p{L}\p{M}]+/gu) ?? []

export const orderIn = (parts: Intl.DateTimeFormatPart[]): DatePart[] =>
  parts.map(({ type }) => type).filter((type) => /^(day|month|year)$/.test(type)) as DatePart[]

/** Whether everyday dates count their years from another start. Engines disagree on that. */
export const countsInOwnEra = (locale = ''): boolean =>
  /^(th|fa|ps|lrc|mzn)\b|-(SA|IR|AF|TH|TW)\b|-ca-(?!gregory|iso)/i.test(tagsOf(locale)[0]!)

/** Whether the locale's people have such a calendar at all. */
export const knowsOtherEra = /* @__PURE__ */ cached(
  (locale) =>
    countsInOwnEra(locale) ||
    /^(ar|ur|ckb|sd|dv|ms|id|lo|km|my|si|he|yi|bn|as)\b|-Arab\b/.test(tagsOf(locale)[0]!),
)

const PARTS: Record<string, DatePart> = { d: 'day', m: 'month', y: 'year' }

export const layoutOf = /* @__PURE__ */ cached((locale): DateLayout => {
  const facts = factsOf(locale)
  if (facts)
    return { order: [...facts.order].map((initial) => PARTS[initial]!), separator: facts.separator }
  // The short style is the best kept, but a locale that lacks one has ISO in its place.
  const styles: Intl.DateTimeFormatOptions[] = [{ dateStyle: 'short' }, {}]
  const samples = styles.map((style) => formatterFor(locale, style).formatToParts(SAMPLE))
  const parts = samples.find((sample) => orderIn(sample)[0] !== 'year') ?? samples[0]!
  const order = orderIn(parts)
  const separator = /[./-]/.exec(parts.map(({ value }) => value).join(''))?.[0] ?? '/'
  // Kyrgyz has the year, the day and the month, which nobody could tell from ISO.
  return { order: order[0] === 'year' ? ['year', 'month', 'day'] : order, separator }
})

/** Such as "MM/DD/YYYY" or "TT.MM.JJJJ". */
export const datePatternOf = /* @__PURE__ */ cached((locale): string => {
  const { order, separator } = layoutOf(locale)
  const names = new Intl.DisplayNames(tagsOf(locale), { type: 'dateTimeField' })
  const initials = order.map((part) => names.of(part)![0]!.toUpperCase())
  const areTelling =
    new Set(initials).size === 3 && initials.every((initial) => /\p{Lu}/u.test(initial))
  const letterOf = (part: DatePart, index: number): string =>
    areTelling ? initials[index]! : part[0]!.toUpperCase()
  return order
    .map((part, index) => letterOf(part, index).repeat(part === 'year' ? 4 : 2))
    .join(separator)
})

/** Adds each start of a name that no other month shares, such as "sept". */
function withAbbreviations(names: Map<string, number>): Map<string, number> {
  const starts = new Map<string, number>()
  for (const [name, month] of names) {
    for (let length = SHORTEST_ABBREVIATION; length < name.length; length++) {
      const start = name.slice(0, length)
      starts.set(start, (starts.get(start) ?? month) === month ? month : 0)
    }
  }
  return new Map([...starts, ...names])
}

export const dateWordsOf = /* @__PURE__ */ cached((locale): DateWords => {
  const styles: Intl.DateTimeFormatOptions[] = [
    { dateStyle: 'long' },
    { dateStyle: 'medium' },
    { year: 'numeric', month: 'short', day: 'numeric' },
    { year: 'numeric', month: 'long', day: 'numeric' },
    { year: 'numeric', month: 'numeric', day: 'numeric' },
    { month: 'long' },
    { month: 'short' },
  ]
  const names = new Map<string, number>()
  const fillers = new Set(wordsIn(COMMON_FILLERS))
  // An engine that lacks the language would give English names, which may be those of other months.
  const isLacking = !!factsOf(locale) && formatterFor(locale, {}).resolvedOptions().locale === 'en'
  for (const formatter of (isLacking ? [] : styles).map((style) => formatterFor(locale, style))) {
    for (let month = 1; month <= 12; month++) {
      const parts = formatter.formatToParts(Date.UTC(2027, month - 1, 4))
      const [written = ''] = partsOfType(parts, 'month')
      // A month such as "tháng 3" is a number with a word beside it.
      const name = /\p{Nd}/u.test(written) ? '' : wordsIn(written).join(' ')
      const rest = parts.map(({ type, value }) => (name && type === 'month' ? ' ' : value)).join('')
      for (const word of wordsIn(rest)) fillers.add(word)
      // Two months may differ only by an accent, and then neither is guessed.
      if (name) names.set(name, (names.get(name) ?? month) === month ? month : 0)
    }
  }
  const months = [...withAbbreviations(names)].sort(([a], [b]) => b.length - a.length)
  return { months, fillers: [...fillers] }
})
