import type { Cleanup } from '../dom/listen.ts'
import { elementError } from '../dom/options.ts'
import { sharedState } from '../dom/shared-state.ts'
import { toDate, toTime } from './date-transforms.ts'
import { toInputMask } from './mask-transform.ts'
import { toCents, toDecimal, toMoney } from './number-transforms.ts'
import { toCardNumber, toExpiry, toIban } from './payment-transforms.ts'
import { toPhoneNumber } from './phone-transform.ts'
import { toLowerCase, toTrimmed, toUpperCase } from './text-transforms.ts'
import { handleOf } from './transform-field.ts'
import type { Field, Transforms } from './transform.ts'

/** A page cannot define these names. */
const RESERVED: Record<string, () => Transforms> = {
  trim: toTrimmed,
  lower: toLowerCase,
  upper: toUpperCase,
  phone: toPhoneNumber,
  cents: toCents,
  decimal: toDecimal,
}

/** A page may have defined a later name before it was built in, so its own definition wins. */
const BUILT_IN: typeof RESERVED = {
  ...RESERVED,
  money: toMoney,
  date: toDate,
  time: toTime,
  card: toCardNumber,
  expiry: toExpiry,
  iban: toIban,
}

const defined = /* @__PURE__ */ sharedState('fieldTransforms', () => new Map<string, Transforms>())

/** Gives a transform, or a list of them, a name for `data-transform`. */
export function defineFieldTransform(name: string, transforms: Transforms): void {
  if (!/^[\w-]+$/.test(name) || Object.hasOwn(RESERVED, name)) {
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
  if (!Object.hasOwn(BUILT_IN, name)) return
  // Fields that have taken the built-in one read their markup again.
  for (const field of globalThis.document?.querySelectorAll(`[data-transform*="${name}"]`) ?? [])
    field.setAttribute('data-transform', field.getAttribute('data-transform')!)
}

function transformsNamed(name: string, field: Field): Transforms {
  const own = defined().get(name)
  if (own) return own
  if (Object.hasOwn(BUILT_IN, name)) return BUILT_IN[name]!()
  const known = [...new Set([...Object.keys(BUILT_IN), ...defined().keys()])].join(', ')
  throw elementError('fields', `data-transform accepts ${known}, not "${name}"`, field)
}

/** The transforms in `data-transform`, and then the mask in `data-mask` or `data-masks`. */
function transformsInMarkup(field: Field): Transforms {
  const names = field.getAttribute('data-transform')?.match(/[^\s,]+/g) ?? []
  const transforms = names.flatMap((name) => transformsNamed(name, field))
  return field.matches('[data-mask],[data-masks]') ? [...transforms, toInputMask()] : transforms
}

export const fieldFromMarkup = (field: Field): Cleanup =>
  handleOf(field, () => transformsInMarkup(field)).destroy
