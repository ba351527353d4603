// The form that makes or edits an object, and where a save leads.
import { routeOf, type Errors } from '../../model/context.ts'
import { editableOf, renderForm } from '../../model/form.ts'
import { html, type Html } from '../../model/html.ts'
import type { Class } from '../../model/metadata.ts'
import { instanceOf, type Instance } from '../../model/properties.ts'
import { isRequired } from '../../model/values.ts'
import { displayOf, representativeNames } from '../../model/view.ts'
import { digest, randomToken } from '../accounts/passwords.ts'
import type { Response } from '../http/messages.ts'
import type { Entity } from '../storage/data-source.ts'
import { localPath, offers, siteOf, visibleStatus, type AppRequest } from './app-request.ts'
import { errorSummary, hidden } from './form-parts.ts'
import type { Notice } from './layout.ts'
import { formHtml, labelOf, pathTo } from './model-pages.ts'
import { formOptions } from './related.ts'
import { Seen, SEEN_FIELD } from './seen.ts'

export type Stored = Entity & Instance

const EXPIRED = 'This form had expired, and was not saved. Check it, and save again.'

/** Each guards against another way of losing the form: closing its modal, and leaving its page. */
const BEHAVIOURS = {
  'data-graft-validate': 'summary',
  'data-modal-guard': true,
  'data-graft-guard': true,
}

export interface Refusal {
  errors?: Errors
  /** About the whole form, and translated already. */
  problem?: string
  /** It follows the problem. */
  details?: Html
  /** What to show in place of the post, and what that rests on. */
  input?: Instance
  seen?: Seen
  status?: number
}

/** The list that the form was opened from, as it was searched and paged. */
export function listBehind({ data }: AppRequest, type: Class): string | undefined {
  const path = localPath(data._back)
  return path.split('?')[0] === routeOf(type) ? path : undefined
}

/** A picker opens the form with the text that it could not find. */
const isForPicker = ({ method, data }: AppRequest): boolean =>
  method === 'POST' ? !!data._picker : typeof data.label === 'string'

function newObjectFor(request: AppRequest, type: Class): object {
  const object = instanceOf(type) as Instance
  const { label } = request.data
  const named = representativeNames(type)
    .flatMap((name) => editableOf(type).find((one) => one.name === name) ?? [])
    .find(({ kind }) => kind === 'text' || kind === 'email')
  if (named && request.method !== 'POST' && label && isForPicker(request))
    object[named.name] = label
  return object
}

/** A form that is shown again holds what was typed, and so still rests on what was first seen. */
async function historyFields(
  request: AppRequest,
  stored: Stored | undefined,
  refusal: Refusal | undefined,
): Promise<Html> {
  if (!stored) {
    // An earlier try may have been saved without its answer arriving.
    const earlier = refusal && typeof request.data._once === 'string' && request.data._once
    return hidden('_once', earlier || randomToken(12))
  }
  const seen = refusal ? (refusal.seen ?? Seen.posted(request)) : await Seen.of(request, stored)
  // After Back, Chromium puts a form's old ticks and choices into the newly fetched one, where
  // they would pass for edits. It knows a form by the names of its first controls, so one names the version.
  return html`${hidden(`_${digest(`${seen}`).slice(0, 12)}`, '')}${hidden(SEEN_FIELD, seen)}${hidden('_once', randomToken(12))}`
}

/** The form of an object, or of a new one. After a post, it holds what was typed. */
export async function showForm(
  request: AppRequest,
  type: Class,
  stored?: Entity,
  refusal?: Refusal,
): Promise<Response> {
  const { errors, problem, details, status = 422 } = refusal ?? {}
  const title = stored
    ? request.say('Edit {label}', { label: await labelOf(stored) })
    : request.say('New: {name}', { name: request.say(displayOf(type)) })
  const fields = await renderForm(stored ?? newObjectFor(request, type), {
    ...formOptions(request),
    errors: errors ?? {},
    input: refusal && (refusal.input ?? request.data),
  })
  const lead = problem
    ? html`<p class="problem" role="alert">${problem}</p>${details}`
    : errors && errorSummary(request, type, errors)
  const legend =
    editableOf(type).some(isRequired) &&
    html`<p class="legend">${request.say('Fields with * are required.')}</p>`
  const list = listBehind(request, type)
  const history = await historyFields(request, stored as Stored, refusal)
  const form = formHtml(request, {
    action: stored ? `${pathTo(stored, type)}/edit` : `${routeOf(type)}/new`,
    behaviours: BEHAVIOURS,
    hiddenFields: html`${history}${refusal && html`<span data-graft-unsaved hidden></span>`}${list && hidden('_back', list)}${!stored && isForPicker(request) && hidden('_picker', 1)}`,
    content: html`${lead}${legend}${html.trusted(fields)}`,
    button: 'Save',
    back: list ?? (stored ? pathTo(stored, type) : routeOf(type)),
  })
  return request.page(title, form, refusal ? visibleStatus(request, status) : 200)
}

export const showExpired = (request: AppRequest, type: Class, stored?: Entity): Promise<Response> =>
  showForm(request, type, stored, { problem: request.say(EXPIRED), status: 403 })

export function notifyOfSave(request: AppRequest, text: string, level: Notice['level']): void {
  // A picker stays on its page, so the notice would come with some later one.
  if (!isForPicker(request) || !request.isModal) request.notify(text, level)
}

export async function goToSaved(
  request: AppRequest,
  type: Class,
  saved: Entity,
): Promise<Response> {
  const { source, later } = siteOf(request)
  later(source.finder.index.tidy())
  notifyOfSave(request, request.say('Saved {label}', { label: await labelOf(saved) }), 'success')
  const own = offers(request, `GET ${routeOf(type)}/:id`) ? pathTo(saved, type) : '/'
  return request.redirect(listBehind(request, type) ?? own)
}
