import { CarryingControl } from '../../control/carrier.ts'
import type { Client } from '../../control/control.ts'
import { idForAutofill, parkAttributes, PARKED, unparkAttributes } from '../../control/own-name.ts'
import { interceptAssignments, watchAssignments } from '../../control/text-box.ts'
import { setAttribute } from '../../dom/elements.ts'
import type { Cleanup } from '../../dom/listen.ts'
import { FIELD_ATTRIBUTES } from '../behaviour.ts'
import { listenToField, states } from './events.ts'
import { change, start, startAsWritten, stop } from './lifecycle.ts'
import { assignValue, catchUp, fromPlain, receiveText } from './outside-text.ts'
import { readSettings, type FieldOptions, type Settings } from './settings.ts'
import { FieldState } from './state.ts'
import type { Field, Transform, Transforms } from './transform.ts'

/** A change to these leaves the text and its meaning as they are. */
const FORM_ATTRIBUTES = [...PARKED, 'form', 'disabled', 'data-graft-name']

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
  /** Those that were last asked for, even if one of their options was bad. */
  #transforms: Transform<unknown>[] = []

  /** `transformsOf` is asked again when the markup changes. */
  constructor(field: Field, transformsOf: () => Transforms, options: FieldOptions) {
    this.element = this.validator = field
    this.#transformsOf = transformsOf
    this.#options = options
    const isCopy = field.getAttributeNames().some(isKits)
    const copiedFrom = isCopy ? (field.getAttribute(FORMAT) ?? undefined) : undefined
    const control = new CarryingControl(this)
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
    const copiedPlain = control.copied?.plain
    if (copiedPlain && copiedPlain.given === state.plain) this.#receivePlain(copiedPlain.value)
    control.watch()
    this.#stopListening = listenToField(field)
    this.#stopIntercepting = interceptAssignments(field, (value, assign) =>
      assignValue(state, value, assign),
    )
  }

  isOption(attribute: string): boolean {
    const isOfForm = attribute === 'value' || FORM_ATTRIBUTES.includes(attribute)
    return (
      FIELD_ATTRIBUTES.includes(attribute) ||
      (isOfForm && this.state.settings.sendsValue) ||
      this.#transforms.some((transform) => transform?.attributes?.includes(attribute))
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
  }

  catchUp(): void {
    catchUp(this.state)
  }

  reset(): void {
    receiveText(this.state, { kind: 'typed', text: this.element.defaultValue })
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

  #readSettings({ locale }: CarryingControl): Settings {
    const transforms = this.#transformsOf()
    this.#transforms = Array.isArray(transforms) ? transforms : [transforms]
    return readSettings(this.element, this.#transforms, this.#options, locale)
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
    const { field, control } = this.state
    const ownName = parkAttributes(field)
    control.carry('plain', ownName, (value) => this.#receivePlain(value))
    // A script may enable a field and walk the form in one go, before any observer has run.
    if (ownName)
      this.#stopWatchingDisabled ??= watchAssignments(field, () => control.sync(), 'disabled')
    return ownName
  }

  /** A script has assigned to the hidden input that has the field's name. */
  #receivePlain(plain: string): void {
    if (plain !== this.state.plain) receiveText(this.state, fromPlain(this.state, plain))
  }
}
