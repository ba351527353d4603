import { copiedPlainOf } from '../control/carrier.ts'
import { Control } from '../control/control.ts'
import { followHtmx } from '../control/htmx.ts'
import { idForAutofill, PARKED, parkAttributes, unparkAttributes } from '../control/own-name.ts'
import { interceptAssignments, watchAssignments } from '../control/text-box.ts'
import { all, type Cleanup } from '../dom/listen.ts'
import { listenToField, states } from './events.ts'
import { change, start, stop } from './lifecycle.ts'
import { adoptAssignment, adoptPlainValue, adoptText, catchUp } from './outside-text.ts'
import { OPTION_ATTRIBUTES, readSettings, type FieldOptions, type Settings } from './settings.ts'
import { FieldState } from './state.ts'
import type { Field, Transforms } from './transform.ts'

/** A change to these leaves the text and its meaning as they are. */
const FORM_ATTRIBUTES = [...PARKED, 'form', 'disabled', 'data-graft-name']

/** Marks a field with a format, for the styles. Its value tells a copy which locale its text is in. */
const FORMAT = 'data-graft-format'

/** Makes a field a client of the control core. `transformsOf` is asked again when the markup changes. */
export function attachField(
  field: Field,
  transformsOf: () => Transforms,
  options: FieldOptions,
): { state: FieldState; detach: Cleanup } {
  const copiedFrom = field.getAttribute(FORMAT) ?? undefined
  const copiedPlain = copiedPlainOf(field)
  const control = new Control({
    element: field,
    validator: field,
    configure,
    catchUp: () => catchUp(state),
    reset: () => adoptText(state, field.defaultValue),
  })
  const currentSettings = (): Settings =>
    readSettings(field, transformsOf(), options, control.locale)
  let state: FieldState
  let stopWatchingDisabled: Cleanup | undefined
  // A copy still has the attributes that its original parked.
  unparkAttributes(field)
  try {
    state = new FieldState(field, control, currentSettings())
  } catch (error) {
    control.destroy()
    throw error
  }

  function configure(changed: ReadonlySet<string>): void {
    // This comes first, so that a new name is followed even while some option is bad.
    joinForm(state.settings)
    if ([...changed].every((name) => FORM_ATTRIBUTES.includes(name))) return state.refresh()
    const settings = currentSettings()
    joinForm(settings)
    change(state, settings)
    watch(settings)
  }

  function joinForm({ pipeline: { format }, sendsValue, secondName, locale }: Settings): void {
    if (!sendsValue) unparkAttributes(field)
    const ownName = sendsValue ? parkAttributes(field) : undefined
    control.carry('plain', ownName, (value) => adoptPlainValue(state, value))
    // A script may enable a field and walk the form in one go, before any observer has run.
    if (ownName) stopWatchingDisabled ??= watchAssignments(field, () => control.sync(), 'disabled')
    control.carry('value', secondName)
    control.lend({
      id: ownName && idForAutofill(field, ownName),
      [FORMAT]: format && locale,
      inputmode: format?.inputMode,
      placeholder: format?.placeholder,
      // By default, a number input refuses decimals.
      step: format && field.type === 'number' ? 'any' : undefined,
    })
  }

  function watch({ sendsValue }: Settings): void {
    control.watch(
      sendsValue ? [...OPTION_ATTRIBUTES, ...FORM_ATTRIBUTES, 'value'] : OPTION_ATTRIBUTES,
    )
  }

  states.set(field, state)
  joinForm(state.settings)
  start(state, copiedFrom)
  // A script that empties a cloned row by name has reached the carrier, and not the field.
  if (copiedPlain?.given === state.plain) adoptPlainValue(state, copiedPlain.value)
  watch(state.settings)
  const detach = all(
    listenToField(field),
    followHtmx(field),
    interceptAssignments(field, (value, assign) => adoptAssignment(state, value, assign)),
    () => {
      states.delete(field)
      stopWatchingDisabled?.()
      state.history.clear()
      stop(state)
      control.destroy()
      unparkAttributes(field)
    },
  )
  return { state, detach }
}
