// A framework's `<div id="modal">` must stay where it is. So it is a popover, and the rest is made inert.
import { lendAttribute } from '../../dom/additions.ts'
import { IN_PLACE, isInPlace } from '../../dom/layers.ts'
import { all, type Cleanup } from '../../dom/listen.ts'
import { surroundingsOf } from '../dialog/lowering.ts'

/** The element is out of sight from now on, until it is shown. */
export function takeInPlace(element: HTMLElement): void {
  if (isInPlace(element)) return
  element.setAttribute(IN_PLACE, '')
  // jsdom, where users run their own tests, would hide a popover and could never show it.
  if ('showPopover' in HTMLElement.prototype) element.setAttribute('popover', 'manual')
}

export function releaseInPlace(element: Element): void {
  if (isInPlace(element)) for (const name of [IN_PLACE, 'popover']) element.removeAttribute(name)
}

export function showInPlace(element: HTMLElement): Cleanup {
  element.setAttribute(IN_PLACE, 'open')
  element.showPopover?.()
  return all(
    lendAttribute(element, 'role', 'dialog'),
    lendAttribute(element, 'aria-modal', 'true'),
    // A dialog may yet open above it.
    ...surroundingsOf(element)
      .filter((other) => !other.matches('dialog'))
      .map((other) => lendAttribute(other, 'inert', '')),
    () => {
      element.setAttribute(IN_PLACE, '')
      element.hidePopover?.()
    },
  )
}
