/** Marks what the kit puts into a modal only to escape its inertness. It is not the modal's content. */
export const GUEST = 'data-graft-guest'

export const isGuest = (element: Element): boolean => !!element.closest(`[${GUEST}]`)

/** The modal dialog that makes everything else inert, whoever opened it. */
export function topModal(): Element | undefined {
  const modals = [...document.querySelectorAll('dialog:modal')]
  // No API lists the top layer in order, but only the topmost backdrop can be hit.
  const hit = modals[1] && document.elementFromPoint(0, 0)?.closest('dialog:modal')
  return hit || modals.pop()
}
