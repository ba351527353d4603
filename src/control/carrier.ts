import { copyAttribute, setAttribute } from '../dom/elements.ts'
import { elementError } from '../dom/options.ts'
import { members } from './registry.ts'
import { watchAssignments } from './text-box.ts'

/** The attributes of a control that name its two carriers. */
export const SECOND_NAME = 'data-submit-as'
export const OWN_NAME = 'data-graft-name'

/** Holds the name that the kit gave a carrier, so that a script's renaming shows, in a copy too. */
const MARK = 'data-graft-value'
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
    for (const name of ['form', 'disabled']) copyAttribute(this.#element, input, name)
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
    const input = this.#element.ownerDocument.createElement('input')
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
  element.setAttribute(carrier.hasAttribute(OWN_MARK) ? OWN_NAME : SECOND_NAME, name)
}

/** A copy of a control has copies of its carriers, somewhere before the next control. */
export function removeCopiedCarriers(element: Element): void {
  let next = element.nextElementSibling
  while (next && (isCarrier(next) || !next.matches('input,select,textarea,[contenteditable]'))) {
    const sibling: Element = next
    next = sibling.nextElementSibling
    if (!isCarrier(sibling) || members.has(sibling)) continue
    followRename(element, sibling)
    // Some scripts make each id from the name, and point the label to that.
    if (sibling.id && sibling.hasAttribute(OWN_MARK)) element.id = sibling.id
    sibling.remove()
  }
}
