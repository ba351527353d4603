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

export const handles = /* @__PURE__ */ sharedState(
  'fields',
  () => new WeakMap<Field, FieldHandle<unknown>>(),
)

export function demandField(field: Field): void {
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

const TEXT: PropertyDescriptor & ThisType<Handle> = {
  configurable: true,
  enumerable: true,
  get() {
    const { state, isDetached } = this[ATTACHED]()
    if (!isDetached) catchUp(state)
    return state.knownText
  },
}

/** What makes the attached field of one spelling. */
type Attached = new (
  field: Field,
  transformsOf: () => Transforms,
  options: FieldOptions,
) => AttachedField

/** Attaches, unless the field has a handle. `transformsOf` is asked again when the markup changes. */
export function handleOf(
  Spelling: Attached,
  field: Field,
  transformsOf: () => Transforms,
  options: FieldOptions = {},
): FieldHandle<unknown> {
  const existing = handles().get(field)
  if (existing) return existing
  const attached = new Spelling(field, transformsOf, options)
  function destroy(): void {
    if (handles().get(field) !== handle) return
    handles().delete(field)
    attached.detach()
  }
  const handle = Object.defineProperty({ destroy } as Handle, 'value', VALUE)
  if (attached.isTyped) Object.defineProperty(handle, 'text', TEXT)
  handle[ATTACHED] = () => {
    attached.wake()
    return attached
  }
  handles().set(field, handle)
  return handle
}

/** Set by `register`, so that a bundle without it carries only the transforms that it names. */
export const markup = /* @__PURE__ */ sharedState(
  'fieldMarkup',
  (): Record<string, ((field: Field) => void) | undefined> => ({}),
)

/** The handle of a field that its markup sets up. `caller` is for the error. */
export function handleFromMarkup(field: Field, caller: string): FieldHandle<unknown> {
  if (handles().has(field)) return handles().get(field)!
  const isTyped = field?.hasAttribute?.('data-graft-type')
  if (!isTyped) demandField(field)
  const attach = markup()[isTyped ? 'attachTyped' : 'attach']
  attach?.(field)
  if (attach) return handles().get(field)!
  const problem =
    `with no transforms, ${caller}(field) goes by the field's markup, and that needs ` +
    "import 'graftkit/fields/register' or register(). Or pass a transform, such as toMoney()"
  throw elementError('fields', problem, field)
}
