import type { Field } from '../../control/text-box.ts'
import { elementError } from '../../dom/options.ts'
import type { Transform } from '../engine/transform.ts'
import { maskWords } from '../mask/words.ts'
import { numberWords } from '../number/words.ts'
import { phoneWords } from '../phone/words.ts'
import { formatTransform, type BoundSpec, type FormatSpec } from './format-transform.ts'

/** Makes a format of your own, which gives a field its value, its validity and its message. */
export function toFormat<Value extends string | number>(spec: FormatSpec<Value>): Transform<Value> {
  if (typeof spec?.read !== 'function' || typeof spec.write !== 'function')
    throw elementError('toFormat', 'it takes an object with the functions read and write')
  const { dataOptions = [], inputMode, placeholder } = spec
  // Its `read` may hand on what one of these readers found.
  const words = { ...numberWords, ...phoneWords, ...maskWords }

  function specFor({ dataset }: Field): BoundSpec<Value> {
    const options = Object.fromEntries(dataOptions.map((name) => [name, dataset[name]]))
    return {
      read: (text, locale) => spec.read(text, locale, options),
      write: (value, locale) => spec.write(value, locale, options),
      shape: spec.shape && ((text, locale) => spec.shape!(text, locale, options)),
      inputMode,
      placeholder,
      words,
    }
  }

  const attributes = dataOptions.map(
    (name) => `data-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
  )
  return { ...formatTransform(specFor, spec), attributes } as Transform<Value>
}
