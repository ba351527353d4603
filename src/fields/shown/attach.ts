// `data-transform`: the field's `value` is the text that it shows, and a carrier sends the plain value.
import { CarryingControl, secondNameOf } from '../../control/carrier.ts'
import { OWN_NAME } from '../../control/forms.ts'
import { interceptAssignments, watchAssignments, type Field } from '../../control/text-box.ts'
import { listenFirst } from '../../dom/listen-first.ts'
import { all, type Cleanup } from '../../dom/listen.ts'
import { AttachedField, FORMAT } from '../engine/attach.ts'
import { demandField } from '../engine/handle.ts'
import { catchUp, receiveText } from '../engine/outside-text.ts'
import { parkAttributes, PARKED, unparkAttributes } from '../engine/parking.ts'
import { isStillReturning } from '../engine/restoration.ts'
import type { FieldOptions, Sending, Settings } from '../engine/settings.ts'
import type { Format, Transforms } from '../engine/transform.ts'
import { warnOfVueCast } from './cast-warning.ts'
import { addOwnValues, HTMX_EVENTS } from './htmx.ts'
import { assignValue, change, fromPlain, start, startAsWritten, stop } from './lifecycle.ts'
import { CENTS_ADVICE, sendsValue } from './submit-mode.ts'

/** A change to these leaves the text and its meaning as they are. */
const FORM_ATTRIBUTES = [...PARKED, 'form', 'disabled', OWN_NAME]

const isKits = (attribute: string): boolean => attribute.startsWith('data-graft-')

const listenToHtmx = /* @__PURE__ */ listenFirst(HTMX_EVENTS, addOwnValues)

/** Browsers guess what to fill in, and file earlier entries, by a field's name or else by its id. */
function idForAutofill(field: Field, name: string): string | undefined {
  const id = `graft-${name.replace(/\s/g, '-')}`
  const holder = (field.getRootNode() as Partial<Document>).getElementById?.(id) ?? field
  return holder === field ? id : undefined
}

export class ShownField extends AttachedField {
  readonly #control: CarryingControl
  readonly #stopIntercepting: Cleanup
  #stopCarrying: Cleanup | undefined
  /**
   * Chromium files a box's text under its name when the page is left, and restores it by that name some
   * time before `pageshow`. In between, the field has its own name back.
   */
  #isPageAway = isStillReturning()

  constructor(field: Field, transformsOf: () => Transforms, options: FieldOptions) {
    demandField(field)
    super(field, transformsOf, options)
    const isCopy = field.getAttributeNames().some(isKits)
    const copiedFrom = isCopy ? (field.getAttribute(FORMAT) ?? undefined) : undefined
    const control = (this.#control = new CarryingControl(this))
    // A copy still has the attributes that its original parked.
    if (isCopy) unparkAttributes(field)
    this.open(control)

    const { state } = this
    this.#joinForm(state.settings)
    this.keepingSelection(() => {
      if (isCopy || !startAsWritten(state)) start(state, copiedFrom)
    })
    const copiedPlain = control.copied?.plain
    if (copiedPlain && copiedPlain.given === state.plain) this.#receivePlain(copiedPlain.value)
    control.watch()
    this.#stopIntercepting = interceptAssignments(field, (value, assign) =>
      assignValue(state, value, assign),
    )
  }

  get isTyped(): boolean {
    return false
  }

  sendingOf(format: Format | undefined): Sending {
    const { element, options } = this
    const advice = format?.ownName === 'text only' ? `. ${CENTS_ADVICE}` : ''
    const secondName = secondNameOf('fields', element, options.submitAs, advice)
    return { secondName, sendsValue: sendsValue(element, format, options.submit, !!secondName) }
  }

  override isOption(attribute: string): boolean {
    const isOfForm = attribute === 'value' || FORM_ATTRIBUTES.includes(attribute)
    return super.isOption(attribute) || (isOfForm && this.state.settings.sendsValue)
  }

  configure(changed: ReadonlySet<string>): void {
    const { state } = this
    // This comes first, so that a new name is followed even while some option is bad.
    this.#rejoinForm(state.settings)
    if ([...changed].every((name) => FORM_ATTRIBUTES.includes(name))) return state.refresh()
    const settings = this.readSettings(state.control)
    this.#rejoinForm(settings)
    change(state, settings)
  }

  reset(): void {
    receiveText(this.state, { kind: 'typed', text: this.element.defaultValue })
  }

  hear({ type }: Event): void {
    if (type === 'input') warnOfVueCast(this.state)
    if (type !== 'pagehide' && !(type === 'pageshow' && this.#isPageAway)) return
    this.#isPageAway = type === 'pagehide'
    catchUp(this.state)
    this.#rejoinForm(this.state.settings)
    this.state.refresh()
  }

  override detach(): void {
    this.#stopIntercepting()
    this.#stopCarrying?.()
    stop(this.state)
    super.detach()
  }

  #joinForm(settings: Settings): void {
    const ownName = settings.sendsValue && !this.#isPageAway ? this.#carryOwnName() : undefined
    if (settings.secondName) this.#control.carry('value', settings.secondName)
    this.dress(settings, ownName && idForAutofill(this.element, ownName))
  }

  #rejoinForm(settings: Settings): void {
    if (!settings.sendsValue || this.#isPageAway) {
      unparkAttributes(this.element)
      this.#control.carry('plain', undefined)
    }
    if (!settings.secondName) this.#control.carry('value', undefined)
    this.#joinForm(settings)
  }

  /** Hands the field's name to a carrier, and gives that name. */
  #carryOwnName(): string | undefined {
    const field = this.element
    const ownName = parkAttributes(field)
    this.#control.carry('plain', ownName, (value) => this.#receivePlain(value))
    // A script may enable a field and walk the form in one go, before any observer has run.
    if (ownName)
      this.#stopCarrying ??= all(
        watchAssignments(field, () => this.#control.sync(), 'disabled'),
        listenToHtmx(field),
      )
    return ownName
  }

  /** A script has assigned to the hidden input that has the field's name. */
  #receivePlain(plain: string): void {
    if (plain !== this.state.plain) receiveText(this.state, fromPlain(this.state, plain))
  }
}
