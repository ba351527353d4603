// The post of the form that edits an object, which others may have changed or deleted meanwhile.
import { routeOf } from '../../model/context.ts'
import { html } from '../../model/html.ts'
import type { Class } from '../../model/metadata.ts'
import type { Response } from '../http/messages.ts'
import { lockRow, versionOf } from '../storage/row-version.ts'
import type { Guard } from '../storage/save.ts'
import { boundId } from '../storage/values.ts'
import { notFound, offers, siteOf, type AppRequest } from './app-request.ts'
import { differences, hidden, question } from './form-parts.ts'
import { goToSaved, showForm, type Stored } from './model-form.ts'
import { CLASH_FIELDS, postShowing, readEdit, type EditResult } from './read-edit.ts'
import { saveChecked } from './save-checked.ts'
import { hasBuiltInControl, Seen } from './seen.ts'
import { asNextForm } from './sent-once.ts'

/** Each round lets at least one of several simultaneous saves through. */
const MOST_ROUNDS = 50

const IN_DEMAND = 'This was not saved, since others keep changing it. Save again.'
const CLASH = 'This was not saved, since someone else has changed the same thing.'
const DELETED =
  'This was deleted while you were editing it, so nothing was saved. What you typed is still here.'

class Overtaken extends Error {}

/** Until the question is answered, every save meets the same clash. */
async function showClashes(
  request: AppRequest,
  type: Class,
  [theirs, mine]: [Stored, Stored],
  { clashes, settled }: EditResult,
  seen: Seen,
): Promise<Response> {
  const refreshed = settled.filter(hasBuiltInControl)
  for (const property of refreshed) await seen.add(property, await theirs[property.name])
  const marks = [
    hidden(CLASH_FIELDS.theirs, await Seen.of(request, theirs, clashes)),
    hidden(CLASH_FIELDS.mine, await Seen.of(request, mine, clashes)),
  ]
  const message = request.say('Someone else has changed this too.')
  const choice = question(CLASH_FIELDS.answer, request.say('Value to keep'), [
    ['theirs', request.say('Keep what is saved now')],
    ['mine', request.say('Overwrite it with mine')],
  ])
  return showForm(request, type, theirs, {
    problem: request.say(CLASH),
    details: html`${await differences(request, clashes, theirs, mine)}${marks}${choice}`,
    errors: Object.fromEntries(clashes.map(({ name }) => [name, message])),
    input: postShowing(request.data, theirs, refreshed),
    seen,
  })
}

/** What was typed comes back in the form for a new object. */
export function showDeleted(request: AppRequest, type: Class): Response | Promise<Response> {
  if (!boundId(request.parameters.id)) return notFound(request)
  if (request.data._once) request.data = asNextForm(request.data)
  const offer = question('_restore', request.say('What to save'), [
    ['1', request.say('Add this as a new record')],
  ])
  return showForm(request, type, undefined, {
    problem: request.say(DELETED),
    details: offers(request, `POST ${routeOf(type)}/new`) ? offer : undefined,
    status: 404,
  })
}

/** It throws `Overtaken` if another save comes between its reading and its writing. */
async function tryEdit(request: AppRequest, type: Class, rowId: bigint): Promise<Response> {
  const { source } = siteOf(request)
  const { engine } = source
  const read = async () => (await source.read(type, rowId)) as Stored | undefined
  const version = await versionOf(engine, engine.db, type, rowId)

  /** For a refusal to show, once the first copy holds what was typed. */
  async function readAgain(): Promise<Stored> {
    const stored = await read()
    if (!stored || (await versionOf(engine, engine.db, type, rowId)) !== version)
      throw new Overtaken()
    return stored
  }

  const object = await read()
  if (!object) return showDeleted(request, type)
  const seen = Seen.posted(request)
  const result = await readEdit(request, object, seen)
  if (result.errors) return showForm(request, type, object, { errors: result.errors, seen })
  if (result.clashes.length)
    return showClashes(request, type, [await readAgain(), object], result, seen!)

  const isUnchanged: Guard = {
    async before(db) {
      await lockRow(db, type, rowId)
      if ((await versionOf(engine, db, type, rowId)) !== version) throw new Overtaken()
    },
  }
  const refusal = await saveChecked(request, object, isUnchanged)
  if (refusal) return showForm(request, type, await readAgain(), { ...refusal, seen })
  await seen?.noteSaved(object, result.settled)
  return goToSaved(request, type, object)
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
  return stored
    ? showForm(request, type, stored, { problem: request.say(IN_DEMAND) })
    : showDeleted(request, type)
}
