// A field that goes by its markup: the names in `data-transform`, and its mask.
import { FORMAT_NAMES } from '../../derived/format-names.ts'
import type { Cleanup } from '../../dom/listen.ts'
import { elementError } from '../../dom/options.ts'
import { sharedState } from '../../dom/shared-state.ts'
import { handleOf, markup } from './transform-field.ts'
import type { Field, Transforms } from './transform.ts'

/** A page cannot define these. It may have defined a later name before that was built in, and then it wins. */
const RESERVED = ['trim', 'lower', 'upper', 'phone', 'cents', 'decimal'] as const

/** What makes the built-in transforms. The on-demand script has only those that the page names. */
export type Makers = Record<(typeof FORMAT_NAMES)[number] | 'mask', () => Transforms>

const isAmong = <Name extends string>(names: readonly Name[], name: string): name is Name =>
  names.includes(name as Name)

const defined = /* @__PURE__ */ sharedState('fieldTransforms', () => new Map<string, Transforms>())

/** Gives a transform, or a list of them, a name for `data-transform`. */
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
  if (!isAmong(FORMAT_NAMES, name)) return
  // Fields that have taken the built-in one read their markup again.
  for (const field of globalThis.document?.querySelectorAll(`[data-transform*="${name}"]`) ?? [])
    field.setAttribute('data-transform', field.getAttribute('data-transform')!)
}

function transformsNamed(name: string, field: Field, makers: Makers): Transforms {
  const own = defined().get(name)
  if (own) return own
  if (isAmong(FORMAT_NAMES, name)) return makers[name]()
  const known = [...new Set([...RESERVED, ...FORMAT_NAMES, ...defined().keys()])].join(', ')
  throw elementError('fields', `data-transform accepts ${known}, not "${name}"`, field)
}

/** The transforms in `data-transform`, and then the mask in `data-mask` or `data-masks`. */
function transformsInMarkup(field: Field, makers: Makers): Transforms {
  const names = field.getAttribute('data-transform')?.match(/[^\s,]+/g) ?? []
  const transforms = names.flatMap((name) => transformsNamed(name, field, makers))
  return field.matches('[data-mask],[data-masks]') ? transforms.concat(makers.mask()) : transforms
}

export const fieldFromMarkup = (field: Field, makers: Makers): Cleanup =>
  handleOf(field, () => transformsInMarkup(field, makers)).destroy

/** This is what lets `transformField(field)` go by the field's markup. */
export function offerMarkup(makers: Makers): void {
  markup().attach ??= (field) => fieldFromMarkup(field, makers)
}
