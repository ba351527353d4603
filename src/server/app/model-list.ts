// The page that lists a model's objects.
import { routeOf } from '../../model/context.ts'
import { attributes, html, type Html } from '../../model/html.ts'
import type { Class } from '../../model/metadata.ts'
import type { Property } from '../../model/properties.ts'
import { displayOf } from '../../model/view.ts'
import type { Response } from '../http/messages.ts'
import type { Entity } from '../storage/data-source.ts'
import { LABEL, labelOrderOf } from '../storage/search-functions.ts'
import { notice, offers, siteOf, type AppRequest } from './app-request.ts'
import { hidden } from './form-parts.ts'
import { columnsOf, labelPathsOf } from './list-columns.ts'
import {
  addressOf,
  columnIn,
  findingFor,
  PAGE_SIZE,
  parametersOf,
  pathsOf,
  queryOf,
  type Query,
} from './list-query.ts'
import { headingOf, labelOf, linkTo, pathTo, valueOf } from './model-pages.ts'

const classFor = (column?: Property): string | false =>
  ['number', 'cents', 'bigint'].includes(`${column?.kind}`) && 'number'

/** Makes a form lead back to this list. */
const backTo = (type: Class, query: Query): string =>
  `?${new URLSearchParams({ _back: addressOf(type, query) })}`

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
  return html`<th ${list}><a href="${addressOf(type, { ...query, sort, page: 0 })}">${text}</a></th>`
}

async function row(request: AppRequest, type: Class, query: Query, object: Entity): Promise<Html> {
  const cells = columnsOf(type).map(async (column) => {
    // On a narrow screen, each value stands under its own heading.
    const list = attributes({ class: classFor(column), 'data-heading': headingOf(request, column) })
    return html`<td ${list}>${await valueOf(request, object, column)}</td>`
  })
  const name = request.say('Edit {label}', { label: await labelOf(object) })
  const edit = html`<a href="${pathTo(object, type)}/edit${backTo(type, query)}" data-modal-link aria-label="${name}">${request.say('Edit')}</a>`
  return html`<tr><th scope="row">${await linkTo(request, type, object)}</th>${await Promise.all(cells)}<td>${offers(request, `GET ${routeOf(type)}/:id/edit`) && edit}</td></tr>\n`
}

async function table(
  request: AppRequest,
  type: Class,
  query: Query,
  objects: Entity[],
): Promise<Html> {
  const name = request.say(displayOf(type))
  const headings = columnsOf(type).map((column) =>
    heading(type, query, headingOf(request, column), column),
  )
  return html`<div class="table" role="region" tabindex="0" aria-label="${name}"><table>
<thead><tr>${heading(type, query, name)}${headings}<td></td></tr></thead>
<tbody>${await Promise.all(objects.map((object) => row(request, type, query, object)))}</tbody>
</table></div>`
}

function toolbar(request: AppRequest, type: Class, query: Query): Html {
  const [route, word] = [routeOf(type), request.say('Search')]
  const kept = parametersOf({ ...query, search: '', startsWith: '', page: 0 }).map(
    ([name, value]) => hidden(name!, value),
  )
  // With no search or page to keep, a new object's own page is the surer place to see it.
  const back = parametersOf(query).length ? backTo(type, query) : ''
  return html`<div class="toolbar">
<form role="search" action="${route}"><input type="search" name="search" value="${query.search || query.startsWith}" aria-label="${word}">${kept}<button>${word}</button></form>
${offers(request, `GET ${route}/new`) && html`<a class="button primary" href="${route}/new${back}" data-modal-link>${request.say('New')}</a>`}
</div>`
}

/** Says that the list is only a part, and leads to the whole. */
async function partNote(request: AppRequest, type: Class, query: Query): Promise<Html | undefined> {
  if (!query.with) return undefined
  const { property, id } = query.with
  // The list would show this label too, but only if something has that id.
  const { source } = siteOf(request)
  const [holder] = await source.search(type, { [property.name]: id }, { limit: 1, shallow: true })
  const target = holder && (await source.read(property.related!, id))
  const whole = addressOf(type, { ...query, with: undefined, page: 0 })
  return html`<p>${headingOf(request, property)}: ${target ? await linkTo(request, property.related!, target) : `#${id}`} · <a href="${whole}">${request.say('Show all')}</a></p>`
}

function pager(request: AppRequest, type: Class, query: Query, total: number, pages: number): Html {
  const toPage = (page: number, text: string): Html =>
    html`<a href="${addressOf(type, { ...query, page })}">${request.say(text)}</a>`
  const written = (number: number): string => number.toLocaleString(request.locale)
  const { page } = query
  const position = request.say('Page {page} of {pages}', {
    page: written(page + 1),
    pages: written(pages),
  })
  return html`<p class="actions"><span class="position">${position} · ${request.say('{total} in total', { total: written(total) })}</span>${page > 0 && toPage(page - 1, 'Previous')}${page + 1 < pages && toPage(page + 1, 'Next')}</p>`
}

export async function list(request: AppRequest, type: Class): Promise<Response> {
  const asked = queryOf(request, type)
  if (typeof asked === 'string') return notice(request, 400, 'Bad request', asked)
  const find = (query: Query) =>
    siteOf(request).source.find(type, findingFor(type, query, request.locale))
  const found = await find(asked)
  const total = await found.count()
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE))
  // A save may have taken the last row off the page that it leads back to.
  const query = { ...asked, page: Math.min(asked.page, pages - 1) }
  const { objects } = query.page === asked.page ? found : await find(query)
  const nothing =
    query.search || query.startsWith || query.with
      ? 'Nothing matches.'
      : 'There is nothing here yet.'
  const rows = objects.length
    ? html`${await table(request, type, query, objects)}\n${pager(request, type, query, total, pages)}`
    : html`<p>${request.say(nothing)}</p>`
  return request.page(
    request.say(displayOf(type)),
    html`${toolbar(request, type, query)}\n${await partNote(request, type, query)}${rows}`,
  )
}
