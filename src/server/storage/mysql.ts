import type { PoolConnection } from 'mysql2'
import { demandPeers, peer, serverError } from '../peers.ts'
import { rowsOf, sql, type Engine } from './engine.ts'

/** Any other option goes to mysql2's pool, such as `ssl` or `connectionLimit`. */
export interface MysqlConfig {
  engine: 'mysql'
  host?: string
  port?: number
  user?: string
  password?: string
  database: string
  [option: string]: unknown
}

const LOCK_SECONDS = 600
const CONSTRAINTS: Record<string, 'reference' | 'unique'> = {
  ER_ROW_IS_REFERENCED_2: 'reference',
  ER_NO_REFERENCED_ROW_2: 'reference',
  ER_DUP_ENTRY: 'unique',
}

/** Kysely calls `query`, which would write the values into the SQL. `execute` has the server bind them. */
const binding = (connection: PoolConnection) => ({
  query: (text: string, values: any[], done: any) =>
    values.length ? connection.execute(text, values, done) : connection.query(text, done),
  release: () => connection.release(),
})

export function mysqlEngine(given: MysqlConfig): Engine {
  const { engine: name, ...config } = given
  demandPeers('kysely', 'mysql2')
  if (!config.database) throw serverError('the mysql engine needs the name of a database')
  const { Kysely, MysqlDialect } = peer('kysely')
  const pool = peer('mysql2').createPool({
    // The server allows about 16,000 for all its clients together.
    maxPreparedStatements: 100,
    ...config,
    charset: 'utf8mb4',
    dateStrings: true,
    supportBigNumbers: true,
    bigNumberStrings: true,
  })
  const bound = new WeakMap<object, object>()
  const getConnection = (done: (error: unknown, connection?: any) => void): void =>
    pool.getConnection((error, connection) => {
      if (error) {
        const where = config.socketPath ?? `${config.host ?? 'localhost'}:${config.port ?? 3306}`
        return done(
          serverError(`MySQL at ${where} cannot be used: ${error.message || error.code}`, error),
        )
      }
      if (!bound.has(connection)) bound.set(connection, binding(connection))
      done(null, bound.get(connection))
    })
  const db = new Kysely<any>({
    dialect: new MysqlDialect({
      pool: { getConnection, end: (done) => pool.end(done) },
      async onCreateConnection(connection) {
        const { CompiledQuery } = peer('kysely')
        // Whatever the server's own settings: nothing is cut to fit, and saves do not lock gaps.
        await connection.executeQuery(
          CompiledQuery.raw(
            "set sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION', time_zone = '+00:00', autocommit = 1",
          ),
        )
        await connection.executeQuery(
          CompiledQuery.raw('set session transaction isolation level read committed'),
        )
      },
    }),
  })
  const about = (table: string) => sql`table_schema = database() and table_name = ${table}`
  const lock = sql`concat('graft:', md5(database()))`
  return {
    name,
    db,
    inspect: async (db, table) => ({
      columns: await rowsOf(
        db,
        sql`select column_name as name, column_type as type from information_schema.columns where ${about(table)}`,
      ),
      indexKeys: await rowsOf(
        db,
        sql`select index_name as name, column_name as "column", not non_unique as isUnique
          from information_schema.statistics where ${about(table)} order by index_name, seq_in_index`,
      ),
      references: await rowsOf(
        db,
        sql`select column_name as "column", referenced_table_name as "table"
          from information_schema.key_column_usage where ${about(table)} and referenced_table_name is not null`,
      ),
    }),
    exclusively: (action) =>
      db.connection().execute(async (connection) => {
        const [{ isHeld }] = await rowsOf(
          connection,
          sql`select get_lock(${lock}, ${LOCK_SECONDS}) as isHeld`,
        )
        if (!Number(isHeld))
          throw serverError('another process has been changing the schema for ten minutes')
        try {
          await action(connection)
        } finally {
          await sql`select release_lock(${lock})`.execute(connection)
        }
      }),
    tableOptions: ({ engine, charset, collation }) =>
      `engine = ${engine} character set ${charset} collate ${collation}`,
    exactly: (text) => sql`cast(${text} as binary)`,
    spellings: (text) => [text],
    brokenBy: (error) => CONSTRAINTS[error?.code],
  }
}
