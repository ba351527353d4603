// Reads an edit form into an object that others may have changed since the form was opened.
import type { Errors } from '../../model/context.ts'
import { editableOf, readProperties } from '../../model/form.ts'
import type { Instance, Property } from '../../model/properties.ts'
import type { AppRequest } from './app-request.ts'
import { formOptions } from './related.ts'
import { printOf, Seen } from './seen.ts'

/** The answer to a clash, and the marks of the two values that the question was about. */
export const CLASH_FIELDS = { answer: '_clash', theirs: '_clash_theirs', mine: '_clash_mine' }

export interface EditResult {
  errors?: Errors
  /** The properties that both people changed, each to another value. The object then holds what was typed. */
  clashes: Property[]
  /** Those that others changed, and whose new value stands. */
  settled: Property[]
}

/** What this person left alone keeps the value that the object has now. The class's checks are still to come. */
export async function readEdit(
  request: AppRequest,
  object: Instance,
  seen: Seen | undefined,
): Promise<EditResult> {
  const post = { ...request.data }
  const answer = post[CLASH_FIELDS.answer]
  const asked = {
    theirs: Seen.from(request, post[CLASH_FIELDS.theirs]),
    mine: Seen.from(request, post[CLASH_FIELDS.mine]),
  }
  const changedByOthers = new Map<Property, { value: unknown; print: string }>()
  for (const property of seen ? editableOf(object) : []) {
    const value = await object[property.name]
    const print = printOf(value, property)
    // The person has seen this value, and wants it replaced.
    if (answer === 'mine' && asked.theirs?.held(property, print)) await seen!.add(property, value)
    const isStale = !seen!.held(property, print)
    if (isStale) changedByOthers.set(property, { value, print })
    if (asked.mine?.has(property)) continue
    // What a reference points to may have been renamed, and its old label would then find nothing.
    if ((isStale || property.related) && seen!.isUntouched(property)) delete post[property.name]
  }
  const { errors } = await readProperties(object, post, formOptions(request))
  if (errors) return { errors, clashes: [], settled: [] }

  const clashes: Property[] = []
  for (const [property, theirs] of changedByOthers) {
    const mine = printOf(await object[property.name], property)
    if (mine === theirs.print) continue
    // A value that was typed after the question is not the one that its answer gives up.
    const givesWay = asked.mine?.has(property)
      ? answer === 'theirs' && asked.mine.held(property, mine)
      : seen!.held(property, mine)
    if (givesWay) object[property.name] = theirs.value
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
