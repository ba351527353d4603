// A carrier is a hidden input that sends a value for a control. Being an element, it keeps its place
// among the entries, and libraries that walk a form's elements find it.
import { copyAttribute } from '../dom/elements.ts'
import { elementError } from '../dom/options.ts'
import { members } from './registry.ts'

const MARK = 'data-graft-value'

export const isCarrier = (element: Element | null): element is HTMLInputElement =>
  !!element?.hasAttribute(MARK)

/** The second name that markup or script asks for, if any. */
export function secondNameOf(
  behaviour: string,
  element: Element,
  fromScript?: string,
): string | undefined {
  const name = element.getAttribute('data-submit-as') ?? fromScript ?? undefined
  if (name === '' || name === element.getAttribute('name')) {
    throw elementError(
      behaviour,
      `data-submit-as accepts a name other than the control's own, not "${name}"`,
      element,
    )
  }
  return name
}

export function createCarrier(element: Element, name: string): HTMLInputElement {
  const carrier = element.ownerDocument.createElement('input')
  carrier.type = 'hidden'
  carrier.name = name
  // Firefox would restore a hidden input's old value on reload.
  carrier.setAttribute('autocomplete', 'off')
  carrier.setAttribute(MARK, '')
  return carrier
}

/** Puts carriers right behind their control, with their values. */
export function placeCarriers(element: Element, loads: [HTMLInputElement, string][]): void {
  for (const [carrier, value] of loads) {
    if (carrier.value !== value) carrier.value = value
    for (const name of ['form', 'disabled']) copyAttribute(element, carrier, name)
    if (carrier.parentNode === element.parentNode) continue
    carrier.remove()
    element.after(carrier)
  }
}

/** A cached copy of the page holds the old carrier. */
export function removeCopiedCarriers(element: Element): void {
  const next = element.nextElementSibling
  if (isCarrier(next) && !members.has(next)) next.remove()
}
