import { brickError, valueAt, type Path } from './path.ts'
import { fill, isPlainObject } from './template.ts'

export interface TransformDataOptions {
  /** The part of the data to take. @default all of it */
  from?: Path
  /** Whether a map applies to each item. `true` takes a lone value for a list of one. @default 'auto': if it is an array */
  mapArray?: boolean | 'auto'
}

export interface TransformItem extends TransformDataOptions {
  to: string | Record<string, unknown>
}

/** A property's name, a map from names to templates, or a list of those with their sources. */
export type DataTransform = TransformItem['to'] | readonly TransformItem[]

/** Turns data into properties. */
export function transformData(
  data: unknown,
  transform: DataTransform,
  { from, mapArray = 'auto' }: TransformDataOptions = {},
): Record<string, unknown> {
  const source = valueAt(data, from ?? [])
  if (![true, false, 'auto'].includes(mapArray))
    throw brickError(`mapArray accepts true, false or "auto", not "${mapArray}"`)
  if (transform === 'useBrick')
    throw brickError('data cannot become a useBrick, which is a template')
  if (typeof transform === 'string') return { [transform]: source }
  if (Array.isArray(transform)) {
    return Object.fromEntries(
      transform.flatMap((item: TransformItem) =>
        Object.entries(transformData(source, item?.to, { mapArray, ...item })),
      ),
    )
  }
  if (!isPlainObject(transform))
    throw brickError('a transform is a name, a map, or a list of { from, to }')

  const isMapped = mapArray === 'auto' ? Array.isArray(source) : mapArray
  if (!isMapped) return fill(transform, { DATA: source }) as Record<string, unknown>
  const items = Array.isArray(source)
    ? source
    : source === undefined || source === null
      ? []
      : [source]
  return Object.fromEntries(
    Object.entries(transform).map(([name, template]) => [
      name,
      name === 'useBrick' ? template : items.map((DATA) => fill(template, { DATA })),
    ]),
  )
}
