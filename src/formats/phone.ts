import { PLANS, type Dialled, type Plan, type PlanHost } from './phone-plans.ts'
import { accepted, flagged, optionError, type Reading } from './reading.ts'
import { readWith } from './text.ts'

export interface PhoneOptions {
  /** The region of numbers without a `+`, such as `'GB'`. It needs `graftkit/phone-intl`. @default North America */
  country?: string
}

const NATIONAL_LENGTH = 10
const LONGEST_WRITTEN = 60
const LABEL = /^[^\d+(]*(?:\([^\d+()]+\)[^\d+(]*)?/
/** Takes the first letters of a marker too, since it is typed one key at a time. */
const EXTENSION = /^(?:[,;] ?)?(?:x|#|e(?:x(?:t(?:n|e[nsio]*)?)?)?)[ .:=]*(\d*)$/i

function northAmerican(number: string, written: string): Dialled {
  if (/^\+[^1]/.test(number)) {
    // E.164 allows fifteen digits, and the shortest numbers in use have seven.
    const e164 = /^\+[1-9]\d{6,14}$/.test(number) ? number : undefined
    return { partial: number.length < 8 || e164 ? written : undefined, e164, text: written }
  }
  // A 1 is the country code if it stands apart, or if ten more digits follow.
  const hasTrunk = /^1[ .(-]/.test(written) || /^1\d{10}$/.test(number)
  const code = /^\+1?/.exec(number)?.[0] ?? (hasTrunk ? '1' : '')
  const national = number.slice(code.length)
  // No North American number starts with 0, and ten digits from elsewhere often do.
  if (national.length > NATIONAL_LENGTH || national[0] === '0') return { hasFixedLength: true }
  const text = national.replace(
    /(\d{1,3})(\d{0,3})(\d*)/,
    (_, area, exchange, line) => `(${area}${exchange && `) ${exchange}`}${line && `-${line}`}`,
  )
  if (national.length === NATIONAL_LENGTH)
    return { partial: text, text, e164: `+1${national}`, hasFixedLength: true }
  return { partial: code && text ? `${code} ${text}` : text || written, hasFixedLength: true }
}

export function planOf({ country }: PhoneOptions): Plan {
  if (country === undefined) return northAmerican
  const plans = (globalThis as PlanHost)[PLANS]
  const plan = plans?.(country.trim().toUpperCase())
  if (plan) return plan
  throw optionError(
    'country',
    plans
      ? 'a region code such as GB'
      : 'a region only once graft-phone-intl.js or graftkit/phone-intl is loaded',
    country,
  )
}

/** Drops the punctuation, and a "(0)" after a country code. Italy dials its 0 from abroad too. */
const numberIn = (written: string): string =>
  written.replace(/^([( ]*\+ ?(?!39)\d{1,3}[) -]*)\( ?0 ?\)/, '$1').replace(/[^\d+]/g, '')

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
  return { ...plan(numberIn(written), rest ? written.trimEnd() : written), extension }
}

export const EXTENSION_MARKER = ' ext. '

export function readPhone(text: string, plan: Plan): Reading<string> {
  return readWith(text, (plain) => {
    const { partial, e164, text: shown, extension } = dial(plain, plan)
    if (!e164) return flagged(text, partial ? 'phoneIncomplete' : 'phoneInvalid')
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
