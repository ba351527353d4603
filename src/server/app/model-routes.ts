// The list, new, edit, view, delete and summary routes of a model.
import { routeOf, type Errors } from '../../model/context.ts'
import { readForm, renderForm } from '../../model/form.ts'
import { html } from '../../model/html.ts'
import type { Class } from '../../model/metadata.ts'
import { squeeze } from '../../model/values.ts'
import { displayOf, representativeValueOf } from '../../model/view.ts'
import { randomToken } from '../accounts/passwords.ts'
import { returnAttempt, takeAttempt, type Limit } from '../accounts/rate-limit.ts'
import type { Response } from '../http/messages.ts'
import { findByLabel, sliceOf, Summary } from '../http/summary.ts'
import type { DataSource, Entity } from '../storage/data-source.ts'
import { isConflict } from '../storage/conflict.ts'
import { notFound, notice, siteOf, visibleStatus, type AppRequest } from './app-request.ts'
import { formHtml, labelOf, listHtml, newTitle, pathTo, viewHtml } from './model-pages.ts'
import type { Handler, Routes } from './router.ts'

const PAGE_SIZE = 50
/** Equal labels sort before those that only start the same. */
const MOST_CANDIDATES = 200

/** As the autocomplete does it: case matters only where it tells two labels apart. */
async function withLabel(
  source: DataSource,
  type: Class,
  text: string,
  id?: string,
): Promise<object[]> {
  const candidates = id
    ? await source.readMultiple(type, [id])
    : (await findByLabel(source, type, { startsWith: text, limit: MOST_CANDIDATES, offset: 0 }))
        .objects
  const labels = (await Promise.all(candidates.map(representativeValueOf))).map(squeeze)
  const exact = candidates.filter((_, index) => labels[index] === text)
  return exact.length
    ? exact
    : candidates.filter((_, index) => labels[index]!.toLowerCase() === text.toLowerCase())
}

async function list(request: AppRequest, type: Class): Promise<Response> {
  const slice = sliceOf({
    startsWith: request.data.startsWith,
    page: request.data.page,
    limit: PAGE_SIZE,
  })
  if (typeof slice === 'string') return notice(request, 400, 'Bad request', slice)
  const found = await findByLabel(siteOf(request).source, type, {
    ...slice,
    startsWith: slice.startsWith.trim(),
  })
  const listing = { ...found, startsWith: slice.startsWith, page: slice.offset / PAGE_SIZE }
  return request.page(request.say(displayOf(type)), await listHtml(request, type, listing))
}

interface Refusal {
  errors?: Errors
  /** About the whole form. */
  problem?: string
  status?: number
}

/** The form of an object, or of a new one. After a post, it holds what was typed. */
async function showForm(
  request: AppRequest,
  type: Class,
  stored?: Entity,
  refusal?: Refusal,
): Promise<Response> {
  const { errors = {}, problem, status = 422 } = refusal ?? {}
  const title = stored
    ? request.say('Edit {label}', { label: await labelOf(stored) })
    : newTitle(request, type)
  const fields = await renderForm(stored ?? type, {
    locale: request.locale,
    errors,
    input: refusal && request.data,
  })
  const content = html`${problem && html`<p class="problem" role="alert">${request.say(problem)}</p>`}${html.trusted(fields)}${!stored && html`<input type="hidden" name="_once" value="${randomToken(12)}">`}`
  const form = formHtml(request, content, 'Save', stored ? pathTo(stored, type) : routeOf(type))
  return request.page(title, form, refusal ? visibleStatus(request, status) : 200)
}

const showExpired = (request: AppRequest, type: Class, stored?: Entity): Promise<Response> =>
  showForm(request, type, stored, {
    problem: 'This form had expired, and was not saved. Check it, and save again.',
    status: 403,
  })

async function save(request: AppRequest, type: Class, stored?: Entity): Promise<Response> {
  const { source, offers } = siteOf(request)
  const { object, errors } = await readForm(stored ?? type, request.data, {
    locale: request.locale,
    resolve: (...wanted) => withLabel(source, ...wanted),
  })
  if (errors) return showForm(request, type, stored, { errors })
  // With script off, a double click sends the form twice.
  const once: Limit[] = request.data._once ? [[1, 'form', JSON.stringify(request.data)]] : []
  if (!(await takeAttempt(source.engine, once))) {
    request.notify(request.say('This was sent twice, and is saved once'), 'info')
    return request.redirect(routeOf(type))
  }
  try {
    const saved = await source.save(object)
    request.notify(request.say('Saved {label}', { label: await labelOf(saved) }))
    return request.redirect(
      offers(`GET ${routeOf(type)}/:id`, !!request.user) ? pathTo(saved, type) : '/',
    )
  } catch (error) {
    await returnAttempt(source.engine, once)
    if (!isConflict(error)) throw error
    const problem =
      'This was not saved. It repeats something that has to be unique, or refers to something that has been deleted.'
    return showForm(request, type, stored, { problem })
  }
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
    request.notify(request.say('{label} is still in use, and was not deleted', { label }), 'error')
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
      handle: (request) => save(request, type),
      expired: (request) => showExpired(request, type),
    },
    [`GET ${route}/:id`]: withObject(view),
    [`GET ${route}/:id/edit`]: withObject(showForm),
    [`POST ${route}/:id/edit`]: { handle: withObject(save), expired: withObject(showExpired) },
    [`GET ${route}/:id/delete`]: withObject(remove),
    [`POST ${route}/:id/delete`]: withObject(remove),
  }
}
