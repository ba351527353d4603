// The names that a field's markup gives to transforms.
import { attachAgain } from '../../build/attachments.ts'
import { FORMAT_NAMES } from '../../derived/format-names.ts'
import { elementError } from '../../dom/options.ts'
import { sharedState } from '../../dom/shared-state.ts'
import { handles } from './handle.ts'
import type { Field, Transforms } from './transform.ts'

/** A page cannot define these. It may have defined a later name before that was built in, and then it wins. */
const RESERVED = ['trim', 'lower', 'upper', 'phone', 'cents', 'decimal'] as const

/** What makes the built-in transforms. The on-demand script has only those that the page names. */
export type Makers = Record<(typeof FORMAT_NAMES)[number] | 'mask', () => Transforms>

const isAmong = <Name extends string>(names: readonly Name[], name: string): name is Name =>
  names.includes(name as Name)

const defined = /* @__PURE__ */ sharedState('fieldTransforms', () => new Map<string, Transforms>())

/** The fields whose markup named a transform that was not defined. */
const unknown = /* @__PURE__ */ sharedState('waitingFields', () => new WeakSet<Field>())

/** Gives a transform, or a list of them, a name for `data-graft-type` and `data-transform`. */
export function defineFieldTransform(name: string, transforms: Transforms): void {
  if (!/^[\w-]+$/.test(name) || isAmong(RESERVED, name)) {
    throw elementError(
      'defineFieldTransform',
      `the name must be one word that is not built in, not "${name}"`,
    )
  }
  if (![transforms].flat().every((transform) => transform?.on)) {
    throw elementError(
      'defineFieldTransform',
      'a transform is what toCustom(fn) and the like return',
    )
  }
  defined().set(name, transforms)
  const naming = `[data-transform*="${name}"],[data-graft-type*="${name}"]`
  const fields = [...(globalThis.document?.querySelectorAll<Field>(naming) ?? [])]
  const waiting = fields.filter((field) => unknown().has(field) && !handles().has(field))
  if (waiting.length) attachAgain(waiting)
  // Those that are attached read their markup again.
  for (const field of fields) {
    const attribute = field.hasAttribute('data-graft-type') ? 'data-graft-type' : 'data-transform'
    if (handles().has(field)) field.setAttribute(attribute, field.getAttribute(attribute)!)
  }
}

/** Whether a name is neither built in nor defined. Its field waits for a definition from then on. */
export function waitsFor(name: string, field: Field): boolean {
  const isUnknown = !defined().has(name) && !isAmong(FORMAT_NAMES, name)
  if (isUnknown) unknown().add(field)
  return isUnknown
}

/** The error for a name that an attribute does not take. */
export function nameError(
  attribute: string,
  name: string,
  builtIn: readonly string[],
  field: Field,
): Error {
  const known = [...new Set([...builtIn, ...defined().keys()])].join(', ')
  return elementError('fields', `${attribute} accepts ${known}, not "${name}"`, field)
}

export function transformsNamed(name: string, field: Field, makers: Makers): Transforms {
  if (waitsFor(name, field))
    throw nameError('data-transform', name, [...RESERVED, ...FORMAT_NAMES], field)
  return defined().get(name) ?? makers[name as keyof Makers]()
}

export const namesIn = (field: Field): string[] =>
  field.getAttribute('data-transform')?.match(/[^\s,]+/g) ?? []
