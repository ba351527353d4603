import { createScope, type Scope } from './scope.ts'
import type { Root } from './types.ts'

const scopeByRoot = new WeakMap<Root, Scope>()
let rootWatcher: MutationObserver | undefined

// Global, so that rebuild() reaches every copy of the kit. Weak, so that a removed component and its
// shadow root can be collected.
const scopes = (): Set<WeakRef<Scope>> =>
  ((globalThis as Record<symbol, Set<WeakRef<Scope>>>)[Symbol.for('graftkit.scopes')] ??= new Set())

export function forEachScope(action: (scope: Scope) => void): void {
  for (const reference of scopes()) {
    const scope = reference.deref()
    if (scope) action(scope)
    else scopes().delete(reference)
  }
}

function followRoots(): void {
  forEachScope((scope) => scope.followRoot())
}

export function scopeOf(root: Root): Scope {
  let scope = scopeByRoot.get(root)
  if (!scope) {
    scopeByRoot.set(root, (scope = createScope(root)))
    scopes().add(new WeakRef(scope))
    if (root.ownerDocument) {
      // An observer on the root hears nothing when the root itself is removed.
      rootWatcher ??= new MutationObserver(followRoots)
      rootWatcher.observe(root.ownerDocument, { childList: true, subtree: true })
    }
  }
  return scope
}
