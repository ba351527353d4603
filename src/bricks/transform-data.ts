import {
  brickError,
  isPlainObject,
  keysOfProperty,
  refuseStrayKeys,
  valueAt,
  withValueAt,
  type Path,
} from './path.ts'
import { fill } from './template.ts'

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

/** Names with their values, in the order in which they are set. A name may be a path, such as `style.color`. */
export type Settings = [name: string, value: unknown][]

function asList(source: unknown): unknown[] {
  if (Array.isArray(source)) return source
  return source === undefined || source === null ? [] : [source]
}

export function settingsFrom(
  data: unknown,
  transform: DataTransform,
  { from, mapArray = 'auto' }: TransformDataOptions = {},
): Settings {
  const source = valueAt(data, from ?? [])
  if (![true, false, 'auto'].includes(mapArray))
    throw brickError(`mapArray accepts true, false or "auto", not "${mapArray}"`)
  if (typeof transform === 'string') {
    if (keysOfProperty(transform)[0] === 'useBrick')
      throw brickError('data cannot become a useBrick, which is a template')
    return [[transform, mapArray === true ? asList(source) : source]]
  }
  if (Array.isArray(transform)) {
    return transform.flatMap((item: TransformItem) => {
      if (isPlainObject(item)) refuseStrayKeys(item, ['from', 'to', 'mapArray'], 'a transform')
      return settingsFrom(source, item?.to, { mapArray, ...item })
    })
  }
  if (!isPlainObject(transform))
    throw brickError('a transform is a name, a map, or a list of { from, to }')

  const isMapped = mapArray === 'auto' ? Array.isArray(source) : mapArray
  if (!isMapped) return Object.entries(fill(transform, { DATA: source }) as object)
  return Object.entries(transform).map(([name, template]) => [
    name,
    name === 'useBrick' ? template : asList(source).map((DATA) => fill(template, { DATA })),
  ])
}

/** The properties that some settings leave, after those that were there. */
export function nest(settings: Settings, earlier: object = {}): Record<string, unknown> {
  let properties = earlier
  for (const [name, value] of settings) {
    const [first, ...rest] = keysOfProperty(name)
    if (rest.length && [first, ...rest].includes('useBrick'))
      throw brickError(`${name} would let data into a useBrick, which is a template`)
    properties = {
      ...properties,
      [first!]: withValueAt(valueAt(properties, [first!]), rest, value),
    }
  }
  return properties as Record<string, unknown>
}

/** Turns data into properties. */
export function transformData(
  data: unknown,
  transform: DataTransform,
  options: TransformDataOptions = {},
): Record<string, unknown> {
  refuseStrayKeys(options, ['from', 'mapArray'], 'the options of transformData')
  return nest(settingsFrom(data, transform, options))
}
