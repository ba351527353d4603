import { sharedState } from './shared-state.ts'

/** Marks what the kit puts into a modal only to escape its inertness. It is not the modal's content. */
export const GUEST = 'data-graft-guest'

export const isGuest = (element: Element): boolean => !!element.closest(`[${GUEST}]`)

/** Sent to the document, so that each guest finds its proper place without waiting for its observer. */
export const GUESTS_SETTLE = 'graftkit.guests-settle'

export const settleGuests = (): unknown => document.dispatchEvent(new Event(GUESTS_SETTLE))

/** Marks a `#modal` that a framework owns. It cannot be put into a `<dialog>`, and so is a popover. */
export const IN_PLACE = 'data-graft-in-place'
export const isInPlace = (element: Element): boolean => element.hasAttribute(IN_PLACE)
export const ANY_DIALOG = 'dialog,[data-graft-in-place]'
/** Marks a modal that has left the top layer, for as long as another script's layer is above it. */
export const LOWERED = 'data-graft-lowered'
export const OPEN_MODAL = 'dialog:modal,[data-graft-in-place=open],[data-graft-lowered]'

/** The kit's open modals that are no `<dialog>` of the document: those in shadow roots, or in place. */
export const otherModals = /* @__PURE__ */ sharedState('otherModals', () => new Set<Element>())

/** The text boxes whose form's submit waits for an answer. A modal that closed would take it along. */
export const waitingBoxes = /* @__PURE__ */ sharedState('waitingBoxes', () => new Set<Element>())

/** The modal dialog that makes everything else inert, whoever opened it. */
export function topModal(): Element | undefined {
  const modals = [...document.querySelectorAll(`dialog:modal,[${LOWERED}]`), ...otherModals()]
  // No API lists the top layer in order, but only the topmost backdrop can be hit.
  const isHit = (modal: Element): boolean =>
    (modal.getRootNode() as Document).elementFromPoint?.(0, 0)?.closest(OPEN_MODAL) === modal
  return (modals[1] && modals.findLast(isHit)) || modals.pop()
}

export function overlaps(one: Element, other: Element): boolean {
  const [a, b] = [one.getBoundingClientRect(), other.getBoundingClientRect()]
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
}
