// Keeps the transformers, and runs the one that applies.
import type { Untyped } from '../formats/untyped.ts'
import { ALL, HTML, IGNORE, isInbound, type Direction, type Format } from './constants.ts'
import { contextFor, settle, type Context, type Options, type Settled } from './context.ts'
import { fieldDecorator, type FieldDecorator } from './decorate.ts'
import type { ValueType } from './decorators.ts'
import { builtInFor } from './defaults/index.ts'
import { html, Html } from './html.ts'
import {
  classOf,
  lineageOf,
  modelError,
  note,
  notebookOf,
  show,
  type Class,
  type KeyOf,
  type ObjectOrType,
} from './metadata.ts'
import { propertyOf, type Property } from './properties.ts'
import { hidePassword } from './secrets.ts'

export type Transformer<T extends object = Untyped> = (
  value: Untyped,
  target: ObjectOrType<T>,
  property: KeyOf<T>,
  data: Untyped,
  format: Format,
  direction: Direction,
  context: Context,
) => unknown

export type Transformers<T extends object = Untyped> = readonly {
  format?: Format
  direction?: Direction
  transformer: Transformer<T> | false
}[]

export type FormatTransformer = (result: Untyped, data: Untyped) => unknown

type Entry = Required<Transformers[number]>

const byType = new Map<ValueType | typeof ALL, Entry[]>()
const byFormat = new Map<Format, FormatTransformer>()

/** The later of two for the same format and direction replaces the earlier. */
function merged(entries: Entry[] = [], added: Transformers): Entry[] {
  if (!Array.isArray(added))
    throw modelError(`transformers come in an array, not as ${show(added)}`)
  return (added as Transformers).reduce<Entry[]>(
    (list, { format = '', direction = '', transformer }) => {
      if (transformer !== false && typeof transformer !== 'function') {
        throw modelError(
          `a transformer is a function or false, after its format and direction, not ${show(transformer)}`,
        )
      }
      const others = list.filter(
        (entry) => entry.format !== format || entry.direction !== direction,
      )
      return [...others, { format, direction, transformer }]
    },
    entries,
  )
}

const entriesOf = (holder: object, property: string): Entry[] | undefined =>
  notebookOf(holder).get(property)?.transformers as Entry[] | undefined

function addToProperty(holder: object, property: string, added: Transformers): void {
  note(holder, property, {
    transformers: merged(entriesOf(holder, property), added),
  })
}

export function Transform(
  format: Format,
  direction: Direction,
  transformer: Transformer | false,
): FieldDecorator
export function Transform(transformers: Transformers): FieldDecorator
export function Transform(
  first: Format | Transformers,
  direction?: Direction,
  transformer?: Transformer | false,
): FieldDecorator {
  const added = merged(
    [],
    typeof first === 'object' ? first : [{ format: first, direction, transformer: transformer! }],
  )
  return fieldDecorator('Transform', (holder, property) => addToProperty(holder, property, added))
}

export function setPropertyTransformers<T extends object>(
  target: ObjectOrType<T>,
  property: KeyOf<T>,
  transformers: Transformers<T>,
): void {
  addToProperty(classOf(target), property, transformers)
}

export function setPropertyTransformer<T extends object>(
  target: ObjectOrType<T>,
  property: KeyOf<T>,
  format: Format,
  direction: Direction,
  transformer: Transformer<T> | false,
): Transformer<T> | false {
  setPropertyTransformers(target, property, [{ format, direction, transformer }])
  return transformer
}

export function setPropertyTypeTransformers(
  type: ValueType | typeof ALL,
  transformers: Transformers,
): void {
  if (type !== ALL && typeof type !== 'function')
    throw modelError(`a property type is a class or ALL, not ${show(type)}`)
  byType.set(type, merged(byType.get(type), transformers))
}

export function setPropertyTypeTransformer(
  type: ValueType | typeof ALL,
  format: Format,
  direction: Direction,
  transformer: Transformer | false,
): void {
  setPropertyTypeTransformers(type, [{ format, direction, transformer }])
}

/** Has the last word on each result in a format. `false` takes it away. */
export function setFormatTransformer(format: Format, transformer: FormatTransformer | false): void {
  if (transformer === false) byFormat.delete(format)
  else if (typeof transformer === 'function') byFormat.set(format, transformer)
  else throw modelError(`a format transformer is a function or false, not ${show(transformer)}`)
}

function matching(
  entries: Entry[] = [],
  format: Format,
  direction: Direction,
): Entry['transformer'][] {
  const looseness = (entry: Entry): number => (entry.format ? 0 : 2) + (entry.direction ? 0 : 1)
  return entries
    .filter(
      (entry) => ['', format].includes(entry.format) && ['', direction].includes(entry.direction),
    )
    .sort((a, b) => looseness(a) - looseness(b))
    .map((entry) => entry.transformer)
}

/** Those of the application's that come before the built-in one. */
export function ownTransformersFor(
  property: Property,
  format: Format,
  direction: Direction,
): (Transformer | false)[] {
  // What suits any string, such as trimming it or showing it, does not suit a password.
  const valueTypes = property.kind === 'password' ? [] : lineageOf(property.type as Class)
  return [
    ...lineageOf(property.owner).map((type) => entriesOf(type, property.name)),
    ...valueTypes.map((type) => byType.get(type)),
  ].flatMap((entries) => matching(entries, format, direction))
}

/** Those that apply, in the order in which they are tried. A `false` ends the search. */
export function transformersFor(
  property: Property,
  format: Format,
  direction: Direction,
): (Transformer | false)[] {
  const builtIn = builtInFor(property, format, direction)
  const asTransformer: Transformer = (value, target, _name, data, _format, _direction, context) =>
    builtIn!(value, property, context, target, data)
  return [
    ...ownTransformersFor(property, format, direction),
    ...(builtIn ? [asTransformer] : []),
    ...matching(byType.get(ALL), format, direction),
  ]
}

/** Makes one property's transformers into a function. It gives `IGNORE` if none of them answers. */
export function bindTransformers(
  property: Property,
  format: Format,
  direction: Direction,
  options: Settled,
) {
  const transformers = transformersFor(property, format, direction)
  const context = contextFor(property, options)
  return async (given: unknown, target: object, data?: unknown): Promise<unknown> => {
    const value = hidePassword(given, property, format, direction)
    for (const transformer of transformers) {
      if (!transformer) break
      const result = await transformer(
        value,
        target,
        property.name,
        data,
        format,
        direction,
        context,
      )
      if (result !== IGNORE) return result instanceof Html ? result.toString() : result
    }
    return IGNORE
  }
}

export const finishFormat = (result: unknown, format: Format, data: unknown): unknown =>
  byFormat.has(format) ? byFormat.get(format)!(result, data) : result

/** Runs the transformer that applies, and then the format's. With none, the value is as it came. */
export async function applyTransformer<T extends object>(
  value: unknown,
  target: ObjectOrType<T>,
  name: KeyOf<T>,
  format: Format,
  direction: Direction,
  data?: unknown,
  options: Options = {},
): Promise<Untyped> {
  const property = propertyOf(target, name)
  const result = await bindTransformers(
    property,
    format,
    direction,
    settle(options),
  )(value, target, data)
  if (result !== IGNORE) return finishFormat(result, format, data)
  const plain = hidePassword(value, property, format, direction)
  // The caller will take it for markup.
  const isUnsafe = format === HTML && !isInbound(direction) && /[&<>"']/.test(String(plain))
  return finishFormat(isUnsafe ? `${html`${plain}`}` : plain, format, data)
}
