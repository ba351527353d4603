import { transient } from '../dom/additions.ts'
import { copyAttribute, setAttribute } from '../dom/elements.ts'
import { elementError } from '../dom/options.ts'
import { OWN_NAME } from './forms.ts'
import { members } from './members.ts'
import { watchAssignments } from './text-box.ts'

export const SECOND_NAME = 'data-submit-as'

/** Holds the name that the kit gave a carrier, so that a script's renaming shows, in a copy too. */
const MARK = 'data-graft-value'
/** Marks the carrier of the own name, and in the same way holds the value that the kit gave it. */
const OWN_MARK = 'data-graft-own'

export const isCarrier = (element: Element | null): boolean => !!element?.hasAttribute(MARK)

/**
 * A hidden input that sends a value for a control. Being an element, it keeps its place among the
 * entries, and libraries that walk a form's elements find it.
 */
export class Carrier {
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
    input.setAttribute(MARK, this.name)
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
export function followRename(element: Element, carrier: Element): void {
  const name = carrier.getAttribute('name')
  if (!isCarrier(carrier) || !name || name === carrier.getAttribute(MARK)) return
  if (!carrier.hasAttribute(OWN_MARK)) return element.setAttribute(SECOND_NAME, name)
  element.setAttribute(OWN_NAME, name)
  // Whatever the script has made of the control's blank name means nothing.
  element.setAttribute('name', '')
}

/** What the carriers of a copy had. A script that fills a cloned row by name has reached only them. */
export interface Copied {
  /** The plain value that the copy came with, and the one that it has now. */
  plain?: { given: string; value: string }
  isEmptied?: boolean
}

/** Takes over the names that a script gave a copy's carriers, and gives their values. */
export function succeedCarriers(element: Element, helpers: Element[]): Copied {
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
