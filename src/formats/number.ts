import { groupDigits, PLAIN, type Notation } from './notation.ts'
import { digitsOf, rulesOf, type NumberOptions, type NumberRules } from './number-rules.ts'
import { parseNumber, type Digits } from './number-syntax.ts'
import { accepted, flagged, optionError, type Reading } from './reading.ts'
import { readWith } from './text.ts'

/** A JavaScript number holds any number of so many digits. */
const SURE_DIGITS = 15

export const readCents = (text: string, options: NumberOptions = {}): Reading<number> =>
  readNumber(text, rulesOf(options, true))

export const readDecimal = (text: string, options: NumberOptions = {}): Reading<number> =>
  readNumber(text, rulesOf(options, false))

export const writeCents = (cents: number | bigint | string, options: NumberOptions = {}): string =>
  writeNumber(cents, rulesOf(options, true))

export const writeDecimal = (
  value: number | bigint | string,
  options: NumberOptions = {},
): string => writeNumber(value, rulesOf(options, false))

export function writeNumber(value: number | bigint | string, rules: NumberRules): string {
  if (rules.isCents && /[1-9]/.test(digitsOf('value', value).fraction)) {
    throw optionError('value', 'a whole number of cents', value)
  }
  return spell(
    digitsOf('value', value, rules.isCents ? rules.most : 0),
    rules.fewest,
    rules.notation,
  )
}

export function readNumber(text: string, rules: NumberRules): Reading<number> {
  const { isCents, notation, fewest, most, min, max } = rules
  return readWith(text, (plain) => {
    const digits = parseNumber(plain, rules)
    if (Array.isArray(digits)) return flagged(text, ...digits)
    const { fraction } = digits
    // "12.500" is more likely twelve thousand than a price with a spare zero.
    if (fraction.length > most && (fraction.length === 3 || /[1-9]/.test(fraction.slice(most)))) {
      return flagged(text, most ? 'numberDecimals' : 'numberWhole', { count: most })
    }

    const submitted = isCents ? centsIn(digits, most) : spell(digits, fewest, PLAIN)
    const value = Number(submitted)
    if (submitted.length > SURE_DIGITS && !isExact(value, submitted))
      return flagged(text, 'numberTooLarge')

    const shown = spell(digits, fewest, notation)
    if (min && difference(digits, min) < 0)
      return flagged(shown, 'numberMin', { min: spell(min, fewest, notation) })
    if (max && difference(digits, max) > 0)
      return flagged(shown, 'numberMax', { max: spell(max, fewest, notation) })
    return accepted(shown, value, submitted)
  })
}

export const readWithoutRange = (text: string, rules: NumberRules): Reading<number> =>
  readNumber(text, { ...rules, min: undefined, max: undefined })

const isExact = (value: number, plain: string): boolean =>
  Math.abs(value) <= Number.MAX_SAFE_INTEGER &&
  !difference(digitsOf('value', plain), digitsOf('value', value))

/** The whole number that is left when the point has moved `decimals` places to the right. */
function centsIn({ isNegative, whole, fraction }: Digits, decimals: number): string {
  const moved = whole + fraction.padEnd(decimals, '0').slice(0, decimals)
  return spell({ isNegative, whole: moved, fraction: '' }, 0, PLAIN)
}

function difference(a: Digits, b: Digits): bigint {
  const decimals = Math.max(a.fraction.length, b.fraction.length)
  return BigInt(centsIn(a, decimals)) - BigInt(centsIn(b, decimals))
}

export function spell(
  { isNegative, whole, fraction }: Digits,
  fewest: number,
  notation: Notation,
): string {
  let length = fraction.length
  while (fraction[length - 1] === '0') length--
  const decimals = fraction.slice(0, length).padEnd(fewest, '0')
  const units = whole[0] === '0' ? whole.replace(/^0+/, '') : whole
  const sign = isNegative && (units || length) ? '-' : ''
  return sign + groupDigits(units || '0', notation) + (decimals && notation.decimal + decimals)
}
