import { elementError } from '../dom/options.ts'

/** `'some[0].field'`, or its keys. */
export type Path = string | readonly (string | number)[]

export const brickError = (problem: string, element?: Element): Error =>
  elementError('bricks', problem, element)

/** Only a value's own data: never anything from a prototype. */
export const memberOf = (value: unknown, key: unknown): unknown =>
  typeof value !== 'function' && Object.hasOwn(Object(value), key as string)
    ? (value as Record<string, unknown>)[key as string]
    : undefined

const STEP = /(?:^|\.)([^.[\]]+)|\[(?:"([^"]*)"|'([^']*)'|([^[\]"']+))\]/y

export function keysIn(path: Path): readonly (string | number)[] {
  if (typeof path !== 'string') return path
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
