// What a database can hold. The form of a stored class refuses the rest, so that a save cannot fail on it.
import type { Class } from './metadata.ts'
import { INDEXED_LENGTH, propertiesOf, type Property } from './properties.ts'
import { storeOf } from './store.ts'
import { isPlainValue, representativeOf } from './view.ts'

const INDEXED_COUNT = 3

export const fitsInt64 = (value: bigint): boolean => BigInt.asIntN(64, value) === value

export const isText = ({ kind, type }: Property): boolean => type === String && kind !== 'password'

/** The leading representative properties that one index can sort by. */
export function sortKeysOf(type: Class): Property[] {
  const keys: Property[] = []
  for (const name of representativeOf(type).slice(0, INDEXED_COUNT)) {
    const key = propertiesOf(type).get(name)
    if (!key || !isPlainValue(key)) break
    if (
      isText(key) &&
      (key.length ?? key.maxLength ?? (key.multiline ? Infinity : 0)) > INDEXED_LENGTH
    )
      break
    keys.push(key)
  }
  return keys
}

export function longestOf(property: Property): number | undefined {
  const { owner, length, maxLength } = property
  const isIndexed = (): boolean =>
    isText(property) &&
    !!storeOf(owner) &&
    (!!property.unique || sortKeysOf(owner).includes(property))
  return length ?? maxLength ?? (isIndexed() ? INDEXED_LENGTH : undefined)
}
