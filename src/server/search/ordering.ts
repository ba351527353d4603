// The order of a list or a picker, by the keys that ignore accents where the engine needs those.
import type { Class } from '../../model/metadata.ts'
import { isText, sortKeysOf } from '../../model/stored-limits.ts'
import { representativeOf } from '../../model/view.ts'
import { mappingOf, tableNameOf, type Field } from '../schema/mapping.ts'
import { id, sql, type Engine, type Sql } from '../storage/engine.ts'
import { orderSql, type SortedAs } from '../storage/query.ts'
import { hasSortKey, kindOf } from './columns.ts'
import { keyColumnOf, keysTableOf } from './sqlite-index.ts'
import { sortKeyOf } from './words.ts'

export interface Ordering {
  /** The class's table has the alias `t`. */
  from: Sql
  /** It narrows nothing that the other tests leave, but lets an index do so. */
  hint?: Sql
  order: Sql
}

const hasKey = (field: Field | undefined): field is Field =>
  !!field && isText(field.property) && hasSortKey(kindOf(field.property))

const lookUpKey: SortedAs = (type, alias, field) =>
  hasKey(field)
    ? sql`(select ${id(keyColumnOf(field.column.name))} from ${id(keysTableOf(tableNameOf(type)))} where id = ${id(alias, 'id')})`
    : undefined

export const inOwnOrder = (
  engine: Engine,
  type: Class,
  sort: string[],
  sortedAs?: SortedAs,
): Ordering => ({
  from: sql`${id(tableNameOf(type))} t`,
  order: orderSql(engine, type, sort, sortedAs),
})

/** For rows that something else has narrowed down. Each looks up its keys. */
export const byKeys = (engine: Engine, type: Class, sort: string[]): Ordering =>
  inOwnOrder(engine, type, sort, lookUpKey)

/** What the first key starts with if the label starts with a text. An empty first part would leave that open. */
function startOfKey(type: Class, first: Field, prefix: string): string | undefined {
  if (sortKeysOf(type)[0] !== first.property) return undefined
  if (representativeOf(type).length === 1) return sortKeyOf(prefix)
  return first.property.required ? sortKeyOf(prefix.split(' ')[0]!) : undefined
}

/** For a whole table, or the labels that start with a text. The first key's index gives the rows in order. */
export function alongKeys(engine: Engine, type: Class, sort: string[], prefix: string): Ordering {
  const { table, fields } = mappingOf(type)
  const first = fields.find(({ property }) => property.name === sort[0]?.replace(/^-/, ''))
  const start = hasKey(first) ? prefix && startOfKey(type, first, prefix) : undefined
  if (start === undefined) return byKeys(engine, type, sort)

  const keyOf = ({ column }: Field): Sql => id('k', keyColumnOf(column.name))
  const sortedAs: SortedAs = (owner, alias, field) => {
    if (alias !== 't') return lookUpKey(owner, alias, field)
    if (!field) return id('k', 'id')
    return hasKey(field) ? keyOf(field) : undefined
  }
  return {
    from: sql`${id(keysTableOf(table.name))} k cross join ${id(table.name)} t on t.id = k.id`,
    hint: start
      ? sql`${keyOf(first!)} >= ${start} and ${keyOf(first!)} < ${`${start}\u{10ffff}`}`
      : undefined,
    order: orderSql(engine, type, sort, sortedAs),
  }
}
