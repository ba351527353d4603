import type { Cleanup } from './listen.ts'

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
