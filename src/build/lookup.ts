import type { Registration } from './registration.ts'

/** From a name on an element to the few registrations that it could match. */
export interface Lookup {
  byName: Map<string, Registration[]>
  classes: Set<string>
  attributes: Set<string>
}

export type Candidates = Map<Registration, Element[]>

/** Native queries have a fixed cost, and repay it only on a subtree larger than this. */
const SMALL_SUBTREE = 200
/** One walk costs about as much as this many native queries over the same subtree. */
const QUERIES_PER_WALK = 100

export const createLookup = (): Lookup => ({
  byName: new Map(),
  classes: new Set(),
  attributes: new Set(),
})

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value])
}

export function addToLookup(lookup: Lookup, registration: Registration): void {
  const { clues } = registration
  if (!clues) return
  for (const key of clues.keys) append(lookup.byName, key, registration)
  for (const name of clues.classes) lookup.classes.add(name)
  // HTML attributes are stored in lower case, SVG ones (viewBox) as written.
  for (const name of clues.attributes) lookup.attributes.add(name).add(name.toLowerCase())
}

const namesIn = (value: string | null): string[] => value?.toLowerCase().split(/[\t-\r ]/) ?? []

/** Whether an attribute change could alter a match. Most class changes cannot. */
export function matters(lookup: Lookup, record: MutationRecord): boolean {
  if (lookup.attributes.has(record.attributeName!)) return true
  const watched = (value: string | null): string =>
    value
      ?.split(/[\t-\r ]/)
      .filter((name) => lookup.classes.has(name.toLowerCase()))
      .join() ?? ''
  return (
    record.attributeName === 'class' &&
    watched(record.oldValue) !== watched((record.target as Element).getAttribute('class'))
  )
}

/** Adds the elements of a subtree that may match, in document order. */
export function findCandidates(
  { byName }: Lookup,
  registrations: Registration[],
  subtree: Element,
  candidates: Candidates,
): void {
  const consider = (element: Element, name: string): void =>
    byName.get(name)?.forEach((registration) => append(candidates, registration, element))
  const visit = (element: Element): void => {
    consider(element, '*')
    consider(element, element.localName.toLowerCase())
    for (const name of element.getAttributeNames()) {
      consider(element, name.toLowerCase())
      if (name === 'class' || name === 'id') {
        for (const value of namesIn(element.getAttribute(name))) consider(element, value)
      }
    }
  }

  visit(subtree)
  if (!subtree.firstElementChild) return
  const descendants = subtree.querySelectorAll('*')
  if (descendants.length < SMALL_SUBTREE || registrations.length > QUERIES_PER_WALK) {
    for (let index = 0; index < descendants.length; index++) visit(descendants[index]!)
    return
  }
  for (const registration of registrations) {
    if (!registration.clues) continue
    for (const element of subtree.querySelectorAll(registration.selector!)) {
      append(candidates, registration, element)
    }
  }
}
