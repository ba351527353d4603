export type {} from './refusal.ts'
export { toDate, toTime } from './date-transforms.ts'
export { toFormat, type FormatSpec } from './format-transform.ts'
export { defineFieldTransform } from './names.ts'
export { toInputMask } from './mask-transform.ts'
export { toCents, toDecimal, toMoney } from './number-transforms.ts'
export { toCardNumber, toExpiry, toIban } from './payment-transforms.ts'
export { toPhoneNumber } from './phone-transform.ts'
export {
  toCustom,
  toLowerCase,
  toTrimmed,
  toUpperCase,
  type FieldEvent,
} from './text-transforms.ts'
export type { FieldOptions } from './settings.ts'
export { transformField, type FieldHandle } from './transform-field.ts'
export type { Transform, TransformOptions } from './transform.ts'
