// The steps for a table's indexes and foreign keys.
import { characters, id, sql, type Existing } from '../storage/engine.ts'
import { createIndexSql, dropIndexSql, foreignKeySql } from './ddl.ts'
import { LABEL_INDEX, mappingOf, UNIQUE_INDEX } from './mapping.ts'
import { randomSuffix, type Before, type Plan } from './plan.ts'
import { repeatsIn } from './repeats.ts'
import type { Index, Table } from './table.ts'

/** What was renamed keeps its indexes and keys, whose names are not free for what takes its place. */
const withFreshName = <Part extends { name: string }>(part: Part): Part =>
  /^graft_(index|key|single)_/.test(part.name)
    ? { ...part, name: `${part.name}_${randomSuffix()}` }
    : part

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

const keepsRepeats = ({ types }: Plan, table: Table, column: string): boolean =>
  types
    .map(mappingOf)
    .flatMap((mapping) => (mapping.table.name === table.name ? mapping.fields : []))
    .some((field) => field.column.name === column && field.property.unique?.keepRepeats)

/** Says whether the index can be made. */
async function planUniqueness(
  plan: Plan,
  table: Table,
  index: Index,
  before: Before,
): Promise<boolean> {
  const names = index.keys.map(({ columnName }) => columnName)
  const isForProperty = index.name.startsWith(UNIQUE_INDEX)
  const repeats = await repeatsIn(plan, table, index, before)
  if (!repeats) {
    const column = id(names[0]!)
    const isText = table.columns.find(({ name }) => name === names[0])?.type.name === 'string'
    // Storage writes NULL for a `@Unique` property's empty text.
    if (isForProperty && isText && before.name)
      plan.steps.push(
        sql`update ${id(table.name)} set ${column} = null where ${characters(plan.engine.name, column)} = 0`,
      )
    return true
  }
  const path = `${table.name}.${names}`
  if (isForProperty && keepsRepeats(plan, table, names[0]!))
    console.warn(
      `Graft server: ${path} gets its unique index once these repeats are gone: ${repeats}`,
    )
  else
    plan.refusals.push(
      `${path} has repeats, and cannot be unique${isForProperty ? `: ${repeats}` : ''}`,
    )
  return false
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
    if (index.unique && !(await planUniqueness(plan, table, index, before))) continue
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

/** The index of a property that is no longer `@Unique`. One whose property is gone holds nobody up. */
export function dropOldUniqueIndexes(plan: Plan, table: Table, before: Before): void {
  for (const [name, { columns }] of indexesIn(before)) {
    const column = table.columns.find((one) => before.nameNow(one.name) === columns[0])
    if (!name.startsWith(UNIQUE_INDEX) || !column) continue
    const isWanted = table.indexes.some(
      ({ unique, keys }) => unique && keys.length === 1 && keys[0]!.columnName === column.name,
    )
    if (isWanted) continue
    plan.steps.push(dropIndexSql(table, name, plan.engine.name))
    plan.changes.push(`${table.name}.${column.name} is no longer unique`)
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
