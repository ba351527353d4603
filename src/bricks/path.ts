import { elementError } from '../dom/options.ts'

/** `'some[0].field'`, or its keys. */
export type Path = string | readonly (string | number)[]

export const brickError = (problem: string, element?: Element): Error =>
  elementError('bricks', problem, element)

/** A key that means nothing here would otherwise be passed over, and give a wrong result with no word. */
export function refuseStrayKeys(given: object, known: readonly string[], where: string): void {
  const stray = Object.keys(given).find((key) => !known.includes(key))
  if (stray) throw brickError(`"${stray}" in ${where} is not one of ${known.join(', ')}`)
}

export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  !!value &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value))

/** Only a value's own data: never anything from a prototype. */
export const memberOf = (value: unknown, key: unknown): unknown =>
  typeof value !== 'function' && Object.hasOwn(Object(value), key as string)
    ? (value as Record<string, unknown>)[key as string]
    : undefined

const STEP = /(?:^|\.)([^.[\]]+)|\[(?:"([^"]*)"|'([^']*)'|([^[\]"']+))\]/y

export function keysIn(path: Path): readonly (string | number)[] {
  if (Array.isArray(path)) return path
  if (typeof path !== 'string')
    throw brickError(`a path is a text or a list of keys, not ${JSON.stringify(path)}`)
  const keys: string[] = []
  for (STEP.lastIndex = 0; STEP.lastIndex < path.length;) {
    const position = STEP.lastIndex
    const step = STEP.exec(path)
    if (!step) throw brickError(`the path "${path}" cannot be read at position ${position}`)
    keys.push(step[1] ?? step[2] ?? step[3] ?? step[4]!)
  }
  return keys
}

export const valueAt = (data: unknown, path: Path = []): unknown =>
  keysIn(path).reduce(memberOf, data)

/** An attribute may have a dot too, as `x-on:click.prevent` has, but does not start with a plain name. */
export const keysOfProperty = (name: string): readonly (string | number)[] =>
  /^[a-z_$][\w$]*[.[]/i.test(name) ? keysIn(name) : [name]

/** A copy with a value put in at some keys. The original may be the caller's data. */
export function withValueAt(
  holder: unknown,
  [key, ...rest]: readonly (string | number)[],
  value: unknown,
): unknown {
  if (key === undefined) return value
  const inner = withValueAt(memberOf(holder, key), rest, value)
  const isInList = /^\d{1,6}$/.test(`${key}`) && !isPlainObject(holder)
  if (isInList) return Object.assign(Array.isArray(holder) ? [...holder] : [], { [key]: inner })
  return { ...(isPlainObject(holder) && holder), [key]: inner }
}
