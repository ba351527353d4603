// Rules that take more than one property.
import type { Untyped } from '../formats/untyped.ts'
import type { Errors } from './context.ts'
import { demand, typeDecorator, type TypeDecorator } from './decorate.ts'
import {
  classOf,
  lineageOf,
  modelError,
  note,
  notebookOf,
  OF_CLASS,
  show,
  type Class,
} from './metadata.ts'
import { InputError, say } from './words.ts'

/** By property, a message. One that is empty or false is no problem, and neither is giving nothing. */
type Findings = Record<string, string | InputError | false | null | undefined> | false | null | void

type Checker<T> = (object: T) => Findings | Promise<Findings>

const ownChecksOf = (type: Class): Checker<object>[] =>
  (notebookOf(type).get(OF_CLASS)?.checks as Checker<object>[] | undefined) ?? []

/** A rule for the whole object. It runs once each property keeps its own rules. */
export function Check<T extends object = Untyped>(check: Checker<T>): TypeDecorator {
  demand(
    typeof check === 'function' && !/^class\b/.test(`${check}`),
    'Check',
    'a function of the object',
    (check as Function)?.name ?? check,
  )
  // Decorators run from the bottom up, and checks from the top down.
  return typeDecorator('Check', (type) =>
    note(type, OF_CLASS, { checks: [check, ...ownChecksOf(type)] }),
  )
}

/** The errors of the checks of its class, its parents and its mixins. A property keeps its first. */
export async function checkWhole(object: object, locale: string): Promise<Errors | undefined> {
  const type = classOf(object)
  const errors = new Map<string, string>()
  for (const check of lineageOf(type).toReversed().flatMap(ownChecksOf)) {
    const findings = (await check(object)) || {}
    if (typeof findings !== 'object' || Array.isArray(findings) || findings instanceof Error)
      throw misuse(type, findings)
    for (const [name, found] of Object.entries(findings)) {
      if (!found || errors.has(name)) continue
      if (typeof found === 'string') errors.set(name, say(found, locale))
      else if (found instanceof InputError)
        errors.set(name, say(found.message, locale, found.details))
      else throw misuse(type, found)
    }
  }
  return errors.size ? Object.fromEntries(errors) : undefined
}

const misuse = (type: Class, given: unknown): Error =>
  modelError(
    `a @Check of ${type.name} has to give messages by property, as in { due: 'Too early.' }, or nothing, not ${show(given)}`,
  )
