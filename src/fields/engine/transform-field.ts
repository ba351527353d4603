import { isFocused } from '../../dom/elements.ts'
import { elementError } from '../../dom/options.ts'
import { sharedState } from '../../dom/shared-state.ts'
import { AttachedField } from './attach.ts'
import { catchUp, receiveText } from './outside-text.ts'
import type { FieldOptions } from './settings.ts'
import type { Field, Transform, Transforms } from './transform.ts'

export interface FieldHandle<Value = string> {
  /** The machine value: `null` if the field is empty or invalid. Setting it fires no event. */
  value: Value | null
  destroy(): void
}

export type ValueOf<Given> = Given extends readonly (infer One)[]
  ? number extends ValueOf<One>
    ? number
    : string
  : Given extends Transform<infer Value>
    ? Value
    : never

const TEXT_TYPES = /^(text|textarea|search|tel|url|email|password|number)$/

const handles = /* @__PURE__ */ sharedState(
  'fields',
  () => new WeakMap<Field, FieldHandle<unknown>>(),
)

/** Set by `register`, so that a bundle without it carries only the transforms that it names. */
export const markup = /* @__PURE__ */ sharedState(
  'fieldMarkup',
  (): { attach?(field: Field): void } => ({}),
)

/** The handle of a field that its markup sets up. */
export function transformField<Value = string | number>(field: Field): FieldHandle<Value>
/** Runs transforms on an `<input>` or `<textarea>`. A field that has them gives the same handle again. */
export function transformField<const Given extends Transforms>(
  field: Field,
  transforms: Given,
  options?: FieldOptions,
): FieldHandle<ValueOf<Given>>
export function transformField(
  field: Field,
  transforms?: Transforms,
  options: FieldOptions = {},
): FieldHandle<unknown> {
  if (!transforms && !handles().has(field)) attachFromMarkup(field)
  return handleOf(field, () => transforms!, options)
}

function attachFromMarkup(field: Field): void {
  demandField(field)
  const { attach } = markup()
  if (attach) return attach(field)
  const problem =
    "with no transforms, transformField(field) goes by the field's markup, and that needs " +
    "import 'graftkit/fields/register' or register(). Or pass a transform, such as toMoney()"
  throw elementError('fields', problem, field)
}

function demandField(field: Field): void {
  if (!TEXT_TYPES.test(field?.type))
    throw elementError('fields', 'a field is a <textarea>, or an <input> that takes text', field)
}

const ATTACHED = Symbol('attached')

interface Handle extends FieldHandle<unknown> {
  /** A function, since Vue and Alpine wrap in a proxy each object that a page stores. */
  [ATTACHED](): AttachedField
}

/** All handles share it, since an object with accessors of its own is slow to make. */
const VALUE: PropertyDescriptor & ThisType<Handle> = {
  configurable: true,
  enumerable: true,
  get() {
    const { state, isDetached } = this[ATTACHED]()
    if (!isDetached) catchUp(state)
    return state.verdict.reading.value
  },
  set(value) {
    const current = this.value
    const { state, isDetached } = this[ATTACHED]()
    // A two-way binding writes back what it has just read, while the person is still typing.
    if (isFocused(state.field) && value === current) return
    const text = state.pipeline.write(value)
    if (!isDetached) receiveText(state, { kind: 'complete', text })
  },
}

/** Attaches, unless the field has a handle. `transformsOf` is asked again when the markup changes. */
export function handleOf(
  field: Field,
  transformsOf: () => Transforms,
  options: FieldOptions = {},
): FieldHandle<unknown> {
  const existing = handles().get(field)
  if (existing) return existing
  demandField(field)
  const attached = new AttachedField(field, transformsOf, options)
  function destroy(): void {
    if (attached.isDetached) return
    handles().delete(field)
    attached.detach()
  }
  const handle = Object.defineProperty({ destroy } as Handle, 'value', VALUE)
  handle[ATTACHED] = () => attached
  handles().set(field, handle)
  return handle
}
