import { elementError } from '../../dom/options.ts'
import type { Transform } from '../engine/transform.ts'
import { maskWords } from '../mask/words.ts'
import { numberWords } from '../number/words.ts'
import { phoneWords } from '../phone/words.ts'
import { formatTransform, type FormatSpec } from './format-transform.ts'

/** Makes a format of your own, which gives a field its value, its validity and its message. */
export function toFormat<Value extends string | number>(spec: FormatSpec<Value>): Transform<Value> {
  if (typeof spec?.read !== 'function' || typeof spec.write !== 'function')
    throw elementError('toFormat', 'it takes an object with the functions read and write')
  // Its `read` may hand on what one of these readers found.
  const words = { ...numberWords, ...phoneWords, ...maskWords }
  return formatTransform(() => spec, spec, words) as Transform<Value>
}
