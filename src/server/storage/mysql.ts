import { createHash } from 'node:crypto'
import { demandPeers, peer, serverError } from '../peers.ts'
import { numbersIn, raw, rowsOf, sql, type Db, type Engine } from './engine.ts'
import { codeOf, PATIENCE_MS } from './errors.ts'
import { watchedPool } from './mysql-pool.ts'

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

/** Whatever the server's own settings: nothing is cut to fit, and saves do not lock gaps. */
const SESSION_SETTINGS = [
  "set sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION', time_zone = '+00:00', autocommit = 1",
  'set session transaction isolation level read committed',
  waitingForLocks(PATIENCE_MS / 1000),
]

function waitingForLocks(seconds: number): string {
  return `set lock_wait_timeout = ${seconds}, innodb_lock_wait_timeout = ${seconds}`
}

/** Every release has to take this same lock. The digest is made here, since MySQL 9.6 has no `md5()`. */
async function lockNameOf(db: Db): Promise<string> {
  // The server may spell the name in another case than the settings do.
  const [row] = await rowsOf<{ name: string }>(db, sql`select database() as name`)
  return `graft:${createHash('md5').update(row!.name).digest('hex')}`
}

export function mysqlEngine(given: MysqlConfig): Engine {
  const { engine: name, ...config } = given
  demandPeers('kysely', 'mysql2')
  if (!config.database) throw serverError('the mysql engine needs the name of a database')
  const { CompiledQuery, Kysely, MysqlDialect } = peer('kysely')
  const pool = watchedPool({
    // The server allows about 16,000 for all its clients together.
    maxPreparedStatements: 100,
    ...config,
    charset: 'utf8mb4',
    dateStrings: true,
    supportBigNumbers: true,
    bigNumberStrings: true,
  })
  const db = new Kysely<unknown>({
    dialect: new MysqlDialect({
      pool,
      async onCreateConnection(connection) {
        for (const setting of SESSION_SETTINGS)
          await connection.executeQuery(CompiledQuery.raw(setting))
      },
    }),
  })
  const about = (table: string) => sql`table_schema = database() and table_name = ${table}`
  return {
    name,
    db,
    numbersFrom: async (query) => numbersIn(await rowsOf(db, query)),
    inspect: async (db, table) => ({
      columns: await rowsOf(
        db,
        sql`select column_name as name, column_type as type from information_schema.columns where ${about(table)}
          order by ordinal_position`,
      ),
      indexKeys: await rowsOf(
        db,
        sql`select index_name as name, column_name as "column", not non_unique as isUnique
          from information_schema.statistics where ${about(table)} order by index_name, seq_in_index`,
      ),
      references: await rowsOf(
        db,
        sql`select column_name as "column", referenced_table_name as "table", constraint_name as name
          from information_schema.key_column_usage where ${about(table)} and referenced_table_name is not null`,
      ),
    }),
    referrersOf: (table) =>
      rowsOf(
        db,
        sql`select k.table_name as "table", k.column_name as "column"
          from information_schema.key_column_usage k join information_schema.referential_constraints r
            on r.constraint_schema = k.constraint_schema and r.constraint_name = k.constraint_name
          where k.table_schema = database() and r.constraint_schema = database()
            and k.referenced_table_name = ${table} and r.delete_rule in ('RESTRICT', 'NO ACTION')`,
      ),
    exclusively: (action) =>
      db.connection().execute(async (connection) => {
        const lock = await lockNameOf(connection)
        const [answer] = await rowsOf(
          connection,
          sql`select get_lock(${lock}, ${LOCK_SECONDS}) as isHeld`,
        )
        if (!Number(answer!.isHeld))
          throw serverError('another process has been changing the schema for ten minutes')
        try {
          await raw(waitingForLocks(LOCK_SECONDS)).execute(connection)
          return await action(connection)
        } finally {
          await sql`select release_lock(${lock})`.execute(connection)
          await raw(waitingForLocks(PATIENCE_MS / 1000)).execute(connection)
        }
      }),
    readable: (column) => column,
    tableOptions: ({ engine, charset, collation }) =>
      `engine = ${engine} character set ${charset} collate ${collation}`,
    exactly: (text) => sql`cast(${text} as binary)`,
    spellings: (text) => [text],
    brokenBy: (error) => CONSTRAINTS[codeOf(error)],
  }
}
