import { scopes, type SharedScope } from './holds.ts'
import { createScope, type Scope } from './scope.ts'
import type { Root } from './types.ts'

const scopeByRoot = /* @__PURE__ */ new WeakMap<Root, Scope>()
let rootWatcher: MutationObserver | undefined

export function forEachScope(action: (scope: SharedScope) => void): void {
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
