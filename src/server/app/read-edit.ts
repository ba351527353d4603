// Reads an edit form into an object that others may have changed since the form was opened.
import type { Errors } from '../../model/context.ts'
import { editableOf, readForm } from '../../model/form.ts'
import type { Instance, Property } from '../../model/properties.ts'
import type { AppRequest } from './app-request.ts'
import { formOptions } from './related.ts'
import { printOf, type Seen } from './seen.ts'

export interface EditResult {
  errors?: Errors
  /** The properties that both people changed, each to another value. The object then holds what was typed. */
  clashes: Property[]
  /** Those that others changed, and whose new value stands. */
  settled: Property[]
}

/** What this person left alone keeps the value that the object has now. */
export async function readEdit(
  request: AppRequest,
  object: Instance,
  seen: Seen | undefined,
): Promise<EditResult> {
  const post = { ...request.data }
  const changedByOthers = new Map<Property, { value: unknown; print: string }>()
  for (const property of seen ? editableOf(object) : []) {
    const value = await object[property.name]
    const print = printOf(value, property)
    const isStale = !seen!.held(property, print)
    if (isStale) changedByOthers.set(property, { value, print })
    // What a reference points to may have been renamed, and its old label would then find nothing.
    if ((isStale || property.related) && seen!.isUntouched(property)) delete post[property.name]
  }
  const { errors } = await readForm(object, post, formOptions(request))
  if (errors) return { errors, clashes: [], settled: [] }

  const clashes: Property[] = []
  for (const [property, theirs] of changedByOthers) {
    const mine = printOf(await object[property.name], property)
    if (mine === theirs.print) continue
    if (seen!.held(property, mine)) object[property.name] = theirs.value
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
