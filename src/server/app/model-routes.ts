// The list, new, edit, view, delete and summary routes of a model.
import { routeOf } from '../../model/context.ts'
import { html } from '../../model/html.ts'
import type { Class } from '../../model/metadata.ts'
import type { Response } from '../http/messages.ts'
import { Summary } from '../http/summary.ts'
import { isSameName } from '../schema/renames.ts'
import { mappingOf, reachableFrom } from '../schema/mapping.ts'
import type { Entity } from '../storage/data-source.ts'
import type { Place } from '../storage/engine.ts'
import { isConflict } from '../storage/errors.ts'
import { notFound, siteOf, type AppRequest } from './app-request.ts'
import { columnsOf } from './list-columns.ts'
import { saveEdit, saveNew, showExpired, showForm } from './model-form.ts'
import { list } from './model-list.ts'
import { formHtml, labelOf, pathTo, viewHtml } from './model-pages.ts'
import type { Handler, Routes } from './router.ts'

/** No page shows a reference that is gone from its class, so the message has to say where it is. */
function stillInUse(request: AppRequest, label: string, places: Place[] = []): string {
  const { menu, userType } = siteOf(request)
  const mappings = reachableFrom([...menu, userType]).map(mappingOf)
  const isShown = (place: Place): boolean =>
    mappings.some(
      ({ table, fields }) =>
        isSameName(table.name, place.table) &&
        fields.some(({ column }) => isSameName(column.name, place.column)),
    )
  const unseen = places.filter((place) => !isShown(place))
  if (!unseen.length) return request.say('{label} is still in use, and was not deleted', { label })
  return request.say(
    '{label} was not deleted. No page shows it, but the database still refers to it in {columns}',
    { label, columns: unseen.map(({ table, column }) => `${table}.${column}`).join(', ') },
  )
}

async function remove(request: AppRequest, type: Class, object: Entity): Promise<Response> {
  const [label, path] = [await labelOf(object), pathTo(object, type)]
  if (request.method !== 'POST' || request.data._ask) {
    return request.page(
      request.say('Delete {label}?', { label }),
      formHtml(request, html`<p>${request.say('This cannot be undone.')}</p>`, 'Delete', path),
    )
  }
  try {
    await siteOf(request).source.delete(object)
  } catch (error) {
    if (!isConflict(error)) throw error
    request.notify(stillInUse(request, label, (error as { places?: Place[] }).places), 'error')
    return request.redirect(path)
  }
  request.notify(request.say('Deleted {label}', { label }))
  return request.redirect(routeOf(type))
}

const view = async (request: AppRequest, type: Class, object: Entity): Promise<Response> =>
  request.page(await labelOf(object), await viewHtml(request, type, object))

export const summaryRoute = (type: Class): Routes => ({
  [`GET ${routeOf(type)}/summary`](request) {
    const summary = new Summary(type, siteOf(request).source)
    return request.headers.accept?.startsWith('text/html')
      ? summary.html(request)
      : summary.json(request)
  },
})

export function modelRoutes(type: Class): Routes {
  const route = routeOf(type)
  // A mistake in them stops the start, and not the first visit.
  columnsOf(type)
  const withObject =
    (action: typeof view): Handler =>
    async (request) => {
      const object = await siteOf(request).source.read(type, request.parameters.id)
      return object ? action(request, type, object) : notFound(request)
    }
  return {
    [`GET ${route}`]: (request) => list(request, type),
    [`GET ${route}/new`]: (request) => showForm(request, type),
    [`POST ${route}/new`]: {
      handle: (request) => saveNew(request, type),
      expired: (request) => showExpired(request, type),
    },
    [`GET ${route}/:id`]: withObject(view),
    [`GET ${route}/:id/edit`]: withObject(showForm),
    [`POST ${route}/:id/edit`]: {
      handle: (request) => saveEdit(request, type),
      expired: withObject(showExpired),
    },
    [`GET ${route}/:id/delete`]: withObject(remove),
    [`POST ${route}/:id/delete`]: withObject(remove),
  }
}
