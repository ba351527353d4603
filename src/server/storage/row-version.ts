// Tells whether a row has been written between reading it and saving it.
import type { Class } from '../../model/metadata.ts'
import { mappingOf, tableNameOf } from '../schema/mapping.ts'
import { id, rowsOf, sql, type Db, type Engine } from './engine.ts'
import { memberIds } from './load.ts'
import { columnsSql } from './query.ts'

/** All that is stored of one object, as a text to compare. */
export async function versionOf(
  engine: Engine,
  db: Db,
  type: Class,
  rowId: bigint,
): Promise<string> {
  const query = sql`select ${columnsSql(engine, type)} from ${id(tableNameOf(type))} where id = ${rowId}`
  const parts: unknown[] = await rowsOf(db, query)
  for (const link of mappingOf(type).links) parts.push(...(await memberIds(db, link, [rowId])))
  return JSON.stringify(parts, (_, value) => (typeof value === 'bigint' ? `${value}` : value))
}

/** Keeps other writers from a row until the transaction ends. */
export async function lockRow(db: Db, type: Class, rowId: bigint): Promise<void> {
  await sql`update ${id(tableNameOf(type))} set id = id where id = ${rowId}`.execute(db)
}
