import { report } from '../../build/report.ts'
import type { Field } from '../../control/text-box.ts'
import { FORMAT_NAMES } from '../../derived/format-names.ts'
import type { Cleanup } from '../../dom/listen.ts'
import { elementError } from '../../dom/options.ts'
import {
  handleFromMarkup,
  handleOf,
  markup,
  type FieldHandle,
  type ValueOf,
} from '../engine/handle.ts'
import { nameError, namesIn, transformsNamed, waitsFor, type Makers } from '../engine/names.ts'
import type { FieldOptions } from '../engine/settings.ts'
import type { Transforms } from '../engine/transform.ts'
import { TypedField } from './attach.ts'

export interface TypedFieldHandle<Value = string> extends FieldHandle<Value> {
  /** What the field shows. */
  readonly text: string
}

type TypedFieldOptions = Omit<FieldOptions, 'submit'>

/** How long a type may take to be defined, before the console is told that it is unknown. */
const PATIENCE_MS = 3000

/** These rewrite a text, or give a value in other units than the person sees. */
const NO_TYPES = ['trim', 'lower', 'upper', 'cents']

/** The handle of a field that its markup sets up. */
export function typedField<Value = string | number>(
  input: HTMLInputElement,
): TypedFieldHandle<Value>
/** Makes an input show a local text, while its `value` and its form have the plain value. */
export function typedField<const Given extends Transforms>(
  input: HTMLInputElement,
  format: Given,
  options?: TypedFieldOptions,
): TypedFieldHandle<ValueOf<Given>>
export function typedField(
  input: HTMLInputElement,
  format?: Transforms,
  options: TypedFieldOptions = {},
): FieldHandle<unknown> {
  const handle = format
    ? handleOf(TypedField, input, () => format, options)
    : handleFromMarkup(input, 'typedField')
  if (handle && 'text' in handle) return handle
  throw elementError(
    'fields',
    'typedField needs an input that is not a data-transform field, and a type that is defined',
    input,
  )
}

const typeOf = (field: Field): string => field.getAttribute('data-graft-type')?.trim() ?? ''

function typeError(field: Field): Error {
  const types = [...FORMAT_NAMES.filter((name) => !NO_TYPES.includes(name)), 'mask']
  return nameError('data-graft-type', typeOf(field), types, field)
}

const isWaiting = (field: Field): boolean =>
  typeOf(field) !== 'mask' && waitsFor(typeOf(field), field)

const isComing = (field: Field, makers: Makers): boolean =>
  [...FORMAT_NAMES, 'mask'].some(
    (name) => !(name in makers) && [typeOf(field), ...namesIn(field)].includes(name),
  )

/** What `data-transform` does to the text, and then the type. */
function transformsInMarkup(field: Field, makers: Makers): Transforms {
  const type = typeOf(field)
  if (NO_TYPES.includes(type) || isWaiting(field)) throw typeError(field)
  const rewriting = namesIn(field).filter((name) => name !== type)
  const format = type === 'mask' ? makers.mask() : transformsNamed(type, field, makers)
  return rewriting.flatMap((name) => transformsNamed(name, field, makers)).concat(format)
}

export function typedFromMarkup(field: Field, makers: Makers): Cleanup | undefined {
  // A date picker may hide the input behind one of its own. Its value is plain as it is.
  if (field.type === 'hidden') return undefined
  let transforms: Transforms | undefined
  // The on-demand script attaches again when it has fetched a format that the markup has come to name.
  const transformsOf = (): Transforms =>
    transforms && isComing(field, makers)
      ? transforms
      : (transforms = transformsInMarkup(field, makers))
  if (!isWaiting(field)) return handleOf(TypedField, field, transformsOf).destroy
  const timer = setTimeout(() => report(typeError(field)), PATIENCE_MS)
  return () => clearTimeout(timer)
}

/** This is what lets `typedField(input)` go by the field's markup. */
export function offerTypedMarkup(makers: Makers): void {
  markup().attachTyped ??= (field) => typedFromMarkup(field, makers)
}
