// What the address of a list asks for.
import { routeOf } from '../../model/context.ts'
import type { Class } from '../../model/metadata.ts'
import type { Property } from '../../model/properties.ts'
import { sliceOf } from '../http/summary.ts'
import { mappingOf } from '../schema/mapping.ts'
import type { Finding } from '../search/finder.ts'
import { LABEL } from '../storage/search-functions.ts'
import type { AppRequest } from './app-request.ts'
import { columnsOf, labelPathsOf, shownOf, sortPathsOf } from './list-columns.ts'

export const PAGE_SIZE = 50

export interface Query {
  search: string
  startsWith: string
  /** Only the objects whose reference or collection has this id. */
  with?: { property: Property; id: string }
  /** A column's property or `LABEL`, after a `-` if it goes downwards. */
  sort: string
  page: number
}

export const columnIn = (sort: string): string => sort.replace(/^-/, '')

/** Only a column that is shown, since an order gives its values away. */
export function pathsOf(type: Class, column: string): string[] {
  if (column === LABEL) return labelPathsOf(type)
  return columnsOf(type).some(({ name }) => name === column) ? sortPathsOf(type, column) : []
}

function pointerIn(given: unknown, type: Class): Query['with'] {
  const [, name, id] = /^(.+):(\d{1,15})$/.exec(`${given}`) ?? []
  const { fields, links } = mappingOf(type)
  const property = [...fields, ...links]
    .map((stored) => stored.property)
    .find((one) => one.name === name)
  return property?.related && shownOf(type).includes(property) ? { property, id: id! } : undefined
}

/** A message for a query that makes no sense. */
export function queryOf({ data }: AppRequest, type: Class): Query | string {
  const { search, sort = '', startsWith, page } = data
  const slice = sliceOf({ search, startsWith, page, limit: PAGE_SIZE })
  if (typeof slice === 'string') return slice
  if (typeof sort !== 'string' || (sort && !pathsOf(type, columnIn(sort)).length))
    return 'sort takes the name of one column of this list'
  const pointer = pointerIn(data.with, type)
  if (data.with && !pointer)
    return 'with takes a reference or a collection, and an id, as in customer:7'
  return {
    search: slice.search,
    startsWith: slice.startsWith,
    with: pointer,
    sort,
    page: slice.offset / PAGE_SIZE,
  }
}

function orderOf(type: Class, sort: string): string[] | undefined {
  if (!sort) return undefined
  const paths = pathsOf(type, columnIn(sort))
  // An index can be read backwards only if the ties go backwards too.
  return sort.startsWith('-') ? [...paths, 'id'].map((path) => `-${path}`) : paths
}

export const findingFor = (type: Class, query: Query, locale: string): Finding => ({
  search: query.search,
  startsWith: query.search.trim() ? '' : query.startsWith.trim(),
  where: query.with && { [query.with.property.name]: query.with.id },
  columns: columnsOf(type),
  locale,
  sort: orderOf(type, query.sort),
  limit: PAGE_SIZE,
  offset: query.page * PAGE_SIZE,
})

/** Those that are not empty. */
export function parametersOf({ search, startsWith, with: pointer, sort, page }: Query): string[][] {
  const given = {
    search,
    startsWith,
    with: pointer && `${pointer.property.name}:${pointer.id}`,
    sort,
    page,
  }
  return Object.entries(given).flatMap(([name, value]) => (value ? [[name, `${value}`]] : []))
}

export function addressOf(type: Class, query: Query): string {
  const parameters = new URLSearchParams(parametersOf(query))
  return parameters.size ? `${routeOf(type)}?${parameters}` : routeOf(type)
}
