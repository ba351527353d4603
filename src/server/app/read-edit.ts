// Reads an edit form into an object that others may have changed since the form was opened.
import type { Errors } from '../../model/context.ts'
import { editableOf, readProperties } from '../../model/form.ts'
import type { Instance, Property } from '../../model/properties.ts'
import type { AppRequest } from './app-request.ts'
import { formOptions } from './related.ts'
import {
  CLASH_FIELD,
  CLASH_SEEN_FIELD,
  isClashAnswered,
  printOf,
  Seen,
  SEEN_FIELD,
} from './seen.ts'

export interface EditResult {
  errors?: Errors
  /** The properties that both people changed, each to another value. The object then holds what was typed. */
  clashes: Property[]
  /** Those that others changed, and whose new value stands. */
  settled: Property[]
}

/** The properties of the clash that this form was sent back with. */
function disputedIn(request: AppRequest, object: Instance): Property[] {
  const { data } = request
  const [first, later] = [SEEN_FIELD, CLASH_SEEN_FIELD].map((name) =>
    Seen.from(request, data[name]),
  )
  if (!first || !later) return []
  return editableOf(object).filter((property) => first.differsIn(property, later))
}

/** What this person left alone keeps the value that the object has now. The class's checks are still to come. */
export async function readEdit(
  request: AppRequest,
  object: Instance,
  seen: Seen | undefined,
): Promise<EditResult> {
  const disputed = disputedIn(request, object)
  const undecided = isClashAnswered(request) ? [] : disputed
  const yielded = new Map<Property, unknown>()
  for (const property of request.data[CLASH_FIELD] === 'theirs' ? disputed : [])
    yielded.set(property, await object[property.name])
  request.data = postShowing(request.data, object, [...yielded.keys()])
  const post = { ...request.data }
  const changedByOthers = new Map<Property, { value: unknown; print: string }>()
  for (const property of seen ? editableOf(object) : []) {
    const value = await object[property.name]
    const print = printOf(value, property)
    const isStale = !seen!.held(property, print)
    if (isStale) changedByOthers.set(property, { value, print })
    if (undecided.includes(property)) continue
    // What a reference points to may have been renamed, and its old label would then find nothing.
    if ((isStale || property.related) && seen!.isUntouched(property)) delete post[property.name]
  }
  const { errors } = await readProperties(object, post, formOptions(request))
  if (errors) return { errors, clashes: [], settled: [] }

  // An application's own control may read its absence as empty.
  for (const [{ name }, value] of yielded) object[name] = value

  const clashes: Property[] = []
  for (const [property, theirs] of changedByOthers) {
    const mine = printOf(await object[property.name], property)
    if (mine === theirs.print) continue
    if (seen!.held(property, mine) && !undecided.includes(property))
      object[property.name] = theirs.value
    else clashes.push(property)
  }
  const settled = [...changedByOthers.keys()].filter((property) => !clashes.includes(property))
  return { clashes, settled }
}

/** The post, with the controls of some properties made to show what an object holds. */
export function postShowing(post: Instance, object: Instance, properties: Property[]): Instance {
  const shown = { ...post }
  for (const { name, kind } of properties) {
    // A control that is left out shows the object's value, but a checkbox would be unticked.
    if (kind === 'boolean') shown[name] = `${!!object[name]}`
    else delete shown[name]
  }
  return shown
}
