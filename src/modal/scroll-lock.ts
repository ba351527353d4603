const LOCK = 'data-graft-scroll-lock'

/** Tells modal.css which element scrolls the page, and whether a scrollbar's room must be kept. */
export function lockScroll(): void {
  const root = document.documentElement
  if (root.hasAttribute(LOCK)) return
  // While the root's overflow is visible, the viewport takes the body's. Locking the root then
  // would turn a body with its own overflow rule into a scroller, and the page would jump.
  const scroller = getComputedStyle(root).overflow === 'visible' ? 'body' : 'root'
  root.setAttribute(LOCK, innerWidth > root.clientWidth ? `${scroller} gutter` : scroller)
}

export function unlockScroll(): void {
  document.documentElement.removeAttribute(LOCK)
}
