// One thread of `SqliteReaders`. It is JavaScript since Node loads it by itself, past any compiler.
import Database from 'libsql'
import { parentPort, workerData } from 'node:worker_threads'

const database = new Database(workerData.path)
database.exec(`pragma busy_timeout = ${workerData.patience}; pragma query_only = on`)

parentPort?.on('message', ({ sql, parameters }) => {
  try {
    parentPort?.postMessage({ rows: database.prepare(sql).all(parameters) })
  } catch (error) {
    const { message, code } = /** @type {NodeJS.ErrnoException} */ (error)
    parentPort?.postMessage({ failure: { message, code } })
  }
})
