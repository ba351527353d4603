// `data-graft-ignore` keeps out the behaviours that it names, and with any other value all of them.

const ATTRIBUTE = 'data-graft-ignore'
const NAME = /^(auto(-redirect|complete)|bricks|contenteditable|fields|modal|notifications)$/
/** Each name has one of these in it. */
const STEMS = ['auto', 'bricks', 'editable', 'fields', 'modal', 'notifications']

export type BehaviourName =
  | 'auto-redirect'
  | 'autocomplete'
  | 'bricks'
  | 'contenteditable'
  | 'fields'
  | 'modal'
  | 'notifications'

/** The end of a selector for the elements that a behaviour may take. `isIgnored` has the last word. */
export function notIgnored(name: BehaviourName): string {
  const namesAny = STEMS.map((stem) => `[${ATTRIBUTE}*=${stem}]`)
  const ignoring = `:is([${ATTRIBUTE}~=${name}],[${ATTRIBUTE}]:not(${namesAny}))`
  return `:not(${ignoring},${ignoring} *)`
}

/** A selector cannot see an unknown word beside a known one, which also keeps everything out. */
export function isIgnored(element: Element, name: BehaviourName): boolean {
  const holder = Element.prototype.closest.call(element, `[${ATTRIBUTE}]`)
  if (!holder) return false
  const words = holder.getAttribute(ATTRIBUTE)!.trim().split(/\s+/)
  const namesOnlyOthers = words.every((word) => word !== name && NAME.test(word))
  return !namesOnlyOthers || (!!holder.parentElement && isIgnored(holder.parentElement, name))
}
