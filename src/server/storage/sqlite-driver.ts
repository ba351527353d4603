// Kysely's driver for SQLite waits for another program's lock inside the library, which stops the
// whole process. This one waits on timers, and lets reads pass meanwhile.
import type { CompiledQuery, DatabaseConnection, Driver, QueryResult } from 'kysely'
import { setTimeout } from 'node:timers/promises'
import { serverError } from '../peers.ts'
import { PATIENCE_MS, unavailableError } from './errors.ts'
import { isBusy, SqliteFile } from './sqlite-file.ts'
import type { SqliteReaders } from './sqlite-readers.ts'

const LONGEST_PAUSE_MS = 25

type EndTurn = () => void

/** Gives the file to one statement or transaction at a time. */
class Turns {
  readonly file: SqliteFile
  #last: Promise<void> = Promise.resolve()
  #isClosed = false

  constructor(file: SqliteFile) {
    this.file = file
  }

  /** Runs `start` in a turn of its own, again and again while the file is locked. The turn goes on until it is ended. */
  async take<Result>(start: () => Result): Promise<[Result, EndTurn]> {
    const deadline = performance.now() + PATIENCE_MS
    for (let pause = 1; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      const endTurn = await this.#next()
      try {
        if (this.#isClosed) throw serverError('the data source is closed')
        return [start(), endTurn]
      } catch (error) {
        endTurn()
        if (!isBusy(error)) throw error
        if (performance.now() > deadline) {
          throw unavailableError(
            `another program has kept the SQLite file ${this.file.path} locked for ${PATIENCE_MS / 1000} seconds`,
            error,
          )
        }
      }
      await setTimeout(pause)
    }
  }

  async close(): Promise<void> {
    const endTurn = await this.#next()
    this.#isClosed = true
    endTurn()
    this.file.close()
  }

  #next(): Promise<EndTurn> {
    return new Promise((begin) => {
      this.#last = this.#last.then(() => new Promise((end) => begin(end)))
    })
  }
}

class Connection implements DatabaseConnection {
  readonly #turns: Turns
  /** It is set while a transaction is open. */
  #endTurn: EndTurn | undefined

  constructor(turns: Turns) {
    this.#turns = turns
  }

  /** The write lock is taken at once, so that no later statement can meet another program's. */
  async begin(): Promise<void> {
    const [, endTurn] = await this.#turns.take(() => this.#turns.file.exec('begin immediate'))
    this.#endTurn = endTurn
  }

  commit(): void {
    this.#turns.file.exec('commit')
    this.release()
  }

  /** Takes back what was not committed. Some failures have done so already. */
  release(): void {
    const { file } = this.#turns
    try {
      if (this.#endTurn && file.isInTransaction) file.exec('rollback')
    } finally {
      this.#endTurn?.()
      this.#endTurn = undefined
    }
  }

  async executeQuery<Found>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Found>> {
    const { file } = this.#turns
    const run = () => file.run(sql, parameters) as QueryResult<Found>
    if (this.#endTurn) return run()
    const [read, endTurn] = await this.#turns.take(() =>
      /^\s*select\b/i.test(sql) || file.isReading(sql) ? run() : undefined,
    )
    endTurn()
    if (read) return read
    await this.begin()
    try {
      const written = run()
      this.commit()
      return written
    } finally {
      this.release()
    }
  }

  streamQuery(): never {
    throw serverError('SQLite results cannot be streamed')
  }
}

export function sqliteDriver(path: string, readers: SqliteReaders | undefined): Driver {
  const turns = new Turns(new SqliteFile(path))
  return {
    async init() {},
    acquireConnection: async () => new Connection(turns),
    beginTransaction: (connection: Connection) => connection.begin(),
    commitTransaction: async (connection: Connection) => connection.commit(),
    rollbackTransaction: async (connection: Connection) => connection.release(),
    releaseConnection: async (connection: Connection) => connection.release(),
    async destroy() {
      // The log can be emptied only when nobody reads it.
      await readers?.close()
      await turns.close()
    },
  }
}
