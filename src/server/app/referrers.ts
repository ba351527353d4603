// The objects that refer to one, or hold it in a collection.
import { routeOf } from '../../model/context.ts'
import { html, type Html } from '../../model/html.ts'
import type { Class } from '../../model/metadata.ts'
import type { Property } from '../../model/properties.ts'
import { displayOf } from '../../model/view.ts'
import { mappingOf, reachableFrom, tableNameOf, type Mapping } from '../schema/mapping.ts'
import type { Entity } from '../storage/data-source.ts'
import { offers, siteOf, type AppRequest } from './app-request.ts'
import { shownOf } from './list-columns.ts'
import { headingOf, labelOf, linkTo } from './model-pages.ts'

const MOST_LISTED = 20
const MOST_NAMED = 3

export interface Referrers {
  type: Class
  property: Property
  /** The first few. There are none if the visitor may not list them. */
  objects: Entity[]
  total: number
}

/** Of every class that the application stores, with pages or without. */
export function storedMappings(request: AppRequest): Mapping[] {
  const { menu, userType } = siteOf(request)
  return reachableFrom([...menu, userType]).map(mappingOf)
}

/** The references and collections that can point to a class. Classes that share a table give each once. */
function pointersTo(request: AppRequest, target: Class): Property[] {
  const pointers = new Map<string, Property>()
  for (const { table, fields, links } of storedMappings(request)) {
    for (const { property } of [...fields, ...links]) {
      const key = `${table.name}.${property.name}`
      const isToTarget = property.related && tableNameOf(property.related) === tableNameOf(target)
      if (isToTarget && !pointers.has(key)) pointers.set(key, property)
    }
  }
  return [...pointers.values()]
}

export async function referrersOf(
  request: AppRequest,
  target: Class,
  { id }: Entity,
): Promise<Referrers[]> {
  const { source } = siteOf(request)
  const groups: Referrers[] = []
  for (const property of pointersTo(request, target)) {
    const [type, where] = [property.owner, { [property.name]: id }]
    if (offers(request, `GET ${routeOf(type)}`) && shownOf(type).includes(property)) {
      const { objects, count } = await source.find(type, { where, limit: MOST_LISTED })
      if (objects.length) groups.push({ type, property, objects, total: await count() })
    } else if ((await source.search(type, where, { limit: 1, shallow: true })).length)
      groups.push({ type, property, objects: [], total: 0 })
  }
  return groups
}

/** Such as "Invoice (Customer)", since a class may refer to another in several ways. */
const titleOf = (request: AppRequest, { type, property }: Referrers): string =>
  `${request.say(displayOf(type))} (${headingOf(request, property)})`

/** For a sentence. */
export async function nameReferrers(request: AppRequest, groups: Referrers[]): Promise<string> {
  const texts = groups.map(async (group) => {
    const labels = await Promise.all(group.objects.slice(0, MOST_NAMED).map(labelOf))
    const count = (group.total - labels.length).toLocaleString(request.locale)
    const names =
      group.total > labels.length
        ? request.say('{labels} and {count} more', { labels: labels.join(', '), count })
        : labels.join(', ')
    return names ? `${titleOf(request, group)}: ${names}` : request.say(displayOf(group.type))
  })
  return [...new Set(await Promise.all(texts))].join('; ')
}

export async function referrersHtml(
  request: AppRequest,
  groups: Referrers[],
  { id }: Entity,
): Promise<Html> {
  const sections = groups
    .filter(({ objects }) => objects.length)
    .map(async (group) => {
      const { type, property, objects, total } = group
      const items = objects.map(
        async (object) => html`<li>${await linkTo(request, type, object)}</li>`,
      )
      const query = new URLSearchParams({ with: `${property.name}:${id}` })
      const toAll = html`<li><a href="${routeOf(type)}?${query}">${request.say('All {count}', { count: total.toLocaleString(request.locale) })}</a></li>`
      return html`<h3>${titleOf(request, group)}</h3><ul>${await Promise.all(items)}${total > objects.length && toAll}</ul>`
    })
  if (!sections.length) return html``
  return html`<section class="referrers"><h2>${request.say('Used by')}</h2>${await Promise.all(sections)}</section>`
}
