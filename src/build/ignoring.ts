// `data-graft-ignore` keeps out the behaviours that it names, and with any other value all of them.

const ATTRIBUTE = 'data-graft-ignore'
const NAMES = [
  'auto-redirect',
  'autocomplete',
  'bricks',
  'contenteditable',
  'fields',
  'modal',
  'notifications',
] as const

export type BehaviourName = (typeof NAMES)[number]

/** The end of a selector for the elements that a behaviour may take. */
export function notIgnored(name: BehaviourName): string {
  const naming = (one: string): string => `[${ATTRIBUTE}~=${one}]`
  const ignoring = `:is(${naming(name)},[${ATTRIBUTE}]:not(${NAMES.map(naming)}))`
  return `:not(${ignoring},${ignoring} *)`
}

/** A selector cannot see an unknown word beside a known one, which also keeps everything out. */
export function isIgnored(element: Element, name: BehaviourName): boolean {
  const holder = Element.prototype.closest.call(element, `[${ATTRIBUTE}]`)
  if (!holder) return false
  const words = holder.getAttribute(ATTRIBUTE)!.trim().split(/\s+/)
  const namesOnlyOthers = words.every(
    (word) => word !== name && NAMES.includes(word as BehaviourName),
  )
  return !namesOnlyOthers || (!!holder.parentElement && isIgnored(holder.parentElement, name))
}
