import type { Clues } from './selector.ts'

export interface Registration {
  /** Missing for `ALWAYS`. */
  selector?: string
  /** Missing for `ALWAYS`, and for a selector that has to be queried anew on each change. */
  clues?: Clues
  /** An event name, or empty for `CALL`. */
  type: string
  priority: number
  /** Among equal priorities, the earlier call goes first. */
  serial: number
  isRemoved?: boolean
  setUp(element: Element): unknown
}

/** From a name on an element to the few registrations that it could match. */
export interface Lookup {
  /** Has each class that a selector mentions, even if no registration is filed under it. */
  byName: Map<string, Registration[]>
  attributes: Set<string>
  /** The registrations that are filed under no name. */
  unfiled: Registration[]
  /** What `knownIn` has worked out. Pages repeat a few class lists many times. */
  memo: Map<string, Known>
}

/** What the selectors make of a list of names. */
interface Known {
  /** The names that some selector mentions, in any case, with spaces between. */
  names: string
  /** Those that are filed under one of the names. */
  registrations: Registration[]
}

const MEMO_SIZE = 1000

export const createLookup = (): Lookup => ({
  byName: new Map(),
  attributes: new Set(),
  unfiled: [],
  memo: new Map(),
})

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, ...values: Value[]): void {
  if (!lists.get(key)?.push(...values)) lists.set(key, values)
}

export function addToLookup(lookup: Lookup, registration: Registration): void {
  const { clues } = registration
  if (!clues) return void lookup.unfiled.push(registration)
  for (const key of clues.keys) append(lookup.byName, key, registration)
  for (const name of clues.classes) append(lookup.byName, name)
  // HTML attributes are stored in lower case, SVG ones (viewBox) as written.
  for (const name of clues.attributes) lookup.attributes.add(name).add(name.toLowerCase())
  lookup.memo.clear()
}

export function knownIn({ byName, memo }: Lookup, list: string): Known {
  let known = memo.get(list)
  if (!known) {
    if (memo.size > MEMO_SIZE) memo.clear()
    const names = list.split(/[\t-\r ]/).filter((name) => byName.has(name.toLowerCase()))
    const registrations = names.flatMap((name) => byName.get(name.toLowerCase())!)
    memo.set(list, (known = { names: names.join(' '), registrations }))
  }
  return known
}

/** Whether an attribute change could alter a match. Most class changes cannot. */
export function matters(lookup: Lookup, record: MutationRecord, attribute: string): boolean {
  if (attribute !== 'class' || lookup.attributes.has(attribute)) return true
  const classes = (record.target as Element).getAttribute('class') ?? ''
  return knownIn(lookup, record.oldValue ?? '').names !== knownIn(lookup, classes).names
}
