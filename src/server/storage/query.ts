// A search as SQL. Every name comes from the class, and every value is bound.
import { show, type Class } from '../../model/metadata.ts'
import { isUnstorable } from '../../model/rules.ts'
import { serverError } from '../peers.ts'
import { mappingOf, type Field, type Link } from '../schema/mapping.ts'
import type { SearchOptions, SearchType } from './data-source.ts'
import { id, join, raw, sql, type Engine, type Sql } from './engine.ts'
import { labelStartsWith, startsWithSql } from './label-search.ts'
import { LABEL, SearchFunction } from './search-functions.ts'
import { boundId, writerOf, type Bound } from './values.ts'

const LONGEST_PATH = 8
const MOST_VALUES = 10_000

/** `undefined` stands for the id. */
function stepOf(type: Class, name: string, isLast: boolean): Field | Link | undefined {
  const { fields, links } = mappingOf(type)
  const steps = [...fields, ...links].filter(({ property }) => property.kind !== 'password')
  const step = steps.find(({ property }) => property.name === name)
  if (!step && name !== 'id') {
    const known = ['id', ...steps.map(({ property }) => property.name)].join(', ')
    throw serverError(
      `${type.name} has no stored property ${show(name)} to search or sort by. It has ${known}`,
    )
  }
  if (!isLast && !step?.property.related)
    throw serverError(`a path cannot go on after ${type.name}.${name}, which is no reference`)
  return step
}

function pathOf(text: string): string[] {
  const path = text.split('.', LONGEST_PATH + 1)
  if (path.length > LONGEST_PATH) throw serverError(`a path has at most ${LONGEST_PATH} steps`)
  return path
}

/** Compares a column with a criterion. With no field, the column holds ids. */
async function comparison(
  engine: Engine,
  column: Sql,
  field: Field | undefined,
  criterion: unknown,
): Promise<Sql> {
  const write = field && writerOf(field, true)
  async function bind(value: unknown): Promise<Bound> {
    if (write) return write(value, field.property.owner)
    if (value === null) return null
    // No row has the id 0.
    return boundId(typeof value === 'object' ? Reflect.get(value, 'id') : value) ?? 0n
  }

  if (criterion instanceof SearchFunction) {
    const { operator, values } = criterion
    const prefix = values[0] as string
    if (operator === 'startsWith')
      return isUnstorable(prefix) ? sql`1 = 0` : startsWithSql(engine, column, prefix)
    const [first, second] = await Promise.all(values.map(bind))
    if (operator === 'between') return sql`${column} >= ${first} and ${column} < ${second}`
    return sql`${column} ${raw(operator === '<' ? '<' : '>')} ${first}`
  }

  const given = [criterion].flat()
  if (given.length > MOST_VALUES)
    throw serverError(`a search takes at most ${MOST_VALUES} values for a property`)
  const bound = await Promise.all(given.map(bind))
  const values = bound.filter((value) => value !== null)
  const isAmong = (left: Sql): Sql => sql`${left} in (${join(values)})`
  // The first test can use an index, which ignores case.
  const equal =
    field?.column.type.name === 'string'
      ? sql`${isAmong(column)} and ${isAmong(engine.exactly(column))}`
      : isAmong(column)
  return sql`(${values.length ? equal : sql`1 = 0`} ${bound.includes(null) ? sql`or ${column} is null` : sql``})`
}

async function condition(
  engine: Engine,
  type: Class,
  alias: string,
  [name, ...rest]: string[],
  criterion: unknown,
): Promise<Sql> {
  const step = stepOf(type, name!, !rest.length)
  if (!step) return comparison(engine, id(alias, 'id'), undefined, criterion)
  const { related } = step.property
  const inner = `${alias}i`
  async function points(column: Sql): Promise<Sql> {
    if (!rest.length) return comparison(engine, column, undefined, criterion)
    const test = await condition(engine, related!, inner, rest, criterion)
    return sql`${column} in (select id from ${id(mappingOf(related!).table.name)} ${id(inner)} where ${test})`
  }
  if ('table' in step)
    return sql`${id(alias, 'id')} in (select owner_id from ${id(step.table.name)} where ${await points(id('member_id'))})`
  const column = id(alias, step.column.name)
  return related ? points(column) : comparison(engine, column, step, criterion)
}

export async function whereSql(
  engine: Engine,
  type: Class,
  alias: string,
  search: SearchType,
): Promise<Sql> {
  if (!search || typeof search !== 'object' || Array.isArray(search))
    throw serverError(`a search is an object, not ${show(search)}`)
  const tests = Object.entries(search).map(([path, criterion]) => {
    // Left out, it would match every row.
    if ([criterion].flat().includes(undefined))
      throw serverError(
        `the search for ${type.name}.${path} is undefined. Use null for an empty value`,
      )
    const isByLabel =
      path === LABEL && criterion instanceof SearchFunction && criterion.operator === 'startsWith'
    if (!isByLabel) return condition(engine, type, alias, pathOf(path), criterion)
    const prefix = criterion.values[0] as string
    return isUnstorable(prefix) ? sql`1 = 0` : labelStartsWith(engine, type, alias, prefix)
  })
  return tests.length ? join(await Promise.all(tests), ' and ') : sql`1 = 1`
}

/** What to sort by in the place of a column, if anything. With no field, it is the id. */
export type SortedAs = (type: Class, alias: string, field: Field | undefined) => Sql | undefined

function sortValue(
  type: Class,
  alias: string,
  [name, ...rest]: string[],
  sortedAs?: SortedAs,
): Sql {
  const step = stepOf(type, name!, !rest.length)
  if (step && 'table' in step)
    throw serverError(`${type.name}.${name} is a collection, and cannot be sorted by`)
  const column = id(alias, step?.column.name ?? 'id')
  if (!rest.length) return sortedAs?.(type, alias, step) ?? column
  const [related, inner] = [step!.property.related!, `${alias}s`]
  return sql`(select ${sortValue(related, inner, rest, sortedAs)} from ${id(mappingOf(related).table.name)} ${id(inner)} where ${id(inner, 'id')} = ${column})`
}

/** For the table under the alias `t`. */
export function orderSql(
  engine: Engine,
  type: Class,
  sort: SearchOptions['sort'] = [],
  sortedAs?: SortedAs,
): Sql {
  const keys = [sort].flat()
  // SQLite would give up an index that it reads backwards for a second, needless id.
  if (!keys.includes('-id')) keys.push('id')
  const order = keys.map((key) => {
    const path = pathOf(key.replace(/^-/, ''))
    // The result of a subquery has lost its column's collation.
    const collation = engine.name === 'sqlite' && path[1] ? 'collate nocase' : ''
    return sql`${sortValue(type, 't', path, sortedAs)} ${raw(collation)} ${raw(key[0] === '-' ? 'desc' : 'asc')}`
  })
  return join(order)
}

export function pageSql({ limit, offset = 0 }: SearchOptions): Sql {
  for (const [name, count] of Object.entries({ limit: limit ?? 0, offset })) {
    if (!Number.isSafeInteger(count) || count < 0)
      throw serverError(`${name} accepts a whole number, 0 or more, not ${show(count)}`)
  }
  return limit === undefined && !offset
    ? sql``
    : sql`limit ${BigInt(limit ?? Number.MAX_SAFE_INTEGER)} offset ${BigInt(offset)}`
}

export async function selectSql(
  engine: Engine,
  type: Class,
  search: SearchType,
  options: SearchOptions,
): Promise<Sql> {
  const [page, order] = [pageSql(options), orderSql(engine, type, options.sort)]
  return sql`select ${columnsSql(engine, type)} from ${id(mappingOf(type).table.name)} t
    where ${await whereSql(engine, type, 't', search)} order by ${order} ${page}`
}

/** Named, since the table may spell them in another case, and may have others. */
export const columnsSql = ({ readable }: Engine, type: Class): Sql =>
  join(mappingOf(type).table.columns.map(({ name }) => sql`${readable(id(name))} as ${id(name)}`))
