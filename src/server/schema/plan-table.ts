// The steps for one table and its columns.
import { id, rowsOf, sql } from '../storage/engine.ts'
import { canDescribe, judgeColumn, type Present, type Verdict } from './column-change.ts'
import { columnSql, createTableSql, referenceSql, typeSql } from './ddl.ts'
import { dropColumn, holdsNothingOfItsOwn, isEmptyColumn } from './empty-columns.ts'
import {
  describeUnit,
  recordingSql,
  recordsOf,
  unitAfter,
  unitIn,
  type Meaning,
} from './meanings.ts'
import {
  dropOldLabelIndexes,
  dropOldUniqueIndexes,
  planForeignKeys,
  planIndexes,
} from './plan-keys.ts'
import { SEARCHES, type Before, type Plan } from './plan.ts'
import { formersLeftOver, isSameName, planRenames } from './renames.ts'
import type { Column, Table } from './table.ts'

const presentAs = (before: Before, column: Column): Present | undefined =>
  before.columns.find(({ name }) => name === before.nameNow(column.name))

async function inspect({ engine, db, records }: Plan, name: string | undefined): Promise<Before> {
  const nameNow = (): undefined => undefined
  if (!name) return { name, nameNow, columns: [], indexKeys: [], references: [] }
  const existing = await engine.inspect(db, name)
  const columns = existing.columns.map((column) => {
    const meaning = recordsOf(records, name).find((one) =>
      isSameName(one.column, column.name),
    )?.meaning
    const isTrue = meaning && canDescribe(meaning, column.type, engine.name)
    return { ...column, table: name, meaning: isTrue ? meaning : undefined }
  })
  return { ...existing, name, nameNow, columns }
}

/** Drops each column that was added only because its former name was given a start too late. */
async function dropStandIns(
  plan: Plan,
  table: Table,
  before: Before,
): Promise<Map<Column, Present>> {
  const standIns = new Map<Column, Present>()
  for (const column of table.columns) {
    const names = before.columns.map(({ name }) => name)
    const formers = formersLeftOver(column, table.columns, names)
    const own = before.columns.find(({ name }) => isSameName(name, column.name))
    // Columns are listed in the order in which they were added, so the first has the oldest data.
    const [oldest, ...later] = before.columns.filter(({ name }) => formers.includes(name))
    for (const present of oldest ? [...(own ? [own] : []), ...later] : []) {
      if (!(await holdsNothingOfItsOwn(plan, table, column, present))) break
      await dropColumn(plan, table, before, present)
      standIns.set(column, present)
      // A column that format 1 left behind has no record, but its stand-in tells what the property was.
      const { type, unit } = present.meaning ?? {}
      if (type && unit && canDescribe({ type }, oldest!.type, plan.engine.name))
        oldest!.meaning ??= { type, unit }
    }
  }
  return standIns
}

async function judge(plan: Plan, table: Table, before: Before, column: Column): Promise<Verdict> {
  const present = presentAs(before, column)!
  const target = before.references.find((one) => one.column === present.name)?.table
  const key = table.foreignKeys.find(({ fields }) => fields[0]!.main === column.name)
  if (target && key && !isSameName(target, key.foreignTableName)) {
    const reason = `points to ${target}, and would point to ${key.foreignTableName}`
    return { action: 'retype', reason }
  }
  return judgeColumn(plan.engine, plan.db, present, column, unitIn(plan.types, table, column))
}

/** Gives the changes in place. A column that has to be made anew is dropped here, and added later. */
async function judgeColumns(plan: Plan, table: Table, before: Before): Promise<Column[]> {
  const altered: Column[] = []
  for (const column of table.columns) {
    const present = presentAs(before, column)
    if (!present) continue
    const verdict = await judge(plan, table, before, column)
    const path = `${table.name}.${column.name}`
    if (verdict.action === 'none') continue
    if (verdict.action === 'alter') {
      altered.push(column)
      plan.changes.push(`changed ${path} ${verdict.change}`)
    } else if (verdict.action === 'retype' && (await isEmptyColumn(plan, table, column, present))) {
      await dropColumn(plan, table, before, present)
      plan.changes.push(
        `dropped ${table.name}.${present.name}, which was empty and of another type`,
      )
    } else plan.refusals.push(`${path} ${verdict.reason}`)
  }
  return altered
}

/** Gives the rows after `lastId` the property's initial value, where they have nothing. */
function fill({ steps, fillings }: Plan, table: Table, column: Column, lastId?: number): void {
  if (!fillings.has(column)) return
  const name = id(column.name)
  const which = lastId === undefined ? sql`` : sql`where ${name} is null and id > ${BigInt(lastId)}`
  steps.push(sql`update ${id(table.name)} set ${name} = ${fillings.get(column)} ${which}`)
}

function addColumn(plan: Plan, table: Table, column: Column): void {
  const { engine, steps, changes } = plan
  const key =
    engine.name === 'sqlite' &&
    table.foreignKeys.find(({ fields }) => fields.length === 1 && fields[0]!.main === column.name)
  steps.push(
    sql`alter table ${id(table.name)} add column ${columnSql(column, engine.name)} ${key ? referenceSql(key) : sql``}`,
  )
  fill(plan, table, column)
  changes.push(`added ${table.name}.${column.name}`)
}

async function planColumns(plan: Plan, table: Table, before: Before): Promise<void> {
  const { engine, steps, changes, refusals } = plan
  const standIns = await dropStandIns(plan, table, before)
  const renames = planRenames(
    table.columns,
    before.columns.map(({ name }) => name),
  )
  refusals.push(...renames.problems.map((problem) => `${table.name} ${problem}`))
  const isKept = (name?: string): boolean => before.columns.some((one) => one.name === name)
  before.nameNow = (wanted) => [renames.nameNow(wanted)].find(isKept)
  dropOldLabelIndexes(plan, table, before)
  dropOldUniqueIndexes(plan, table, before)
  const altered = await judgeColumns(plan, table, before)

  for (const [from, to] of renames.steps.filter(([name]) => isKept(name))) {
    steps.push(sql`alter table ${id(table.name)} rename column ${id(from)} to ${id(to)}`)
    changes.push(`renamed ${table.name}.${from} to ${to}`)
  }
  // A name may now stand for other texts, so the table's words have to be indexed again.
  if (renames.steps.length && (await engine.inspect(plan.db, SEARCHES)).columns.length)
    steps.push(sql`delete from ${id(SEARCHES)} where table_name = ${table.name}`)
  // An SQLite column holds any length and any number already.
  for (const column of engine.name === 'mysql' ? altered : [])
    steps.push(sql`alter table ${id(table.name)} modify ${columnSql(column, engine.name)}`)
  for (const column of table.columns) {
    const standIn = standIns.get(column)
    if (!before.nameNow(column.name)) addColumn(plan, table, column)
    // Rows that were made meanwhile have nothing under the former name.
    else if (standIn) fill(plan, table, column, standIn.meaning?.filling?.lastId ?? 0)
  }
}

async function fillingOf(plan: Plan, before: Before, column: Column): Promise<Meaning['filling']> {
  const value = plan.fillings.get(column) ?? undefined
  if (!before.name || value === undefined) return undefined
  const [last] = await rowsOf(plan.db, sql`select max(id) as id from ${id(before.name)}`)
  return { value: `${value}`, lastId: Number(last!.id) }
}

/** A column that no property has any more keeps its record, as it keeps its data. */
async function planRecords(plan: Plan, table: Table, before: Before): Promise<void> {
  const { engine, types, records, changes } = plan
  const taken = table.columns.map((column) => presentAs(before, column))
  const meanings = new Map<string, Meaning>()
  for (const present of before.columns)
    if (present.meaning && !taken.includes(present)) meanings.set(present.name, present.meaning)
  for (const column of table.columns.filter(({ autoIncrement }) => !autoIncrement)) {
    const present = presentAs(before, column)
    const earlier = present?.meaning
    const unit = unitAfter(earlier?.unit, unitIn(types, table, column))
    const filling = present ? earlier?.filling : await fillingOf(plan, before, column)
    meanings.set(column.name, { type: typeSql(column.type, engine.name), unit, filling })
    const [from, to] = [earlier?.unit, unit].map((one) => one && describeUnit(one))
    if (from && from !== to)
      changes.push(`changed ${table.name}.${column.name} from ${from} to ${to}`)
  }
  const outdated = new Set([...recordsOf(records, before.name), ...recordsOf(records, table.name)])
  plan.lastSteps.push(...recordingSql([...outdated], table.name, meanings))
}

/** @param name What the table is called now, if it exists. */
export async function planTable(plan: Plan, table: Table, name: string | undefined): Promise<void> {
  const before = await inspect(plan, name)
  if (name) await planColumns(plan, table, before)
  else {
    plan.refusals.push(
      ...planRenames(table.columns, []).problems.map((one) => `${table.name} ${one}`),
    )
    plan.steps.push(createTableSql(table, plan.engine))
    plan.changes.push(`created the table ${table.name}`)
  }
  await planIndexes(plan, table, before)
  planForeignKeys(plan, table, before)
  await planRecords(plan, table, before)
}
