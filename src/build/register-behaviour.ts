import { build } from './build.ts'
import { isIgnored, notIgnored, type BehaviourName } from './ignoring.ts'
import { splitList } from './selector.ts'
import { afterStartUp } from './start-up.ts'

/** Shared by every copy of the kit on a page: two script tags, or a script tag and a bundle. */
const REGISTERED = Symbol.for('graftkit.registered')

/** Switches on one of the kit's own behaviours. Does nothing on a server. */
export function register<E extends Element>(
  name: BehaviourName,
  selector: string,
  behaviour: (element: E) => unknown,
): void {
  if (typeof document === 'undefined') return
  const registered = ((document as { [REGISTERED]?: Set<string> })[REGISTERED] ??= new Set())
  if (!registered.size) afterStartUp(removeCopiedTransients)
  if (registered.has(selector)) return
  registered.add(selector)
  const guarded = splitList(selector).map((alternative) => alternative + notIgnored(name))
  const attach = (element: E): unknown =>
    isIgnored(element, name) ? undefined : behaviour(element)
  afterStartUp(() => build(guarded.join(), attach))
}

/**
 * A cached copy of the page has the dialogs and announcements of the moment that it was made, but not
 * the property that marks them as live. It comes last, so that a guest can leave such a dialog first.
 */
function removeCopiedTransients(): void {
  const callback = (element: Element): unknown => 'graftTransient' in element || element.remove()
  build({ selector: '[data-graft-transient]', priority: Infinity, callback })
}
