import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { demandPeers, peer, serverError } from '../peers.ts'
import { rowsOf, sql, type Engine } from './engine.ts'

export interface SqliteConfig {
  engine?: 'sqlite'
  /** A path, or `:memory:`. @default 'data/graft.sqlite' */
  file?: string
}

export const DEFAULT_FILE = 'data/graft.sqlite'

const CONSTRAINTS: Record<string, 'reference' | 'unique'> = {
  'FOREIGN KEY': 'reference',
  UNIQUE: 'unique',
}

function open(file: string) {
  try {
    if (file !== ':memory:') mkdirSync(dirname(file), { recursive: true })
    const database = new (peer('libsql'))(file)
    // FULL syncs the log at each commit, so that what was acknowledged survives a power cut too.
    database.exec(
      'pragma busy_timeout = 10000; pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on',
    )
    return database.defaultSafeIntegers(true)
  } catch (error) {
    throw serverError(
      `the SQLite file ${file} cannot be opened: ${(error as Error).message}`,
      error,
    )
  }
}

const capitalised = (text: string, pattern: RegExp): string =>
  text.toLowerCase().replace(pattern, (first) => first.toUpperCase())
const foldAscii = (text: string): string => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())

export function sqliteEngine({ file = DEFAULT_FILE }: SqliteConfig): Engine {
  demandPeers('kysely', 'libsql')
  const { Kysely, SqliteDialect } = peer('kysely')
  const db = new Kysely<any>({
    dialect: new SqliteDialect({ database: async () => open(file) as any }),
  })
  return {
    name: 'sqlite',
    db,
    inspect: async (db, table) => ({
      columns: await rowsOf(db, sql`select name, type from pragma_table_info(${table})`),
      indexKeys: await rowsOf(
        db,
        sql`select i.name, k.name as "column", i."unique" as isUnique
          from pragma_index_list(${table}) i, pragma_index_info(i.name) k order by i.name, k.seqno`,
      ),
      references: await rowsOf(
        db,
        sql`select "from" as "column", "table" from pragma_foreign_key_list(${table})`,
      ),
    }),
    exclusively: (action) =>
      db.connection().execute(async (connection) => {
        await sql`begin immediate`.execute(connection)
        try {
          await action(connection)
          await sql`commit`.execute(connection)
        } catch (error) {
          // Some failures have rolled back already.
          await sql`rollback`.execute(connection).catch(() => {})
          throw error
        }
      }),
    tableOptions: () => '',
    exactly: (text) => sql`${text} collate binary`,
    // SQLite folds only A to Z, so other letters are tried in the cases that names are written in.
    spellings: (text) => [
      ...new Set(
        [
          text,
          text.toLowerCase(),
          text.toUpperCase(),
          capitalised(text, /^./u),
          capitalised(text, /(?<![\p{L}\p{M}])\p{L}/gu),
        ]
          .filter((spelling) => spelling.length === text.length)
          .map(foldAscii),
      ),
    ],
    brokenBy: (error) => CONSTRAINTS[`${error?.message}`.split(' constraint')[0]!],
  }
}
