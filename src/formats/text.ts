import { accepted, flagged, type Reading } from './reading.ts'

/** A longer number, phone or masked text is flagged without being looked at. */
export const MAX_LENGTH = 1000

const UNUSUAL = /[^\t-_a-~]/gu
const DIGIT = /\p{Nd}/u
const LOOK_ALIKES: [RegExp, string][] = [
  // The last is what a Japanese keyboard gives for the minus key.
  [/[‐-―−➖ー]/, '-'],
  [/[‘’ʼ′`´]/, "'"],
  [/[،、⹁]/, ','],
  [/٪/, '%'],
  [/。/, '.'],
  [/\p{Zs}/u, ' '],
  [/[\u0085\u2028\u2029]/, '\n'],
  [/\p{Cf}|\p{Variation_Selector}/u, ''],
]

/** Unicode keeps each script's digits in a run that starts at its zero. */
function valueOfDigit(digit: string): number {
  const code = digit.codePointAt(0)!
  let before = 0
  while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++
  return before % 10
}

function plainForm(sign: string): string {
  if (DIGIT.test(sign)) return `${valueOfDigit(sign)}`
  // Only the small and wide forms: NFKC would also turn "5²" into "52".
  const narrow = /[\ufe50-\ufe6b\uff01-\uffee]/.test(sign) ? sign.normalize('NFKC') : sign
  return LOOK_ALIKES.find(([pattern]) => pattern.test(narrow))?.[1] ?? narrow
}

/** Digits, dashes, spaces and marks in their ASCII form, with nothing invisible. */
export const simplify = (text: string): string =>
  text.search(UNUSUAL) < 0 ? text : text.normalize().replace(UNUSUAL, plainForm)

/** What all readers share: the length limit, and blank text. `read` gets the simplified text. */
export function readWith<Value>(
  text: string,
  read: (plain: string) => Reading<Value>,
): Reading<Value> {
  if (typeof text !== 'string') {
    throw new TypeError(`Graft formats: the text must be a string, not ${typeof text}`)
  }
  if (text.length > MAX_LENGTH) return flagged(text, 'textTooLong', { limit: MAX_LENGTH })
  const plain = simplify(text).trim()
  return plain ? read(plain) : accepted<Value>('', null)
}
