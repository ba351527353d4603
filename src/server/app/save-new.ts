// The post of the form that makes an object.
import { routeOf } from '../../model/context.ts'
import { editableOf, readProperties } from '../../model/form.ts'
import { html } from '../../model/html.ts'
import type { Class } from '../../model/metadata.ts'
import { instanceOf, type Instance, type Property } from '../../model/properties.ts'
import type { Response } from '../http/messages.ts'
import { offers, siteOf, type AppRequest } from './app-request.ts'
import { differences, hidden, question } from './form-parts.ts'
import { goToSaved, listBehind, showForm, type Stored } from './model-form.ts'
import { labelOf, pathTo } from './model-pages.ts'
import { formOptions } from './related.ts'
import { saveChecked } from './save-checked.ts'
import { printOf, Seen, SEEN_FIELD } from './seen.ts'
import { asNextForm, idSavedBy, onlyOnce, SentChanged, SentTwice } from './sent-once.ts'

const AGAIN_FIELD = '_again'

const SAVED_BEFORE =
  'This form was already saved, as {label}. What you have changed since then is not saved yet.'

const editRouteOf = (type: Class): string => `POST ${routeOf(type)}/:id/edit`

async function changedBetween(first: Instance, typed: Instance): Promise<Property[]> {
  const changed: Property[] = []
  for (const property of editableOf(first)) {
    const { name, kind } = property
    const isSame = printOf(await first[name], property) === printOf(await typed[name], property)
    if (!isSame && kind !== 'password') changed.push(property)
  }
  return changed
}

/** The person may not know of the first save, or may have gone back to enter the next object. */
async function askAboutFirst(
  request: AppRequest,
  type: Class,
  first: Stored,
  typed: Instance,
): Promise<Response> {
  const label = await labelOf(first)
  const answers: [string, string][] = [
    ['new', request.say('Keep {label} as it is, and add this as well', { label })],
  ]
  if (offers(request, editRouteOf(type)))
    answers.unshift(['change', request.say('Change {label}', { label })])
  const changed = await changedBetween(first, typed)
  const seen = await Seen.of(request, first, `${pathTo(first, type)}/edit`)
  return showForm(request, type, undefined, {
    problem: request.say(SAVED_BEFORE, { label }),
    details: html`${!!changed.length && (await differences(request, changed, first, typed))}${hidden(SEEN_FIELD, seen)}${question(AGAIN_FIELD, request.say('What should be saved?'), answers)}`,
  })
}

/** Through the edit route, where the application may have rules of its own. */
function changeFirst(request: AppRequest, type: Class, id: string): Response | Promise<Response> {
  request.path = `${routeOf(type)}/${id}/edit`
  request.parameters.id = id
  return siteOf(request).handlerOf(editRouteOf(type))!(request)
}

export async function saveNew(request: AppRequest, type: Class): Promise<Response> {
  const { source } = siteOf(request)
  const { [AGAIN_FIELD]: answer, ...post } = request.data
  const firstId = answer === 'change' && (await idSavedBy(source.engine, type, post))
  if (firstId && offers(request, editRouteOf(type))) return changeFirst(request, type, firstId)
  request.data = answer === 'new' ? asNextForm(post) : post

  const object = instanceOf(type) as Instance
  const { errors } = await readProperties(object, request.data, formOptions(request))
  if (errors) return showForm(request, type, undefined, { errors })
  try {
    const refusal = await saveChecked(request, object, onlyOnce(source.engine, type, request.data))
    return await (refusal
      ? showForm(request, type, undefined, refusal)
      : goToSaved(request, type, object as Stored))
  } catch (error) {
    if (error instanceof SentChanged) return saveAfterFirst(request, type, object)
    if (!(error instanceof SentTwice)) throw error
    request.notify(request.say('This was sent twice, and is saved once'), 'info')
    return request.redirect(listBehind(request, type) ?? routeOf(type))
  }
}

async function saveAfterFirst(
  request: AppRequest,
  type: Class,
  typed: Instance,
): Promise<Response> {
  const { source } = siteOf(request)
  const first = await source.read(type, (await idSavedBy(source.engine, type, request.data)) ?? 0)
  if (first) return askAboutFirst(request, type, first as Stored, typed)
  // It has been deleted since, so there is nothing to repeat.
  request.data = asNextForm(request.data)
  return saveNew(request, type)
}
