export type {} from './refusal.ts'
export { defineFieldTransform } from './markup.ts'
export { toInputMask } from './mask-transform.ts'
export { toCents, toDecimal, toMoney } from './number-transforms.ts'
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
