// What an engine does to keep an index of a table's words. The database itself notes which rows have changed,
// so that rows from other programs are found too.
import { nameFor } from '../schema/mapping.ts'
import type { Db, Row, Sql } from '../storage/engine.ts'
import type { Shape } from './columns.ts'
import type { Alternatives } from './terms.ts'

export interface Batch {
  /** Also those of rows that are gone. */
  ids: bigint[]
  rows: Row[]
  shape: Shape
}

export interface IndexTables {
  /** Whether it also keeps keys to sort by, since the engine cannot ignore accents. */
  hasSortKeys: boolean
  /** Another program may have made the table anew. */
  isIntact(db: Db, table: string): Promise<boolean>
  /** Makes what is missing, marks every row as changed, and records the shape along with that. */
  rebuild(db: Db, table: string, shape: Shape, record: (db: Db) => Promise<void>): Promise<void>
  /** A select of the ids of the rows that have changed. */
  changed(table: string): Sql
  /** Keeps writers from some rows until the transaction ends. */
  lock(db: Db, table: string, ids: bigint[]): Promise<void>
  /** Replaces the entries of some rows, and takes their marks away. */
  write(db: Db, table: string, batch: Batch): Promise<void>
  /** Removes the entries of deleted rows, where a deletion leaves no mark. */
  sweep(db: Db, table: string): Promise<void>
  /** A select of the `id` of each row that matches. */
  matching(table: string, alternatives: Alternatives): Sql
}

export const wordsTableOf = (table: string): string => nameFor('graft_words_', table)
