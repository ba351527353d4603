// What a list or a label shows of a class, followed through its references down to the columns that hold it.
import type { Class } from '../../model/metadata.ts'
import { propertyOf, type Property } from '../../model/properties.ts'
import { representativeNames } from '../../model/view.ts'
import { mappingOf, tableNameOf } from '../schema/mapping.ts'
import { id, join, sql, type Sql } from '../storage/engine.ts'
import { indexedAs, tagOf, type Indexed, type Shape } from './columns.ts'
import type { IndexTables } from './index-tables.ts'
import { alternativesFor } from './terms.ts'

/** A label may have another of its class in it, without end. */
const DEEPEST = 4

export interface Shown {
  table: string
  /** False if a part of the label, such as a getter, has no column that an index could cover. */
  hasWholeLabel: boolean
  values: { indexed: Indexed; property: Property; isInLabel: boolean }[]
  /** Each has the labels that it leads to, and gives the ids of this table for a select of theirs. */
  others: { shown: Shown; owners(ids: Sql): Sql }[]
}

/** @param columns What is shown besides the label. A getter has no column, and is left out. */
export function shownIn(type: Class, columns: Property[] = [], depth = 1): Shown {
  const { fields, links } = mappingOf(type)
  const shown: Shown = { table: tableNameOf(type), hasWholeLabel: true, values: [], others: [] }
  const label = representativeNames(type).map((name) => propertyOf(type, name))
  for (const [index, property] of [...label, ...columns].entries()) {
    const { name, related } = property
    const column =
      name === 'id' ? name : fields.find((one) => one.property.name === name)?.column.name
    const link = links.find((one) => one.property.name === name)?.table.name
    const indexed = column && indexedAs(column, property)
    if (indexed) shown.values.push({ indexed, property, isInLabel: index < label.length })
    const other =
      related && (column ?? link) && depth < DEEPEST ? shownIn(related, [], depth + 1) : undefined
    const isCovered =
      indexed || property.kind === 'password' || (related && other?.hasWholeLabel !== false)
    if (index < label.length && !isCovered) shown.hasWholeLabel = false
    if (!other) continue
    shown.others.push({
      shown: other,
      owners: (ids) =>
        column
          ? sql`select id from ${id(shown.table)} where ${id(column)} in (${ids})`
          : sql`select owner_id as id from ${id(link!)} where member_id in (${ids})`,
    })
  }
  return shown
}

/** By table, the columns that its index needs. */
export function shapesFor(all: Shown[], shapes = new Map<string, Shape>()): Map<string, Shape> {
  for (const { table, values, others } of all) {
    const own = values.map(({ indexed }) => [tagOf(indexed), indexed])
    shapes.set(table, { ...shapes.get(table), ...Object.fromEntries(own) })
    shapesFor(
      others.map(({ shown }) => shown),
      shapes,
    )
  }
  return shapes
}

/** A select of the ids of the rows that show a term, or nothing if none can. */
export function idsShowing(
  term: string,
  shown: Shown,
  tables: IndexTables,
  locale: string,
): Sql | undefined {
  const alternatives = shown.values.flatMap(({ indexed, property, isInLabel }) =>
    alternativesFor(term, property, { locale, isInLabel }).map((tokens) =>
      tokens.map((token) => tagOf(indexed) + token),
    ),
  )
  const selects = alternatives[0] ? [tables.matching(shown.table, alternatives)] : []
  for (const other of shown.others) {
    const ids = idsShowing(term, other.shown, tables, locale)
    if (ids) selects.push(other.owners(ids))
  }
  // MySQL would run a bare union once for each row.
  return selects[1] ? sql`select id from (${join(selects, ' union all ')}) found` : selects[0]
}
