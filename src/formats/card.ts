import { accepted, flagged, type Reading } from './reading.ts'
import { readWith } from './text.ts'

/** The brands that do not print groups of four: American Express, Diners Club and UATP. */
const GROUPINGS: [RegExp, number[]][] = [
  [/^3[47]\d{0,13}$/, [4, 6, 5]],
  [/^3(0[0-5]\d{0,11}|[689]\d{0,12})$/, [4, 6, 4]],
  [/^1\d{0,14}$/, [4, 5, 6]],
]

/** The lengths that each brand issues. The check digit alone lets one in ten shortened numbers pass. */
const LENGTHS = [
  { brand: 'Visa', start: /^4/, lengths: [13, 16, 19] },
  { brand: 'Mastercard', start: /^(5[1-5]|222[1-9]|22[3-9]|2[3-6]|27[01]|2720)/, lengths: [16] },
  { brand: 'American Express', start: /^3[47]/, lengths: [15] },
  { brand: 'Diners Club', start: /^3(0[0-5]|[689])/, lengths: [14, 16, 19] },
  { brand: 'Discover', start: /^(6011|64[4-9]|65)/, lengths: [16, 19] },
  { brand: 'JCB, UnionPay and Mir', start: /^(35|62|81|220[0-4])/, lengths: [16, 17, 18, 19] },
  { brand: 'UATP', start: /^1/, lengths: [15] },
]
/** UnionPay has issued numbers without a check digit. */
const UNCHECKED = /^62/

/** The digits of a text that has nothing else but separators. */
export const cardDigitsOf = (text: string): string | undefined =>
  /^[\d\s.-]*$/.test(text) ? text.replace(/\D/g, '') : undefined

/** Groups a card's digits as its brand prints them. Any other text comes back as it is. */
export function writeCardNumber(value: string): string {
  if (!/^\d+$/.test(value)) return value
  const sizes = GROUPINGS.find(([brand]) => brand.test(value))?.[1] ?? []
  const groups: string[] = []
  for (let start = 0; start < value.length; start += groups.at(-1)!.length)
    groups.push(value.slice(start, start + (sizes[groups.length] ?? 4)))
  return groups.join(' ')
}

function passesLuhn(digits: string): boolean {
  const weighted = [...digits].reverse().map((digit, index) => +digit * (index % 2 ? 2 : 1))
  return weighted.reduce((sum, one) => sum + (one > 9 ? one - 9 : one), 0) % 10 === 0
}

/** Reads a payment card's number into its 12 to 19 digits. */
export function readCardNumber(text: string): Reading<string> {
  return readWith(text, (plain) => {
    const digits = cardDigitsOf(plain) ?? ''
    if (digits.length < 12 || digits.length > 19) return flagged(text, 'cardInvalid')
    const lengths = LENGTHS.find(({ start }) => start.test(digits))?.lengths ?? [digits.length]
    return lengths.includes(digits.length) && (UNCHECKED.test(digits) || passesLuhn(digits))
      ? accepted(writeCardNumber(digits), digits)
      : flagged(text, 'cardCheck')
  })
}
