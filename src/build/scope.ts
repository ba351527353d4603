import { findCandidates } from './candidates.ts'
import { addedRoots, readChanges } from './changes.ts'
import { addToLookup, createLookup } from './lookup.ts'
import { attach, type Registration } from './registration.ts'
import type { Root } from './types.ts'

/** The registrations of one root, kept in step with its DOM by one observer. */
export interface Scope {
  add(registration: Registration): void
  remove(registration: Registration): void
  /** Missing in the scopes of an older copy of the kit. */
  release?(within: Node): void
  rebuild(within: Node): void
  /** Cleans up when the root itself has left the document, and attaches again on its return. */
  followRoot(): void
}

type Attachments = Map<Registration, () => void>

export function createScope(root: Root): Scope {
  const attached = new Map<Element, Attachments>()
  const observer = new MutationObserver(applyBatch)
  let registrations: Registration[] = []
  let lookup = createLookup()
  let isConnected = root.isConnected
  let hasLeft = false

  function belongs(element: Element, { selector }: Registration): boolean {
    return (
      !hasLeft &&
      element !== root &&
      root.contains(element) &&
      // A control named "matches" would shadow its form's own method.
      (!selector || Element.prototype.matches.call(element, selector))
    )
  }

  function detach(
    elements: Iterable<Element>,
    isOver: (element: Element, registration: Registration) => boolean,
  ): void {
    for (const element of elements) {
      const attachments = attached.get(element)
      attachments?.forEach((undo, registration) => {
        if (!isOver(element, registration)) return
        attachments.delete(registration)
        if (!attachments.size) attached.delete(element)
        undo()
      })
    }
  }

  const isStale = (element: Element, registration: Registration): boolean =>
    !belongs(element, registration)

  function attachAll(
    due: Registration[],
    candidatesOf: (registration: Registration) => Element[],
  ): void {
    for (const registration of due) {
      for (const element of candidatesOf(registration)) {
        // Judged only now, since an earlier callback may have changed the page or unregistered.
        if (attached.get(element)?.has(registration) || !belongs(element, registration)) continue
        if (registration.isRemoved) break
        const attachments: Attachments = attached.get(element) ?? new Map()
        let undo: (() => void) | undefined
        // Recorded first, so that a callback which calls build() or rebuild() is not run twice.
        attached.set(
          element,
          attachments.set(registration, () => undo?.()),
        )
        const entry = attachments.get(registration)
        undo = attach(registration, element)
        if (attachments.get(registration) !== entry) undo()
      }
    }
  }

  function present({ selector }: Registration): Element[] {
    if (selector) return [...root.querySelectorAll(selector)]
    return root.nodeType === Node.DOCUMENT_NODE ? [(root as Document).body] : [...root.children]
  }

  function applyBatch(records: MutationRecord[]): void {
    const { left, entered } = readChanges(records, lookup)
    const hasContextual = lookup.unfiled.some(isContextual)
    if (hasContextual || left.size)
      detach(hasContextual ? attached.keys() : suspectsIn(left), isStale)

    const roots = lookup.unfiled.some(({ selector }) => !selector) ? addedRoots(records) : []
    const candidates = findCandidates(lookup, registrations, entered)
    attachAll([...candidates.keys(), ...lookup.unfiled].sort(byTurn), (registration) => {
      if (registration.clues) return candidates.get(registration)!
      return registration.selector ? present(registration) : roots
    })
  }

  /** The elements of some subtrees, or all attached elements when those are fewer. */
  function suspectsIn(subtrees: Set<Element>): Iterable<Element> {
    const suspects: Element[] = []
    for (const subtree of subtrees) {
      const descendants = subtree.querySelectorAll('*')
      if (suspects.push(subtree) + descendants.length > attached.size) return attached.keys()
      for (const element of descendants) suspects.push(element)
    }
    return suspects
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
    detach(attached.keys(), (element) => within.contains(root) || within.contains(element))
  }

  const startAll = (): void => start()

  return {
    add(added) {
      registrations = [...registrations, added].sort(byTurn)
      addToLookup(lookup, added)
      // Listeners fire in the order in which they were added, so later ones are added anew.
      const mustFollow = ({ type, priority }: Registration): boolean =>
        !!type && type === added.type && priority > added.priority
      if (registrations.some(mustFollow)) detach(attached.keys(), (_, other) => mustFollow(other))
      start((registration) => registration === added || mustFollow(registration))
    },
    remove(removed) {
      removed.isRemoved = true
      registrations = registrations.filter((registration) => registration !== removed)
      lookup = createLookup()
      for (const registration of registrations) addToLookup(lookup, registration)
      detach(attached.keys(), (_, registration) => registration === removed)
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
      detach(attached.keys(), isStale)
      start()
    },
  }
}

const byTurn = (a: Registration, b: Registration): number =>
  a.priority - b.priority || a.serial - b.serial

const isContextual = ({ selector, clues }: Registration): boolean => !!selector && !clues
