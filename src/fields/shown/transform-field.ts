import type { Field } from '../../control/text-box.ts'
import type { Cleanup } from '../../dom/listen.ts'
import {
  handleFromMarkup,
  handleOf,
  markup,
  type FieldHandle,
  type ValueOf,
} from '../engine/handle.ts'
import { namesIn, transformsNamed, type Makers } from '../engine/names.ts'
import type { FieldOptions } from '../engine/settings.ts'
import type { Transforms } from '../engine/transform.ts'
import { ShownField } from './attach.ts'

/** The handle of a field that its markup sets up. */
export function transformField<Value = string | number>(field: Field): FieldHandle<Value>
/** Runs transforms on an `<input>` or `<textarea>`. A field that has them gives the same handle again. */
export function transformField<const Given extends Transforms>(
  field: Field,
  transforms: Given,
  options?: FieldOptions,
): FieldHandle<ValueOf<Given>>
export function transformField(
  field: Field,
  transforms?: Transforms,
  options: FieldOptions = {},
): FieldHandle<unknown> {
  if (!transforms) return handleFromMarkup(field, 'transformField')
  return handleOf(ShownField, field, () => transforms, options)
}

/** The transforms in `data-transform`, and then the mask in `data-mask` or `data-masks`. */
function transformsInMarkup(field: Field, makers: Makers): Transforms {
  const transforms = namesIn(field).flatMap((name) => transformsNamed(name, field, makers))
  return field.matches('[data-mask],[data-masks]') ? transforms.concat(makers.mask()) : transforms
}

export const fieldFromMarkup = (field: Field, makers: Makers): Cleanup =>
  handleOf(ShownField, field, () => transformsInMarkup(field, makers)).destroy

/** This is what lets `transformField(field)` go by the field's markup. */
export function offerMarkup(makers: Makers): void {
  markup().attach ??= (field) => fieldFromMarkup(field, makers)
}
