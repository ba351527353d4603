import { secondNameOf } from '../control/carrier.ts'
import { Control } from '../control/control.ts'
import { watchAssignments } from '../control/text-box.ts'
import { isFocused, lendAttribute } from '../dom/elements.ts'
import { all } from '../dom/listen.ts'
import { localeOf } from '../dom/messages.ts'
import { elementError } from '../dom/options.ts'
import { sharedState } from '../dom/shared-state.ts'
import { listenToField, states } from './events.ts'
import { showFirstText } from './first-text.ts'
import { adoptAssignment, adoptFinishedText, adoptText, catchUp } from './outside-text.ts'
import { createPipeline, onField } from './pipeline.ts'
import { FieldState } from './state.ts'
import type { Field, Transform, Transforms } from './transform.ts'

export interface FieldOptions {
  /** The name under which the machine value is submitted. `data-submit-as` overrides it. */
  submitAs?: string
  /** How numbers are read and written. @default the nearest `lang` */
  locale?: string
}

export interface FieldHandle<Value = string> {
  /** The machine value: `null` if the field is empty or invalid. Setting it fires no event. */
  value: Value | null
  destroy(): void
}

type ValueOf<Given> = Given extends readonly (infer One)[]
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
  if (!transforms && !handles().has(field)) markup().attach?.(field)
  const existing = handles().get(field)
  if (existing) return existing
  if (!TEXT_TYPES.test(field?.type)) {
    throw elementError('fields', 'a field is a <textarea>, or an <input> that takes text', field)
  }
  const locale = options.locale ?? localeOf(field)
  const pipeline = createPipeline(field, [transforms!].flat(), locale)
  const { format } = pipeline
  const write = (value: unknown): string =>
    (value ?? '') === '' ? '' : (format?.write(value as string) ?? `${value}`)
  const machineValue = field.getAttribute('data-value')
  const initial = machineValue === null ? undefined : onField(field, () => write(machineValue))
  const secondName = secondNameOf('fields', field, options.submitAs)
  const control = new Control({
    element: field,
    validator: field,
    catchUp: () => catchUp(state),
    reset: () => adoptText(state, field.defaultValue),
  })
  const state: FieldState = new FieldState(field, control, pipeline)
  control.submitAs(secondName)

  states.set(field, state)
  const undo = all(
    showFirstText(state, locale, initial),
    listenToField(field),
    watchAssignments(field, (text, selection) => adoptAssignment(state, text, selection)),
    format && lendAttribute(field, 'data-graft-format', ''),
    format?.inputMode ? lendAttribute(field, 'inputmode', format.inputMode) : undefined,
    // By default, a number input refuses decimals.
    format && field.type === 'number' ? lendAttribute(field, 'step', 'any') : undefined,
    state.history.clear,
    () => control.destroy(),
  )

  const handle: FieldHandle<unknown> = {
    get value() {
      if (states.get(field) === state) catchUp(state)
      return state.verdict.reading.value
    },
    set value(value) {
      // A two-way binding writes back what it has just read, while the person is still typing.
      if (isFocused(field) && value === handle.value) return
      const text = write(value)
      if (states.get(field) === state) adoptFinishedText(state, text)
    },
    destroy() {
      if (handles().get(field) !== handle) return
      handles().delete(field)
      states.delete(field)
      undo()
    },
  }
  handles().set(field, handle)
  return handle
}
