// `data-graft-ignore` keeps out the behaviours that it names, and with any other value all of them.
import { BEHAVIOUR_NAMES, type BehaviourName } from '../derived/behaviour-names.ts'

const ATTRIBUTE = 'data-graft-ignore'

export type { BehaviourName }

/** The end of a selector for the elements that a behaviour may take. `isIgnored` has the last word. */
export function notIgnored(name: BehaviourName): string {
  const namesAny = BEHAVIOUR_NAMES.map((other) => `[${ATTRIBUTE}~=${other}]`)
  const ignoring = `:is([${ATTRIBUTE}~=${name}],[${ATTRIBUTE}]:not(${namesAny}))`
  return `:not(${ignoring},${ignoring} *)`
}

/** A selector cannot see an unknown word beside a known one, which also keeps everything out. */
export function isIgnored(element: Element, name: BehaviourName | undefined): boolean {
  const holder = name && Element.prototype.closest.call(element, `[${ATTRIBUTE}]`)
  if (!holder) return false
  const words = holder.getAttribute(ATTRIBUTE)!.trim().split(/\s+/)
  const namesOnlyOthers = words.every((word) => word !== name && BEHAVIOUR_NAMES.includes(word))
  return !namesOnlyOthers || (!!holder.parentElement && isIgnored(holder.parentElement, name))
}
