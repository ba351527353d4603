// The routes that pickers ask: one for each class, and those that `@Route` names.
import { routeOf } from '../../model/context.ts'
import { demand, typeDecorator, type TypeDecorator } from '../../model/decorate.ts'
import { note, notebookOf, OF_CLASS, type Class } from '../../model/metadata.ts'
import { jsonResponse, type Response } from '../http/messages.ts'
import { findByLabel, recordsOf, sliceOf, Summary } from '../http/summary.ts'
import { serverError } from '../peers.ts'
import { siteOf, type AppRequest } from './app-request.ts'
import type { Handler, Routes } from './router.ts'

const PICKER_PAGE = 20

const ownHandlers = new WeakSet<Handler>()

export const isSummary = (type: Class): type is Class<Summary> => type.prototype instanceof Summary

/** A subclass does not share its parent's. */
const pathsOf = (type: Class): string[] =>
  (notebookOf(type).get(OF_CLASS)?.paths as string[] | undefined) ?? []

/** The path at which `createApp()` serves a subclass of `Summary` that is among its `models`. */
export function Route(path: string): TypeDecorator {
  demand(
    typeof path === 'string' && /^\/[^\s?#]*$/.test(path),
    'Route',
    'a path such as /summary/users',
    path,
  )
  return typeDecorator('Route', (type) => {
    if (!isSummary(type))
      throw serverError(`@Route goes on a subclass of Summary, which ${type.name} is not`)
    note(type, OF_CLASS, { paths: [...pathsOf(type), path] })
  })
}

const answer = (summary: Summary, request: AppRequest): Promise<Response> =>
  request.headers.accept?.startsWith('text/html') ? summary.html(request) : summary.json(request)

export function routedSummaries(types: Class<Summary>[]): Routes {
  const routes: Routes = {}
  for (const type of new Set(types)) {
    if (!pathsOf(type).length)
      throw serverError(`${type.name} has no path. Give it @Route('/summary/…')`)
    const summary = new type()
    for (const path of pathsOf(type)) {
      if (routes[`GET ${path}`])
        throw serverError(`${type.name} and another summary would share ${path}`)
      routes[`GET ${path}`] = (request) => answer(summary, request)
    }
  }
  return routes
}

/** An autocomplete's usual question is `startsWith`, whose meaning is another. So pickers ask as Select2 does. */
async function answerPicker(request: AppRequest, type: Class): Promise<Response> {
  const { term, page = '1' } = request.data
  const slice = sliceOf({
    search: term,
    limit: PICKER_PAGE,
    page: /^[1-9]\d*$/.test(page) ? page - 1 : 'none',
  })
  if (typeof slice === 'string')
    return jsonResponse(
      { error: 'term takes one text of up to 1000 characters, and page counts from 1' },
      400,
    )
  const { objects, hasMore } = await findByLabel(siteOf(request).source, type, slice)
  const results = (await recordsOf(objects)).map(([id, text]) => ({ id, text }))
  return jsonResponse({ results, pagination: { more: hasMore } })
}

export function summaryRoute(type: Class): Routes {
  const handle: Handler = (request) =>
    request.data.term === undefined
      ? answer(new Summary(type, siteOf(request).source), request)
      : answerPicker(request, type)
  ownHandlers.add(handle)
  return { [`GET ${routeOf(type)}/summary`]: handle }
}

/** A route that the application has put in its place knows only `startsWith`. */
export const searchesByWords = (request: AppRequest, type: Class): boolean =>
  ownHandlers.has(siteOf(request).handlerOf(`GET ${routeOf(type)}/summary`)!)
