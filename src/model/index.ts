export {
  ALL,
  EDIT,
  HTML,
  IGNORE,
  INPUT,
  JSON,
  OUTPUT,
  READ,
  SAVE,
  SQL,
  type Direction,
  type Format,
} from './constants.ts'
export { Check } from './check.ts'
export type { Context, Errors, Options } from './context.ts'
export {
  Cents,
  Editable,
  EmailAddress,
  emailAddressOf,
  FormerNames,
  Grouping,
  Length,
  lengthOf,
  MaxLength,
  maxLengthOf,
  MaxValue,
  maxValueOf,
  MinLength,
  minLengthOf,
  MinValue,
  minValueOf,
  Multiline,
  Password,
  Phone,
  Precision,
  precisionOf,
  PropertyType,
  Required,
  Signed,
  signedOf,
  Unique,
  Values,
  WHOLE,
  type PrecisionType,
  type Ranged,
} from './decorators.ts'
export { readForm, renderForm, validate, type FormResult } from './form.ts'
export { html, type Html } from './html.ts'
export { ListColumns } from './list-columns.ts'
export type { Class, KeyOf, ObjectOrType } from './metadata.ts'
export { ReflectClass, ReflectProperty, type HtmlContainer } from './reflect.ts'
export { Store, storeDependsOn, storeOf } from './store.ts'
export {
  applyTransformer,
  setFormatTransformer,
  setPropertyTransformer,
  setPropertyTransformers,
  setPropertyTypeTransformer,
  setPropertyTypeTransformers,
  Transform,
  type FormatTransformer,
  type Transformer,
  type Transformers,
} from './transformer.ts'
export { Uses } from './uses.ts'
export {
  classOutputDependsOn,
  classRepresentativeDependsOn,
  classViewDependsOn,
  Display,
  displayOf,
  outputOf,
  Representative,
  representativeOf,
  representativeValueOf,
  trOutputOf,
} from './view.ts'
export { InputError } from './words.ts'
