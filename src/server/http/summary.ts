// The list of ids and labels that an autocomplete asks for.
import { element, html } from '../../model/html.ts'
import type { Class } from '../../model/metadata.ts'
import { isText, sortKeysOf } from '../../model/stored-limits.ts'
import { representativeOf, representativeValueOf } from '../../model/view.ts'
import { serverError } from '../peers.ts'
import type { DataSource, Entity, Identifier, SearchType } from '../storage/data-source.ts'
import { dataSource } from '../storage/registry.ts'
import { LABEL, LONGEST_PREFIX, startsWith } from '../storage/search-functions.ts'
import { htmlResponse, jsonResponse, type Request, type Response } from './messages.ts'

export type SummaryRecord = [Identifier, string]

const DEFAULT_LIMIT = 1000
const MORE: SummaryRecord = [0, '...']

export interface Slice {
  startsWith: string
  limit?: number
  offset: number
}

/** A message for a query that makes no sense. */
export function sliceOf(query: Record<string, unknown>): Slice | string {
  const { startsWith = '' } = query
  if (typeof startsWith !== 'string' || startsWith.length > LONGEST_PREFIX)
    return `startsWith takes one text of up to ${LONGEST_PREFIX} characters`
  if (query.limit === undefined) return { startsWith, offset: 0 }
  const from = (query.offset ?? '') === '' ? 'page' : 'offset'
  const bad = ['limit', from].find(
    (name) => typeof query[name] === 'object' || !/^\d{0,15}$/.test(`${query[name] ?? ''}`),
  )
  if (bad) return `${bad} takes a whole number, 0 or more`
  const limit = query.limit === '' ? DEFAULT_LIMIT : Number(query.limit)
  const offset = Number(query[from] ?? 0) * (from === 'page' ? limit : 1)
  return Number.isSafeInteger(offset) ? { startsWith, limit, offset } : 'page is too large'
}

/** As far as the label's index goes. */
export const labelOrderOf = (type: Class): string[] => sortKeysOf(type).map(({ name }) => name)

export function labelSearchFor(type: Class, prefix: string): SearchType {
  const [key] = sortKeysOf(type)
  const isOneText = representativeOf(type).length === 1 && !!key && isText(key)
  return prefix ? { [isOneText ? key.name : LABEL]: startsWith(prefix) } : {}
}

/** Objects in the order of their labels. */
export async function findByLabel<T extends object>(
  source: DataSource,
  type: Class<T>,
  { startsWith: prefix, limit, offset }: Slice,
): Promise<{ objects: Entity<T>[]; hasMore: boolean }> {
  const options = {
    sort: labelOrderOf(type),
    limit: limit === undefined ? undefined : limit + 1,
    offset,
    shallow: true,
  }
  const found = await source.search(type, labelSearchFor(type, prefix) as object, options)
  return { objects: found.slice(0, limit), hasMore: found.length > (limit ?? Infinity) }
}

export class Summary<T extends object = object> {
  readonly #type: Class<T>
  readonly #source: DataSource | undefined

  /** @param source The main one by default. */
  constructor(type: Class<T>, source?: DataSource) {
    if (typeof type !== 'function') throw serverError('new Summary() takes the class to list')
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
    const records: SummaryRecord[] = []
    for (const object of objects) {
      records.push([
        typeof object.id === 'bigint' ? `${object.id}` : object.id,
        await representativeValueOf(object),
      ])
    }
    return hasMore ? [...records, [...MORE]] : records
  }
}
