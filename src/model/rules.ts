// The rules of the decorators, applied to a value.
import { readNumber } from '../formats/number.ts'
import { readPhoneNumber } from '../formats/phone.ts'
import { isEmpty, pathOf, typeAdvice, type Kind, type Property } from './properties.ts'
import { storeOf } from './store.ts'
import { fitsInt64, longestOf } from './stored-limits.ts'
import {
  dayOf,
  isDate,
  isNumeric,
  isRequired,
  leastOf,
  numberRulesOf,
  numberText,
} from './values.ts'
import { InputError, refusal } from './words.ts'

type Rule = (value: unknown, property: Property, locale: string) => InputError | false | undefined

const LONGEST_ADDRESS = 254
/** What `<input type="email">` takes. Firefox and Safari send a domain in its own script. */
const ADDRESS = /^[\w.!#$%&'*+/=?^`{|}~-]+@(?:(?!-)[\p{L}\p{M}\d-]{1,63}(?<!-)(?:\.(?!$)|$))+$/u

/** NUL and half of a surrogate pair survive neither HTML nor a database. */
export const isUnstorable = (text: string): boolean => text.includes('\0') || /\p{Cs}/u.test(text)

/** Only a program can put another type in a text, so this message may speak to its author. */
export function notOfItsType(property: Property): InputError {
  const advice = typeAdvice(property)
  return advice ? new InputError(`${pathOf(property)} takes text${advice}`) : refusal('invalid')
}

const checkText: Rule = (text, property) => {
  const { length, minLength = 0, minValue: min, maxValue: max } = property
  const limit = longestOf(property)
  if (typeof text !== 'string') return notOfItsType(property)
  if (length !== undefined && text.length !== length)
    return refusal('exactLength', { limit: length })
  if (limit !== undefined && text.length > limit) return refusal('textTooLong', { limit })
  if (text.length < minLength) return refusal('textTooShort', { limit: minLength })
  if (isUnstorable(text)) return refusal('badCharacter')
  if (typeof min === 'string' && text < min) return refusal('textMin', { min })
  return typeof max === 'string' && text > max && refusal('textMax', { max })
}

const checkNumber: Rule = (value, property, locale) => {
  if (!isNumeric(value) || value.constructor !== property.type) return refusal('numberMissing')
  const show = (amount: number | bigint): string => numberText(property, amount, locale)
  const min = leastOf(property)
  const max = property.maxValue as number | bigint | undefined
  if (min !== undefined && value < min) return refusal('numberMin', { min: show(min) })
  if (max !== undefined && value > max) return refusal('numberMax', { max: show(max) })
  if (typeof value === 'bigint' && property.kind === 'bigint') {
    return !fitsInt64(value) && !!storeOf(property.owner) && refusal('numberTooLarge')
  }
  const { problem, details } = readNumber(show(value), numberRulesOf(property, locale))
  return problem && refusal(problem, details)
}

const checkDate: Rule = (date, { minValue: min, maxValue: max }) => {
  if (!isDate(date) || !/^(?!0000)\d/.test(dayOf(date))) return refusal('date')
  // By the day, as the browser compares them.
  if (isDate(min) && dayOf(date) < dayOf(min)) return refusal('dateMin', { min: dayOf(min) })
  return isDate(max) && dayOf(date) > dayOf(max) && refusal('dateMax', { max: dayOf(max) })
}

const RULES: Partial<Record<Kind, Rule>> = {
  text: checkText,
  password: checkText,
  email: (text, property, locale) =>
    checkText(text, property, locale) ||
    ((`${text}`.length > LONGEST_ADDRESS || !ADDRESS.test(`${text}`)) && refusal('email')),
  phone(text, { phone }) {
    if (typeof text !== 'string') return refusal('invalid')
    const { problem, details } = readPhoneNumber(text, phone)
    return problem && refusal(problem, details)
  },
  number: checkNumber,
  cents: checkNumber,
  bigint: checkNumber,
  boolean: (value) => typeof value !== 'boolean' && refusal('invalid'),
  date: checkDate,
  choice: (value, { values }) => !values!.some((one) => one === value) && refusal('choose'),
  reference: (value, { related }) => !(value instanceof related!) && refusal('choose'),
  collection: (list, { related }) =>
    !(Array.isArray(list) && list.every((one) => one instanceof related!)) && refusal('invalid'),
}

const isBlank = (value: unknown): boolean =>
  isEmpty(value) ||
  value === false ||
  (typeof value === 'string' ? !value.trim() : Array.isArray(value) && !value.length)

/** The first rule that a value breaks. An empty one can break only `@Required`, as in a browser. */
export function faultIn(
  value: unknown,
  property: Property,
  locale: string,
): InputError | undefined {
  const { kind } = property
  if (isRequired(property) && isBlank(value)) {
    if (kind === 'boolean') return refusal('requiredTick')
    return refusal(kind === 'choice' ? 'choose' : 'required')
  }
  return (!isEmpty(value) && RULES[kind]?.(value, property, locale)) || undefined
}
