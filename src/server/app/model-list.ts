// A model's list: its search, its order and its pages.
import { routeOf } from '../../model/context.ts'
import { attributes, html, type Html } from '../../model/html.ts'
import type { Class } from '../../model/metadata.ts'
import type { Property } from '../../model/properties.ts'
import { squeeze } from '../../model/values.ts'
import { displayOf } from '../../model/view.ts'
import type { Response } from '../http/messages.ts'
import { labelOrderOf, labelSearchFor, sliceOf } from '../http/summary.ts'
import type { Entity, SearchType } from '../storage/data-source.ts'
import { LABEL, LabelWords, LONGEST_PREFIX } from '../storage/search-functions.ts'
import { notice, offers, siteOf, type AppRequest } from './app-request.ts'
import { columnsOf, labelPathsOf, sortPathsOf } from './list-columns.ts'
import { headingOf, labelOf, pathTo, valueOf } from './model-pages.ts'

const PAGE_SIZE = 50

/** What the address asks for. */
interface Query {
  search: string
  startsWith: string
  /** A column's property or `LABEL`, after a `-` if it goes downwards. */
  sort: string
  page: number
}

const columnIn = (sort: string): string => sort.replace(/^-/, '')

/** Only a column that is shown, since an order gives its values away. */
function pathsOf(type: Class, column: string): string[] {
  if (column === LABEL) return labelPathsOf(type)
  return columnsOf(type).some(({ name }) => name === column) ? sortPathsOf(type, column) : []
}

/** A message for a query that makes no sense. */
function queryOf({ data }: AppRequest, type: Class): Query | string {
  const { search = '', sort = '', startsWith, page } = data
  const slice = sliceOf({ startsWith, page, limit: PAGE_SIZE })
  if (typeof slice === 'string') return slice
  if (typeof search !== 'string' || search.length > LONGEST_PREFIX)
    return `search takes one text of up to ${LONGEST_PREFIX} characters`
  if (typeof sort !== 'string' || (sort && !pathsOf(type, columnIn(sort)).length))
    return 'sort takes the name of one column of this list'
  return { search, sort, startsWith: slice.startsWith, page: slice.offset / PAGE_SIZE }
}

function orderOf(type: Class, sort: string): string[] {
  if (!sort) return labelOrderOf(type)
  const paths = pathsOf(type, columnIn(sort))
  // An index can be read backwards only if the ties go backwards too.
  return sort.startsWith('-') ? [...paths, 'id'].map((path) => `-${path}`) : paths
}

/** It gives one more than a page holds, if there is a next page. */
function find(request: AppRequest, type: Class, query: Query): Promise<Entity[]> {
  const words = squeeze(query.search)
  const search: SearchType = words
    ? { [LABEL]: new LabelWords(words) }
    : labelSearchFor(type, query.startsWith.trim())
  return siteOf(request).source.search(type, search, {
    sort: orderOf(type, query.sort),
    limit: PAGE_SIZE + 1,
    offset: query.page * PAGE_SIZE,
    shallow: columnsOf(type).every(({ kind }) => kind !== 'collection'),
  })
}

function linkTo(type: Class, { search, startsWith, sort, page }: Query): string {
  const given = Object.entries({ search, startsWith, sort, page: page ? `${page}` : '' })
  const parameters = new URLSearchParams(given.filter(([, value]) => value))
  return parameters.size ? `${routeOf(type)}?${parameters}` : routeOf(type)
}

const classFor = (column?: Property): string | false =>
  ['number', 'cents', 'bigint'].includes(`${column?.kind}`) && 'number'

/** With no column, it is the label's. */
function heading(type: Class, query: Query, text: string, column?: Property): Html {
  const name = column?.name ?? LABEL
  const paths = pathsOf(type, name)
  const isByLabel = labelPathsOf(type).join() === labelOrderOf(type).join()
  const current = query.sort || (isByLabel ? LABEL : '')
  const direction = current.startsWith('-') ? 'descending' : 'ascending'
  const list = attributes({
    scope: 'col',
    class: classFor(column),
    'aria-sort': !!paths.length && columnIn(current) === name && direction,
  })
  if (!paths.length) return html`<th ${list}>${text}</th>`
  const sort = current === name ? `-${name}` : name
  return html`<th ${list}><a href="${linkTo(type, { ...query, sort, page: 0 })}">${text}</a></th>`
}

async function row(
  request: AppRequest,
  type: Class,
  columns: Property[],
  object: Entity,
): Promise<Html> {
  const [route, path, label] = [routeOf(type), pathTo(object, type), await labelOf(object)]
  const cells = columns.map(
    async (column) =>
      html`<td${classFor(column) && html` class="number"`}>${await valueOf(request, object, column)}</td>`,
  )
  const edit = html`<a href="${path}/edit" data-modal-link aria-label="${request.say('Edit {label}', { label })}">${request.say('Edit')}</a>`
  return html`<tr><th scope="row">${offers(request, `GET ${route}/:id`) ? html`<a href="${path}">${label}</a>` : label}</th>${await Promise.all(cells)}<td>${offers(request, `GET ${route}/:id/edit`) && edit}</td></tr>\n`
}

async function table(
  request: AppRequest,
  type: Class,
  query: Query,
  objects: Entity[],
): Promise<Html> {
  const name = request.say(displayOf(type))
  const columns = columnsOf(type)
  const headings = columns.map((column) => heading(type, query, headingOf(request, column), column))
  return html`<div class="table" role="region" tabindex="0" aria-label="${name}"><table>
<thead><tr>${heading(type, query, name)}${headings}<td></td></tr></thead>
<tbody>${await Promise.all(objects.map((object) => row(request, type, columns, object)))}</tbody>
</table></div>`
}

function toolbar(request: AppRequest, type: Class, { search, startsWith, sort }: Query): Html {
  const [route, word] = [routeOf(type), request.say('Search')]
  return html`<div class="toolbar">
<form role="search" action="${route}"><input type="search" name="search" value="${search || startsWith}" aria-label="${word}">${sort && html`<input type="hidden" name="sort" value="${sort}">`}<button>${word}</button></form>
${offers(request, `GET ${route}/new`) && html`<a class="button primary" href="${route}/new" data-modal-link>${request.say('New')}</a>`}
</div>`
}

export async function list(request: AppRequest, type: Class): Promise<Response> {
  const query = queryOf(request, type)
  if (typeof query === 'string') return notice(request, 400, 'Bad request', query)
  const found = await find(request, type, query)
  const { page, search, startsWith } = query
  const toPage = (number: number, text: string): Html =>
    html`<a href="${linkTo(type, { ...query, page: number })}">${request.say(text)}</a>`
  const nothing = search || startsWith ? 'Nothing matches.' : 'There is nothing here yet.'
  return request.page(
    request.say(displayOf(type)),
    html`${toolbar(request, type, query)}
${found.length ? await table(request, type, query, found.slice(0, PAGE_SIZE)) : html`<p>${request.say(nothing)}</p>`}
<p class="actions">${page > 0 && toPage(page - 1, 'Previous')}${found.length > PAGE_SIZE && toPage(page + 1, 'Next')}</p>`,
  )
}
