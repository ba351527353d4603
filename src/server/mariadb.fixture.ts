import { createConnection } from 'mysql2/promise'
import { onTestFinished } from 'vitest'
// oxlint-disable-next-line no-restricted-imports -- It starts the server that the tests break.
import { startMariaDb } from '../../scripts/mariadb.js'

/** A MariaDB for one test to break, with the settings of an empty database in it. */
export async function ownMariaDb(options) {
  const server = await startMariaDb(options)
  onTestFinished(server.stop)
  const login = { host: '127.0.0.1', port: server.port, user: 'root' }
  const connection = await createConnection(login)
  await connection.query('create database own')
  await connection.end()
  return { server, database: { engine: 'mysql', ...login, database: 'own' } }
}
