export type {} from './engine/rejected-keys.ts'
export type { FormatSpec } from './custom/format-transform.ts'
export { toFormat } from './custom/to-format.ts'
export { defineFieldTransform } from './engine/names.ts'
export { toInputMask } from './mask/transform.ts'
export * from './localised.ts'
export { toCardNumber, toExpiry, toIban } from './payment/transforms.ts'
export { toPhoneNumber } from './phone/transform.ts'
export {
  toCustom,
  toLowerCase,
  toTrimmed,
  toUpperCase,
  type FieldEvent,
} from './text/transforms.ts'
export type { FieldOptions } from './engine/settings.ts'
export type { FieldHandle } from './engine/handle.ts'
export { transformField } from './shown/transform-field.ts'
export { typedField, type TypedFieldHandle } from './typed/typed-field.ts'
export type { Transform, TransformOptions } from './engine/transform.ts'
