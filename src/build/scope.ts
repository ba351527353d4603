import { createAttachments, forEachScope, scopes, type Rebuildable } from './attachments.ts'
import { findCandidates } from './candidates.ts'
import { addedRoots, readChanges } from './changes.ts'
import { addToLookup, createLookup, type Registration } from './lookup.ts'
import type { Root } from './types.ts'

/** The registrations of one root, kept in step with its DOM by one observer. */
export interface Scope extends Rebuildable {
  add(registration: Registration): void
  remove(registration: Registration): void
}

function createScope(root: Root): Scope {
  const { attach, detach, among } = createAttachments<Registration>({
    belongs,
    setUp: (element, registration) => registration.setUp(element),
  })
  const observer = new MutationObserver(applyBatch)
  let registrations: Registration[] = []
  let lookup = createLookup()
  let isConnected = root.isConnected
  let hasLeft = false

  /** Judged anew for each element, since an earlier callback may have changed the page or unregistered. */
  function belongs(element: Element, { selector, isRemoved }: Registration): boolean {
    return (
      !hasLeft &&
      !isRemoved &&
      element !== root &&
      root.contains(element) &&
      // A control named "matches" would shadow its form's own method.
      (!selector || Element.prototype.matches.call(element, selector))
    )
  }

  function attachAll(
    due: Registration[],
    candidatesOf: (registration: Registration) => Element[],
  ): void {
    for (const registration of due)
      for (const element of candidatesOf(registration)) attach(element, registration)
  }

  function present({ selector }: Registration): Element[] {
    if (selector) return [...root.querySelectorAll(selector)]
    return root.nodeType === Node.DOCUMENT_NODE ? [(root as Document).body] : [...root.children]
  }

  function applyBatch(records: MutationRecord[]): void {
    const { left, entered } = readChanges(records, lookup)
    const hasContextual = lookup.unfiled.some(isContextual)
    detach(hasContextual ? among() : among(left))

    const roots = lookup.unfiled.some(({ selector }) => !selector) ? addedRoots(records) : []
    const candidates = findCandidates(lookup, registrations, entered)
    attachAll([...candidates.keys(), ...lookup.unfiled].sort(byTurn), (registration) => {
      if (registration.clues) return candidates.get(registration)!
      return registration.selector ? present(registration) : roots
    })
  }

  function observe(): void {
    if (!registrations.length) return observer.disconnect()
    observer.observe(root, {
      childList: true,
      subtree: true,
      attributeOldValue: true,
      attributeFilter: lookup.unfiled.some(isContextual)
        ? undefined
        : ['class', ...lookup.attributes],
    })
  }

  function start(isDue: (registration: Registration) => boolean = () => true): void {
    // While the parser runs, an element can still be missing its children.
    if (document.readyState === 'loading') {
      document.addEventListener('DOMContentLoaded', startAll)
      return
    }
    observe()
    attachAll(registrations.filter(isDue), present)
  }

  function release(within: Node): void {
    detach(among(), (element) => within.contains(root) || within.contains(element))
  }

  const startAll = (): void => start()

  return {
    add(added) {
      registrations = [...registrations, added].sort(byTurn)
      addToLookup(lookup, added)
      // Listeners fire in the order in which they were added, so later ones are added anew.
      const mustFollow = ({ type, priority }: Registration): boolean =>
        !!type && type === added.type && priority > added.priority
      if (registrations.some(mustFollow)) detach(among(), (_, other) => mustFollow(other))
      start((registration) => registration === added || mustFollow(registration))
    },
    remove(removed) {
      removed.isRemoved = true
      registrations = registrations.filter((registration) => registration !== removed)
      lookup = createLookup()
      for (const registration of registrations) addToLookup(lookup, registration)
      detach(among(), (_, registration) => registration === removed)
      start(() => false)
    },
    release,
    rebuild(within) {
      release(within)
      start()
    },
    followRoot() {
      if (isConnected === root.isConnected) return
      hasLeft = isConnected
      isConnected = !isConnected
      detach(among())
      start()
    },
  }
}

const byTurn = (a: Registration, b: Registration): number =>
  a.priority - b.priority || a.serial - b.serial

const isContextual = ({ selector, clues }: Registration): boolean => !!selector && !clues

const scopeByRoot = /* @__PURE__ */ new WeakMap<Root, Scope>()
let rootWatcher: MutationObserver | undefined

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
