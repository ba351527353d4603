import { elementError } from '../dom/options.ts'
import { sharedState } from '../dom/shared-state.ts'
import type { Untyped } from '../formats/untyped.ts'
import { dateTime } from './date-time.ts'

export type ValueTransform = (value: Untyped, options: Untyped, fieldData: Untyped) => unknown

/** Names with their options, in order. A list lets a name come twice, or without options. */
export type ValueTransforms =
  Record<string, unknown> | readonly (string | Record<string, unknown>)[]

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value

const childOf = (value: unknown, key: string): unknown =>
  isRecord(value) && Object.hasOwn(value, key) ? value[key] : null

/** A list that has lost its first rows has become an object, whose lowest key comes first. */
const firstRecord = (value: unknown): unknown =>
  isRecord(value) ? (Object.values(value)[0] ?? null) : (value ?? null)

function mainProperty(value: unknown, { name = 'value', list = true, multiple = false }): unknown {
  if (!multiple) return childOf(list ? firstRecord(value) : value, name)
  const records = list && isRecord(value) ? Object.values(value) : [value]
  // A list's "add another" button is among its children too.
  return records.map((record) => childOf(record, name)).filter((child) => child !== null)
}

const BUILT_IN: Record<string, ValueTransform> = {
  mainProperty,
  firstRecord,
  mediaSelection: (value) => childOf(value, 'selection'),
  dateTime,
}

const OPTIONS: Record<string, string[]> = {
  mainProperty: ['name', 'list', 'multiple'],
  dateTime: ['timeZone', 'dateOnly'],
}

const listOf = (names: string[]): string => new Intl.ListFormat('en').format(names) || 'no option'

/** An option that was passed over would give a wrong value with no word. */
function refuseStrayOptions(name: string, options: unknown): void {
  const known = OPTIONS[name] ?? []
  // A lone text, as in `{ mainProperty: 'title' }`, is no option either.
  const lone = typeof options === 'string' && options ? [`"${options}"`] : []
  const stray = (isRecord(options) ? Object.keys(options) : lone).find(
    (key) => !known.includes(key),
  )
  if (stray) throw new TypeError(`${name} takes ${listOf(known)}, not ${stray}`)
}

const defined = /* @__PURE__ */ sharedState(
  'valueTransforms',
  () => new Map<string, ValueTransform>(),
)

/** Adds a named transform. */
export function defineValueTransform(name: string, transform: ValueTransform): void {
  if (typeof transform !== 'function' || Object.hasOwn(BUILT_IN, name)) {
    throw elementError(
      'defineValueTransform',
      `"${name}" needs a function, and a name that is not built in`,
    )
  }
  defined().set(name, transform)
}

/** Runs named transforms in order, each as `(value, options, fieldData)`. */
export function applyTransforms(
  value: unknown,
  transforms: ValueTransforms,
  fieldData?: unknown,
): unknown {
  const steps = [transforms ?? []]
    .flat()
    .flatMap((step): [string, unknown][] => (isRecord(step) ? Object.entries(step) : [[step, {}]]))
  return steps.reduce((result, [name, options]) => {
    const transform = (childOf(BUILT_IN, name) as ValueTransform | null) ?? defined().get(name)
    if (Object.hasOwn(BUILT_IN, name)) refuseStrayOptions(name, options)
    // PHP writes empty options as [].
    if (transform) return transform(result, isRecord(options) ? { ...options } : {}, fieldData)
    const known = [...Object.keys(BUILT_IN), ...defined().keys()].join(', ')
    throw elementError('form-values', `the transform "${name}" is not one of ${known}`)
  }, value)
}
