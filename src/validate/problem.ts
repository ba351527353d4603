// The browser's own words are in the browser's language, so the kit words each problem itself.
import type { Values } from '../dom/languages.ts'
import { localeOf, message } from '../dom/messages.ts'
import type { Question } from './questions.ts'
import { validationWords } from './words.ts'

type Name = keyof typeof validationWords

const MISSING: Record<string, Name> = {
  checkbox: 'validationTick',
  radio: 'validationChoose',
  file: 'validationFile',
  'select-one': 'validationChoose',
  'select-multiple': 'validationChoose',
}

const DATE_STYLES: Record<string, Intl.DateTimeFormatOptions> = {
  date: { dateStyle: 'long' },
  month: { year: 'numeric', month: 'long' },
  'datetime-local': { dateStyle: 'long', timeStyle: 'short' },
  time: { timeStyle: 'short' },
}

/** A limit up to this may be a year, which has no grouping. */
const LATEST_YEAR = 9999

function written(plain: string, type: string, locale: string): string {
  if (type === 'number')
    return Number(plain).toLocaleString(locale, {
      maximumFractionDigits: 20,
      useGrouping: Math.abs(Number(plain)) > LATEST_YEAR,
    })
  const moment = new Date(type === 'time' ? `2000-01-01T${plain}Z` : plain.replace(/T.*/, '$&Z'))
  const style = DATE_STYLES[type]
  return style && moment.getTime()
    ? moment.toLocaleString(locale, { ...style, timeZone: 'UTC' })
    : plain
}

function wordsFor(field: HTMLInputElement, context: Element): string {
  const { validity, type, title } = field
  const say = (name: Name, values?: Values): string =>
    message(validationWords, name, context, values)
  const limit = (plain: string): Values => ({ limit: written(plain, type, localeOf(context)) })
  if (validity.customError) return field.validationMessage
  if (validity.badInput) return say('validationInvalid')
  if (validity.valueMissing) return say(MISSING[type] ?? 'validationRequired')
  if (validity.typeMismatch) return say(type === 'email' ? 'validationEmail' : 'validationUrl')
  if (validity.tooShort) return say('validationTooShort', { count: field.minLength })
  if (validity.tooLong) return say('validationTooLong', { count: field.maxLength })
  if (validity.rangeUnderflow) return say('validationTooLow', limit(field.min))
  if (validity.rangeOverflow) return say('validationTooHigh', limit(field.max))
  if (validity.stepMismatch && type === 'number')
    return say('validationStep', { step: written(field.step || '1', type, localeOf(context)) })
  // HTML has a pattern explained in the title.
  return `${say('validationInvalid')} ${validity.patternMismatch ? title : ''}`.trim()
}

/** What is wrong with a question's answer, or an empty string. */
export function problemOf({ element, fields }: Question): string {
  const field = fields.find(({ willValidate, validity }) => willValidate && !validity.valid)
  if (!field) return ''
  const own = [field, element, ...fields]
    .map((one) => one.getAttribute('data-message'))
    .find(Boolean)
  return own ?? wordsFor(field, element)
}
