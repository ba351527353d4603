import { append, knownIn, type Lookup, type Registration } from './lookup.ts'

/** Native queries have a fixed cost, and repay it only on a subtree larger than this. */
const SMALL_SUBTREE = 100
/** One walk costs about as much as this many native queries over the same subtree. */
const QUERIES_PER_WALK = 150

/** For each registration, the elements in some subtrees that may match it. */
export function findCandidates(
  lookup: Lookup,
  registrations: Registration[],
  subtrees: Set<Element>,
): Map<Registration, Element[]> {
  const candidates = new Map<Registration, Element[]>()
  const hasUniversal = lookup.byName.has('*')
  let walkLeft = 0

  function consider(element: Element, list: string): void {
    const filed = knownIn(lookup, list).registrations
    // Indexed, since this runs for every name on every element, long before it is optimised.
    for (let index = 0; index < filed.length; index++) append(candidates, filed[index]!, element)
  }

  /** Says whether it reached the end before the subtree proved large. */
  function walk(element: Element): boolean {
    if (hasUniversal) consider(element, '*')
    consider(element, element.localName)
    const names = element.getAttributeNames()
    for (let index = 0; index < names.length; index++) {
      const name = names[index]!
      consider(element, name)
      if (name === 'class' || name === 'id') consider(element, element.getAttribute(name)!)
    }
    let child = element.firstElementChild
    while (child && walkLeft-- > 0 && walk(child)) child = child.nextElementSibling
    return !child
  }

  for (const subtree of outermost(subtrees)) {
    walkLeft = registrations.length > QUERIES_PER_WALK ? Infinity : SMALL_SUBTREE
    if (walk(subtree)) continue
    for (const registration of registrations) {
      if (!registration.clues) continue
      for (const element of subtree.querySelectorAll(registration.selector!)) {
        append(candidates, registration, element)
      }
    }
  }
  return candidates
}

/** A parent whose children are all new, as after `innerHTML`, stands for them all. */
function outermost(subtrees: Set<Element>): Iterable<Element> {
  if (subtrees.size < 2) return subtrees
  const families = new Map<Element | null, Element[]>()
  for (const subtree of subtrees) append(families, subtree.parentElement, subtree)
  return [...families].flatMap(([parent, children]) => {
    if (subtrees.has(parent!)) return []
    return parent?.childElementCount === children.length ? parent : children
  })
}
