// Keeps the index of each table's words: which columns it covers, and the rows that have changed since.
import { setImmediate, setTimeout } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { serverError } from '../peers.ts'
import { SEARCHES } from '../schema/plan.ts'
import { isSameName } from '../schema/renames.ts'
import {
  id,
  insertion,
  join,
  raw,
  rowsOf,
  sql,
  transact,
  type Db,
  type Engine,
} from '../storage/engine.ts'
import { columnsIn, type Shape } from './columns.ts'
import type { IndexTables } from './index-tables.ts'
import { mysqlIndex } from './mysql-index.ts'
import { sqliteIndex } from './sqlite-index.ts'

/** Few enough that other requests, which get their turn between batches, do not notice one. */
const BATCH = 500n

interface Run {
  done: Promise<void>
  startedAt: number
}

async function recordedShapeOf(db: Db, table: string): Promise<Shape | undefined> {
  const [row] = await rowsOf<{ shape: string }>(
    db,
    sql`select shape from ${id(SEARCHES)} where table_name = ${table}`,
  )
  return row && JSON.parse(row.shape)
}

const includes = (shape: Shape | undefined, part: Shape): boolean =>
  isDeepStrictEqual(shape, { ...shape, ...part })

export class WordIndex {
  readonly tables: IndexTables
  readonly #engine: Engine
  readonly #covered = new Map<string, Shape>()
  readonly #runs = new Map<string, Run>()
  #isClosed = false

  constructor(engine: Engine) {
    this.#engine = engine
    this.tables = engine.name === 'sqlite' ? sqliteIndex : mysqlIndex
  }

  /** Makes the index of a table take in some columns. It keeps those that other classes have asked for. */
  async cover(table: string, wanted: Shape): Promise<void> {
    if (includes(this.#covered.get(table), wanted)) return
    const { exclusively, inspect } = this.#engine
    const shape = await exclusively(async (db) => {
      await sql`create table if not exists ${id(SEARCHES)} (table_name varchar(64) primary key, shape text not null)
        ${raw(this.#engine.name === 'mysql' ? 'engine = InnoDB character set utf8mb4' : '')}`.execute(
        db,
      )
      const recorded = await recordedShapeOf(db, table)
      const { columns } = await inspect(db, table)
      const kept = Object.entries(recorded ?? {}).filter(([, { column }]) =>
        columns.some(({ name }) => isSameName(name, column)),
      )
      const shape = { ...Object.fromEntries(kept), ...wanted }
      if (isDeepStrictEqual(shape, recorded) && (await this.tables.isIntact(db, table)))
        return shape
      await this.tables.rebuild(db, table, shape, async (db) => {
        await sql`delete from ${id(SEARCHES)} where table_name = ${table}`.execute(db)
        await insertion(SEARCHES, { table_name: table, shape: JSON.stringify(shape) }).execute(db)
      })
      return shape
    })
    this.#covered.set(table, shape)
  }

  /** Resolves once the index has every change that was made before the call. */
  async catchUp(table: string): Promise<void> {
    // A run that is under way may have had its last look already.
    await this.#runs.get(table)?.done
    if (!this.#runs.has(table)) {
      const done = this.#indexChanges(table).finally(() => this.#runs.delete(table))
      this.#runs.set(table, { done, startedAt: performance.now() })
    }
    await this.#runs.get(table)!.done
  }

  /** For a caller that can do without. A run that has taken that long already is not waited for. */
  async catchesUpWithin(table: string, milliseconds: number): Promise<boolean> {
    const spent = performance.now() - (this.#runs.get(table)?.startedAt ?? Infinity)
    if (spent > milliseconds) return false
    const timeout = new AbortController()
    const isDone = this.catchUp(table).then(() => true)
    return Promise.race([isDone, setTimeout(milliseconds, false, timeout)])
      .catch(() => false)
      .finally(() => timeout.abort())
  }

  /** Work that no request should have to wait for. Only a sweep finds every deleted row. */
  async tidy({ sweep = false } = {}): Promise<void> {
    for (const table of this.#covered.keys()) {
      if (this.#isClosed) return
      await this.catchUp(table).catch((error) => {
        if (!this.#isClosed) throw error
      })
      if (sweep && !this.#isClosed) await this.tables.sweep(this.#engine.db, table)
    }
  }

  /** What is left stays marked for the next start. */
  async close(): Promise<void> {
    this.#isClosed = true
    await Promise.allSettled([...this.#runs.values()].map(({ done }) => done))
  }

  async #indexChanges(table: string): Promise<void> {
    const engine = this.#engine
    for (;;) {
      if (this.#isClosed) throw serverError('the data source is closed')
      const changed = await rowsOf(engine.db, sql`${this.tables.changed(table)} limit ${BATCH}`)
      if (!changed.length) return
      await transact(engine, (db) =>
        this.#indexRows(
          db,
          table,
          changed.map((row) => BigInt(row.id as string)),
        ),
      )
      // A steady stream of saves would otherwise keep a search waiting for ever.
      if (changed.length < BATCH) return
      await setImmediate()
    }
  }

  async #indexRows(db: Db, table: string, ids: bigint[]): Promise<void> {
    await this.tables.lock(db, table, ids)
    // Another process may have made the index cover more.
    const shape = (await recordedShapeOf(db, table)) ?? this.#covered.get(table)!
    const columns = [...new Set(['id', ...columnsIn(Object.values(shape))])].map(
      (name) => sql`${this.#engine.readable(id(name))} as ${id(name)}`,
    )
    const rows = await rowsOf(
      db,
      sql`select ${join(columns)} from ${id(table)} t where t.id in (${join(ids)})`,
    )
    await this.tables.write(db, table, { ids, rows, shape })
  }
}
