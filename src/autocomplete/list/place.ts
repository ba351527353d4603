/** Kept clear at the edge of the window. */
const MARGIN = 8

/** Below its anchor, or above it if the list does not fit and there is more room there. */
export function place(popup: HTMLElement, anchor: Element): void {
  const box = anchor.getBoundingClientRect()
  const { clientWidth, clientHeight } = document.documentElement
  // An on-screen keyboard covers part of the window.
  const { offsetTop = 0, height = clientHeight } = globalThis.visualViewport ?? {}
  const below = offsetTop + height - box.bottom - MARGIN
  const above = box.top - offsetTop - MARGIN
  // Boxes are measured in the window's pixels, and CSS zoom multiplies those that are set.
  const zoom = (popup as { currentCSSZoom?: number }).currentCSSZoom ?? 1
  const set = (name: string, pixels: number): void =>
    popup.style.setProperty(name, `${pixels / zoom}px`)
  set('--graft-room', Math.max(above, below))
  set('width', Math.min(box.width, clientWidth))
  const own = popup.getBoundingClientRect()
  const start = anchor.matches(':dir(rtl)') ? box.right - own.width : box.left
  const goesAbove = own.height > below && above > below
  set('left', Math.max(0, Math.min(start, clientWidth - own.width)))
  set('top', goesAbove ? box.top - own.height - MARGIN / 2 : box.bottom + MARGIN / 2)
}
