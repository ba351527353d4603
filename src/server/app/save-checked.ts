// Stores an object that a form has filled, unless its class's checks or the database refuse it.
import { checkWhole } from '../../model/check.ts'
import type { Property } from '../../model/properties.ts'
import { isConflict } from '../storage/errors.ts'
import type { Guard } from '../storage/save.ts'
import { takenValuesOf } from '../storage/taken.ts'
import { siteOf, type AppRequest } from './app-request.ts'
import type { Refusal } from './model-form.ts'

const NOT_ALLOWED =
  'This was not saved. It repeats something that has to be unique, or refers to something that has been deleted.'

class Taken extends Error {}

/** Gives why it was not saved, or nothing. What the guard throws is passed on. */
export async function saveChecked(
  request: AppRequest,
  object: object,
  guard?: Guard,
): Promise<Refusal | undefined> {
  const { source } = siteOf(request)
  const errors = await checkWhole(object, request.locale)
  if (errors) return { errors }
  const takenIn = await takenValuesOf(object)
  let taken: Property[] = []
  try {
    await source.saveGuarded(object, {
      ...guard,
      async before(db) {
        await guard?.before(db)
        // A property that keeps its old repeats has no index to refuse new ones.
        taken = await takenIn(db)
        if (taken.length) throw new Taken()
      },
    })
    return undefined
  } catch (error) {
    // Of two saves at once, the index refuses the later.
    if (isConflict(error)) taken = await takenIn(source.engine.db)
    else if (!(error instanceof Taken)) throw error
  }
  if (!taken.length) return { problem: request.say(NOT_ALLOWED) }
  const message = request.say('This is already in use.')
  return { errors: Object.fromEntries(taken.map(({ name }) => [name, message])) }
}
