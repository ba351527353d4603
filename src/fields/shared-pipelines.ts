// A table has many fields with the same options, and they need only one pipeline between them.
import { Pipeline } from './pipeline.ts'
import type { Field, Transform, Transforms } from './transform.ts'

/** The attributes that the transforms read. */
export const TRANSFORM_ATTRIBUTES = [
  'data-mask',
  'data-masks',
  'data-unit',
  'data-grouping',
  'data-entry',
  'autocomplete',
  'data-currency',
  'data-precision',
  'data-min',
  'data-max',
  'data-country',
]

const MOST_PIPELINES = 100
const pipelines = /* @__PURE__ */ new Map<string, Pipeline>()

export function pipelineFor(field: Field, transforms: Transforms, locale: string): Pipeline {
  const list: Transform<unknown>[] = Array.isArray(transforms) ? transforms : [transforms]
  const recipe = list.length === 1 && list[0]?.recipe
  if (!recipe) return new Pipeline(field, list, locale)

  const options = recipe.options as Record<string, unknown>
  let key = `${recipe.name} ${list[0]!.on} ${field.type} ${locale}`
  for (const name in options) key += `\n${name}=${options[name]}`
  for (const name of field.getAttributeNames())
    if (TRANSFORM_ATTRIBUTES.includes(name)) key += `\n${name}=${field.getAttribute(name)}`
  const known = pipelines.get(key)
  if (known) return known

  const pipeline = new Pipeline(field, list, locale)
  if (pipelines.size > MOST_PIPELINES) pipelines.clear()
  pipelines.set(key, pipeline)
  return pipeline
}
