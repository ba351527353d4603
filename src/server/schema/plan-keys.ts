// The steps for a table's indexes and foreign keys.
import { id, join, rowsOf, sql, type Existing } from '../storage/engine.ts'
import { createIndexSql, dropIndexSql, foreignKeySql } from './ddl.ts'
import { LABEL_INDEX } from './mapping.ts'
import { randomSuffix, type Before, type Plan } from './plan.ts'
import type { Index, Table } from './table.ts'

/** What was renamed keeps its indexes and keys, whose names are not free for what takes its place. */
const withFreshName = <Part extends { name: string }>(part: Part): Part =>
  /^graft_(index|key)_/.test(part.name) ? { ...part, name: `${part.name}_${randomSuffix()}` } : part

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

export async function planIndexes(plan: Plan, table: Table, before: Before): Promise<void> {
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
    if (before.name) plan.changes.push(`indexed ${table.name} by ${names.join(', ')}`)
  }
}

/** Before its columns change: MySQL cannot widen one past what an index takes. */
export function dropOldLabelIndexes({ engine, steps }: Plan, table: Table, before: Before): void {
  for (const [name, { columns }] of indexesIn(before)) {
    const wanted = table.indexes
      .find((index) => index.name === name)
      ?.keys.map(({ columnName }) => before.nameNow(columnName))
    if (!name.startsWith(LABEL_INDEX) || wanted?.join() === columns.join()) continue
    steps.push(dropIndexSql(table, name, engine.name))
    before.indexKeys = before.indexKeys.filter((key) => key.name !== name)
  }
}

/** SQLite gets a key together with its column. */
export function planForeignKeys({ engine, lastSteps }: Plan, table: Table, before: Before): void {
  for (const key of engine.name === 'mysql' ? table.foreignKeys : []) {
    const name = before.nameNow(key.fields[0]!.main)
    if (before.references.some(({ column }) => column === name)) continue
    lastSteps.push(sql`alter table ${id(table.name)} add ${foreignKeySql(withFreshName(key))}`)
  }
}
