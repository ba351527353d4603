// The question before a deletion, and the deletion.
import { routeOf } from '../../model/context.ts'
import { html, type Html } from '../../model/html.ts'
import type { Class } from '../../model/metadata.ts'
import type { Response } from '../http/messages.ts'
import { isSameName } from '../schema/renames.ts'
import type { Entity } from '../storage/data-source.ts'
import type { Place } from '../storage/engine.ts'
import { isConflict } from '../storage/errors.ts'
import { siteOf, type AppRequest } from './app-request.ts'
import { hidden } from './form-parts.ts'
import { formHtml, labelOf, pathTo } from './model-pages.ts'
import { nameReferrers, referrersOf, storedMappings, type Referrers } from './referrers.ts'

async function lossesOf(request: AppRequest, groups: Referrers[]): Promise<string> {
  const holders = groups.filter(({ property }) => property.kind === 'collection')
  return holders[0]
    ? request.say('It will be taken out of {holders}.', {
        holders: await nameReferrers(request, holders),
      })
    : ''
}

/** It asks the server to ask, which the kit's own question calls off. A post with neither field just deletes. */
export async function deleteButton(
  request: AppRequest,
  type: Class,
  object: Entity,
  groups: Referrers[],
): Promise<Html> {
  const question = `${request.say('Delete {label}?', { label: await labelOf(object) })} ${await lossesOf(request, groups)}`
  const word = request.say('Delete')
  return html`<form method="post" action="${pathTo(object, type)}/delete" data-confirm="${question.trim()}" data-confirm-accept="${word}" data-confirm-submit-as="_agreed">${request.hiddenFields}${hidden('_ask', 1)}<button>${word}</button></form>`
}

async function ask(request: AppRequest, type: Class, object: Entity): Promise<Response> {
  const path = pathTo(object, type)
  const losses = await lossesOf(request, await referrersOf(request, type, object))
  const content = html`${losses && html`<p>${losses}</p>`}<p>${request.say('This cannot be undone.')}</p>`
  return request.page(
    request.say('Delete {label}?', { label: await labelOf(object) }),
    formHtml(request, { action: `${path}/delete`, content, button: 'Delete', back: path }),
  )
}

/** No page shows a reference that is gone from its class, so the message has to say where it is. */
async function stillInUse(
  request: AppRequest,
  type: Class,
  object: Entity,
  places: Place[] = [],
): Promise<string> {
  const label = await labelOf(object)
  const mappings = storedMappings(request)
  const isShown = (place: Place): boolean =>
    mappings.some(
      ({ table, fields }) =>
        isSameName(table.name, place.table) &&
        fields.some(({ column }) => isSameName(column.name, place.column)),
    )
  const unseen = places.filter((place) => !isShown(place))
  if (unseen.length) {
    return request.say(
      '{label} was not deleted. No page shows it, but the database still refers to it in {columns}',
      { label, columns: unseen.map(({ table, column }) => `${table}.${column}`).join(', ') },
    )
  }
  const groups = (await referrersOf(request, type, object)).filter(
    ({ property }) => property.kind === 'reference',
  )
  const users =
    groups[0] &&
    request.say('It is used by {users}', { users: await nameReferrers(request, groups) })
  return [request.say('{label} is still in use, and was not deleted', { label }), users]
    .filter(Boolean)
    .join('. ')
}

export async function remove(request: AppRequest, type: Class, object: Entity): Promise<Response> {
  const { method, data } = request
  if (method !== 'POST' || (data._ask && !data._agreed)) return ask(request, type, object)
  const { source, later } = siteOf(request)
  const [label, path] = [await labelOf(object), pathTo(object, type)]
  try {
    await source.delete(object)
  } catch (error) {
    if (!isConflict(error)) throw error
    request.notify(
      await stillInUse(request, type, object, (error as { places?: Place[] }).places),
      'error',
    )
    return request.redirect(path)
  }
  later(source.finder.index.tidy())
  request.notify(request.say('Deleted {label}', { label }))
  return request.redirect(routeOf(type))
}
