// What each object held when it was read or last saved. A save writes only the difference, so that an
// old copy in memory cannot undo what someone else has changed since.
import type { Property } from '../../model/properties.ts'

export interface Snapshot {
  id: bigint
  /** By property. */
  marks: Map<string, string | null>
}

export type Snapshots = WeakMap<object, Snapshot>

/**
 * Text, since a driver gives back another type than it was given. A password goes by its value in the
 * object: its hash is new each time.
 */
export function markOf({ kind }: Property, value: unknown, stored: unknown): string | null {
  const telling = kind === 'password' ? value : stored
  return telling === null || telling === undefined ? null : `${telling}`
}
