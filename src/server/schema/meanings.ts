// What each column is for, where its SQL type does not say: SQLite never changes a declared type, and
// cents are a `bigint` as a count is. This is the stored format: see docs/companions/storage.md before changing it.
import type { Class } from '../../model/metadata.ts'
import type { Property } from '../../model/properties.ts'
import { numberRulesOf } from '../../model/values.ts'
import { id, insertion, join, rowsOf, sql, type Db, type Sql } from '../storage/engine.ts'
import { mappingOf } from './mapping.ts'
import { isSameName } from './renames.ts'
import { Column, Table } from './table.ts'
import { Type } from './type.ts'

/** What a stored number counts. */
export type Unit =
  { name: 'number' | 'bigint' } | { name: 'cents'; decimals: number; currency?: string }

export interface Meaning {
  /** The SQL type that was last asked for. */
  type: string
  unit?: Unit
  /** What the rows up to `lastId` were given when the column was added. */
  filling?: { value: string; lastId: number }
}

export interface Recorded {
  id: bigint
  table: string
  column: string
  meaning: Meaning
}

const NAME = Type.string(64, true)

export const MEANINGS = new Table('graft_column', {
  columns: [
    new Column('id', Type.integer(), { autoIncrement: true }),
    new Column('table_name', NAME),
    new Column('column_name', NAME),
    new Column('meaning', Type.string(Infinity, true)),
  ],
})

function unitOf(property: Property): Unit | undefined {
  const { kind, type, cents } = property
  if (kind === 'cents')
    return { name: 'cents', decimals: numberRulesOf(property, 'en').most, ...cents }
  if (type === BigInt) return { name: 'bigint' }
  return type === Number ? { name: 'number' } : undefined
}

/** It is `undefined` for a column that no class has, or that the classes which share it disagree on. */
export function unitIn(types: Class[], table: Table, column: Column): Unit | undefined {
  const units = types
    .map(mappingOf)
    .filter((mapping) => mapping.table.name === table.name)
    .flatMap(({ fields }) => fields.filter((field) => field.column.name === column.name))
    .map(({ property }) => unitOf(property))
  return new Set(units.map((unit) => JSON.stringify(unit))).size === 1 ? units[0] : undefined
}

export function describeUnit(unit: Unit): string {
  if (unit.name !== 'cents') return `a plain ${unit.name}`
  return `cents${unit.currency ? ` of ${unit.currency}` : ''} with ${unit.decimals} decimals`
}

/** Whether a stored number stands for the same amount in both. Naming the currency at last changes nothing. */
export function isSameScale(from: Unit, to: Unit): boolean {
  if (from.name !== 'cents' || to.name !== 'cents')
    return from.name !== 'cents' && to.name !== 'cents'
  const isSameCurrency = !from.currency || !to.currency || from.currency === to.currency
  return isSameCurrency && from.decimals === to.decimals
}

/** The amounts stay in their currency when a class stops naming it. */
export function unitAfter(from: Unit | undefined, to: Unit | undefined): Unit | undefined {
  const isUnnamed = from && to?.name === 'cents' && !to.currency && isSameScale(from, to)
  return isUnnamed ? from : (to ?? from)
}

export async function readMeanings(db: Db): Promise<Recorded[]> {
  const rows = await rowsOf<Record<keyof Recorded, string>>(
    db,
    sql`select id, table_name as "table", column_name as "column", meaning from ${id(MEANINGS.name)}`,
  )
  return rows.map((row) => ({ ...row, id: BigInt(row.id), meaning: JSON.parse(row.meaning) }))
}

export const recordsOf = (records: Recorded[], table: string | undefined): Recorded[] =>
  records.filter((record) => table !== undefined && isSameName(record.table, table))

/** The statements that turn a table's records into these meanings, by column. Those that are right stay. */
export function recordingSql(
  earlier: Recorded[],
  table: string,
  meanings: Map<string, Meaning>,
): Sql[] {
  const kept = earlier.filter(
    (record) =>
      record.table === table &&
      JSON.stringify(record.meaning) === JSON.stringify(meanings.get(record.column)),
  )
  const outdated = earlier.filter((record) => !kept.includes(record)).map((record) => record.id)
  const insertions = [...meanings]
    .filter(([column]) => !kept.some((record) => record.column === column))
    .map(([column, meaning]) =>
      insertion(MEANINGS.name, {
        table_name: table,
        column_name: column,
        meaning: JSON.stringify(meaning),
      }),
    )
  if (!outdated.length) return insertions
  return [sql`delete from ${id(MEANINGS.name)} where id in (${join(outdated)})`, ...insertions]
}
