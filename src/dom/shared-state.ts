import type { Cleanup } from './listen.ts'
/**
 * State that all copies of the kit on a page have in common: a script tag and a bundle must not
 * both take the same element. It is made on first use, so that importing changes nothing.
 */
export function sharedState<State>(name: string, create: () => State): () => State {
  const key = Symbol.for(`graftkit.${name}`)
  return () => ((globalThis as Record<symbol, State>)[key] ??= create())
}

/** Shared state that is kept for each element, and goes with it. */
export const sharedByElement = <Value>(name: string): (() => WeakMap<Element, Value>) =>
  sharedState(name, () => new WeakMap())

/** Runs `setUp` unless it is already in force on the element. Every call gets the same cleanup. */
export function attachOnce(
  attached: WeakMap<Element, Cleanup>,
  element: Element,
  setUp: () => Cleanup,
): Cleanup {
  const existing = attached.get(element)
  if (existing) return existing
  const undo = setUp()
  const cleanup = (): void => {
    if (attached.get(element) !== cleanup) return
    attached.delete(element)
    undo()
  }
  attached.set(element, cleanup)
  return cleanup
}
