// The markup that a model's pages share.
import { routeOf } from '../../model/context.ts'
import { HTML, OUTPUT } from '../../model/constants.ts'
import { attributes, html, type Attributes, type Html } from '../../model/html.ts'
import { classOf, type Class } from '../../model/metadata.ts'
import type { Instance, Property } from '../../model/properties.ts'
import { ReflectClass } from '../../model/reflect.ts'
import { ownTransformersFor } from '../../model/transformer.ts'
import { displayOfProperty, representativeValueOf } from '../../model/view.ts'
import type { Entity } from '../storage/data-source.ts'
import { offers, type AppRequest } from './app-request.ts'

export const pathTo = (object: Entity, type: Class = classOf(object)): string =>
  `${routeOf(type)}/${object.id}`

export const labelOf = async (object: Entity): Promise<string> =>
  (await representativeValueOf(object)).trim() || `#${object.id}`

export const headingOf = (request: AppRequest, property: Property): string =>
  request.say(displayOfProperty(property))

const hasPage = (request: AppRequest, type: Class): boolean =>
  offers(request, `GET ${routeOf(type)}/:id`)

/** Its label, which leads to its page if the visitor may see that. */
export async function linkTo(request: AppRequest, type: Class, object: Entity): Promise<Html> {
  const label = await labelOf(object)
  return hasPage(request, type)
    ? html`<a href="${pathTo(object, type)}">${label}</a>`
    : html`${label}`
}

export async function outputOf(
  { locale }: AppRequest,
  object: object,
  name: string,
): Promise<Html> {
  const reflection = new ReflectClass(object as Instance, { locale })
  return html.trusted(await reflection.property(name).output())
}

export async function valueOf(
  request: AppRequest,
  object: object,
  property: Property,
): Promise<Html> {
  const { name, kind, related } = property
  const isLinked = related && hasPage(request, related)
  if (isLinked && kind === 'collection' && !ownTransformersFor(property, HTML, OUTPUT).length) {
    const members: Entity[] = (await Reflect.get(object, name)) ?? []
    const links = await Promise.all(members.map((member) => linkTo(request, related, member)))
    return html.trusted(links.join(', '))
  }
  const output = await outputOf(request, object, name)
  const target = Reflect.get(object, name)
  return isLinked && kind === 'reference' && target && output.length
    ? html`<a href="${pathTo(target, related)}">${output}</a>`
    : output
}

interface Form {
  action: string
  behaviours?: Attributes
  hiddenFields?: Html
  content: Html
  button: string
  /** Where Cancel leads outside a modal. */
  back: string
}

export const formHtml = (
  request: AppRequest,
  { action, behaviours, hiddenFields, content, button, back }: Form,
): Html =>
  html`<form ${attributes({ class: 'form', method: 'post', action, ...behaviours })}>${hiddenFields}${request.hiddenFields}
${content}
<div class="actions"><button class="primary">${request.say(button)}</button><a href="${request.isModal ? 'about:blank' : back}">${request.say('Cancel')}</a></div>
</form>`
