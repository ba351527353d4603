// Switches the kit's own behaviours on for the markup that they claim.
import { build } from './build.ts'
import { isIgnored, notIgnored } from './ignoring.ts'
import { install, registeredSelectors, useClaim, type Part } from './parts.ts'
import { splitList } from './selector.ts'
import { afterStartUp } from './start-up.ts'
import type { Root } from './types.ts'

/** Attaches a part to what one of its selectors matches, in a root and on the root itself. */
export function claim(root: Root, part: Part, selector: string): () => void {
  const { behaviour } = part
  const guarded = behaviour
    ? `${splitList(selector).map((one) => one + notIgnored(behaviour))}`
    : selector
  const callback = (element: Element): (() => void) | undefined =>
    isIgnored(element, behaviour) ? undefined : useClaim(element, part, selector)
  const stop = build({ root, selector: guarded, callback })
  const isClaimed = root instanceof Element && Element.prototype.matches.call(root, guarded)
  const undo = isClaimed ? callback(root) : undefined
  return () => {
    stop()
    undo?.()
  }
}

/** Switches parts on for the document, for good. Does nothing on a server. */
export function claimAtStartUp(parts: Part[]): void {
  if (typeof document === 'undefined') return
  const registered = registeredSelectors()
  for (const part of parts) {
    install(part)
    for (const selector in part.claims) {
      if (!registered.has(selector)) afterStartUp(() => claim(document, part, selector))
      registered.add(selector)
    }
  }
}
