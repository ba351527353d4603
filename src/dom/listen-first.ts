import { all, type Cleanup } from './listen.ts'

/**
 * Makes a function that has `listener` hear of an element's events before the page's own listeners
 * do. However many elements ask, each window or shadow root gets one set of listeners.
 */
export function listenFirst(
  types: string[],
  listener: (event: Event) => void,
): (element: Element) => Cleanup {
  const users = new WeakMap<EventTarget, number>()

  function count(target: EventTarget, change: 1 | -1): void {
    const before = users.get(target) ?? 0
    users.set(target, before + change)
    if (before && before + change) return
    const method = before ? 'removeEventListener' : 'addEventListener'
    for (const type of types) target[method](type, listener, true)
  }

  function hold(target: EventTarget | null | false): Cleanup | undefined {
    if (!target) return
    count(target, 1)
    return () => count(target, -1)
  }

  return (element) => {
    const { ownerDocument, isConnected } = element
    const root = element.getRootNode()
    // Some events do not leave a shadow root, and an element outside the page has no window yet.
    return all(
      hold(ownerDocument.defaultView ?? window),
      hold(root !== ownerDocument && root),
      hold(!isConnected && element),
    )
  }
}
