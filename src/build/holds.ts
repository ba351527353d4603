// What every copy of the kit on a page shares about its markup: two script tags, or a tag and a bundle.
import type { Scope } from './scope.ts'

export type Cleanup = () => void
export type Behaviour = (element: never) => Cleanup | undefined

const REGISTERED = Symbol.for('graftkit.registered')
const HOLDS = Symbol.for('graftkit.holds')

interface Shared {
  [REGISTERED]?: Set<string>
  [HOLDS]?: WeakMap<Element, Map<string, { count: number; undo?: Cleanup }>>
}

/** The selectors that some copy has switched on for the whole document. */
export const registeredSelectors = (): Set<string> =>
  ((document as Shared)[REGISTERED] ??= new Set())

/** Roots may overlap. An element is attached once, and stays so until the last of them lets go. */
export function hold(element: Element, selector: string, behaviour: Behaviour): Cleanup {
  const everyHold = ((document as Shared)[HOLDS] ??= new WeakMap())
  const holds = everyHold.get(element) ?? new Map()
  const entry = holds.get(selector) ?? { count: 0, undo: behaviour(element as never) }
  everyHold.set(element, holds.set(selector, entry))
  entry.count++
  return () => {
    if (--entry.count) return
    holds.delete(selector)
    entry.undo?.()
  }
}

/** As much of a scope as other copies of the kit call. */
export type SharedScope = Pick<Scope, 'release' | 'rebuild' | 'followRoot'>

// Global, so that rebuild() reaches every copy of the kit. Weak, so that a removed component and its
// shadow root can be collected.
export const scopes = (): Set<WeakRef<SharedScope>> =>
  ((globalThis as Record<symbol, Set<WeakRef<SharedScope>>>)[Symbol.for('graftkit.scopes')] ??=
    new Set())
