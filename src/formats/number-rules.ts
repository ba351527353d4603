import { decimalsOf } from './currencies.ts'
import { notationOf, type Notation } from './notation.ts'
import type { Digits } from './number-syntax.ts'
import { optionError } from './reading.ts'

export interface NumberOptions {
  /** How marks are read and written. @default 'en', or a field's nearest `lang` */
  locale?: string
  /** An ISO 4217 code. It sets the decimals, and other currencies' signs are flagged. */
  currency?: string
  /** The decimals, or the fewest and the most. @default the currency's; else 2 for cents, and `[0, 15]` for a decimal */
  precision?: number | string | readonly [number, number]
  /** The least amount, as it is shown: 10 is ten dollars. */
  min?: number | string
  /** The greatest amount, as it is shown. */
  max?: number | string
  /** A unit that may be written with the number, such as `'kg'`. Any other is flagged. */
  unit?: string
  /** `false` writes no grouping, as for a year. @default true */
  grouping?: boolean
}

/** The options, checked and worked out. */
export interface NumberRules {
  isCents: boolean
  /** Whether a word such as "Ft" can be taken for a currency. */
  isMoney: boolean
  locale?: string
  notation: Notation
  currency?: string
  unit?: string
  fewest: number
  most: number
  min?: Digits
  max?: Digits
}

export const MOST_DECIMALS = 15

export function rulesOf(options: NumberOptions, isCents: boolean): NumberRules {
  const currency = options.currency?.trim().toUpperCase()
  if (currency !== undefined && decimalsOf(currency) < 0) {
    throw optionError('currency', 'an ISO 4217 code such as USD', options.currency)
  }
  const usual = isCents ? 2 : [0, MOST_DECIMALS]
  const precision = options.precision ?? (currency ? decimalsOf(currency) : usual)
  const [, fewest, most = fewest] = /^ *(\d+)(?: *, *(\d+))? *$/.exec(`${precision}`) ?? []
  if (!(+fewest! <= +most! && +most! <= MOST_DECIMALS)) {
    throw optionError(
      'precision',
      `a count up to ${MOST_DECIMALS}, or a range such as 0,3`,
      precision,
    )
  }
  const limit = (name: 'min' | 'max'): Digits | undefined =>
    options[name] === undefined ? undefined : digitsOf(name, options[name])
  const { locale, unit, grouping = true } = options
  // An attribute gives a string.
  if (!/^(true|false)$/.test(`${grouping}`))
    throw optionError('grouping', 'true or false', grouping)
  if (unit !== undefined && !/^ *[^\d .,-]/.test(unit))
    throw optionError('unit', 'a sign or a word such as % or kg', unit)
  const notation = notationOf(locale)
  return {
    isCents,
    isMoney: isCents || !!currency,
    locale,
    notation: `${grouping}` === 'true' ? notation : { ...notation, groupedFrom: Infinity },
    unit,
    currency,
    fewest: +fewest!,
    most: +most!,
    min: limit('min'),
    max: limit('max'),
  }
}

/** The digits of a machine value, after moving its point `shift` places to the left. */
export function digitsOf(name: string, value: number | bigint | string, shift = 0): Digits {
  const digits = plainDigitsOf(value, shift)
  if (!digits) throw optionError(name, 'a plain number such as -1234.5', value)
  return digits
}

/** The same, or nothing if the value is not a plain number. */
export function plainDigitsOf(value: number | bigint | string, shift = 0): Digits | undefined {
  const match = /^(-?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d{1,3}))?$/i.exec(`${value}`.trim())
  if (!match) return undefined
  const [, sign, whole, fraction, exponent = 0] = match
  const point = whole!.length + +exponent - shift
  const digits = '0'.repeat(Math.max(0, -point)) + (whole! + fraction).padEnd(point, '0')
  const cut = Math.max(0, point)
  return { isNegative: !!sign, whole: digits.slice(0, cut), fraction: digits.slice(cut) }
}
