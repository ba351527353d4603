import { createScope, type Scope } from './scope.ts'
import type { Root } from './types.ts'

/** As much of a scope as other copies of the kit call. */
export type SharedScope = Pick<Scope, 'release' | 'rebuild' | 'followRoot'>

const scopeByRoot = /* @__PURE__ */ new WeakMap<Root, Scope>()
let rootWatcher: MutationObserver | undefined

// Global, so that rebuild() reaches every copy of the kit. Weak, so that a removed component and its
// shadow root can be collected.
export const scopes = (): Set<WeakRef<SharedScope>> =>
  ((globalThis as Record<symbol, Set<WeakRef<SharedScope>>>)[Symbol.for('graftkit.scopes')] ??=
    new Set())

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
