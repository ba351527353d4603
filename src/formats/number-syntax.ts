import { currenciesOf, decimalsOf } from './currencies.ts'
import { withIsoCode } from './local-currency.ts'
import { groupDigits, type Notation } from './notation.ts'
import type { Problem, Reading } from './reading.ts'
import { simplify } from './text.ts'
import { withoutUnit } from './unit.ts'

export interface Digits {
  isNegative: boolean
  whole: string
  fraction: string
}

export type Fault = [Problem, Reading<never>['details']?]

/** What a text is read by. */
export interface Syntax {
  notation: Notation
  locale?: string
  currency?: string
  unit?: string
  isMoney?: boolean
}

/** ISO codes that are also words which people count by. */
const COUNTED_WORDS = /^(ALL|CUP|GEL|KGS|MOP|PEN|TOP)$/

const ARABIC_DECIMAL = '٫'

/** A word or sign with its full stops ("Rs.", "US$", "S/."), or else any one character. */
const TOKEN =
  /[A-Z]{2} \$|CDN\$|[A-Z]{3}(?=\p{Sc})|[\p{L}\p{M}]+(?:\.\p{L}+)*(?:\p{Sc}|\/?\.?)|\p{Sc}(?: ?[A-Z]{2}\b)?|\S/gu
/** Groups of three, or the Indian twos before a three. */
const GROUPED = /^\d{1,3}(\D\d{3})+$|^\d\d?(\D\d\d)+\D\d{3}$/

/** Takes a simplified text apart, or says why it is not one number. */
export function parseNumber(text: string, syntax: Syntax): Digits | Fault {
  const { notation } = syntax
  // What a field holds on nearly every key.
  const usual = notation.usual.exec(text)
  if (!usual) return parseUnusual(text, syntax)
  const whole = usual[1]!.replaceAll(notation.group, '')
  return { isNegative: false, whole, fraction: usual[2] ?? '' }
}

function parseUnusual(text: string, syntax: Syntax): Digits | Fault {
  const { notation, locale, currency, unit } = syntax
  const bare = unit ? withoutUnit(text, unit) : text
  const parsed = parseWithAffixes(bare, syntax)
  const local = Array.isArray(parsed) && currency && withIsoCode(bare, currency, locale)
  if (!local) return parsed
  const { decimal, group } = local
  const hasOwnMarks = decimal !== notation.decimal || group !== notation.group
  if (parsed[0] === 'numberAmbiguous' && !hasOwnMarks) return parsed
  const again = parseWithAffixes(local.text, {
    ...syntax,
    notation: { ...notation, decimal, group },
  })
  return Array.isArray(again) ? parsed : again
}

function parseWithAffixes(text: string, syntax: Syntax): Digits | Fault {
  const { currency, locale = '', isMoney } = syntax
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
  // The dash in "12.–", "12, -", "12 kr.–" or "12/-" stands for no cents. It is not a minus.
  const ending = /^(?: *(?=[.,] *-))?([.,٫])(?: *-{1,2})?/.exec(text.slice(end))
  const hasCents = /[.,]\d\d$/.test(text.slice(0, end))
  const noCents = hasCents ? /(?:(?<=\.)|\/)-+$/ : /(?:(?<=\.)|[/:]) *-+$|\/=$/
  const after = tokensOf(text.slice(end + (ending?.[0].length ?? 0)).replace(noCents, ''))
  // On a Japanese invoice, a dash closes the amount.
  const isYen = /[¥円]/.test(text.slice(-40)) || (currency === 'JPY' && /^ja/i.test(locale))
  if (isYen && text.endsWith('-') && after.includes('-')) return ['numberAmbiguous']
  // On a German price tag, the dash in "–,50" stands for no euros.
  if (isMoney && /^(de|gsw)\b/i.test(locale) && /^\D*-[.,]\d\d/.test(text))
    return ['numberAmbiguous']

  const isNegative = readAffixes(before, after, syntax)
  if (Array.isArray(isNegative)) return isNegative
  const parts = splitDigits(text.slice(start, end) + (ending?.[1] ?? ''), syntax.notation)
  return Array.isArray(parts) ? parts : { isNegative, ...parts }
}

const tokensOf = (affix: string): string[] => affix.match(TOKEN) ?? []

const isCodeWithStop = (token: string): boolean =>
  token.length < 3 || decimalsOf(token.slice(0, -1).toUpperCase()) >= 0

/** Outside money, "6 Ft" is no forints. Only a sign, another script or a code in capitals is sure. */
const mayBeUnit = (token: string): boolean =>
  /^[a-z.]+$/i.test(token) && (!/^[A-Z]{3}$/.test(token) || COUNTED_WORDS.test(token))

/** Money that names no currency takes any code, but "12 kgs" is no Kyrgyz som. */
const isCountedWord = (token: string): boolean =>
  /[a-z]/.test(token) && COUNTED_WORDS.test(token.replace('.', '').toUpperCase())

/** Checks what stands around the digits, and says whether it makes them negative. */
function readAffixes(before: string[], after: string[], syntax: Syntax): boolean | Fault {
  const { currency, unit, isMoney } = syntax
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
    if (unit && !(meanings && isMoney) && !/^[-+().,]$/.test(token))
      return ['numberUnit', { unit, text: token }]
    const isWord = isMoney ? !currency && isCountedWord(token) : mayBeUnit(token)
    if (!meanings || isWord) return ['numberStray', { text: token }]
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
    (whole[0] !== '0' && whole === simplify(groupDigits(whole.replace(/\D/g, ''), notation))) ||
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
  if (last === decimal) return last
  const isGroupMark = last === simplify(group)
  // "1,0000" is more likely ten thousand with a slip than one with four spare zeros.
  if (isGroupMark && /^[1-9]\d{0,2}[.,]\d{3,}0$/.test(body)) return undefined
  const couldGroup = /[.,]\d{3}$/.test(body) && !/^0?[.,]/.test(body)
  if (!couldGroup) return last
  return isGroupMark ? '' : undefined
}
