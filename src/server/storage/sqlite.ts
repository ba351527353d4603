import { demandPeers, peer } from '../peers.ts'
import { numbersIn, rowsOf, sql, type Engine } from './engine.ts'
import { sqliteDriver } from './sqlite-driver.ts'
import { SqliteReaders } from './sqlite-readers.ts'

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

const capitalised = (text: string, pattern: RegExp): string =>
  text.toLowerCase().replace(pattern, (first) => first.toUpperCase())
const foldAscii = (text: string): string => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())

export function sqliteEngine({ file = DEFAULT_FILE }: SqliteConfig): Engine {
  demandPeers('kysely', 'libsql')
  const { Kysely, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } = peer('kysely')
  // No other thread can open a database that is in memory.
  const readers = file === ':memory:' ? undefined : new SqliteReaders(file)
  const db = new Kysely<unknown>({
    dialect: {
      createDriver: () => sqliteDriver(file, readers),
      createAdapter: () => new SqliteAdapter(),
      createIntrospector: (db) => new SqliteIntrospector(db),
      createQueryCompiler: () => new SqliteQueryCompiler(),
    },
  })
  return {
    name: 'sqlite',
    db,
    numbersFrom: async (query) =>
      numbersIn(await (readers ? readers.rowsOf(query.compile(db)) : rowsOf(db, query))),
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
    referrersOf: (table) =>
      rowsOf(
        db,
        sql`select t.name as "table", k."from" as "column"
          from sqlite_master t, pragma_foreign_key_list(t.name) k
          where t.type = 'table' and k."table" = ${table} collate nocase and k.on_delete in ('RESTRICT', 'NO ACTION')`,
      ),
    exclusively: (action) => db.transaction().execute(action),
    // libsql aborts the process on a text that is not UTF-8, so the driver decodes the bytes itself.
    readable: (column) => sql`iif(typeof(${column}) = 'text', cast(${column} as blob), ${column})`,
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
    brokenBy: (error) => CONSTRAINTS[`${(error as Error)?.message}`.split(' constraint')[0]!],
  }
}
