// The pages of lists and pickers: found by the words that they show, and in an order that ignores accents.
import type { Class } from '../../model/metadata.ts'
import type { Property } from '../../model/properties.ts'
import { isText, sortKeysOf } from '../../model/stored-limits.ts'
import { representativeOf } from '../../model/view.ts'
import { mappingOf, tableNameOf, type Field } from '../schema/mapping.ts'
import type { SearchType } from '../storage/data-source.ts'
import { id, join, sql, type Engine, type Sql } from '../storage/engine.ts'
import { orderSql, pageSql, whereSql, type SortedAs } from '../storage/query.ts'
import { labelOrderOf, labelSearchFor } from '../storage/search-functions.ts'
import { hasSortKey, indexedAs } from './columns.ts'
import { createLane } from './lane.ts'
import { idsShowing, shapesFor, shownIn, type Shown } from './shown.ts'
import { keyColumnOf, keysTableOf } from './sqlite-index.ts'
import { termsIn } from './terms.ts'
import { WordIndex } from './word-index.ts'
import { sortKeyOf } from './words.ts'

export interface Finding {
  /** Each of its words has to start a word of the label or of a column. */
  search?: string
  columns?: Property[]
  locale?: string
  /** The start of the label, as storage compares it. */
  startsWith?: string
  where?: SearchType
  /** Paths within the label and the columns. @default the label */
  sort?: string[]
  /** Whether labels that start with the search come first, so that a picker's first page has an equal one. */
  isRanked?: boolean
  limit?: number
  offset?: number
}

export interface Found {
  ids: number[]
  /** Of all the pages. */
  count(): Promise<number>
}

/** A list that is not searched waits this long for its sort keys, and then goes in the database's own order. */
const KEYS_WAIT_MS = 1000

const fieldNamed = (type: Class, name: string | undefined): Field | undefined =>
  mappingOf(type).fields.find(({ property }) => property.name === name)

const hasKey = ({ property }: Field): boolean =>
  isText(property) && hasSortKey(indexedAs(property)!)

/** The keys between which a label's first part lies, if it starts with a text. */
function keyRangeSql(type: Class, prefix: string, key: Sql): Sql | undefined {
  const isWholeLabel = representativeOf(type).length === 1
  if (!isWholeLabel && !sortKeysOf(type)[0]?.required) return undefined
  const start = sortKeyOf(isWholeLabel ? prefix : prefix.split(' ')[0]!)
  return sql`${key} >= ${start} and ${key} < ${`${start}\u{10ffff}`}`
}

export class Finder {
  readonly index: WordIndex
  readonly #engine: Engine
  /** Together they leave connections free for everything else, and no plain list waits behind a search. */
  readonly #lanes = { slow: createLane(4), quick: createLane(3) }

  constructor(engine: Engine) {
    this.#engine = engine
    this.index = new WordIndex(engine)
  }

  /** Gives the tables that are searched. All at once, each index is built only once. */
  async prepare(all: Shown[]): Promise<string[]> {
    const shapes = shapesFor(all)
    for (const [table, shape] of shapes) await this.index.cover(table, shape)
    return [...shapes.keys()]
  }

  async find(type: Class, finding: Finding): Promise<Found> {
    const { search = '', columns, locale = 'en', startsWith = '', limit, offset = 0 } = finding
    const engine = this.#engine
    const [terms, shown] = [termsIn(search), shownIn(type, columns)]
    const isKeyed = await this.#bringUpToDate(shown, terms.length > 0)
    const tests = terms.map((term) => {
      const ids = idsShowing(term, shown, this.index.tables, locale)
      return ids ? sql`t.id in (${ids})` : sql`1 = 0`
    })
    const criteria = { ...finding.where, ...labelSearchFor(type, startsWith) }
    if (Object.keys(criteria).length) tests.push(await whereSql(engine, type, 't', criteria))
    const where = tests[0] ? sql`where ${join(tests, ' and ')}` : sql``

    const lane = this.#lanes[terms[0] || finding.sort ? 'slow' : 'quick']
    const run = (query: Sql): Promise<number[]> => lane(() => engine.numbersFrom(query))
    const ids = await run(
      sql`${await this.#selectSql(type, finding, tests, isKeyed)} ${pageSql({ limit, offset })}`,
    )
    const isLastPage = ids.length < (limit ?? Infinity) && (ids.length > 0 || !offset)
    return {
      ids,
      count: async () =>
        isLastPage
          ? offset + ids.length
          : (await run(sql`select count(*) from ${id(shown.table)} t ${where}`))[0]!,
    }
  }

  /** Says whether there are keys to sort by. */
  async #bringUpToDate(shown: Shown, isSearched: boolean): Promise<boolean> {
    const { index } = this
    if (!isSearched && !index.tables.hasSortKeys) return false
    const tables = await this.prepare([shown])
    if (isSearched) for (const table of tables) await index.catchUp(table)
    else if (
      (
        await Promise.all(tables.map((table) => index.catchesUpWithin(table, KEYS_WAIT_MS)))
      ).includes(false)
    )
      return false
    return index.tables.hasSortKeys
  }

  async #selectSql(type: Class, finding: Finding, tests: Sql[], isKeyed: boolean): Promise<Sql> {
    const { search = '', startsWith, where, sort = labelOrderOf(type), isRanked } = finding
    const engine = this.#engine
    const table = tableNameOf(type)
    // With nothing else to narrow the rows, the index of the first key gives them in order.
    const first = fieldNamed(type, sort[0]?.replace(/^-/, ''))
    const leadingKey =
      isKeyed &&
      first &&
      hasKey(first) &&
      !search.trim() &&
      !where &&
      id('k', keyColumnOf(first.column.name))
    const range =
      leadingKey && startsWith && !finding.sort && keyRangeSql(type, startsWith, leadingKey)
    const isLedByKeys = leadingKey && (!startsWith || range)

    const sortedAs: SortedAs = (owner, alias, field) => {
      if (isLedByKeys && alias === 't' && (!field || hasKey(field)))
        return id('k', field ? keyColumnOf(field.column.name) : 'id')
      if (!isKeyed || !field || !hasKey(field)) return undefined
      return sql`(select ${id(keyColumnOf(field.column.name))} from ${id(keysTableOf(tableNameOf(owner)))} where id = ${id(alias, 'id')})`
    }
    const order = [orderSql(engine, type, sort, sortedAs)]
    if (isRanked && search.trim()) {
      const isStart = await whereSql(engine, type, 't', labelSearchFor(type, search.trim()))
      order.unshift(sql`case when ${isStart} then 0 else 1 end`)
    }
    const from = isLedByKeys
      ? sql`${id(keysTableOf(table))} k cross join ${id(table)} t on t.id = k.id`
      : sql`${id(table)} t`
    return sql`select t.id from ${from} where ${join([...tests, range || sql`1 = 1`], ' and ')} order by ${join(order)}`
  }
}
