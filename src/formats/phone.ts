import { tagsOf } from './locale.ts'
import { international, KEEPS_ITS_ZERO, NORTH_AMERICA, northAmerican } from './phone-basic.ts'
import { PLANS, type Dialled, type Plan, type PlanHost } from './phone-plans.ts'
import { accepted, flagged, optionError, type Reading } from './reading.ts'
import { readWith } from './text.ts'

export interface PhoneOptions {
  /** The region of numbers without a `+`, such as `'GB'`. Outside North America, it needs `graftkit/phone-intl`. @default North America */
  country?: string
}

const LONGEST_WRITTEN = 60
const LABEL = /^[^\d+(]*(?:\([^\d+()]+\)[^\d+(]*)?/
const LABEL_WORD =
  /^(t[eé]l|ph|m[oó][bv]|cel|call|conta|n[uú]m|port|тел|моб)|^(.|fax|fon|handy|home|work|office|business|main|direct|day|evening|toll|free|text|sms|whatsapp|n[orº]|m[ey]|us|at|on|is|電話|电话|携帯|手机|전화|هاتف)$/iu
/** Takes the first letters of a marker too, since it is typed one key at a time. */
const EXTENSION = /^(?:[,;] ?)?(?:x|#|e(?:x(?:t(?:n|e[nsio]*)?)?)?)[ .:=]*(\d*)$/i

function planFor(region: string): Plan | undefined {
  const fromAddOn = (globalThis as PlanHost)[PLANS]?.(region)
  return fromAddOn ?? (NORTH_AMERICA.test(region) ? northAmerican : undefined)
}

export function planOf({ country }: PhoneOptions): Plan {
  const plan = country === undefined ? northAmerican : planFor(country.trim().toUpperCase())
  if (plan) return plan
  throw optionError(
    'country',
    PLANS in globalThis
      ? 'a region code such as GB'
      : 'a region only once graft-phone-intl.js or graftkit/phone-intl is loaded',
    country,
  )
}

/** The plan of the region that a language tag names. English with no region is North American. */
export function planOfLocale(locale: string): Plan {
  const { language, region } = new Intl.Locale(tagsOf(locale)[0]!)
  if (!region) return language === 'en' ? northAmerican : international
  // It is looked up each time, since the add-on may come later than the field.
  return (number, written) => (planFor(region) ?? international)(number, written)
}

/** Drops the punctuation, and a "(0)" after a country code where that is not dialled from abroad. */
function numberIn(written: string): string {
  const digitsOf = (text: string): string => text.replace(/[^\d+]/g, '')
  const short = digitsOf(written.replace(/^([( ]*\+ ?\d{1,3}[) -]*)\( ?0 ?\)/, '$1'))
  return KEEPS_ITS_ZERO.test(short) ? digitsOf(written) : short
}

/** Before a national number, a word that is no label may name its country, as in "UK 207 946 0958". */
const isLabel = (text: string): boolean =>
  (text.match(/[\p{L}\p{M}]+/gu) ?? []).every((word) => LABEL_WORD.test(word))

/** A slash behind a whole number offers a second line, as in "123456 / 57". An earlier one ends an area code. */
function hasSecondLine(written: string, plan: Plan): boolean {
  const first = /^(.*)\/ *\d/.exec(written.slice(0, LONGEST_WRITTEN))?.[1]
  if (!first) return false
  const number = numberIn(first)
  if (/^(?!00|1)\d{7}/.test(number) && !first.includes('/')) return true
  const isPastAreaCode = number.length > (number[0] === '+' ? 9 : 6)
  return (isPastAreaCode && !!plan(number, first).e164) || hasSecondLine(first, plan)
}

/** Reads a simplified text. `extension` is empty when there is a marker and no digit yet. */
export function dial(plain: string, plan: Plan): Dialled & { extension?: string } {
  const unlabelled = plain.replace(LABEL, '')
  const written = /^[( ]*\+?[\d ()./-]*/.exec(unlabelled)![0]
  const rest = unlabelled.slice(written.length)
  const extension = EXTENSION.exec(rest)?.[1]
  // Brackets this late hold a remark, as in "(9-5)", and no area code.
  const hasRemark = /^(\D*\d){8}[^(]*\(/.test(written.slice(0, LONGEST_WRITTEN))
  if (!unlabelled || (rest && extension === undefined)) return {}
  if (hasRemark || hasSecondLine(written, plan)) return {}
  if (!written.includes('+') && !isLabel(plain.slice(0, -unlabelled.length))) return {}
  return { ...plan(numberIn(written), rest ? written.trimEnd() : written), extension }
}

export const EXTENSION_MARKER = ' ext. '

export function readPhone(text: string, plan: Plan): Reading<string> {
  return readWith(text, (plain) => {
    const { partial, e164, text: shown, extension, problem } = dial(plain, plan)
    if (!e164) return flagged(text, problem ?? (partial ? 'phoneIncomplete' : 'phoneInvalid'))
    if (!extension) return accepted(shown!, e164)
    return accepted(shown + EXTENSION_MARKER + extension, `${e164};ext=${extension}`)
  })
}

/** Reads a phone number into E.164, with `;ext=45` for an extension. */
export const readPhoneNumber = (text: string, options: PhoneOptions = {}): Reading<string> =>
  readPhone(text, planOf(options))

/** Writes an E.164 number as a field shows it. One that cannot be read comes back as it is. */
export const writePhoneNumber = (value: string, options?: PhoneOptions): string =>
  readPhoneNumber(value, options).text
