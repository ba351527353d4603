// Where decorators leave their notes, under either calling convention.
import type { Untyped } from '../formats/untyped.ts'

export type Class<T extends object = object> = new (...values: Untyped[]) => T
export type AnyClass<T extends object = object> = abstract new (...values: Untyped[]) => T
export type ObjectOrType<T extends object = object> = T | AnyClass<T>
export type KeyOf<T> = Extract<keyof T, string>

/** What the decorators said of one class or property. */
export type Jottings = Record<string, unknown>

/** What the decorators of one class said. The class's own notes are under `OF_CLASS`. */
export type Notebook = Map<string | typeof OF_CLASS, Jottings>

export const OF_CLASS = Symbol('class')

// TypeScript gives field decorators a way to their class only where this symbol exists. Babel and
// esbuild fall back on the same one.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'))

/** By class, and by the metadata object that stands for a class while it is being defined. */
const notebooks = new WeakMap<object, Notebook>()
let edition = 0

export const modelError = (problem: string): Error => new TypeError(`Graft model: ${problem}`)

export function classOf<T extends object>(target: ObjectOrType<T>): Class<T> {
  if (typeof target === 'function') return target as Class<T>
  const type = target && typeof target === 'object' && Object.getPrototypeOf(target)?.constructor
  if (!type) throw modelError(`a class or an instance is needed, not ${show(target)}`)
  return type
}

export function show(value: unknown): string {
  if (typeof value !== 'object' || !value || value instanceof Date) return `"${String(value)}"`
  return Array.isArray(value) ? 'an array' : 'an object'
}

export function notebookOf(holder: object): Notebook {
  let notebook = notebooks.get(holder)
  if (!notebook) {
    const metadata = Object.hasOwn(holder, METADATA) && Reflect.get(holder, METADATA)
    notebooks.set(holder, (notebook = metadata ? notebookOf(metadata) : new Map()))
  }
  return notebook
}

/** Makes two holders one class, as far as notes go. */
export function shareNotebook(from: object, to: object): void {
  notebooks.set(to, notebookOf(from))
}

export function note(holder: object, subject: string | typeof OF_CLASS, notes: object): void {
  const notebook = notebookOf(holder)
  notebook.set(subject, { ...notebook.get(subject), ...notes })
  edition++
}

/** Remembers what is worked out from a class, until another note is made. */
export function perClass<Result>(workOut: (type: Class) => Result): (type: Class) => Result {
  const known = new WeakMap<Class, { edition: number; result: Result }>()
  return (type) => {
    if (known.get(type)?.edition !== edition) known.set(type, { edition, result: workOut(type) })
    return known.get(type)!.result
  }
}

/** It passes over the class that `@Uses` wrapped, which is the same class to its author. */
export function parentOf(type: Class): Class | undefined {
  const parent = Object.getPrototypeOf(type)
  if (!parent?.prototype) return undefined
  return notebookOf(parent) === notebookOf(type) ? parentOf(parent) : parent
}

export const ownMixinsOf = (type: Class): Class[] =>
  (notebookOf(type).get(OF_CLASS)?.uses as Class[] | undefined) ?? []

/** A class, then its parents, then the mixins. The earlier one's note wins. */
export const lineageOf: (type: Class) => Class[] = perClass((type) => {
  const parent = parentOf(type)
  const inherited = [...(parent ? [parent] : []), ...ownMixinsOf(type)].flatMap(lineageOf)
  return [...new Set([type, ...inherited])]
})

export function notesOn(target: ObjectOrType, subject: string | typeof OF_CLASS): Jottings {
  const layers = lineageOf(classOf(target)).map((type) => notebookOf(type).get(subject))
  return Object.assign({}, ...layers.reverse())
}

/** A note on the class or a parent. A mixin lends its properties, but not its name or its store. */
export function inheritedNote(type: Class | undefined, key: string): unknown {
  return type && (notebookOf(type).get(OF_CLASS)?.[key] ?? inheritedNote(parentOf(type), key))
}
