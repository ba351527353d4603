import { currenciesOf, decimalsOf } from './currencies.ts'
import type { Notation } from './notation.ts'
import type { Problem, Reading } from './reading.ts'

export interface Digits {
  isNegative: boolean
  whole: string
  fraction: string
}

export type Fault = [Problem, Reading<never>['details']?]

const ARABIC_DECIMAL = '٫'

/** A word or sign with its full stops ("Rs.", "US$", "S/."), or else any one character. */
const TOKEN =
  /[A-Z]{2} \$|CDN\$|[A-Z]{3}(?=\p{Sc})|[\p{L}\p{M}]+(?:\.\p{L}+)*(?:\p{Sc}|\/?\.?)|\p{Sc}(?: ?[A-Z]{2}\b)?|\S/gu
/** Groups of three, or the Indian twos before a three. */
const GROUPED = /^\d{1,3}(\D\d{3})+$|^\d\d?(\D\d\d)+\D\d{3}$/

/** Takes a simplified text apart, or says why it is not one number. */
export function parseNumber(text: string, notation: Notation, currency?: string): Digits | Fault {
  // What a field holds on nearly every key.
  const [, whole, fraction = ''] = notation.usual.exec(text) ?? []
  if (whole) return { isNegative: false, whole: whole.replaceAll(notation.group, ''), fraction }
  let start = text.search(/\d/)
  if (start < 0) return ['numberMissing']
  let end = text.length
  while (!/\d/.test(text[end - 1]!)) end--

  const before = tokensOf(text.slice(0, start))
  if (/^[.,٫]$/.test(before.at(-1) ?? '') && text[start - 1] === before.at(-1)) {
    before.pop()
    start--
  } else if (text[start - 1] === '.' && isCodeWithStop(before.at(-1)!)) {
    // "INR.50" is fifty, and "USD.50" is a half.
    return ['numberAmbiguous']
  }
  // The dash in "12.–", "12 kr.–" or "12/-" stands for no cents. It is not a minus.
  const ending = /^([.,٫])-{0,2}/.exec(text.slice(end))
  const after = tokensOf(
    text.slice(end + (ending?.[0].length ?? 0)).replace(/(?:(?<=\.)|\/)-+$/, ''),
  )
  // On a Japanese invoice, a dash closes the amount.
  if (/[¥円].*-$/.test(text.slice(-40)) && after.includes('-')) return ['numberAmbiguous']

  const isNegative = readAffixes(before, after, currency)
  if (Array.isArray(isNegative)) return isNegative
  const parts = splitDigits(text.slice(start, end) + (ending?.[1] ?? ''), notation)
  return Array.isArray(parts) ? parts : { isNegative, ...parts }
}

const tokensOf = (affix: string): string[] => affix.match(TOKEN) ?? []

const isCodeWithStop = (token: string): boolean =>
  token.length < 3 || decimalsOf(token.slice(0, -1).toUpperCase()) >= 0

/** Checks what stands around the digits, and says whether it makes them negative. */
function readAffixes(before: string[], after: string[], currency?: string): boolean | Fault {
  const hasBrackets = before.includes('(') && after.includes(')')
  if (hasBrackets) {
    before.splice(before.indexOf('('), 1)
    after.splice(after.indexOf(')'), 1)
  }
  let isNegative = hasBrackets
  let possible = currency ? [currency] : undefined
  for (const token of [...before, ...after]) {
    if (token === '-' && !isNegative) {
      isNegative = true
      continue
    }
    const meanings = currenciesOf(token) ?? currenciesOf(token.replace(/\.$/, ''))
    if (!meanings) return ['numberStray', { text: token }]
    const expected = possible?.[0]
    possible = possible?.filter((code) => meanings.includes(code)) ?? meanings
    if (!possible[0]) return ['numberCurrency', { text: token, currency: expected! }]
  }
  return isNegative
}

function splitDigits(body: string, notation: Notation): Omit<Digits, 'isNegative'> | Fault {
  if (/[\t-\r]/.test(body)) return ['numberSecond']
  const stray = /[^\d.,٫٬' ]+/.exec(body)
  if (stray) return ['numberStray', { text: stray[0] }]

  const mark = decimalMarkIn(body, notation)
  if (mark === undefined) return ['numberAmbiguous']
  const [whole = '', fraction = '', extra] = mark ? body.split(mark) : [body]
  const kindsOfGrouping = new Set(whole.match(/\D/g))
  const isGroupedWell =
    !kindsOfGrouping.size ||
    // Without a decimal mark, the comma in "1 234,567" could well be one.
    (GROUPED.test(whole) && (!!mark || (kindsOfGrouping.size < 2 && whole[0] !== '0')))
  if (!isGroupedWell || extra !== undefined || /\D/.test(fraction)) return ['numberGrouping']
  return { whole: whole.replace(/\D/g, ''), fraction }
}

/** The decimal mark: empty if there is none, and `undefined` if there is no telling. */
function decimalMarkIn(body: string, { decimal, group }: Notation): string | undefined {
  if (body.includes(ARABIC_DECIMAL)) return ARABIC_DECIMAL
  const marks = body.match(/[.,]/g) ?? ['']
  const last = marks.at(-1)!
  if (marks[1]) return marks.every((mark) => mark === last) ? '' : last
  const couldGroup = /[.,]\d{3}$/.test(body) && !/^0?[.,]/.test(body)
  if (!couldGroup || last === decimal) return last
  return last === group ? '' : undefined
}
