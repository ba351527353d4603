// From what a person has typed to the tokens that stand for it in a column, as a page in their locale shows that.
import { notationOf } from '../../formats/notation.ts'
import { DATE_STYLE } from '../../model/defaults/html-output.ts'
import type { Property } from '../../model/properties.ts'
import { say } from '../../model/words.ts'
import { kindOf } from './columns.ts'
import { encode, exactly, foldText, SIGN, wordsIn } from './words.ts'

/** A row matches if it has all the tokens of any one list. A token that ends in `*` is a start. */
export type Alternatives = string[][]

export interface Showing {
  locale: string
  /** A label shows its parts untranslated. */
  isInLabel: boolean
}

/** Each term is one more look into each index, and the longest ones narrow the list most. */
const MOST_TERMS = 10

const partsOf = (term: string): string[] => term.split(SIGN).filter(Boolean)

/** A sign by itself counts only if there is nothing else to go by. */
export function termsIn(search: string): string[] {
  const runs = foldText(search).split(/\s+/)
  const withWords = runs.filter((run) => partsOf(run)[0])
  return [...new Set(withWords[0] ? withWords : runs.join(''))]
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_TERMS)
}

function inText(term: string): Alternatives {
  const parts = partsOf(term)
  if (!parts[0]) return [[encode(term)]]
  const joined = [`${encode(parts.join(''))}*`]
  // "Jean-Luc" also finds "Jean Luc".
  const apart = [
    ...parts.slice(0, -1).slice(0, MOST_TERMS).map(encode),
    `${encode(parts.at(-1)!)}*`,
  ]
  return parts[1] ? [joined, apart] : [joined]
}

function isFoundIn(text: string, term: string): boolean {
  const start = encode(partsOf(term).join('') || term)
  return wordsIn(text).some((word) => word.startsWith(start))
}

/** @param shown The text that stands for each stored value. */
const amongValues = (term: string, shown: [stored: string, text: string][]): Alternatives =>
  shown.filter(([, text]) => isFoundIn(text, term)).map(([stored]) => [exactly(stored)])

/** Words that every value of a column is shown with, such as a currency or the "de" of a Portuguese date. */
const isFixedPart = (term: string, parts: { type: string; value: string }[]): boolean =>
  parts.some(
    ({ type, value }) =>
      (type === 'currency' || type === 'literal') &&
      !!partsOf(term)[0] &&
      partsOf(foldText(value).replace(/\s/g, '')).join('') === partsOf(term).join(''),
  )

function inAmount(term: string, { cents }: Property, locale: string): Alternatives {
  const currency = cents?.currency
  const format = currency && new Intl.NumberFormat(locale, { style: 'currency', currency })
  if (format && isFixedPart(term, format.formatToParts(1))) return [['*']]
  const [, number] =
    /^(?:[^\d\p{L}]|[a-z]{1,3}\p{Sc})*(\d(?:[\d.,']*\d)?)[^\d\p{L}]*$/u.exec(term) ?? []
  if (!number) return []
  const decimal = foldText(notationOf(locale).decimal)
  const local = number.replace(/\D/g, (mark) => (mark === decimal ? '.' : ''))
  // A label has its amounts with a point, in every locale.
  return [...new Set([local, number])].map((reading) => [`${encode(reading)}*`])
}

const inTwoDigits = (number: string | number): string => `${number}`.padStart(2, '0')

function monthsNamed(term: string, locale: string): Alternatives {
  const formats = (['medium', 'long'] as const).map(
    (dateStyle) =>
      new Intl.DateTimeFormat(locale, { ...DATE_STYLE, dateStyle, calendar: 'gregory' }),
  )
  const namesOf = (month: number): string[] =>
    formats.map(
      (format) =>
        format.formatToParts(Date.UTC(2000, month - 1)).find(({ type }) => type === 'month')!.value,
    )
  return Array.from({ length: 12 }, (_, index) => index + 1)
    .filter((month) => namesOf(month).some((name) => isFoundIn(name, term)))
    .map((month) => [`m${inTwoDigits(month)}`])
}

function inDate(term: string, locale: string): Alternatives {
  const parts = new Intl.DateTimeFormat(locale, DATE_STYLE).formatToParts(0)
  const numbers = term.match(/\d+/g)
  if (!numbers) return isFixedPart(term, parts) ? [['*']] : monthsNamed(term, locale)
  const hasOtherWords = partsOf(term.replace(/\d/g, '.')).some((word) => !isFixedPart(word, parts))
  if (hasOtherWords || numbers.length > 3) return []
  const tokenOf = (number: string, unit: string): string =>
    unit === 'y' ? `y${encode(number)}*` : unit + encode(inTwoDigits(number))
  if (!numbers[1])
    return [[tokenOf(numbers[0], 'y')], [tokenOf(numbers[0], 'd')], ...monthsNamed(term, locale)]
  const localOrder = parts.flatMap(({ type }) => (/^(year|month|day)$/.test(type) ? type[0]! : []))
  const isYear = (number: string): boolean => number.length === 4
  let order = isYear(numbers[0]) ? ['y', 'm', 'd'] : localOrder
  if (!numbers[2] && !isYear(numbers[0]))
    order = isYear(numbers[1]) ? ['m', 'y'] : order.filter((unit) => unit !== 'y')
  return [numbers.map((number, index) => tokenOf(number, order[index] ?? 'y'))]
}

function inPhone(term: string): Alternatives {
  // The zero that a national number starts with is not stored.
  const digits = /\p{L}/u.test(term) ? '' : term.replace(/\D/g, '').replace(/^0+(?=.)/, '')
  const all = new Set([term.replace(/\D/g, ''), digits])
  return digits ? [...all].map((start) => [`${encode(start)}*`]) : []
}

/** Without the column's tag. */
export function alternativesFor(
  term: string,
  property: Property,
  { locale, isInLabel }: Showing,
): Alternatives {
  switch (kindOf(property)) {
    case 'text':
      return inText(term)
    case 'choice': {
      const translated = isInLabel ? [] : property.values!
      return [
        ...inText(term),
        ...amongValues(
          term,
          translated.map((value) => [`${value}`, say(`${value}`, locale)]),
        ),
      ]
    }
    case 'flag':
      return amongValues(term, [
        ['1', isInLabel ? 'true' : say('Yes', locale)],
        ['0', isInLabel ? 'false' : say('No', locale)],
      ])
    case 'phone':
      return inPhone(term)
    case 'date':
      return inDate(term, locale)
    case 'number':
    case 'cents':
      return inAmount(term, property, locale)
    default:
      return []
  }
}
