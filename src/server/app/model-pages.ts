// The markup of a model's list, view and form.
import { routeOf } from '../../model/context.ts'
import { html, type Html } from '../../model/html.ts'
import { classOf, type Class } from '../../model/metadata.ts'
import { propertiesOf, type Property } from '../../model/properties.ts'
import { ReflectClass } from '../../model/reflect.ts'
import { displayOf, representativeOf, representativeValueOf } from '../../model/view.ts'
import { transformersFor } from '../../model/transformer.ts'
import { HTML, OUTPUT } from '../../model/constants.ts'
import type { Entity } from '../storage/data-source.ts'
import { siteOf, type AppRequest } from './app-request.ts'

const MOST_COLUMNS = 5

export const pathTo = (object: Entity, type: Class = classOf(object)): string =>
  `${routeOf(type)}/${object.id}`

export const labelOf = async (object: Entity): Promise<string> =>
  (await representativeValueOf(object)).trim() || `#${object.id}`

const offers = (request: AppRequest, route: string): boolean =>
  siteOf(request).offers(route, !!request.user)

const shownOf = (type: Class): Property[] =>
  [...propertiesOf(type).values()].filter(
    (property) =>
      !['id', 'password'].includes(property.kind) && transformersFor(property, HTML, OUTPUT)[0],
  )

const headingOf = (request: AppRequest, { owner, name }: Property): string =>
  request.say(displayOf<any>(owner, name))

async function valueOf(
  request: AppRequest,
  object: any,
  { name, kind, related }: Property,
): Promise<Html> {
  const output = html.trusted(
    await new ReflectClass(object, { locale: request.locale }).property(name).output(),
  )
  const isLinked =
    kind === 'reference' && output.length && offers(request, `GET ${routeOf(related!)}/:id`)
  return isLinked ? html`<a href="${pathTo(object[name], related)}">${output}</a>` : output
}

const alignment = ({ kind }: Property): Html | false =>
  ['number', 'cents', 'bigint'].includes(kind) && html` class="number"`

async function table(request: AppRequest, type: Class, objects: Entity[]): Promise<Html> {
  const route = routeOf(type)
  const [only, second] = representativeOf<any>(type)
  const columns = shownOf(type)
    .filter(
      ({ name, kind, multiline }) =>
        kind !== 'collection' && !multiline && (second || name !== only),
    )
    .slice(0, MOST_COLUMNS)
  const rows = objects.map(async (object) => {
    const label = await labelOf(object)
    const cells = columns.map(
      async (column) =>
        html`<td${alignment(column)}>${await valueOf(request, object, column)}</td>`,
    )
    const edit = html`<a href="${pathTo(object, type)}/edit" data-modal-link aria-label="${request.say('Edit {label}', { label })}">${request.say('Edit')}</a>`
    return html`<tr><th scope="row">${offers(request, `GET ${route}/:id`) ? html`<a href="${pathTo(object, type)}">${label}</a>` : label}</th>${await Promise.all(cells)}<td>${offers(request, `GET ${route}/:id/edit`) && edit}</td></tr>\n`
  })
  const name = request.say(displayOf(type))
  const headings = columns.map(
    (column) => html`<th scope="col"${alignment(column)}>${headingOf(request, column)}</th>`,
  )
  return html`<div class="table" role="region" tabindex="0" aria-label="${name}"><table>
<thead><tr><th scope="col">${name}</th>${headings}<td></td></tr></thead>
<tbody>${await Promise.all(rows)}</tbody>
</table></div>`
}

export interface Listing {
  objects: Entity[]
  startsWith: string
  page: number
  hasMore: boolean
}

export const newTitle = (request: AppRequest, type: Class): string =>
  request.say('New: {name}', { name: request.say(displayOf(type)) })

export async function listHtml(
  request: AppRequest,
  type: Class,
  { objects, startsWith, page, hasMore }: Listing,
): Promise<Html> {
  const route = routeOf(type)
  const toPage = (number: number, text: string): Html =>
    html`<a href="${route}?${new URLSearchParams({ ...(startsWith && { startsWith }), page: `${number}` })}">${request.say(text)}</a>`
  return html`<div class="toolbar">
<form role="search" action="${route}"><input type="search" name="startsWith" value="${startsWith}" aria-label="${request.say('Starts with')}" placeholder="${request.say('Starts with')}"><button>${request.say('Search')}</button></form>
${offers(request, `GET ${route}/new`) && html`<a class="button primary" href="${route}/new" data-modal-link>${request.say('New')}</a>`}
</div>
${objects.length ? await table(request, type, objects) : html`<p>${request.say(startsWith ? 'Nothing matches.' : 'There is nothing here yet.')}</p>`}
<p class="actions">${page > 0 && toPage(page - 1, 'Previous')}${hasMore && toPage(page + 1, 'Next')}</p>`
}

export async function viewHtml(request: AppRequest, type: Class, object: Entity): Promise<Html> {
  const [route, path] = [routeOf(type), pathTo(object, type)]
  const rows = shownOf(type).map(
    async (property) =>
      html`<div><dt>${headingOf(request, property)}</dt><dd>${await valueOf(request, object, property)}</dd></div>\n`,
  )
  const question = request.say('Delete {label}?', { label: await labelOf(object) })
  // With script off nothing would ask, so the server does.
  const deletion = (): Html =>
    html`<form method="post" action="${path}/delete" data-confirm="${question}" data-confirm-accept="${request.say('Delete')}">${request.hiddenFields}<noscript><input type="hidden" name="_ask" value="1"></noscript><button>${request.say('Delete')}</button></form>`
  return html`<dl>${await Promise.all(rows)}</dl>
<div class="actions">
${offers(request, `GET ${route}/:id/edit`) && html`<a class="button primary" href="${path}/edit" data-modal-link>${request.say('Edit')}</a>`}
${offers(request, `POST ${route}/:id/delete`) && deletion()}
</div>`
}

/** A form that posts to the page that shows it. `back` is where Cancel leads outside a modal. */
export const formHtml = (request: AppRequest, content: Html, button: string, back: string): Html =>
  html`<form class="form" method="post" action="${request.path}">${request.hiddenFields}
${content}
<div class="actions"><button class="primary">${request.say(button)}</button><a href="${request.isModal ? 'about:blank' : back}">${request.say('Cancel')}</a></div>
</form>`
