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

  function hold(target: EventTarget | null | false): Cleanup | undefined {
    if (!target) return undefined
    const isFirst = !users.get(target)
    users.set(target, (users.get(target) ?? 0) + 1)
    if (isFirst) for (const type of types) target.addEventListener(type, listener, true)
    return () => release(target)
  }

  function release(target: EventTarget): void {
    const isLast = users.get(target) === 1
    users.set(target, users.get(target)! - 1)
    if (isLast) for (const type of types) target.removeEventListener(type, listener, true)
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
