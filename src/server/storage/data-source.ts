import type { Untyped } from '../../formats/untyped.ts'
import type { Class, KeyOf } from '../../model/metadata.ts'
import type { Table } from '../schema/table.ts'

export type Identifier = bigint | number | string
export type Entity<T extends object = object> = T & { id: Identifier }
export type MayEntity<T extends object = object> = T | Entity<T>

/** By property, or by a path such as `'owner.city.name'`: a value, an array of them, or a search function. */
export type SearchType<T extends object = object> = Partial<Record<KeyOf<T>, Untyped>> &
  Record<string, Untyped>

export interface SearchOptions {
  /** Properties or paths. A leading `-` sorts downwards. Ties go by id. */
  sort?: string | readonly string[]
  limit?: number
  offset?: number
  /** Leaves collections `undefined`, for a list that does not show them. */
  shallow?: boolean
}

/** Where objects are kept. Extend it to bring an engine of your own. */
export abstract class DataSource {
  /** Deletes an object, and gives it back without its id. */
  abstract delete<T extends object>(object: MayEntity<T>, property?: KeyOf<Entity<T>>): Promise<T>
  /** Deletes what has this value in `property`, which is `id` by default. */
  abstract deleteId<T extends object>(
    type: Class<T>,
    id: Identifier,
    property?: KeyOf<Entity<T>>,
  ): Promise<void>
  /** Takes a member out of a stored collection. */
  abstract deleteRelatedId<T extends object>(
    object: T,
    property: KeyOf<T>,
    id: Identifier,
  ): Promise<void>
  /** Adds a member to the end of a stored collection, unless it is in it. */
  abstract insertRelatedId<T extends object>(
    object: T,
    property: KeyOf<T>,
    id: Identifier,
  ): Promise<void>
  abstract read<T extends object>(type: Class<T>, id: Identifier): Promise<Entity<T> | undefined>
  abstract readCollection<T extends object, Member extends object = Untyped>(
    object: T,
    property: KeyOf<T>,
    type?: Class<Member>,
  ): Promise<Entity<Member>[]>
  abstract readCollectionIds<T extends object>(
    object: T,
    property: KeyOf<T>,
    type?: Class,
  ): Promise<Identifier[]>
  /** In the order of `ids`, without those that do not exist. */
  abstract readMultiple<T extends object>(type: Class<T>, ids: Identifier[]): Promise<Entity<T>[]>
  /** Inserts an object that has no id, and gives it one. Updates one that has. */
  abstract save<T extends object>(object: MayEntity<T>): Promise<Entity<T>>
  abstract search<T extends object>(
    type: Class<T>,
    search?: SearchType<T>,
    options?: SearchOptions,
  ): Promise<Entity<T>[]>

  /** Makes room for some classes or tables, where an engine has a schema. */
  async migrate(..._wanted: (Class | Table)[]): Promise<void> {}

  async close(): Promise<void> {}
}
