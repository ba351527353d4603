// The post of the form that makes an object.
import { routeOf } from '../../model/context.ts'
import { editableOf, readProperties } from '../../model/form.ts'
import { html } from '../../model/html.ts'
import type { Class } from '../../model/metadata.ts'
import { instanceOf, type Instance, type Property } from '../../model/properties.ts'
import type { Response } from '../http/messages.ts'
import { offers, siteOf, type AppRequest } from './app-request.ts'
import { differences, hidden, question } from './form-parts.ts'
import { goToSaved, listBehind, notifyOfSave, showForm, type Stored } from './model-form.ts'
import { labelOf, pathTo } from './model-pages.ts'
import { formOptions } from './related.ts'
import { saveChecked } from './save-checked.ts'
import { printOf, Seen, SEEN_FIELD } from './seen.ts'
import { asNextForm, firstSaveOf, onlyOnce, SentChanged, SentTwice } from './sent-once.ts'

const AGAIN_FIELD = '_again'

const SAVED_BEFORE =
  'This form was already saved, as {label}. What you have changed since then is not saved yet.'

const editRouteOf = (type: Class): string => `POST ${routeOf(type)}/:id/edit`

/** Not a password, of which no mark should be stored. */
const comparedOf = (type: Class): Property[] =>
  editableOf(type).filter(({ kind }) => kind !== 'password')

/** The person may not know of the first save, or may have gone back to enter the next object. */
async function askAboutFirst(
  request: AppRequest,
  type: Class,
  [stored, typed]: [Stored, Instance],
  firstSent: Seen | undefined,
): Promise<Response> {
  const label = await labelOf(stored)
  const answers: [string, string][] = [
    ['new', request.say('Keep {label} as it is, and add this as well', { label })],
  ]
  if (offers(request, editRouteOf(type)))
    answers.unshift(['change', request.say('Change {label}', { label })])
  // As an edit form, it seems to have opened on whatever was left alone, so that other people's changes stand.
  const seen = new Seen(request, `${pathTo(stored, type)}/edit`)
  const changed: Property[] = []
  for (const property of editableOf(type)) {
    const value = await typed[property.name]
    const isLeftAlone = firstSent?.held(property, printOf(value, property))
    await seen.add(property, isLeftAlone ? value : await stored[property.name])
    if (!isLeftAlone && comparedOf(type).includes(property)) changed.push(property)
  }
  return showForm(request, type, undefined, {
    problem: request.say(SAVED_BEFORE, { label }),
    details: html`${!!changed.length && (await differences(request, changed, stored, typed))}${hidden(SEEN_FIELD, seen)}${question(AGAIN_FIELD, request.say('What to save'), answers)}`,
  })
}

/** Through the edit route, where the application may have rules of its own. */
function changeFirst(request: AppRequest, type: Class, id: string): Response | Promise<Response> {
  request.path = `${routeOf(type)}/${id}/edit`
  request.parameters.id = id
  return siteOf(request).handlerOf(editRouteOf(type))!(request)
}

export async function saveNew(request: AppRequest, type: Class): Promise<Response> {
  const { engine } = siteOf(request).source
  const { [AGAIN_FIELD]: answer, ...post } = request.data
  const first = answer === 'change' && (await firstSaveOf(engine, type, post))
  if (first && offers(request, editRouteOf(type))) return changeFirst(request, type, first.id)
  request.data = answer === 'new' ? asNextForm(post) : post

  const object = instanceOf(type) as Instance
  const { errors } = await readProperties(object, request.data, formOptions(request))
  if (errors) return showForm(request, type, undefined, { errors })
  const marks = `${await Seen.of(request, object, comparedOf(type))}`
  try {
    const refusal = await saveChecked(request, object, onlyOnce(engine, type, request.data, marks))
    return await (refusal
      ? showForm(request, type, undefined, refusal)
      : goToSaved(request, type, object as Stored))
  } catch (error) {
    if (!(error instanceof SentTwice || error instanceof SentChanged)) throw error
    return answerRepeat(request, type, object, error instanceof SentChanged)
  }
}

async function answerRepeat(
  request: AppRequest,
  type: Class,
  typed: Instance,
  isChanged: boolean,
): Promise<Response> {
  const { source } = siteOf(request)
  const first = await firstSaveOf(source.engine, type, request.data)
  const stored = first && ((await source.read(type, first.id)) as Stored | undefined)
  if (first && !stored) {
    // It has been deleted since, so there is nothing to repeat.
    request.data = asNextForm(request.data)
    return saveNew(request, type)
  }
  if (stored && isChanged)
    return askAboutFirst(request, type, [stored, typed], Seen.from(request, first.marks))
  notifyOfSave(request, request.say('This was sent twice, and is saved once'), 'info')
  return request.redirect(listBehind(request, type) ?? routeOf(type))
}
