// The round trip: an object to its fields, and a post back to the object.
import { checkWhole } from './check.ts'
import { EDIT, HTML, IGNORE, INPUT } from './constants.ts'
import {
  contextFor,
  errorOf,
  fieldsOf,
  pageIn,
  settle,
  type Errors,
  type Options,
  type Post,
  type Settled,
} from './context.ts'
import { element, html } from './html.ts'
import { classOf, type ObjectOrType } from './metadata.ts'
import { instanceOf, isEmpty, propertiesOf, type Instance, type Property } from './properties.ts'
import { ReflectClass } from './reflect.ts'
import { faultIn } from './rules.ts'
import { bindTransformers, transformersFor } from './transformer.ts'
import { isRequired } from './values.ts'
import { checkedLocale, InputError, say, WORDS } from './words.ts'

export type FormResult<T> =
  { object: T; errors?: undefined } | { object?: undefined; errors: Errors }

const objectOf = <T extends object>(target: ObjectOrType<T>): T =>
  typeof target === 'function' ? instanceOf(classOf(target)) : target

/** It takes both a control and a way to read that control's post. */
export const editableOf = (target: ObjectOrType): Property[] =>
  [...propertiesOf(classOf(target)).values()].filter(
    (property) =>
      property.kind !== 'id' &&
      [EDIT, INPUT].every((direction) => transformersFor(property, HTML, direction)[0]),
  )

/** The HTML of an object's fields, or of a new object's. The `<form>` and its button are yours. */
export async function renderForm(
  target: ObjectOrType,
  options: Omit<Options, 'resolve'> = {},
): Promise<string> {
  const settled = settle(options)
  for (const { name, kind } of editableOf(target)) {
    // Its box comes back empty, and sent like that would quietly keep the old one.
    if (kind !== 'password' || !settled.errors || isEmpty(settled.input?.[name])) continue
    settled.errors = { [name]: say(WORDS.passwordAgain, settled.locale), ...settled.errors }
  }
  const reflection = new ReflectClass(objectOf(target) as Instance, settled)
  const fields: string[] = []
  for (const property of editableOf(target)) {
    const control = await reflection.property(property.name).edit()
    const error = errorOf(property, settled)
    const message =
      error &&
      element(
        'span',
        { class: 'graft-form-error', id: `${contextFor(property, settled).id}-error` },
        error,
      )
    const isMarked = pageIn(settled) && isRequired(property)
    const classes = isMarked ? 'graft-form-field required' : 'graft-form-field'
    if (control)
      fields.push(`${element('div', { class: classes }, html.trusted(control), message)}`)
  }
  return fields.join('\n')
}

/** The new value, or `undefined` to leave the property as it is. */
async function readProperty(
  object: Instance,
  property: Property,
  fields: Record<string, unknown>,
  options: Settled,
): Promise<unknown> {
  const { name, kind, type } = property
  // A group of checkboxes sends its name any number of times, or not at all.
  const posted = type === Array ? [fields[name] ?? []].flat() : fields[name]
  const isLeftOut =
    kind === 'password' ? isEmpty(posted) : kind !== 'boolean' && posted === undefined
  if (isLeftOut) return undefined
  const value = await bindTransformers(property, HTML, INPUT, options)(posted, object, fields)
  // A form cannot tell '' from null or undefined.
  const isStillEmpty = isEmpty(value) && isEmpty(object[name])
  return value === IGNORE || isStillEmpty ? undefined : value
}

/** A custom transformer may show a control for some objects only, and what has none is not editable. */
async function hasControl(
  object: Instance,
  { name }: Property,
  options: Settled,
): Promise<boolean> {
  return !!(await new ReflectClass(object, options).property(name).edit())
}

const errorsFrom = (faults: Map<string, InputError>, locale: string): Errors =>
  Object.fromEntries(
    [...faults].map(([name, { message, details }]) => [name, say(message, locale, details)]),
  )

/** Gives the way back. If a setter throws, the properties before it are put back. */
function assignAll(object: Instance, changes: Map<string, unknown>): () => void {
  const earlier = new Map<string, unknown>()
  const putBack = (): void => earlier.forEach((value, name) => (object[name] = value))
  try {
    for (const [name, value] of changes) {
      const before = object[name]
      object[name] = value
      earlier.set(name, before)
    }
  } catch (error) {
    putBack()
    throw error
  }
  return putBack
}

type ReadOptions = Pick<Options, 'locale' | 'resolve' | 'resolveIds'>

/** Reads a post into an object, or into a new one. If there is any error, nothing is changed. */
export async function readForm<T extends object>(
  target: ObjectOrType<T>,
  data: Post,
  options: ReadOptions = {},
): Promise<FormResult<T>> {
  const object = objectOf(target)
  const { errors, putBack } = await readProperties(object, data, options)
  if (errors) return { errors }
  let isKept = false
  try {
    const errors = await checkWhole(object, checkedLocale(options.locale))
    isKept = !errors
    return errors ? { errors } : { object }
  } finally {
    if (!isKept) putBack!()
  }
}

/** As `readForm`, without the class's checks. */
export async function readProperties(
  target: object,
  data: Post,
  options: ReadOptions,
): Promise<{ errors?: Errors; putBack?: () => void }> {
  const settled = settle(options)
  const fields = fieldsOf(data)
  const object = target as Instance
  const changes = new Map<string, unknown>()
  const faults = new Map<string, InputError>()
  for (const property of editableOf(target)) {
    const { name, kind } = property
    try {
      if (!(await hasControl(object, property, settled))) continue
      const value = await readProperty(object, property, fields, settled)
      if (value !== undefined) changes.set(name, value)
      // What is kept of a password is often its hash. The rules are about what was typed.
      else if (kind === 'password' && !isEmpty(object[name])) continue
      const kept = value === undefined ? await object[name] : value
      const fault = faultIn(
        kind === 'password' && value !== undefined ? fields[name] : kept,
        property,
        settled.locale,
      )
      if (fault) faults.set(name, fault)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      faults.set(name, error)
    }
  }
  if (faults.size) return { errors: errorsFrom(faults, settled.locale) }
  return { putBack: assignAll(object, changes) }
}

/** The errors of an object, or `undefined` if it keeps every rule. */
export async function validate(
  object: object,
  options: Pick<Options, 'locale'> = {},
): Promise<Errors | undefined> {
  const locale = checkedLocale(options.locale)
  const values = objectOf(object) as Instance
  const faults = new Map<string, InputError>()
  for (const property of propertiesOf(classOf(object)).values()) {
    const fault = faultIn(await values[property.name], property, locale)
    if (fault) faults.set(property.name, fault)
  }
  return faults.size ? errorsFrom(faults, locale) : checkWhole(values, locale)
}
