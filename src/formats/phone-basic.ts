// The plans that need no add-on: North America's own, and what is true of every other country's numbers.
import type { Dialled, Plan } from './phone-plans.ts'

const NATIONAL_LENGTH = 10

/** The regions whose country code is 1. */
export const NORTH_AMERICA =
  /^(US|CA|AG|AI|AS|BB|BM|BS|DM|DO|GD|GU|JM|KN|KY|LC|MP|MS|PR|SX|TC|TT|UM|VC|VG|VI)$/

/** No country code is the start of another, and all but these have three digits. */
const COUNTRY_CODE = /^\+([17]|2[07]|3[0-469]|4[013-9]|5[1-8]|6[0-6]|8[1246]|9[0-58]|\d{3})/
/** The codes of the countries, such as Italy, where ordinary numbers start with 0 from abroad too. */
export const KEEPS_ITS_ZERO = /^\+(39|378|379|22[5679]|24[12]|250|268|501|67[69]|80[08]|88[18]|992)/

/** Whether the digit that is dialled first at home has stayed behind the country code. It is 8 in Russia, Lithuania and Belarus. */
const hasTrunkDigit = (number: string): boolean =>
  /^\+(78\d{10}|3708\d{8}|37580\d{9})$/.test(number) ||
  (number.replace(COUNTRY_CODE, '')[0] === '0' && !KEEPS_ITS_ZERO.test(number))

function foreign(number: string, written: string): Dialled {
  if (hasTrunkDigit(number)) return { problem: 'phoneTrunk' }
  // E.164 allows fifteen digits, and the shortest numbers in use have seven.
  const e164 = /^\+[1-9]\d{6,14}$/.test(number) ? number : undefined
  return { partial: number.length < 8 || e164 ? written : undefined, e164, text: written }
}

export const northAmerican: Plan = (number, written) => {
  if (/^\+[^1]/.test(number)) return foreign(number, written)
  // No area code starts with 1, so that is the country code.
  const code = /^\+?1?/.exec(number)![0]
  const national = number.slice(code.length)
  // Nor does one start with 0, and ten digits from elsewhere often do.
  if (national.length > NATIONAL_LENGTH || /^[01]/.test(national)) return { hasFixedLength: true }
  const text = national.replace(
    /(\d{1,3})(\d{0,3})(\d*)/,
    (_, area, exchange, line) => `(${area}${exchange && `) ${exchange}`}${line && `-${line}`}`,
  )
  if (national.length === NATIONAL_LENGTH)
    return { partial: text, text, e164: `+1${national}`, hasFixedLength: true }
  return { partial: code && text ? `${code} ${text}` : text || written, hasFixedLength: true }
}

/** For a region whose national numbers are not known: each number has its country code, and keeps it. */
export const international: Plan = (number, written) => {
  if (number[0] !== '+') return { problem: 'phoneCountry' }
  const dialled = northAmerican(number, written)
  const text = `+1 ${dialled.text}`
  return dialled.e164?.startsWith('+1') ? { ...dialled, partial: text, text } : dialled
}
