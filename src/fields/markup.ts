import type { Cleanup } from '../dom/listen.ts'
import { elementError } from '../dom/options.ts'
import { sharedState } from '../dom/shared-state.ts'
import { toInputMask } from './mask-transform.ts'
import { toCents, toDecimal } from './number-transforms.ts'
import { toPhoneNumber } from './phone-transform.ts'
import { toLowerCase, toTrimmed, toUpperCase } from './text-transforms.ts'
import { transformField } from './transform-field.ts'
import type { Field, Transforms } from './transform.ts'

const BUILT_IN: Record<string, () => Transforms> = {
  trim: toTrimmed,
  lower: toLowerCase,
  upper: toUpperCase,
  phone: toPhoneNumber,
  cents: toCents,
  decimal: toDecimal,
}

const defined = /* @__PURE__ */ sharedState('fieldTransforms', () => new Map<string, Transforms>())

/** Gives a transform, or a list of them, a name for `data-transform`. */
export function defineFieldTransform(name: string, transforms: Transforms): void {
  if (!/^[\w-]+$/.test(name) || Object.hasOwn(BUILT_IN, name)) {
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
}

/** Runs the transforms in `data-transform`, and then the mask in `data-mask`. */
export function fieldFromMarkup(field: Field): Cleanup {
  const names = field.getAttribute('data-transform')?.match(/[^\s,]+/g) ?? []
  const transforms = names.flatMap((name) => {
    const found = Object.hasOwn(BUILT_IN, name) ? BUILT_IN[name]!() : defined().get(name)
    if (found) return found
    const known = [...Object.keys(BUILT_IN), ...defined().keys()].join(', ')
    throw elementError('fields', `data-transform accepts ${known}, not "${name}"`, field)
  })
  if (field.hasAttribute('data-mask')) transforms.push(toInputMask())
  return transformField(field, transforms).destroy
}
