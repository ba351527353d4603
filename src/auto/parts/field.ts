import type { Cleanup } from '../../dom/listen.ts'
import { transformsInMarkup, type Makers } from '../../fields/names.ts'
import { handleOf } from '../../fields/transform-field.ts'
import type { Field } from '../../fields/transform.ts'

export const attachField = (field: Field, makers: Makers): Cleanup =>
  handleOf(field, () => transformsInMarkup(field, makers)).destroy
