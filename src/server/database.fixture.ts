import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { sql } from 'kysely'
import Database from 'libsql'
import { createConnection } from 'mysql2/promise'
import { onTestFinished } from 'vitest'
import { createDataSource } from './index.ts'

const { GRAFT_MYSQL_PORT: port } = process.env

/** Every suite runs on SQLite, and again on MariaDB under `npm run test:mysql`. */
export const ENGINE = port ? 'mysql' : 'sqlite'

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'graft-server-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

/** The settings of a new, empty database. */
export async function emptyDatabase() {
  if (!port) return { engine: 'sqlite', file: join(scratchFolder(), 'db/test.sqlite') }
  const server = { host: '127.0.0.1', port: +port, user: 'root' }
  const database = `test_${randomUUID().slice(0, 8)}`
  const connection = await createConnection(server)
  // A default that holds no emoji, as on many older servers.
  await connection.query(`create database ${database} character set latin1`)
  await connection.end()
  return { engine: 'mysql', ...server, database }
}

export async function openSource(config) {
  const source = createDataSource(config ?? (await emptyDatabase()))
  onTestFinished(() => source.close())
  return source
}

export const query = async (source, text) => (await sql.raw(text).execute(source.engine.db)).rows

export const make = (type, values) => Object.assign(new type(), values)

/** Takes the write lock from a connection of another program's, and gives the function that frees it. */
export async function lockDatabase({ engine, file, ...server }, tables) {
  if (engine === 'sqlite') {
    const other = new Database(file)
    other.exec('pragma busy_timeout = 10000; begin immediate')
    return () => {
      other.exec('rollback')
      other.close()
    }
  }
  const other = await createConnection(server)
  other.on('error', () => {})
  await other.query(`lock tables ${tables.map((table) => `\`${table}\` read`)}`)
  return () => other.end()
}
