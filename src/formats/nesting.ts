export type Nested<Value> = Value | Nested<Value>[] | { [key: string]: Nested<Value> }

/** Names with their values: an object as `formState()` gives, or entries as in `FormData`. */
export type FlatState<Value> =
  Record<string, Value | readonly Value[]> | Iterable<readonly [string, Value]>

const MOST_LEVELS = 32
const INDEX = /^(0|[1-9]\d{0,14})$/

/** A `Map`, so that no name can reach a prototype and no index sets a length. */
class Branch<Value> extends Map<string, Branch<Value> | Value[]> {
  /** The key that the next `[]` takes. */
  next = 0
}

/** `['a', 'b', '']` for `a[b][]`. A name with stray brackets is one key. */
export function keysOf(name: string): string[] {
  const start = name.indexOf('[')
  if (start < 1 || !name.endsWith(']')) return [name]
  const keys = name.slice(start + 1, -1).split('][', MOST_LEVELS + 1)
  if (keys.length >= MOST_LEVELS) {
    throw new RangeError(
      `Graft form-values: "${name.slice(0, 40)}…" is nested more than ${MOST_LEVELS} deep`,
    )
  }
  return keys.some((key) => /[[\]]/.test(key)) ? [name] : [name.slice(0, start), ...keys]
}

/** Nests values by their names, as PHP and Rails spell them. A name that repeats gives an array. */
export function nestFormState<Value>(flat: FlatState<Value>): Record<string, Nested<Value>> {
  const root = new Branch<Value>()
  const lists = new Set<Value[]>()
  for (const [name, value, isList] of (Symbol.iterator in flat ? flat : inTurns(flat)) as Iterable<
    [string, Value, boolean?]
  >) {
    const keys = keysOf(name)
    const values = leafFor(root, keys)
    values.push(value)
    if (isList && !keys.includes('', 1)) lists.add(values)
  }

  function plain(node: Branch<Value> | Value[]): Nested<Value> {
    if (Array.isArray(node)) return node.length > 1 || lists.has(node) ? node : node[0]!
    // Keys with gaps may be ids, so they stay keys.
    const isDense =
      node !== root && node.next === node.size && [...node.keys()].every((key) => INDEX.test(key))
    if (isDense)
      return Array.from({ length: node.size }, (_, index) => plain(node.get(`${index}`)!))
    return Object.fromEntries([...node].map(([key, child]) => [key, plain(child)]))
  }
  return plain(root) as Record<string, Nested<Value>>
}

/** The first value of each name, then the second, so that `a[][x]` and `a[][y]` pair up again. */
function inTurns<Value>(
  flat: Record<string, Value | readonly Value[]>,
): [string, Value, boolean][] {
  demandEvenRecords(flat)
  const turns: [string, Value, boolean][][] = []
  for (const [name, given] of Object.entries(flat)) {
    const isList = Array.isArray(given)
    const values = (isList ? given : [given]) as Value[]
    values.forEach((value, turn) => (turns[turn] ??= []).push([name, value, isList]))
  }
  return turns.flat()
}

/** An object has lost the order of its entries, so with a value missing there is no telling whose it is. */
function demandEvenRecords(flat: Record<string, unknown>): void {
  const counts = new Map<string, number>()
  for (const [name, given] of Object.entries(flat)) {
    const [list, rest] = name.split('[][')
    if (rest === undefined) continue
    const count = [given].flat().length
    if ((counts.get(list!) ?? count) !== count) {
      throw new TypeError(
        `Graft form-values: the records of "${list}[]" are uneven. Pass FormData, which keeps their order`,
      )
    }
    counts.set(list!, count)
  }
}

function leafFor<Value>(root: Branch<Value>, keys: string[]): Value[] {
  let node: Branch<Value> | Value[] = root
  for (const [level, given] of keys.entries()) {
    const branch = node as Branch<Value>
    const rest = keys.slice(level + 1)
    const key = given || !level ? given : keyToAppend(branch, rest)
    if (INDEX.test(key)) branch.next = Math.max(branch.next, +key + 1)
    node = branch.get(key) ?? (rest.length ? new Branch() : [])
    branch.set(key, node)
    if (Array.isArray(node) === !rest.length) continue
    const name =
      keys[0] +
      keys
        .slice(1, level + 1)
        .map((one) => `[${one}]`)
        .join('')
    throw new TypeError(`Graft form-values: "${name}" is used both as a value and as a parent`)
  }
  return node as Value[]
}

/** As in Rails, `a[][x]` goes on filling the last record until that has an `x`. */
function keyToAppend<Value>(branch: Branch<Value>, rest: string[]): string {
  const last = `${branch.next - 1}`
  let node = branch.get(last)
  if (!rest[0] || !(node instanceof Branch)) return `${branch.next}`
  for (const key of rest) node = key && node instanceof Branch ? node.get(key) : undefined
  return node ? `${branch.next}` : last
}
