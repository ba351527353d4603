// Threads with connections of their own, for reads that may take long. SQLite would otherwise stop the process.
import type { CompiledQuery } from 'kysely'
import { once } from 'node:events'
import { resolve } from 'node:path'
import { Worker } from 'node:worker_threads'
import { serverError } from '../peers.ts'
import type { Row } from './engine.ts'
import { PATIENCE_MS, unavailableError } from './errors.ts'
import { isBusy } from './sqlite-file.ts'

interface Answer {
  rows?: Row[]
  failure?: { message: string; code?: string }
}

/** It starts a thread whenever none is free, so its callers have to limit themselves. */
export class SqliteReaders {
  readonly #path: string
  readonly #idle: Worker[] = []
  readonly #reads = new Set<Promise<unknown>>()
  #isClosed = false

  constructor(path: string) {
    this.#path = path.startsWith('file:') ? path : resolve(path)
  }

  async rowsOf(query: CompiledQuery): Promise<Row[]> {
    if (this.#isClosed) throw serverError('the data source is closed')
    const read = this.#ask(query)
    this.#reads.add(read)
    const { rows, failure } = await read.finally(() => this.#reads.delete(read))
    if (rows) return rows
    const problem = `the SQLite file ${this.#path} could not be read: ${failure!.message}`
    throw isBusy(failure) ? unavailableError(problem) : serverError(problem)
  }

  async close(): Promise<void> {
    this.#isClosed = true
    await Promise.allSettled(this.#reads)
    await Promise.all(this.#idle.splice(0).map((worker) => worker.terminate()))
  }

  async #ask({ sql, parameters }: CompiledQuery): Promise<Answer> {
    const worker = this.#idle.pop() ?? this.#start()
    worker.ref()
    worker.postMessage({ sql, parameters })
    // This fails if the thread does, which then is not used again.
    const [answer] = await once(worker, 'message')
    worker.unref()
    this.#idle.push(worker)
    return answer
  }

  #start(): Worker {
    return new Worker(new URL('sqlite-thread.js', import.meta.url), {
      workerData: { path: this.#path, patience: PATIENCE_MS },
      // A thread refuses some of the flags that a program may have been started with.
      execArgv: [],
    })
  }
}
