// The markup of a model's view and form.
import { routeOf } from '../../model/context.ts'
import { html, type Html } from '../../model/html.ts'
import { classOf, type Class } from '../../model/metadata.ts'
import type { Instance, Property } from '../../model/properties.ts'
import { ReflectClass } from '../../model/reflect.ts'
import { displayOf, displayOfProperty, representativeValueOf } from '../../model/view.ts'
import type { Entity } from '../storage/data-source.ts'
import { offers, type AppRequest } from './app-request.ts'
import { shownOf } from './list-columns.ts'

export const pathTo = (object: Entity, type: Class = classOf(object)): string =>
  `${routeOf(type)}/${object.id}`

export const labelOf = async (object: Entity): Promise<string> =>
  (await representativeValueOf(object)).trim() || `#${object.id}`

export const headingOf = (request: AppRequest, property: Property): string =>
  request.say(displayOfProperty(property))

async function outputOf({ locale }: AppRequest, object: object, name: string): Promise<Html> {
  const reflection = new ReflectClass(object as Instance, { locale })
  return html.trusted(await reflection.property(name).output())
}

export async function valueOf(
  request: AppRequest,
  object: object,
  { name, kind, related }: Property,
): Promise<Html> {
  const output = await outputOf(request, object, name)
  const isLinked =
    kind === 'reference' && output.length && offers(request, `GET ${routeOf(related!)}/:id`)
  if (!isLinked) return output
  return html`<a href="${pathTo(Reflect.get(object, name), related)}">${output}</a>`
}

export const newTitle = (request: AppRequest, type: Class): string =>
  request.say('New: {name}', { name: request.say(displayOf(type)) })

/** Both values of each property that two people have changed. */
export async function clashesHtml(
  request: AppRequest,
  clashes: Property[],
  theirs: object,
  mine: object,
): Promise<Html> {
  async function cell(object: object, property: Property): Promise<Html> {
    if (!shownOf(property.owner).includes(property))
      return html`<td>${request.say('Not shown')}</td>`
    const output = await outputOf(request, object, property.name)
    return html`<td>${output.length ? output : '—'}</td>`
  }
  const rows = clashes.map(
    async (property) =>
      html`<tr><th scope="row">${headingOf(request, property)}</th>${await cell(theirs, property)}${await cell(mine, property)}</tr>`,
  )
  return html`<table class="clashes"><thead><tr><td></td><th scope="col">${request.say('Saved now')}</th><th scope="col">${request.say('Yours')}</th></tr></thead><tbody>${await Promise.all(rows)}</tbody></table>`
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
export const formHtml = (
  request: AppRequest,
  content: Html,
  button: string,
  back: string,
  lead?: Html,
): Html =>
  html`<form class="form" method="post" action="${request.path}">${lead}${request.hiddenFields}
${content}
<div class="actions"><button class="primary">${request.say(button)}</button><a href="${request.isModal ? 'about:blank' : back}">${request.say('Cancel')}</a></div>
</form>`
