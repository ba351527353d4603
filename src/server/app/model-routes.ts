// The list, new, edit, view and delete routes of a model.
import { routeOf } from '../../model/context.ts'
import type { Class } from '../../model/metadata.ts'
import type { Response } from '../http/messages.ts'
import { notFound, siteOf, type AppRequest } from './app-request.ts'
import { columnsOf } from './list-columns.ts'
import { remove } from './model-delete.ts'
import { showExpired, showForm } from './model-form.ts'
import { list } from './model-list.ts'
import { view } from './model-view.ts'
import type { Handler, Routes } from './router.ts'
import { saveEdit, showDeleted } from './save-edit.ts'
import { saveNew } from './save-new.ts'

type Action = (request: AppRequest, type: Class) => Response | Promise<Response>

const withObject =
  (action: typeof view, otherwise: Action = notFound): Action =>
  async (request, type) => {
    const object = await siteOf(request).source.read(type, request.parameters.id)
    return object ? action(request, type, object) : otherwise(request, type)
  }

export function modelRoutes(type: Class): Routes {
  const route = routeOf(type)
  // A mistake in them stops the start, and not the first visit.
  columnsOf(type)
  const to =
    (action: Action): Handler =>
    (request) =>
      action(request, type)
  return {
    [`GET ${route}`]: to(list),
    [`GET ${route}/new`]: to(showForm),
    [`POST ${route}/new`]: { handle: to(saveNew), expired: to(showExpired) },
    [`GET ${route}/:id`]: to(withObject(view)),
    [`GET ${route}/:id/edit`]: to(withObject(showForm)),
    [`POST ${route}/:id/edit`]: {
      handle: to(saveEdit),
      expired: to(withObject(showExpired, showDeleted)),
    },
    [`GET ${route}/:id/delete`]: to(withObject(remove)),
    [`POST ${route}/:id/delete`]: to(withObject(remove)),
  }
}
