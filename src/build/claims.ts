// Switches the kit's own behaviours on for the markup that they claim.
import { build } from './build.ts'
import { hold, registeredSelectors, type Behaviour, type Cleanup } from './holds.ts'
import { isIgnored, notIgnored, type BehaviourName } from './ignoring.ts'
import { splitList } from './selector.ts'
import { afterStartUp } from './start-up.ts'
import type { Root } from './types.ts'

/** What a behaviour takes of a page's markup. */
export interface Claims {
  name: BehaviourName
  selectors: Record<string, Behaviour>
  /** Work for the whole page. It may be asked for more than once. */
  prepare?(): void
}

/** Attaches a behaviour to what one of its selectors matches, in a root and on the root itself. */
export function claim(root: Root, { name, selectors }: Claims, selector: string): Cleanup {
  const guarded = `${splitList(selector).map((alternative) => alternative + notIgnored(name))}`
  const callback = (element: Element): Cleanup | undefined =>
    isIgnored(element, name) ? undefined : hold(element, selector, selectors[selector]!)
  const stop = build({ root, selector: guarded, callback })
  const isClaimed = root instanceof Element && Element.prototype.matches.call(root, guarded)
  const undo = isClaimed ? callback(root) : undefined
  return () => {
    stop()
    undo?.()
  }
}

/** Switches a behaviour on for the document, for good. Does nothing on a server. */
export function claimAtStartUp(claims: Claims): void {
  if (typeof document === 'undefined') return
  const registered = registeredSelectors()
  if (!registered.size) afterStartUp(() => removeCopiedTransients(document))
  claims.prepare?.()
  for (const selector in claims.selectors) {
    if (!registered.has(selector)) afterStartUp(() => claim(document, claims, selector))
    registered.add(selector)
  }
}

/**
 * A cached copy of the page has the dialogs and announcements of the moment that it was made, but not
 * the property that marks them as live. It comes last, so that a guest can leave such a dialog first.
 */
export function removeCopiedTransients(root: Root): Cleanup {
  const callback = (element: Element): unknown => 'graftTransient' in element || element.remove()
  return build({ root, selector: '[data-graft-transient]', priority: Infinity, callback })
}
