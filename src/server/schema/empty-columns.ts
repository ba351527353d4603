// A column that holds nothing can make way for one of another type, or for the one of its former name.
import { hasRow, id, rowsOf, sql, type Sql } from '../storage/engine.ts'
import { isFilledSql, type Present } from './column-change.ts'
import { dropIndexSql } from './ddl.ts'
import { randomSuffix, type Before, type Plan } from './plan.ts'
import { isSameName } from './renames.ts'
import type { Column, Table } from './table.ts'

/** Whether a column can go with nothing lost. A key that holds the table together never can. */
async function isDispensable(
  { db }: Plan,
  table: Table,
  column: Column,
  present: Present,
  holdsData: Sql,
): Promise<boolean> {
  const isKey =
    column.autoIncrement ||
    table.indexes.some(
      ({ type, keys }) => type === 'primary' && keys.some((key) => key.columnName === column.name),
    ) ||
    (!column.canBeNull && table.foreignKeys.some(({ fields }) => fields[0]!.main === column.name))
  return !isKey && !(await hasRow(db, present.table, column.canBeNull ? holdsData : sql`1 = 1`))
}

export const isEmptyColumn = (
  plan: Plan,
  table: Table,
  column: Column,
  present: Present,
): Promise<boolean> =>
  isDispensable(plan, table, column, present, isFilledSql(plan.engine, present))

/** The initial value does not count, since a migration or a constructor put it there. */
export function holdsNothingOfItsOwn(
  plan: Plan,
  table: Table,
  column: Column,
  present: Present,
): Promise<boolean> {
  const { engine, fillings } = plan
  const [name, isText] = [id(present.name), column.type.name === 'string']
  let holdsData = isFilledSql(engine, present)
  for (const initial of [fillings.get(column), present.meaning?.filling?.value]) {
    if (initial !== undefined && initial !== null)
      holdsData = sql`${holdsData} and ${isText ? engine.exactly(name) : name} <> ${initial}`
  }
  return isDispensable(plan, table, column, present, holdsData)
}

/** SQLite cannot drop a column that a constraint of its table names. */
async function isInConstraint({ engine, db }: Plan, { table, name }: Present): Promise<boolean> {
  if (engine.name !== 'sqlite') return false
  const [definition] = await rowsOf<{ sql: string }>(
    db,
    sql`select sql from sqlite_master where type = 'table' and name = ${table} collate nocase`,
  )
  const keys = [...definition!.sql.matchAll(/foreign key\s*\(["`]?([^"`)]+)/gi)]
  return keys.some(([, column]) => isSameName(column!, name))
}

/** Its indexes and its foreign key go first. Those that are still wanted are made again. */
export async function dropColumn(
  plan: Plan,
  table: Table,
  before: Before,
  present: Present,
): Promise<void> {
  const { engine, steps } = plan
  const isOnIt = ({ column }: { column: string }): boolean => column === present.name
  const alter = sql`alter table ${id(table.name)}`
  for (const { name } of before.references.filter(isOnIt))
    if (name) steps.push(sql`${alter} drop foreign key ${id(name)}`)
  const indexes = new Set(before.indexKeys.filter(isOnIt).map(({ name }) => name))
  for (const index of indexes) steps.push(dropIndexSql(table, index, engine.name))
  if (await isInConstraint(plan, present)) {
    const retired = id(`graft_unused_${randomSuffix()}`)
    steps.push(sql`${alter} rename column ${id(present.name)} to ${retired}`)
  } else steps.push(sql`${alter} drop column ${id(present.name)}`)

  before.columns = before.columns.filter((column) => column !== present)
  before.references = before.references.filter((reference) => !isOnIt(reference))
  before.indexKeys = before.indexKeys.filter(({ name }) => !indexes.has(name))
}
