// A value, a reference and a collection are stored in three different places. A property that changes
// from one to another would seem to be empty.
import { pathOf } from '../../model/properties.ts'
import { hasRow, type Db, type Engine } from '../storage/engine.ts'
import { isFilledSql } from './column-change.ts'
import type { Mapping } from './mapping.ts'
import { isSameName } from './renames.ts'
import type { Table } from './table.ts'

/** A refusal for each property that has no place yet, and has data in one of the other two. */
export async function strandedIn(
  engine: Engine,
  db: Db,
  { table, fields, links }: Mapping,
  wanted: Table[],
): Promise<string[]> {
  const columnsOf = async (name: string) => (await engine.inspect(db, name)).columns
  const own = await columnsOf(table.name)
  const isWanted = (tableName: string, column: string): boolean =>
    wanted.some(
      (one) =>
        one.name === tableName &&
        one.columns.some(({ name, formerNames }) => [name, ...formerNames].includes(column)),
    ) || wanted.some(({ formerNames }) => formerNames.includes(tableName))
  const find = async (tableName: string, column: string) =>
    (tableName === table.name ? own : await columnsOf(tableName)).find(({ name }) =>
      isSameName(name, column),
    )

  const refusals: string[] = []
  for (const stored of own.length ? [...fields, ...links] : []) {
    const isPlaced = await ('table' in stored
      ? find(stored.table.name, 'member_id')
      : find(table.name, stored.column.name))
    const { name } = stored.property
    const places = [
      [table.name, name],
      [table.name, `${name}_id`],
      [`${table.name}_${name}`, 'member_id'],
    ] as const
    for (const [tableName, column] of isPlaced ? [] : places) {
      const present = !isWanted(tableName, column) && (await find(tableName, column))
      if (present && (await hasRow(db, tableName, isFilledSql(engine, present))))
        refusals.push(
          `${pathOf(stored.property)} has changed its type, and its data is in ${tableName}.${column}`,
        )
    }
  }
  return refusals
}
