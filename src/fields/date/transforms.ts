import { datePatternOf } from '../../formats/calendar.ts'
import { checkDateOptions, readDate, writeDate, type DateOptions } from '../../formats/date.ts'
import { isKnown } from '../../formats/locale.ts'
import { checkTimeOptions, readTime, writeTime, type TimeOptions } from '../../formats/time.ts'
import { formatTransform, type BuiltInSpec } from '../custom/format-transform.ts'
import {
  nativeRangeOf,
  withMarkup,
  type Field,
  type Transform,
  type TransformOptions,
} from '../engine/transform.ts'
import { DATE_ATTRIBUTES } from './format.ts'
import { offerPicker } from './picker.ts'
import { dateWords, timeWords } from './words.ts'

export function toDate(options: DateOptions & TransformOptions = {}): Transform {
  function specFor(field: Field, lang: string, isTyped: boolean): BuiltInSpec {
    const native =
      isTyped &&
      nativeRangeOf(field, (limit) => limit === 'today' || readDate(limit).value === limit)
    const rules = withMarkup(field, { locale: lang, ...options, ...native }, DATE_ATTRIBUTES)
    const { locale, century } = rules
    checkDateOptions(rules)
    return {
      read: (text) => readDate(text, rules),
      readWithoutRange: (text) => readDate(text, { locale, century }),
      write: (value) => writeDate(value, rules),
      placeholder: datePatternOf(locale),
      words: dateWords,
      nativeType: 'date',
      offerPicker: (input, take) => offerPicker(input, { ...rules, type: 'date' }, take),
    }
  }
  return { ...formatTransform(specFor, options), attributes: DATE_ATTRIBUTES, knows: isKnown }
}

export function toTime(options: TimeOptions & TransformOptions = {}): Transform {
  function specFor(field: Field, lang: string, isTyped: boolean): BuiltInSpec {
    const native =
      isTyped && nativeRangeOf(field, (limit) => /^([01]\d|2[0-3])(:[0-5]\d){1,2}$/.test(limit))
    const rules = withMarkup(field, { locale: lang, ...options, ...native }, DATE_ATTRIBUTES)
    checkTimeOptions(rules)
    return {
      read: (text) => readTime(text, rules),
      readWithoutRange: (text) => readTime(text, { locale: rules.locale }),
      write: (value) => writeTime(value, rules),
      words: timeWords,
      nativeType: 'time',
      offerPicker: (input, take) => offerPicker(input, { ...rules, type: 'time' }, take),
    }
  }
  return { ...formatTransform(specFor, options), attributes: DATE_ATTRIBUTES, knows: isKnown }
}
