// A part as it is at run time, and what every copy of the kit on a page shares about its claims: there
// may be two script tags, or a tag and a bundle.
import type { BehaviourName } from './ignoring.ts'

type Cleanup = () => void

/** Resolves when the part has arrived, or has failed. */
export type FetchPart = (part: string) => Promise<unknown>

/** Only the loader gives `fetchPart`. */
type Attach = (element: never, extensions: never, fetchPart?: FetchPart) => Cleanup | undefined

/** scripts/derive.js writes one for each part of a manifest. */
export interface Part {
  /** Without it, `data-graft-ignore` does not apply. */
  behaviour?: BehaviourName
  claims?: Record<string, Attach>
  provides?: object
  prepare?(extensions: never): void
}

/** What a file of the loader's exports. */
export type Exports = Record<string, unknown> & { default?: Part }

const REGISTERED = Symbol.for('graftkit.registered')
const USES = Symbol.for('graftkit.holds')

interface Shared {
  [REGISTERED]?: Set<string>
  [USES]?: WeakMap<Element, Map<string, { count: number; undo?: Cleanup }>>
}

/** By behaviour. Each object fills up as the extensions arrive. */
const extensions: Record<string, object> = {}

const extensionsOf = ({ behaviour }: Part): never => (extensions[`${behaviour}`] ??= {}) as never

export function install(part: Part): void {
  Object.assign(extensionsOf(part), part.provides)
  part.prepare?.(extensionsOf(part))
}

/** The selectors that some copy has switched on for the whole document. */
export const registeredSelectors = (): Set<string> =>
  ((document as Shared)[REGISTERED] ??= new Set())

/** Roots may overlap. An element has its behaviour once, and keeps it until the last of them lets go. */
export function useClaim(
  element: Element,
  part: Part,
  selector: string,
  fetchPart?: FetchPart,
): Cleanup {
  const everyUse = ((document as Shared)[USES] ??= new WeakMap())
  const uses = everyUse.get(element) ?? new Map()
  const use = uses.get(selector) ?? {
    count: 0,
    undo: part.claims?.[selector]?.(element as never, extensionsOf(part), fetchPart),
  }
  everyUse.set(element, uses.set(selector, use))
  use.count++
  return () => {
    if (--use.count) return
    uses.delete(selector)
    use.undo?.()
  }
}
