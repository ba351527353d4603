// One open SQLite file. Every call is synchronous, and none waits for a lock.
import type { QueryResult } from 'kysely'
import type Database from 'libsql'
import { isUtf8 } from 'node:buffer'
import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { peer, serverError } from '../peers.ts'
import { textOfBytes } from '../text-of-bytes.ts'
import type { Row } from './engine.ts'
import { codeOf } from './errors.ts'

/** How long a stop waits for other programs' readers, so that the log can be emptied. */
const CHECKPOINT_MS = 1000

export const isBusy = (error: unknown): boolean => codeOf(error).startsWith('SQLITE_BUSY')

/** An import of a spreadsheet's CSV leaves its Windows-1252 bytes as they are. */
function decode(bytes: Buffer, encoding: string): string {
  if (encoding !== 'UTF-8') return textOfBytes(bytes, encoding)
  return isUtf8(bytes) ? bytes.toString() : textOfBytes(bytes, 'windows-1252')
}

export class SqliteFile {
  readonly path: string
  #database: Database.Database | undefined
  #encoding = 'UTF-8'

  constructor(path: string) {
    this.path = path
  }

  get isInTransaction(): boolean {
    return !!this.#database?.inTransaction
  }

  /** Runs a statement that takes no values. Unlike a prepared one, it leaves nothing behind if it fails. */
  exec(sql: string): void {
    this.#open().exec(sql)
  }

  isReading(sql: string): boolean {
    return this.#open().prepare(sql).reader
  }

  /** Bytes in the result come back as text. */
  run(sql: string, values: readonly unknown[]): QueryResult<Row> {
    const statement = this.#open().prepare(sql)
    try {
      if (statement.reader) return { rows: this.#withTexts(statement.all(values) as Row[]) }
      const { changes, lastInsertRowid } = statement.run(values)
      return { rows: [], insertId: BigInt(lastInsertRowid), numAffectedRows: BigInt(changes) }
    } catch (error) {
      // libsql cannot reset a statement that met a lock, and it would spoil every later commit.
      if (isBusy(error) && !this.isInTransaction) this.#discard()
      throw error
    }
  }

  /** Moves the log into the file. libsql would do that only once its statements are collected. */
  close(): void {
    try {
      this.#database?.exec(
        `pragma busy_timeout = ${CHECKPOINT_MS}; pragma wal_checkpoint(truncate)`,
      )
    } finally {
      this.#discard()
    }
  }

  #discard(): void {
    this.#database?.close()
    this.#database = undefined
  }

  #withTexts(rows: Row[]): Row[] {
    for (const row of rows) {
      for (const [name, value] of Object.entries(row)) {
        const isBytes = typeof value === 'object' && value !== null
        if (isBytes) row[name] = decode(Buffer.from(value as ArrayBuffer), this.#encoding)
      }
    }
    return rows
  }

  #open(): Database.Database {
    if (this.#database) return this.#database
    try {
      if (this.path !== ':memory:') mkdirSync(dirname(this.path), { recursive: true })
      const database = (this.#database = new (peer('libsql'))(this.path))
      // FULL syncs the log at each commit, so that what was acknowledged survives a power cut too.
      database.exec(
        'pragma busy_timeout = 0; pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on',
      )
      const [setting] = database.prepare('pragma encoding').all() as [{ encoding: string }]
      this.#encoding = setting.encoding
      return database.defaultSafeIntegers(true)
    } catch (error) {
      this.#discard()
      if (isBusy(error)) throw error
      throw serverError(
        `the SQLite file ${this.path} cannot be opened: ${(error as Error).message}`,
        error,
      )
    }
  }
}
