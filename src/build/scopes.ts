import { createScope, type Scope } from './scope.ts'
import type { Root } from './types.ts'

const scopeByRoot = new WeakMap<Root, Scope>()
// Weak, so that a removed component and its shadow root can be collected.
const scopes = new Set<WeakRef<Scope>>()
let rootWatcher: MutationObserver | undefined

export function forEachScope(action: (scope: Scope) => void): void {
  for (const reference of scopes) {
    const scope = reference.deref()
    if (scope) action(scope)
    else scopes.delete(reference)
  }
}

function followRoots(): void {
  forEachScope((scope) => scope.followRoot())
}

export function scopeOf(root: Root): Scope {
  let scope = scopeByRoot.get(root)
  if (!scope) {
    scopeByRoot.set(root, (scope = createScope(root)))
    scopes.add(new WeakRef(scope))
    if (root.ownerDocument) {
      // An observer on the root hears nothing when the root itself is removed.
      rootWatcher ??= new MutationObserver(followRoots)
      rootWatcher.observe(root.ownerDocument, { childList: true, subtree: true })
    }
  }
  return scope
}
