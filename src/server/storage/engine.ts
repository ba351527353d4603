// What differs between SQLite and MySQL.
import type { Kysely, RawBuilder } from 'kysely'
import { setTimeout } from 'node:timers/promises'
import { peer } from '../peers.ts'
import type { Table } from '../schema/table.ts'
import { codeOf } from './errors.ts'

export type Db = Kysely<unknown>
export type Sql = RawBuilder<unknown>
export type Row = Record<string, unknown>

export interface Place {
  table: string
  column: string
}

/** A table as the database has it now. */
export interface Existing {
  /** The SQL type of each column. */
  columns: { name: string; type: string }[]
  /** A row for each column of each index, in order. */
  indexKeys: { name: string; column: string; isUnique: unknown }[]
  /** Each foreign key's own column and the table that it points to. Only MySQL gives its name. */
  references: (Place & { name?: string })[]
}

export interface Engine {
  name: 'sqlite' | 'mysql'
  db: Db
  /** The rows of a select of numbers that may take long. The process goes on meanwhile. */
  numbersFrom(query: Sql): Promise<number[][]>
  inspect(db: Db, table: string): Promise<Existing>
  /** The columns whose foreign keys forbid deleting a row of a table. */
  referrersOf(table: string): Promise<Place[]>
  /** Runs a change of schema while no other process can run one. */
  exclusively<Result>(action: (db: Db) => Promise<Result>): Promise<Result>
  /** A column as it can be selected, whatever another program has put in it. */
  readable(column: Sql): Sql
  tableOptions(table: Table): string
  /** Makes a comparison of texts heed case, accents and spaces. */
  exactly(text: Sql): Sql
  /** The spellings to try, so that LIKE ignores case. */
  spellings(text: string): string[]
  /** Which constraint an error is about. */
  brokenBy(error: unknown): 'reference' | 'unique' | undefined
}

export const sql = (parts: TemplateStringsArray, ...values: unknown[]): Sql =>
  peer('kysely').sql(parts, ...values)
/** A quoted name, or several with dots between. */
export const id = (...names: string[]): Sql => peer('kysely').sql.id(...names)
/** For the project's own words only. */
export const raw = (text: string): Sql => peer('kysely').sql.raw(text)
/** For a statement that cannot bind a value. */
export const literal = (value: unknown): Sql => peer('kysely').sql.lit(value)
/** A value that is not SQL already is bound. */
export const join = (parts: unknown[], separator = ', '): Sql =>
  peer('kysely').sql.join(parts, raw(separator))

/** MySQL's `length` counts bytes. */
export const characters = (engine: Engine['name'], text: Sql): Sql =>
  sql`${raw(engine === 'sqlite' ? 'length' : 'char_length')}(${text})`

export const rowsOf = async <Found = Row>(db: Db, query: Sql): Promise<Found[]> =>
  (await query.execute(db)).rows as Found[]
export const numbersIn = (rows: Row[]): number[][] =>
  rows.map((row) => Object.values(row).map(Number))
export const hasRow = async (db: Db, table: string, test: Sql): Promise<boolean> =>
  !!(await rowsOf(db, sql`select 1 from ${id(table)} where ${test} limit 1`)).length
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
export function* inBatches<Item>(items: Item[], size = BATCH): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size)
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
      if (codeOf(error) !== 'ER_LOCK_DEADLOCK' || attempt === ATTEMPTS) throw error
      await setTimeout(Math.random() * 20 * attempt)
    }
  }
}
