// The pages of lists and pickers: found by the words that they show, and in an order that ignores accents.
import type { Class } from '../../model/metadata.ts'
import type { Property } from '../../model/properties.ts'
import type { SearchType } from '../storage/data-source.ts'
import { id, join, sql, type Engine, type Sql } from '../storage/engine.ts'
import { pageSql, whereSql } from '../storage/query.ts'
import { labelOrderOf, labelSearchFor } from '../storage/search-functions.ts'
import { createLane } from './lane.ts'
import { alongKeys, byKeys, inOwnOrder, type Ordering } from './ordering.ts'
import { idsShowing, shapesFor, shownIn, type Shown } from './shown.ts'
import { termsIn } from './terms.ts'
import { WordIndex } from './word-index.ts'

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

/** SQLite counts a table fastest with no `where` at all. */
const whereAll = (tests: Sql[]): Sql => (tests[0] ? sql`where ${join(tests, ' and ')}` : sql``)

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
    const { search = '', columns, sort, isRanked, limit = Infinity, offset = 0 } = finding
    const [terms, shown] = [termsIn(search), shownIn(type, columns)]
    const isSearched = terms.length > 0
    if (isSearched) for (const table of await this.prepare([shown])) await this.index.catchUp(table)
    const tests = await this.#testsFor(type, finding, shown, terms)
    const { from, hint, order } = await this.#orderingFor(type, finding, shown, isSearched)
    const rank =
      isRanked && isSearched
        ? sql`case when ${await this.#startsSql(type, search)} then 0 else 1 end,`
        : sql``
    // A search has to find every match in order to sort them, so it may as well count them.
    const total = isSearched && !isRanked ? sql`, count(*) over () as total` : sql``

    const lane = this.#lanes[isSearched || sort ? 'slow' : 'quick']
    const run = (query: Sql): Promise<number[][]> => lane(() => this.#engine.numbersFrom(query))
    const rows = await run(
      sql`select t.id ${total} from ${from} ${whereAll(hint ? [...tests, hint] : tests)} order by ${rank} ${order} ${pageSql(finding)}`,
    )
    const isLastPage = rows.length < limit && (rows.length > 0 || !offset)
    const known = isLastPage ? offset + rows.length : rows[0]?.[1]
    return {
      ids: rows.map(([rowId]) => rowId!),
      count: async () =>
        known ??
        (await run(sql`select count(*) from ${id(shown.table)} t ${whereAll(tests)}`))[0]![0]!,
    }
  }

  async #testsFor(type: Class, finding: Finding, shown: Shown, terms: string[]): Promise<Sql[]> {
    const { search = '', locale = 'en', startsWith = '', where, isRanked } = finding
    let tests = terms.map((term) => {
      const ids = idsShowing(term, shown, this.index.tables, locale)
      return ids ? sql`t.id in (${ids})` : sql`1 = 0`
    })
    // What the index cannot see may match. A picker has to offer that, while a list would never narrow with nothing to go by.
    if (
      terms[0] &&
      !shown.hasWholeLabel &&
      (isRanked || shown.values.some(({ isInLabel }) => isInLabel))
    )
      tests = [sql`(${join(tests, ' and ')} or ${await this.#startsSql(type, search)})`]
    const criteria = { ...where, ...labelSearchFor(type, startsWith) }
    if (Object.keys(criteria).length) tests.push(await whereSql(this.#engine, type, 't', criteria))
    return tests
  }

  #startsSql(type: Class, search: string): Promise<Sql> {
    return whereSql(this.#engine, type, 't', labelSearchFor(type, search.trim()))
  }

  async #orderingFor(
    type: Class,
    finding: Finding,
    shown: Shown,
    isSearched: boolean,
  ): Promise<Ordering> {
    const { sort = labelOrderOf(type), startsWith = '', where } = finding
    const hasKeys =
      this.index.tables.hasSortKeys && (isSearched || (await this.#getsKeysSoon(shown)))
    if (!hasKeys) return inOwnOrder(this.#engine, type, sort)
    return isSearched || where
      ? byKeys(this.#engine, type, sort)
      : alongKeys(this.#engine, type, sort, startsWith)
  }

  async #getsKeysSoon(shown: Shown): Promise<boolean> {
    const tables = await this.prepare([shown])
    const outcomes = await Promise.all(
      tables.map((table) => this.index.catchesUpWithin(table, KEYS_WAIT_MS)),
    )
    return outcomes.every(Boolean)
  }
}
