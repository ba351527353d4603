import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createConnection } from 'mysql2/promise'

/** Calls `bench(title, configFor)` for the server on GRAFT_MYSQL_PORT, or else for SQLite. */
export async function onDatabase(bench) {
  if (!process.env.GRAFT_MYSQL_PORT) {
    const folder = mkdtempSync(join(tmpdir(), 'graft-bench-'))
    await bench('SQLite', (name) => ({ file: join(folder, `${name}.sqlite`) }))
    return rmSync(folder, { recursive: true })
  }
  const server = { host: '127.0.0.1', port: +process.env.GRAFT_MYSQL_PORT, user: 'root' }
  const connection = await createConnection(server)
  const [[{ version }]] = await connection.query('select version() as version')
  await bench(version, async (database) => {
    await connection.query(`create database ${database}`)
    return { engine: 'mysql', ...server, database }
  })
  await connection.end()
}
