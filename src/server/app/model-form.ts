// The form that makes or edits an object, and its save.
import { routeOf, type Errors } from '../../model/context.ts'
import { readForm, renderForm } from '../../model/form.ts'
import { html, type Html } from '../../model/html.ts'
import type { Class } from '../../model/metadata.ts'
import type { Instance } from '../../model/properties.ts'
import { digest, randomToken } from '../accounts/passwords.ts'
import type { Response } from '../http/messages.ts'
import type { Entity } from '../storage/data-source.ts'
import { isConflict } from '../storage/errors.ts'
import { lockRow, versionOf } from '../storage/row-version.ts'
import type { Guard } from '../storage/save.ts'
import { boundId } from '../storage/values.ts'
import { notFound, offers, siteOf, visibleStatus, type AppRequest } from './app-request.ts'
import { clashesHtml, formHtml, labelOf, newTitle, pathTo } from './model-pages.ts'
import { postShowing, readEdit, type EditResult } from './read-edit.ts'
import { formOptions } from './related.ts'
import { hasBuiltInControl, Seen, SEEN_FIELD } from './seen.ts'
import { onlyOnce, SentTwice } from './sent-once.ts'

type Stored = Entity & Instance

/** Each round lets at least one of several simultaneous saves through. */
const MOST_ROUNDS = 50

const EXPIRED = 'This form had expired, and was not saved. Check it, and save again.'
const IN_DEMAND = 'This was not saved, since others keep changing it. Save again.'
const NOT_ALLOWED =
  'This was not saved. It repeats something that has to be unique, or refers to something that has been deleted.'
const CLASH =
  'This was not saved, since someone else has changed the same thing. Save again to put your value in the place of theirs.'

class Overtaken extends Error {}

interface Refusal {
  errors?: Errors
  /** About the whole form. */
  problem?: string
  /** It follows the problem. */
  details?: Html
  /** What to show in place of the post, and what that rests on. */
  input?: Instance
  seen?: Seen
  status?: number
}

const hidden = (name: string, value: unknown): Html =>
  html`<input type="hidden" name="${name}" value="${value}">`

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
  const { errors = {}, problem, details, status = 422 } = refusal ?? {}
  const title = stored
    ? request.say('Edit {label}', { label: await labelOf(stored) })
    : newTitle(request, type)
  const fields = await renderForm(stored ?? type, {
    ...formOptions(request),
    errors,
    input: refusal && (refusal.input ?? request.data),
  })
  const content = html`${problem && html`<p class="problem" role="alert">${request.say(problem)}</p>`}${details}${html.trusted(fields)}`
  const back = stored ? pathTo(stored, type) : routeOf(type)
  const history = await historyFields(request, stored as Stored, refusal)
  const form = formHtml(request, content, 'Save', back, history)
  return request.page(title, form, refusal ? visibleStatus(request, status) : 200)
}

export const showExpired = (request: AppRequest, type: Class, stored?: Entity): Promise<Response> =>
  showForm(request, type, stored, { problem: EXPIRED, status: 403 })

/** The next save wins, since the person has now seen the other's values. */
async function showClashes(
  request: AppRequest,
  type: Class,
  [theirs, mine]: [Stored, Stored],
  { clashes, settled }: EditResult,
): Promise<Response> {
  const seen = Seen.posted(request)!
  const refreshed = settled.filter(hasBuiltInControl)
  for (const property of [...clashes, ...refreshed])
    await seen.add(property, await theirs[property.name])
  const message = request.say('Someone else has changed this too.')
  const errors = Object.fromEntries(clashes.map(({ name }) => [name, message]))
  const input = postShowing(request.data, theirs, refreshed)
  const details = await clashesHtml(request, clashes, theirs, mine)
  return showForm(request, type, theirs, { problem: CLASH, details, errors, input, seen })
}

async function goToSaved(request: AppRequest, type: Class, saved: Entity): Promise<Response> {
  request.notify(request.say('Saved {label}', { label: await labelOf(saved) }))
  return request.redirect(offers(request, `GET ${routeOf(type)}/:id`) ? pathTo(saved, type) : '/')
}

export async function saveNew(request: AppRequest, type: Class): Promise<Response> {
  const { source } = siteOf(request)
  const { object, errors } = await readForm(type, request.data, formOptions(request))
  if (errors) return showForm(request, type, undefined, { errors })
  try {
    const saved = await source.saveGuarded(object, onlyOnce(source.engine, request.data))
    return await goToSaved(request, type, saved)
  } catch (error) {
    if (isConflict(error)) return showForm(request, type, undefined, { problem: NOT_ALLOWED })
    if (!(error instanceof SentTwice)) throw error
    request.notify(request.say('This was sent twice, and is saved once'), 'info')
    return request.redirect(routeOf(type))
  }
}

/** It throws `Overtaken` if another save comes between its reading and its writing. */
async function tryEdit(request: AppRequest, type: Class, rowId: bigint): Promise<Response> {
  const { source } = siteOf(request)
  const { engine } = source
  const read = async () => (await source.read(type, rowId)) as Stored | undefined
  const version = await versionOf(engine, engine.db, type, rowId)
  const object = await read()
  if (!object) return notFound(request)
  const seen = Seen.posted(request)
  const result = await readEdit(request, object, seen)
  if (result.errors) return showForm(request, type, object, { errors: result.errors })
  if (result.clashes.length) {
    const theirs = await read()
    const isStillSo = theirs && (await versionOf(engine, engine.db, type, rowId)) === version
    if (!isStillSo) throw new Overtaken()
    return showClashes(request, type, [theirs, object], result)
  }

  const isUnchanged: Guard = async (db) => {
    await lockRow(db, type, rowId)
    if ((await versionOf(engine, db, type, rowId)) !== version) throw new Overtaken()
  }
  try {
    await source.saveGuarded(object, isUnchanged)
    await seen?.noteSaved(object, result.settled)
    return await goToSaved(request, type, object)
  } catch (error) {
    if (!isConflict(error)) throw error
    return showForm(request, type, object, { problem: NOT_ALLOWED })
  }
}

export async function saveEdit(request: AppRequest, type: Class): Promise<Response> {
  const rowId = boundId(request.parameters.id)
  if (!rowId) return notFound(request)
  for (let round = 0; round < MOST_ROUNDS; round++) {
    try {
      return await tryEdit(request, type, rowId)
    } catch (error) {
      if (!(error instanceof Overtaken)) throw error
    }
  }
  const stored = await siteOf(request).source.read(type, rowId)
  return stored ? showForm(request, type, stored, { problem: IN_DEMAND }) : notFound(request)
}
