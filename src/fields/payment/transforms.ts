import { cardDigitsOf, readCardNumber, writeCardNumber } from '../../formats/card.ts'
import {
  checkExpiryOptions,
  isExpiryLimit,
  readExpiry,
  writeExpiry,
  type ExpiryOptions,
} from '../../formats/expiry.ts'
import { ibanCharactersOf, readIban, writeIban } from '../../formats/iban.ts'
import { formatTransform, type BuiltInSpec } from '../custom/format-transform.ts'
import {
  nativeRangeOf,
  withMarkup,
  type Field,
  type Transform,
  type TransformOptions,
} from '../engine/transform.ts'
import { EXPIRY_ATTRIBUTES } from './format.ts'
import { cardWords, expiryWords, ibanWords } from './words.ts'

/** A payment card's number, grouped as its brand prints it. Its value is the digits. */
export function toCardNumber(options: TransformOptions = {}): Transform {
  const spec: BuiltInSpec = {
    read: readCardNumber,
    write: writeCardNumber,
    shape: (text) => writeCardNumber(cardDigitsOf(text) ?? text),
    inputMode: 'numeric',
    words: cardWords,
  }
  return formatTransform(() => spec, options)
}

/** A card's expiry. Its value is a month such as `2031-03`. */
export function toExpiry(options: ExpiryOptions & TransformOptions = {}): Transform {
  function specFor(field: Field, _locale: string, isTyped: boolean): BuiltInSpec {
    const native =
      isTyped && nativeRangeOf(field, (limit) => limit === 'today' || isExpiryLimit(limit))
    const rules = withMarkup(field, { ...options, ...native }, EXPIRY_ATTRIBUTES)
    checkExpiryOptions(rules)
    return {
      read: (text) => readExpiry(text, rules),
      readWithoutRange: (text) => readExpiry(text),
      write: writeExpiry,
      // A phone's keypad for digits has no slash.
      shape: (text) => text.replace(/^(0[1-9]|1[0-2])(\d{1,4})$/, '$1/$2'),
      inputMode: 'numeric',
      words: expiryWords,
    }
  }
  return { ...formatTransform(specFor, options), attributes: EXPIRY_ATTRIBUTES }
}

/** An international bank account number. Its value is in upper case, without spaces. */
export function toIban(options: TransformOptions = {}): Transform {
  const spec: BuiltInSpec = {
    read: readIban,
    write: writeIban,
    shape: (text) => writeIban(ibanCharactersOf(text) ?? text),
    words: ibanWords,
  }
  return formatTransform(() => spec, options)
}
