// An FTS5 table of words and a table of sort keys. The triggers are plain SQL, so that any program can run them.
import { nameFor } from '../schema/mapping.ts'
import { id, join, literal, raw, rowsOf, sql, type Db, type Sql } from '../storage/engine.ts'
import { columnsIn, hasSortKey, tokensOf, type Shape } from './columns.ts'
import { wordsTableOf, type Batch, type IndexTables } from './index-tables.ts'
import { shortHashOf, sortKeyOf } from './words.ts'

/** The rows that each event is about. */
const EVENTS = { insert: ['new'], update: ['old', 'new'], delete: ['old'] }

export const keysTableOf = (table: string): string => nameFor('graft_order_', table)
export const keyColumnOf = (column: string): string => `key_${shortHashOf(column)}`

const triggerOf = (table: string, event: string): string => nameFor(`graft_${event}_`, table)
const keyedIn = (shape: Shape): string[] =>
  columnsIn(Object.values(shape).filter(({ kind }) => hasSortKey(kind)))

function triggerSql(table: string, event: string, rows: string[]): Sql {
  const marks = rows.map((row) => sql`(${literal(table)}, ${raw(row)}.id)`)
  // An `or ignore` would give way to the `or` of the statement that fires the trigger.
  return sql`create trigger ${id(triggerOf(table, event))} after ${raw(event)} on ${id(table)} begin insert into graft_changed values ${join(marks)} on conflict do nothing; end`
}

async function rebuild(
  db: Db,
  table: string,
  shape: Shape,
  record: (db: Db) => Promise<void>,
): Promise<void> {
  const [words, keys] = [id(wordsTableOf(table)), id(keysTableOf(table))]
  const columns = keyedIn(shape).map(keyColumnOf)
  const steps = [
    sql`create table if not exists graft_changed (table_name text, id integer, primary key (table_name, id)) without rowid`,
    sql`drop table if exists ${words}`,
    sql`drop table if exists ${keys}`,
    sql`create virtual table ${words} using fts5(words, content = '', contentless_delete = 1, detail = none, tokenize = ascii)`,
    sql`create table ${keys} (${join([sql`id integer primary key`, ...columns.map((name) => sql`${id(name)} text`)])})`,
    ...columns.map(
      (name) => sql`create index ${id(`${keysTableOf(table)}_${name}`)} on ${keys} (${id(name)})`,
    ),
    ...Object.entries(EVENTS).flatMap(([event, rows]) => [
      sql`drop trigger if exists ${id(triggerOf(table, event))}`,
      triggerSql(table, event, rows),
    ]),
    sql`insert or ignore into graft_changed select ${table}, id from ${id(table)}`,
  ]
  for (const step of steps) await step.execute(db)
  await record(db)
}

async function write(db: Db, table: string, { ids, rows, shape }: Batch): Promise<void> {
  const [words, keys] = [id(wordsTableOf(table)), id(keysTableOf(table))]
  const keyed = keyedIn(shape)
  // One value for all the rows, which binds many times faster than one for each cell.
  const entries = JSON.stringify(
    rows.map((row) => [
      `${row.id}`,
      tokensOf(row, shape),
      ...keyed.map((name) => (row[name] === null ? null : sortKeyOf(`${row[name]}`))),
    ]),
  )
  const cell = (index: number): Sql => raw(`value ->> ${index}`)
  const rowId = sql`cast(${cell(0)} as integer)`
  const given = sql`(select value from json_each(${`[${ids}]`}))`
  const keyColumns = join(['id', ...keyed.map(keyColumnOf)].map((name) => id(name)))
  const steps = [
    sql`delete from ${words} where rowid in (select id from ${keys} where id in ${given})`,
    sql`delete from ${keys} where id in ${given}`,
    sql`insert into ${words} (rowid, words) select ${rowId}, ${cell(1)} from json_each(${entries})`,
    sql`insert into ${keys} (${keyColumns}) select ${join([rowId, ...keyed.map((_, index) => cell(index + 2))])} from json_each(${entries})`,
    sql`delete from graft_changed where table_name = ${table} and id in ${given}`,
  ]
  for (const step of steps) await step.execute(db)
}

export const sqliteIndex: IndexTables = {
  hasSortKeys: true,
  async isIntact(db, table) {
    const triggers = Object.keys(EVENTS).map((event) => triggerOf(table, event))
    const tables = ['graft_changed', wordsTableOf(table), keysTableOf(table)]
    const found = await rowsOf(
      db,
      sql`select 1 from sqlite_master where name in (${join(tables)}) or name in (${join(triggers)}) and tbl_name = ${table} collate nocase`,
    )
    return found.length === triggers.length + tables.length
  },
  rebuild,
  changed: (table) => sql`select id from graft_changed where table_name = ${table}`,
  // A transaction has the whole file.
  async lock() {},
  write,
  async sweep() {},
  matching(table, alternatives) {
    const words = id(wordsTableOf(table))
    const query = alternatives.map((tokens) => `(${tokens.join(' AND ')})`).join(' OR ')
    return sql`select rowid as id from ${words} where ${words} match ${query}`
  },
}
