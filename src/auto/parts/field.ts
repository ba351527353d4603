import type { Cleanup } from '../../dom/listen.ts'
import { transformsInMarkup, type Makers } from '../../fields/engine/names.ts'
import { handleOf } from '../../fields/engine/transform-field.ts'
import type { Field } from '../../fields/engine/transform.ts'
import type { ExportsOf } from '../fetch-part.ts'

/** The markup may come to name a format that has arrived since, so the makers are gathered anew. */
export function attach(field: Field, parts: ExportsOf): Cleanup {
  const makers = () => ({
    ...parts.text,
    ...parts.mask,
    ...parts.phone,
    ...parts.date,
    ...parts.payment,
    ...parts.number,
  })
  return handleOf(field, () => transformsInMarkup(field, makers() as Makers)).destroy
}
