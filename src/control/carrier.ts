import { transient, undoCopy } from '../dom/additions.ts'
import { copyAttribute, setAttribute } from '../dom/elements.ts'
import { elementError } from '../dom/options.ts'
import { Control, type Client, type Contents } from './control.ts'
import { CARRIER, isCarrier, OWN_NAME } from './forms.ts'
import { members, watchAttributes } from './members.ts'
import { watchAssignments } from './text-box.ts'

const SECOND_NAME = 'data-submit-as'

/** Marks the carrier of the own name, and in the same way holds the value that the kit gave it. */
const OWN_MARK = 'data-graft-own'

/**
 * A hidden input that sends a value for a control. Being an element, it keeps its place among the
 * entries, and libraries that walk a form's elements find it.
 */
class Carrier {
  readonly name: string
  /** Only the carrier of a control's own name has it: pages take that one for the control. */
  readonly onAssign?: (value: string) => void
  readonly #element: Element
  #stopWatching?: () => void
  #wasDisabled = false
  input: HTMLInputElement

  constructor(element: Element, name: string, onAssign?: (value: string) => void) {
    this.#element = element
    this.name = name
    this.onAssign = onAssign
    this.input = this.#createInput()
  }

  /** Stands right behind an element, with this value and the control's `form` and `disabled`. */
  place(behind: Element, value: string): void {
    const { input } = this
    setAttribute(input, 'value', value)
    if (this.onAssign) setAttribute(input, OWN_MARK, value)
    // A script that has found this input by its name means the control.
    if (this.onAssign && input.disabled !== this.#wasDisabled)
      this.#element.toggleAttribute('disabled', input.disabled)
    for (const name of ['form', 'disabled']) copyAttribute(this.#element, input, name)
    this.#wasDisabled = input.disabled
    if (behind.nextElementSibling === input) return
    input.remove()
    behind.after(input)
  }

  /** A morph may have made the input into one of the page's own. Says whether there is a new one. */
  renewIfTaken(): boolean {
    if (isCarrier(this.input)) return false
    this.remove()
    this.input = this.#createInput()
    return true
  }

  remove(): void {
    this.#stopWatching?.()
    members.delete(this.input)
    if (isCarrier(this.input)) this.input.remove()
  }

  #createInput(): HTMLInputElement {
    const input = transient(this.#element.ownerDocument.createElement('input'), 'after')
    this.#wasDisabled = false
    input.type = 'hidden'
    input.name = this.name
    // Firefox would restore a hidden input's old value on reload.
    input.setAttribute('autocomplete', 'off')
    input.setAttribute(CARRIER, this.name)
    // Style rules that space out siblings look for this attribute.
    input.hidden = true
    if (!this.onAssign) return input
    input.setAttribute(OWN_MARK, '')
    this.#stopWatching = watchAssignments(input, this.onAssign)
    return input
  }
}

/** The second name that markup or script asks for, if any. */
export function secondNameOf(
  behaviour: string,
  element: Element,
  fromScript?: string,
  advice = '',
): string | undefined {
  const name = element.getAttribute(SECOND_NAME) ?? fromScript ?? undefined
  const ownName = element.getAttribute('name') || element.getAttribute(OWN_NAME)
  if (name !== '' && name !== ownName) return name
  const problem = `${SECOND_NAME} accepts a name other than the control's own, not "${name}"`
  throw elementError(behaviour, problem + advice, element)
}

/** A form-set script renumbers every `name` in a row. A carrier's new one is meant for its control. */
function followRename(element: Element, carrier: Element): void {
  const name = carrier.getAttribute('name')
  if (!isCarrier(carrier) || !name || name === carrier.getAttribute(CARRIER)) return
  if (!carrier.hasAttribute(OWN_MARK)) return element.setAttribute(SECOND_NAME, name)
  element.setAttribute(OWN_NAME, name)
  // Whatever the script has made of the control's blank name means nothing.
  element.setAttribute('name', '')
}

/** What the carriers of a copy had. A script that fills a cloned row by name has reached only them. */
interface Copied {
  /** The plain value that the copy came with, and the one that it has now. */
  plain?: { given: string; value: string }
  isEmptied?: boolean
}

/** Takes over the names that a script gave a copy's carriers, and gives their values. */
function succeedCarriers(element: Element, helpers: Element[]): Copied {
  const carriers = helpers.filter(isCarrier) as HTMLInputElement[]
  for (const carrier of carriers) followRename(element, carrier)
  const own = carriers.find((carrier) => carrier.hasAttribute(OWN_MARK))
  // Some scripts make each id from the name, and point the label to that.
  if (own?.id) element.id = own.id
  return {
    plain: own && { given: own.getAttribute(OWN_MARK)!, value: own.value },
    isEmptied: carriers[0]?.value === '',
  }
}

/** In the order in which their carriers stand behind the element. */
const SLOTS = ['plain', 'value'] as const
type Slot = (typeof SLOTS)[number]

/** A control that has carriers send what it holds. */
export class CarryingControl extends Control {
  readonly copied?: Copied
  readonly #element: Element
  #carriers: Partial<Record<Slot, Carrier>> | undefined

  constructor(client: Client) {
    super(client)
    this.#element = client.element
    const helpers = undoCopy(client.element)
    if (helpers.length) this.copied = succeedCarriers(client.element, helpers)
  }

  /** Sends a part of the contents under a name, or with no name stops that. */
  carry(slot: Slot, name: string | undefined, onAssign?: Carrier['onAssign']): void {
    const carrier = this.#carriers?.[slot]
    if (carrier?.name === name) return
    carrier?.remove()
    const next = name ? new Carrier(this.#element, name, onAssign) : undefined
    this.#carriers = { ...this.#carriers, [slot]: next }
    if (next) this.#enlist(next)
  }

  override destroy(): void {
    for (const slot of SLOTS) this.carry(slot, undefined)
    super.destroy()
  }

  protected override placeHelpers(contents: Contents): void {
    if (!this.#carriers) return
    let last = this.#element
    for (const slot of SLOTS) {
      const carrier = this.#carriers[slot]
      if (!carrier) continue
      if (carrier.renewIfTaken()) this.#enlist(carrier)
      carrier.place(last, contents[slot] ?? '')
      last = carrier.input
    }
  }

  protected override followHelper(carrier: Element): void {
    followRename(this.#element, carrier)
  }

  #enlist({ input }: Carrier): void {
    members.set(input, this)
    watchAttributes(input, { attributeFilter: ['name', 'disabled'] })
  }
}
