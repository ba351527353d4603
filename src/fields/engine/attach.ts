import { copiedPlainOf } from '../../control/carrier.ts'
import { Control, type Client } from '../../control/control.ts'
import { idForAutofill, PARKED, parkAttributes, unparkAttributes } from '../../control/own-name.ts'
import { interceptAssignments, watchAssignments } from '../../control/text-box.ts'
import { setAttribute } from '../../dom/elements.ts'
import type { Cleanup } from '../../dom/listen.ts'
import { listenToField, states } from './events.ts'
import { change, start, startAsWritten, stop } from './lifecycle.ts'
import { adoptAssignment, adoptPlainValue, adoptText, catchUp } from './outside-text.ts'
import { OPTION_ATTRIBUTES, readSettings, type FieldOptions, type Settings } from './settings.ts'
import { FieldState } from './state.ts'
import type { Field, Transforms } from './transform.ts'

/** A change to these leaves the text and its meaning as they are. */
const FORM_ATTRIBUTES = [...PARKED, 'form', 'disabled', 'data-graft-name']
const VALUE_ATTRIBUTES = [...OPTION_ATTRIBUTES, ...FORM_ATTRIBUTES, 'value']

/** Marks a field with a format, for the styles. Its value tells a copy which locale its text is in. */
const FORMAT = 'data-graft-format'

const isKits = (attribute: string): boolean => attribute.startsWith('data-graft-')

/** A field as a client of the control core. It is a class, since closures cost a table of fields dearly. */
export class AttachedField implements Client {
  readonly element: Field
  readonly validator: Field
  readonly state: FieldState
  isDetached = false
  readonly #transformsOf: () => Transforms
  readonly #options: FieldOptions
  readonly #stopListening: Cleanup
  readonly #stopIntercepting: Cleanup
  #stopWatchingDisabled: Cleanup | undefined

  /** `transformsOf` is asked again when the markup changes. */
  constructor(field: Field, transformsOf: () => Transforms, options: FieldOptions) {
    this.element = this.validator = field
    this.#transformsOf = transformsOf
    this.#options = options
    const isCopy = field.getAttributeNames().some(isKits)
    const copiedFrom = isCopy ? (field.getAttribute(FORMAT) ?? undefined) : undefined
    const copiedPlain = isCopy ? copiedPlainOf(field) : undefined
    const control = new Control(this)
    // A copy still has the attributes that its original parked.
    if (isCopy) unparkAttributes(field)
    try {
      this.state = new FieldState(field, control, this.#readSettings(control))
    } catch (error) {
      control.destroy()
      throw error
    }

    const { state } = this
    states.set(field, state)
    this.#joinForm(state.settings)
    if (isCopy || !startAsWritten(state)) start(state, copiedFrom)
    // A script that empties a cloned row by name has reached the carrier, and not the field.
    if (copiedPlain && copiedPlain.given === state.plain) adoptPlainValue(state, copiedPlain.value)
    this.#watch()
    this.#stopListening = listenToField(field)
    this.#stopIntercepting = interceptAssignments(field, (value, assign) =>
      adoptAssignment(state, value, assign),
    )
  }

  configure(changed: ReadonlySet<string>): void {
    const { state } = this
    // This comes first, so that a new name is followed even while some option is bad.
    this.#rejoinForm(state.settings)
    if ([...changed].every((name) => FORM_ATTRIBUTES.includes(name))) return state.refresh()
    const settings = this.#readSettings(state.control)
    this.#rejoinForm(settings)
    change(state, settings)
    this.#watch()
  }

  catchUp(): void {
    catchUp(this.state)
  }

  reset(): void {
    adoptText(this.state, this.element.defaultValue)
  }

  detach(): void {
    const { element: field, state } = this
    this.isDetached = true
    this.#stopListening()
    this.#stopIntercepting()
    states.delete(field)
    this.#stopWatchingDisabled?.()
    state.clearHistory()
    stop(state)
    state.control.destroy()
    unparkAttributes(field)
    field.removeAttribute(FORMAT)
  }

  #readSettings({ locale }: Control): Settings {
    return readSettings(this.element, this.#transformsOf(), this.#options, locale)
  }

  #joinForm({ pipeline: { format }, sendsValue, secondName, locale }: Settings): void {
    const { field, control } = this.state
    const ownName = sendsValue ? this.#carryOwnName() : undefined
    if (secondName) control.carry('value', secondName)
    control.lend({
      id: ownName && idForAutofill(field, ownName),
      inputmode: format?.inputMode,
      placeholder: format?.placeholder,
      // By default, a number input refuses decimals.
      step: format && field.type === 'number' ? 'any' : undefined,
    })
    setAttribute(field, FORMAT, format ? locale : null)
  }

  #rejoinForm(settings: Settings): void {
    if (!settings.sendsValue) {
      unparkAttributes(this.element)
      this.state.control.carry('plain', undefined)
    }
    if (!settings.secondName) this.state.control.carry('value', undefined)
    this.#joinForm(settings)
  }

  /** Hands the field's name to a carrier, and gives that name. */
  #carryOwnName(): string | undefined {
    const { state } = this
    const { field, control } = state
    const ownName = parkAttributes(field)
    control.carry('plain', ownName, (value) => adoptPlainValue(state, value))
    // A script may enable a field and walk the form in one go, before any observer has run.
    if (ownName)
      this.#stopWatchingDisabled ??= watchAssignments(field, () => control.sync(), 'disabled')
    return ownName
  }

  #watch(): void {
    const { control, settings } = this.state
    control.watch(settings.sendsValue ? VALUE_ATTRIBUTES : OPTION_ATTRIBUTES)
  }
}
