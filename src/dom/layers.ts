import { sharedState } from './shared-state.ts'

/** Marks what the kit puts into a modal only to escape its inertness. It is not the modal's content. */
export const GUEST = 'data-graft-guest'

export const isGuest = (element: Element): boolean => !!element.closest(`[${GUEST}]`)

/** For each guest that is in a modal now, a function that finds it its proper place. */
export const guests = /* @__PURE__ */ sharedState('guests', () => new Set<() => void>())

/** For a caller that cannot wait for the guests' own observers. */
export function settleGuests(): void {
  for (const settle of new Set(guests())) settle()
}

/** The modal dialog that makes everything else inert, whoever opened it. */
export function topModal(): Element | undefined {
  const modals = [...document.querySelectorAll('dialog:modal')]
  // No API lists the top layer in order, but only the topmost backdrop can be hit.
  const hit = modals[1] && document.elementFromPoint(0, 0)?.closest('dialog:modal')
  return hit || modals.pop()
}
