// Whether an element shows something above the page.

/** A frame or an image this small only reports a visit. */
const LEAST_SIZE = 4

/** These find their own way above a modal. */
const TOASTS = '.graft-notifications,.graft-notifications-toggle'

function isOnScreen(element: Element): boolean {
  const { left, top, right, bottom } = element.getBoundingClientRect()
  const { innerWidth, innerHeight } = element.ownerDocument.defaultView!
  const width = Math.min(right, innerWidth) - Math.max(left, 0)
  return width > LEAST_SIZE && Math.min(bottom, innerHeight) - Math.max(top, 0) > LEAST_SIZE
}

/** A wrapper of layers, such as a portal, does not. */
export const takesRoom = (element: Element): boolean => element.clientHeight > LEAST_SIZE

function find(element: Element, isInFloat: boolean): HTMLElement | undefined {
  const { display, opacity, position, visibility, pointerEvents } = getComputedStyle(element)
  if (display === 'none' || opacity === '0' || element.matches(TOASTS)) return undefined
  const floats = isInFloat || position === 'fixed' || position === 'absolute'
  // What takes room in the page's flow is the page, whatever it holds.
  if (!floats && takesRoom(element)) return undefined
  if (floats && visibility === 'visible' && pointerEvents !== 'none' && isOnScreen(element))
    return element as HTMLElement
  for (const child of (element.shadowRoot ?? element).children) {
    const found = find(child, floats)
    if (found) return found
  }
  return undefined
}

/** The element itself, or the first thing in a wrapper that takes no room. */
export const floatingPartOf = (element: Element): HTMLElement | undefined => find(element, false)
