// What differs between SQLite and MySQL.
import type { Kysely, RawBuilder } from 'kysely'
import { setTimeout } from 'node:timers/promises'
import { peer } from '../peers.ts'
import type { Table } from '../schema/table.ts'

export type Db = Kysely<any>
export type Sql = RawBuilder<any>
export type Row = Record<string, any>

/** A table as the database has it now. */
export interface Existing {
  /** The SQL type of each column. */
  columns: { name: string; type: string }[]
  /** A row for each column of each index, in order. */
  indexKeys: { name: string; column: string; isUnique: unknown }[]
  references: { column: string; table: string }[]
}

export interface Engine {
  name: 'sqlite' | 'mysql'
  db: Db
  inspect(db: Db, table: string): Promise<Existing>
  /** Runs a change of schema while no other process can run one. */
  exclusively(action: (db: Db) => Promise<void>): Promise<void>
  tableOptions(table: Table): string
  /** Makes a comparison of texts heed case, accents and spaces. */
  exactly(text: Sql): Sql
  /** The spellings to try, so that LIKE ignores case. */
  spellings(text: string): string[]
  /** Which constraint an error is about. */
  brokenBy(error: any): 'reference' | 'unique' | undefined
}

export const sql = (parts: TemplateStringsArray, ...values: unknown[]): Sql =>
  peer('kysely').sql(parts, ...values)
/** A quoted name, or several with dots between. */
export const id = (...names: string[]): Sql => peer('kysely').sql.id(...names)
/** For the project's own words only. */
export const raw = (text: string): Sql => peer('kysely').sql.raw(text)
/** A value that is not SQL already is bound. */
export const join = (parts: unknown[], separator = ', '): Sql =>
  peer('kysely').sql.join(parts, raw(separator))

/** MySQL's `length` counts bytes. */
export const characters = (engine: Engine['name'], text: Sql): Sql =>
  sql`${raw(engine === 'sqlite' ? 'length' : 'char_length')}(${text})`

export const rowsOf = async (db: Db, query: Sql): Promise<any[]> => (await query.execute(db)).rows
export const countChanged = async (db: Db, query: Sql): Promise<number> =>
  Number((await query.execute(db)).numAffectedRows)

export const insertion = (table: string, row: Row): Sql =>
  sql`insert into ${id(table)} (${join(Object.keys(row).map((name) => id(name)))}) values (${join(Object.values(row))})`

/** Adds a row unless one with its key is there. */
export async function insertOnce({ db, brokenBy }: Engine, table: string, row: Row): Promise<void> {
  try {
    await insertion(table, row).execute(db)
  } catch (error) {
    if (brokenBy(error) !== 'unique') throw error
  }
}

const BATCH = 500

/** Both engines limit the values that one statement binds. */
export function* inBatches<Item>(items: Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += BATCH) yield items.slice(start, start + BATCH)
}

const ATTEMPTS = 5

/** InnoDB ends a deadlock by rolling one side back, and expects it to try again. */
export async function transact<Result>(
  { db }: Engine,
  action: (db: Db) => Promise<Result>,
): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await db.transaction().execute(action)
    } catch (error) {
      if ((error as { code?: string })?.code !== 'ER_LOCK_DEADLOCK' || attempt === ATTEMPTS)
        throw error
      await setTimeout(Math.random() * 20 * attempt)
    }
  }
}
