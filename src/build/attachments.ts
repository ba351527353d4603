// The one place where a behaviour is attached to an element, and detached again. `scope.ts` finds the
// elements for `build()`, and the loader finds them for itself.
import { attempt, report } from './report.ts'

/** A key stands for a behaviour: it is a registration, or one of the loader's claims. */
export interface Rules<Key> {
  /** Whether an element should have the behaviour now. */
  belongs(element: Element, key: Key): boolean
  /** May return the cleanup, or a promise of it. */
  setUp(element: Element, key: Key): unknown
}

export interface Attachments<Key> {
  has(element: Element, key: Key): boolean
  /** The elements of some subtrees, or all attached elements when those are fewer. */
  among(subtrees?: Iterable<Element>): Iterable<Element>
  /** Attaches once, if the element belongs. */
  attach(element: Element, key: Key): void
  /** By default, detaches what no longer belongs. */
  detach(elements: Iterable<Element>, isOver?: (element: Element, key: Key) => boolean): void
}

export function createAttachments<Key>({ belongs, setUp }: Rules<Key>): Attachments<Key> {
  const attached = new Map<Element, Map<Key, () => void>>()

  const has = (element: Element, key: Key): boolean => !!attached.get(element)?.has(key)

  return {
    has,
    among(subtrees) {
      if (!subtrees) return attached.keys()
      const elements: Element[] = []
      for (const subtree of subtrees) {
        const descendants = subtree.querySelectorAll('*')
        if (elements.push(subtree) + descendants.length > attached.size) return attached.keys()
        for (const element of descendants) elements.push(element)
      }
      return elements
    },
    attach(element, key) {
      if (has(element, key) || !belongs(element, key)) return
      const cleanups = attached.get(element) ?? new Map<Key, () => void>()
      let outcome: unknown
      let isDetached = false

      function cleanUp(): void {
        isDetached = true
        if (typeof outcome === 'function') attempt(outcome as () => void)
      }

      function finish(result: unknown): void {
        outcome = result
        if (isDetached) cleanUp()
      }

      // Recorded first, so that a callback which calls build() or rebuild() is not run twice.
      attached.set(element, cleanups.set(key, cleanUp))
      finish(attempt(() => setUp(element, key)))
      ;(outcome as Partial<PromiseLike<unknown>> | undefined)?.then?.(finish, report)
    },
    detach(elements, isOver = (element, key) => !belongs(element, key)) {
      for (const element of elements) {
        const cleanups = attached.get(element)
        cleanups?.forEach((cleanUp, key) => {
          if (!isOver(element, key)) return
          cleanups.delete(key)
          if (!cleanups.size) attached.delete(element)
          cleanUp()
        })
      }
    },
  }
}

/** What `rebuild()` asks of each scope, and of the loader. */
export interface Rebuildable {
  /** Missing in the scopes of an older copy of the kit. */
  release?(within: Node): void
  rebuild(within: Node): void
  /** Cleans up when the root itself has left the document, and attaches again on its return. */
  followRoot(): void
}

// Global, so that rebuild() reaches every copy of the kit. Weak, so that a removed component and its
// shadow root can be collected.
export const scopes = (): Set<WeakRef<Rebuildable>> =>
  ((globalThis as Record<symbol, Set<WeakRef<Rebuildable>>>)[Symbol.for('graftkit.scopes')] ??=
    new Set())

export function forEachScope(action: (scope: Rebuildable) => void): void {
  for (const reference of scopes()) {
    const scope = reference.deref()
    if (scope) action(scope)
    else scopes().delete(reference)
  }
}

/** Cleans up every behaviour on some roots and inside them, then attaches again. */
export function attachAgain(roots: Node[]): void {
  // Overlapping scopes share an element's behaviour, so all let go before any attaches again.
  for (const root of roots) forEachScope((scope) => scope.release?.(root))
  forEachScope((scope) => scope.rebuild(roots[0]!))
}
