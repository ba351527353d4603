// A table of words with a FULLTEXT index. A hidden column notes changes, since a trigger would need rights that
// hosted databases withhold.
import { id, inBatches, join, raw, rowsOf, sql, type Db } from '../storage/engine.ts'
import { tokensOf, type Shape } from './columns.ts'
import { wordsTableOf, type Batch, type IndexTables } from './index-tables.ts'

/** It keeps `select *` and an insert without names as they were. Older servers pass over these comments. */
const INVISIBLE = '/*!80023 invisible */ /*M!100303 invisible */'

/** A constant, since MySQL gives an invisible column no `current_timestamp` in an insert that names no columns. */
const NEW_ROW = "'2000-01-01 00:00:00'"

/** A statement has to fit the server's packet, whatever the rows hold. */
const ROWS_IN_INSERT_IF_LONG = 2
const LONG_BATCH = 1_000_000

async function hasColumn(db: Db, table: string, column: string): Promise<boolean> {
  const query = sql`select 1 from information_schema.columns where table_schema = database() and table_name = ${table} and column_name = ${column}`
  return !!(await rowsOf(db, query)).length
}

async function rebuild(
  db: Db,
  table: string,
  _: Shape,
  record: (db: Db) => Promise<void>,
): Promise<void> {
  await sql`create table if not exists ${id(wordsTableOf(table))} (id bigint primary key, words longtext not null, fulltext (words))
    engine = InnoDB character set ascii`.execute(db)
  const isMarkedAlready = !(await hasColumn(db, table, 'graft_changed'))
  if (isMarkedAlready)
    await sql`alter table ${id(table)}
      add column graft_changed datetime(6) null default ${raw(NEW_ROW)} on update current_timestamp(6) ${raw(INVISIBLE)},
      add index graft_changed (graft_changed)`.execute(db)
  await db.transaction().execute(async (db) => {
    await record(db)
    if (!isMarkedAlready) await sql`update ${id(table)} set graft_changed = now(6)`.execute(db)
  })
}

async function write(db: Db, table: string, { ids, rows, shape }: Batch): Promise<void> {
  const entries = rows.map((row) => [BigInt(row.id as string), tokensOf(row, shape)] as const)
  const isLong = entries.reduce((total, [, words]) => total + words.length, 0) > LONG_BATCH
  for (const batch of inBatches(entries, isLong ? ROWS_IN_INSERT_IF_LONG : entries.length)) {
    const values = batch.map(([rowId, words]) => sql`(${rowId}, ${words})`)
    await sql`replace into ${id(wordsTableOf(table))} (id, words) values ${join(values)}`.execute(
      db,
    )
  }
  await sql`update ${id(table)} force index (primary) set graft_changed = null where id in (${join(ids)})`.execute(
    db,
  )
}

export const mysqlIndex: IndexTables = {
  hasSortKeys: false,
  isIntact: async (db, table) =>
    (await hasColumn(db, table, 'graft_changed')) && hasColumn(db, wordsTableOf(table), 'words'),
  rebuild,
  changed: (table) => sql`select id from ${id(table)} where graft_changed is not null`,
  async lock(db, table, ids) {
    // A scan of another index would miss a row whose entry a writer is just moving, and leave it unlocked.
    await sql`select id from ${id(table)} force index (primary) where id in (${join(ids)}) for update`.execute(
      db,
    )
  },
  write,
  async sweep(db, table) {
    const words = id(wordsTableOf(table))
    // Found first, since a delete with a join would wait for the writers of every row.
    const gone = await rowsOf(
      db,
      sql`select id from ${words} w where not exists (select 1 from ${id(table)} t where t.id = w.id)`,
    )
    for (const batch of inBatches(gone.map((row) => BigInt(row.id as string))))
      await sql`delete from ${words} where id in (${join(batch)})`.execute(db)
  },
  matching(table, alternatives) {
    const query = alternatives
      .map((tokens) => (tokens[1] ? `(+${tokens.join(' +')})` : tokens[0]))
      .join(' ')
    return sql`select id from ${id(wordsTableOf(table))} where match (words) against (${query} in boolean mode)`
  },
}
