// A property's value as text, and the limits that its decorators come to.
import { useLocaleTable } from '../formats/every-locale.ts'
import { PLAIN } from '../formats/notation.ts'
import { rulesOf, type NumberRules } from '../formats/number-rules.ts'
import { writeNumber } from '../formats/number.ts'
import { WHOLE } from './decorators.ts'
import { isEmpty, type Property } from './properties.ts'

export const isDate = (value: unknown): value is Date =>
  value instanceof Date && !Number.isNaN(+value)

/** Always in UTC, so that no server's time zone moves it. */
export const dayOf = (date: Date): string => date.toISOString().slice(0, 10)

/** An ISO 8601 day or moment. With no zone it is in UTC, and a day that does not exist gives nothing. */
export function parseDate(text: string): Date | undefined {
  const [, day, time = '00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/.exec(text) ?? []
  const midnight = new Date(`${day}T00:00Z`)
  const date = new Date(`${day}T${time}${zone}`)
  return isDate(date) && dayOf(midnight) === day ? date : undefined
}

export const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === 'bigint' || Number.isFinite(value)

export function numberRulesOf(
  { kind, cents, precision, type, grouping }: Property,
  locale: string,
): NumberRules {
  useLocaleTable()
  const isCents = kind === 'cents'
  const ofPlainNumber = type === Number ? (precision ?? WHOLE) : WHOLE
  const decimals = isCents ? precision : ofPlainNumber
  return rulesOf(
    {
      locale,
      grouping,
      currency: cents?.currency,
      precision: decimals && [decimals.minimum, decimals.maximum],
    },
    isCents,
  )
}

/** As a person writes it, or with no locale as a machine does. Cents are in display units either way. */
export function numberText(property: Property, value: number | bigint, locale?: string): string {
  const rules = numberRulesOf(property, locale ?? 'en')
  if (!locale) rules.notation = PLAIN
  if (!rules.isCents || typeof value === 'bigint' || Number.isInteger(value))
    return writeNumber(value, rules)
  // A fraction of a cent is shown as it is, for validation to refuse.
  return writeNumber(`${value.toFixed(6)}e-${rules.most}`, { ...rules, isCents: false })
}

/** A number is not negative unless it is `@Signed`, or one of its limits is. */
export function leastOf({ signed, minValue, maxValue }: Property): number | bigint | undefined {
  const [min, max] = [minValue, maxValue] as (number | bigint | undefined)[]
  const isSigned = signed ?? ((min ?? 0) < 0 || (max ?? 0) < 0)
  return isSigned || (min ?? 0) > 0 ? min : 0
}

/** A choice that starts with a value has no empty option. */
export const isRequired = ({ required, kind, initial }: Property): boolean =>
  required ?? (kind === 'choice' && !isEmpty(initial))

const FIRST_FULL_YEAR = 1000

export const hasShortYear = (date: unknown): boolean =>
  isDate(date) && date.getUTCFullYear() < FIRST_FULL_YEAR

/** A year of fewer than four digits is far more often half typed than meant. */
export const isYearInDoubt = (
  date: unknown,
  current: unknown,
  { minValue, maxValue }: Property,
): boolean =>
  hasShortYear(date) &&
  ![minValue, maxValue].some(hasShortYear) &&
  !(isDate(current) && current.getUTCFullYear() === (date as Date).getUTCFullYear())

export const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim()

export const parseDay = (text: string): Date | undefined =>
  text.length === 'YYYY-MM-DD'.length ? parseDate(text) : undefined
