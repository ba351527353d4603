// The list of ids and labels that an autocomplete asks for.
import { element, html } from '../../model/html.ts'
import type { Class } from '../../model/metadata.ts'
import { representativeValueOf } from '../../model/view.ts'
import { serverError } from '../peers.ts'
import type { DataSource, Entity, Identifier } from '../storage/data-source.ts'
import { dataSource } from '../storage/registry.ts'
import { labelOrderOf, labelSearchFor, LONGEST_PREFIX } from '../storage/search-functions.ts'
import { SqlDataSource } from '../storage/sql-data-source.ts'
import { htmlResponse, jsonResponse, type Request, type Response } from './messages.ts'

export type SummaryRecord = [Identifier, string]

const DEFAULT_LIMIT = 1000
const MORE: SummaryRecord = [0, '...']

export interface Slice {
  startsWith: string
  search: string
  limit?: number
  offset: number
}

/** A message for a query that makes no sense. */
export function sliceOf(query: Record<string, unknown>): Slice | string {
  const texts = { startsWith: query.startsWith ?? '', search: query.search ?? '' } as Pick<
    Slice,
    'startsWith' | 'search'
  >
  for (const [name, text] of Object.entries(texts)) {
    if (typeof text !== 'string' || text.length > LONGEST_PREFIX)
      return `${name} takes one text of up to ${LONGEST_PREFIX} characters`
  }
  if (query.limit === undefined) return { ...texts, offset: 0 }
  const from = (query.offset ?? '') === '' ? 'page' : 'offset'
  const bad = ['limit', from].find(
    (name) => typeof query[name] === 'object' || !/^\d{0,15}$/.test(`${query[name] ?? ''}`),
  )
  if (bad) return `${bad} takes a whole number, 0 or more`
  const limit = query.limit === '' ? DEFAULT_LIMIT : Number(query.limit)
  const offset = Number(query[from] ?? 0) * (from === 'page' ? limit : 1)
  return Number.isSafeInteger(offset) ? { ...texts, limit, offset } : 'page is too large'
}

/** Objects in the order of their labels. Only the SQL engines can search by words: others get the start. */
export async function findByLabel<T extends object>(
  source: DataSource,
  type: Class<T>,
  { startsWith, search, limit, offset }: Slice,
): Promise<{ objects: Entity<T>[]; hasMore: boolean }> {
  const page = { limit: limit === undefined ? undefined : limit + 1, offset }
  const found =
    source instanceof SqlDataSource
      ? (await source.find(type, { startsWith, search, isRanked: true, ...page })).objects
      : await source.search(type, labelSearchFor(type, startsWith || search.trim()) as object, {
          sort: labelOrderOf(type),
          shallow: true,
          ...page,
        })
  return { objects: found.slice(0, limit), hasMore: found.length > (limit ?? Infinity) }
}

export async function recordsOf(objects: Entity[]): Promise<SummaryRecord[]> {
  const records: SummaryRecord[] = []
  for (const object of objects)
    records.push([
      typeof object.id === 'bigint' ? `${object.id}` : object.id,
      await representativeValueOf(object),
    ])
  return records
}

export class Summary<T extends object = object> {
  readonly #type: Class<T>
  readonly #source: DataSource | undefined

  /** @param source The main one by default. */
  constructor(type: Class<T>, source?: DataSource) {
    if (typeof type !== 'function')
      throw serverError(
        new.target === Summary
          ? 'new Summary() takes the class to list'
          : `${new.target.name} has to name the class to list, as in constructor() { super(User) }`,
      )
    this.#type = type
    this.#source = source
  }

  async json(request: Pick<Request, 'data'>): Promise<Response> {
    const slice = sliceOf(request.data)
    return typeof slice === 'string'
      ? jsonResponse({ error: slice }, 400)
      : jsonResponse(await this.#records(slice))
  }

  async html(request: Pick<Request, 'data'>): Promise<Response> {
    const slice = sliceOf(request.data)
    if (typeof slice === 'string') return htmlResponse(html`<p>${slice}</p>`, 400)
    const records = await this.#records(slice)
    return htmlResponse(
      element(
        'ul',
        {},
        records.map(([id, label]) => element('li', { 'data-id': `${id}` }, label)),
      ),
    )
  }

  async #records(slice: Slice): Promise<SummaryRecord[]> {
    const { objects, hasMore } = await findByLabel(this.#source ?? dataSource(), this.#type, slice)
    const records = await recordsOf(objects)
    return hasMore ? [...records, [...MORE]] : records
  }
}
