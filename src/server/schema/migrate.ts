// Brings a database up to some tables. It looks at all of them first, and changes nothing if one is refused.
import { serverError } from '../peers.ts'
import {
  id,
  insertion,
  rowsOf,
  sql,
  type Db,
  type Engine,
  type Existing,
  type Sql,
} from '../storage/engine.ts'
import { judgeColumn } from './column-change.ts'
import { columnSql, createIndexSql, createTableSql, foreignKeySql, referenceSql } from './ddl.ts'
import { LABEL_INDEX, primaryKey } from './mapping.ts'
import { Column, Table } from './table.ts'
import { Type } from './type.ts'

/** The version of the stored format. Raise it only together with a migration from each earlier one. */
const FORMAT = 1
const LONGEST_NAME = 64

export const SETTINGS = new Table('graft_setting', {
  columns: [new Column('name', Type.string(64, true)), new Column('value', Type.string(255, true))],
  indexes: [primaryKey('name')],
})

/** What the rows that are there get in a column that is added. */
export type Fillings = Map<Column, unknown>

interface Plan {
  engine: Engine
  db: Db
  fillings: Fillings
  steps: Sql[]
  /** Run once every table exists. */
  lastSteps: Sql[]
  refusals: string[]
}

/** Neither engine heeds the case of a column's name. */
const isSame = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase()

/** Plans the changes to the columns. Gives the name that each of the wanted ones has now, if any. */
async function planColumns(
  plan: Plan,
  table: Table,
  nameNow: string,
  existing: Existing,
): Promise<Map<string, string>> {
  const { engine, steps, refusals } = plan
  const alter = sql`alter table ${id(table.name)}`
  const find = (name: string) => existing.columns.find((column) => isSame(column.name, name))
  const namesNow = new Map<string, string>()
  // Renames go first, since a new column may take a name that one of them frees.
  for (const { name, formerNames } of table.columns) {
    const former = formerNames.map(find).find(Boolean)
    if (former && !find(name)) {
      steps.push(sql`${alter} rename column ${id(former.name)} to ${id(name)}`)
      namesNow.set(name, former.name)
    } else if (former && !table.columns.some((column) => isSame(column.name, former.name))) {
      refusals.push(
        `${table.name} has both ${name} and its former name ${former.name}: drop the one that is not needed`,
      )
    }
  }
  const freed = new Set(namesNow.values())
  for (const column of table.columns) {
    const now = find(namesNow.get(column.name) ?? column.name)
    if (!now || (freed.has(now.name) && !namesNow.has(column.name))) {
      addColumn(plan, table, column)
      continue
    }
    namesNow.set(column.name, now.name)
    const verdict = await judgeColumn(plan.db, engine.name, nameNow, now, column)
    if (typeof verdict === 'object')
      refusals.push(`${table.name}.${column.name} ${verdict.refusal}`)
    // An SQLite column holds any length and any number already.
    else if (verdict === 'alter' && engine.name === 'mysql')
      steps.push(sql`${alter} modify ${columnSql(column, engine.name)}`)
  }
  return namesNow
}

function addColumn({ engine, steps, fillings }: Plan, table: Table, column: Column): void {
  const key =
    engine.name === 'sqlite' &&
    table.foreignKeys.find(({ fields }) => fields.length === 1 && fields[0]!.main === column.name)
  steps.push(
    sql`alter table ${id(table.name)} add column ${columnSql(column, engine.name)} ${key ? referenceSql(key) : sql``}`,
  )
  if (fillings.has(column))
    steps.push(sql`update ${id(table.name)} set ${id(column.name)} = ${fillings.get(column)}`)
}

function indexesIn({ indexKeys }: Existing): Map<string, { columns: string[]; isUnique: boolean }> {
  const indexes = new Map()
  for (const { name, column, isUnique } of indexKeys) {
    indexes.set(name, {
      columns: [...(indexes.get(name)?.columns ?? []), column],
      isUnique: !!Number(isUnique),
    })
  }
  return indexes
}

function planKeys(
  plan: Plan,
  table: Table,
  existing: Existing,
  namesNow: Map<string, string>,
): void {
  const { engine, steps, lastSteps, refusals } = plan
  const present = indexesIn(existing)
  for (const index of table.indexes.filter(({ type }) => type !== 'primary')) {
    const columns = index.keys.map(({ columnName }) => namesNow.get(columnName)).join()
    const isThere = index.name.startsWith(LABEL_INDEX)
      ? present.has(index.name)
      : [...present].some(
          ([name, one]) =>
            !name.startsWith(LABEL_INDEX) &&
            one.columns.join() === columns &&
            (one.isUnique || !index.unique),
        )
    if (!isThere)
      steps.push(
        createIndexSql(table, { ...index, name: freeName(index.name, present) }, engine.name),
      )
  }
  for (const key of table.foreignKeys) {
    const { main } = key.fields[0]!
    const target = existing.references.find(({ column }) => column === namesNow.get(main))?.table
    if (target && !isSame(target, key.foreignTableName))
      refusals.push(
        `${table.name}.${main} points to ${target}, and would point to ${key.foreignTableName}`,
      )
    if (!target && engine.name === 'mysql')
      lastSteps.push(sql`alter table ${id(table.name)} add ${foreignKeySql(key)}`)
  }
}

/** A renamed column keeps its index, whose name a new column may want. */
const freeName = (name: string, taken: Map<string, unknown>): string =>
  taken.has(name) ? freeName(`${name}_`, taken) : name

async function planTable(plan: Plan, table: Table): Promise<void> {
  const { engine, db, steps } = plan
  let nameNow = table.name
  let existing = await engine.inspect(db, nameNow)
  for (const former of table.formerNames) {
    if (!existing.columns.length) existing = await engine.inspect(db, (nameNow = former))
  }
  if (!existing.columns.length) {
    steps.push(createTableSql(table, engine))
    return planKeys(plan, table, existing, new Map())
  }
  if (nameNow !== table.name)
    steps.push(sql`alter table ${id(nameNow)} rename to ${id(table.name)}`)
  // Before its columns change: MySQL cannot widen one past what an index takes.
  for (const name of indexesIn(existing).keys()) {
    const isOutdated =
      name.startsWith(LABEL_INDEX) && !table.indexes.some((index) => index.name === name)
    if (isOutdated)
      steps.push(
        sql`drop index ${id(name)} ${engine.name === 'mysql' ? sql`on ${id(table.name)}` : sql``}`,
      )
  }
  planKeys(plan, table, existing, await planColumns(plan, table, nameNow, existing))
}

/** A subclass shares its parent's table, and adds to it. */
function merged(tables: Table[]): Table[] {
  const byName = new Map<string, Table>()
  const united = <Part extends { name: string }>(first: Part[], second: Part[]): Part[] => [
    ...first,
    ...second.filter(({ name }) => !first.some((part) => part.name === name)),
  ]
  for (const table of tables) {
    const tooLong = [table, ...table.columns].find(({ name }) => name.length > LONGEST_NAME)
    if (tooLong)
      throw serverError(`the name ${tooLong.name} has more than ${LONGEST_NAME} characters`)
    const twice = table.columns.find(
      (column, index) => table.columns.findIndex(({ name }) => isSame(name, column.name)) < index,
    )
    if (twice)
      throw serverError(`two properties of ${table.name} would share the column ${twice.name}`)
    const first = byName.get(table.name.toLowerCase()) ?? table
    if (first.name !== table.name)
      throw serverError(`the tables ${first.name} and ${table.name} differ only in case`)
    byName.set(
      table.name.toLowerCase(),
      new Table(table.name, {
        ...first,
        columns: united(first.columns, table.columns),
        indexes: united(first.indexes, table.indexes),
        foreignKeys: united(first.foreignKeys, table.foreignKeys),
      }),
    )
  }
  return [...byName.values()]
}

async function formatOf(engine: Engine, db: Db): Promise<number | undefined> {
  if (!(await engine.inspect(db, SETTINGS.name)).columns.length) return undefined
  const [row] = await rowsOf(db, sql`select value from ${id(SETTINGS.name)} where name = 'format'`)
  return row && Number(row.value)
}

export function migrate(engine: Engine, tables: Table[], fillings: Fillings): Promise<void> {
  return engine.exclusively(async (db) => {
    const format = await formatOf(engine, db)
    if (format !== undefined && format !== FORMAT) {
      throw serverError(
        `the database is in format ${format}, and this graftkit knows only ${FORMAT}. Upgrade graftkit`,
      )
    }
    const plan: Plan = { engine, db, fillings, steps: [], lastSteps: [], refusals: [] }
    for (const table of merged([SETTINGS, ...tables])) await planTable(plan, table)
    if (plan.refusals.length) {
      throw serverError(
        `the schema was not changed, since data could be lost:\n- ${plan.refusals.join('\n- ')}\n` +
          'Change the column yourself, or give the property a new name.',
      )
    }
    if (format === undefined)
      plan.lastSteps.push(insertion(SETTINGS.name, { name: 'format', value: `${FORMAT}` }))
    for (const step of [...plan.steps, ...plan.lastSteps]) await step.execute(db)
  })
}
