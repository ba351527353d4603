// The statements that would bring one table up to date, or the reasons not to.
import { randomBytes } from 'node:crypto'
import {
  id,
  join,
  rowsOf,
  sql,
  type Db,
  type Engine,
  type Existing,
  type Sql,
} from '../storage/engine.ts'
import { judgeColumn } from './column-change.ts'
import { columnSql, createIndexSql, createTableSql, foreignKeySql, referenceSql } from './ddl.ts'
import { LABEL_INDEX } from './mapping.ts'
import { isSameName, planRenames, type Renames } from './renames.ts'
import type { Column, Index, Table } from './table.ts'

/** What the rows that are there get in a column that is added. */
export type Fillings = Map<Column, unknown>

export interface Plan {
  engine: Engine
  db: Db
  fillings: Fillings
  steps: Sql[]
  /** Run once every table exists. */
  lastSteps: Sql[]
  refusals: string[]
}

/** The table as it is before any step has run. */
interface Before extends Existing {
  name: string | undefined
  nameNow: Renames['nameNow']
}

/** What was renamed keeps its indexes and keys, whose names are not free for what takes its place. */
const withFreshName = <Part extends { name: string }>(part: Part): Part =>
  /^graft_(index|key)_/.test(part.name)
    ? { ...part, name: `${part.name}_${randomBytes(3).toString('hex')}` }
    : part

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

async function planColumns(plan: Plan, table: Table, before: Before): Promise<void> {
  const { engine, db, steps, refusals } = plan
  for (const column of table.columns) {
    const now = before.columns.find(({ name }) => name === before.nameNow(column.name))
    if (!now) {
      addColumn(plan, table, column)
      continue
    }
    const verdict = await judgeColumn(db, engine.name, before.name!, now, column)
    if (typeof verdict === 'object')
      refusals.push(`${table.name}.${column.name} ${verdict.refusal}`)
    // An SQLite column holds any length and any number already.
    else if (verdict === 'alter' && engine.name === 'mysql')
      steps.push(sql`alter table ${id(table.name)} modify ${columnSql(column, engine.name)}`)
  }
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

/** Found now, since MySQL cannot take back the steps that came before a failure. */
async function hasRepeats(
  { db, fillings }: Plan,
  table: Table,
  { keys }: Index,
  before: Before,
): Promise<boolean> {
  const added = table.columns.filter(
    ({ name }) => !before.nameNow(name) && keys.some(({ columnName }) => columnName === name),
  )
  // NULL is never a repeat.
  if (
    !before.name ||
    added.some((column) => (fillings.get(column) ?? column.default ?? null) === null)
  )
    return false
  const columns = keys
    .flatMap(({ columnName }) => before.nameNow(columnName) ?? [])
    .map((name) => id(name))
  const filled = columns[0]
    ? sql`where ${join(
        columns.map((column) => sql`${column} is not null`),
        ' and ',
      )} group by ${join(columns)}`
    : sql``
  return !!(
    await rowsOf(
      db,
      sql`select count(*) from ${id(before.name)} ${filled} having count(*) > 1 limit 1`,
    )
  ).length
}

async function planIndexes(plan: Plan, table: Table, before: Before): Promise<void> {
  const present = indexesIn(before)
  for (const index of table.indexes.filter(({ type }) => type !== 'primary')) {
    const names = index.keys.map(({ columnName }) => columnName)
    const columns = names.map(before.nameNow).join()
    const isThere = index.name.startsWith(LABEL_INDEX)
      ? present.get(index.name)?.columns.join() === columns
      : [...present].some(
          ([name, one]) =>
            !name.startsWith(LABEL_INDEX) &&
            one.columns.join() === columns &&
            (one.isUnique || !index.unique),
        )
    if (isThere) continue
    if (index.unique && (await hasRepeats(plan, table, index, before)))
      plan.refusals.push(`${table.name}.${names} has repeats, and cannot be unique`)
    plan.steps.push(createIndexSql(table, withFreshName(index), plan.engine.name))
  }
}

/** Before its columns change: MySQL cannot widen one past what an index takes. */
function dropOldLabelIndexes({ engine, steps }: Plan, table: Table, before: Before): void {
  for (const [name, { columns }] of indexesIn(before)) {
    const wanted = table.indexes
      .find((index) => index.name === name)
      ?.keys.map(({ columnName }) => before.nameNow(columnName))
    if (!name.startsWith(LABEL_INDEX) || wanted?.join() === columns.join()) continue
    steps.push(
      sql`drop index ${id(name)} ${engine.name === 'mysql' ? sql`on ${id(table.name)}` : sql``}`,
    )
  }
}

function planForeignKeys(
  { engine, lastSteps, refusals }: Plan,
  table: Table,
  before: Before,
): void {
  for (const key of table.foreignKeys) {
    const { main } = key.fields[0]!
    const target = before.references.find(({ column }) => column === before.nameNow(main))?.table
    if (target && !isSameName(target, key.foreignTableName))
      refusals.push(
        `${table.name}.${main} points to ${target}, and would point to ${key.foreignTableName}`,
      )
    if (!target && engine.name === 'mysql')
      lastSteps.push(sql`alter table ${id(table.name)} add ${foreignKeySql(withFreshName(key))}`)
  }
}

/** @param name What the table is called now, if it exists. */
export async function planTable(plan: Plan, table: Table, name: string | undefined): Promise<void> {
  const { engine, db, steps, refusals } = plan
  const existing = name
    ? await engine.inspect(db, name)
    : { columns: [], indexKeys: [], references: [] }
  const renames = planRenames(
    table.columns,
    existing.columns.map((column) => column.name),
  )
  const before: Before = { ...existing, name, nameNow: renames.nameNow }
  refusals.push(...renames.problems.map((problem) => `${table.name} ${problem}`))
  if (name) {
    dropOldLabelIndexes(plan, table, before)
    for (const [from, to] of renames.steps)
      steps.push(sql`alter table ${id(table.name)} rename column ${id(from)} to ${id(to)}`)
    await planColumns(plan, table, before)
  } else steps.push(createTableSql(table, engine))
  await planIndexes(plan, table, before)
  planForeignKeys(plan, table, before)
}
