import { all, listen, type Cleanup } from './listen.ts'

interface Share {
  users: number
  release: Cleanup
}

/**
 * Makes a function that has `listener` hear of an element's events before the page's own listeners
 * do. However many elements ask, each window or shadow root gets one set of listeners, and one call
 * of `alsoSetUp`.
 */
export function listenFirst(
  types: string[],
  listener: (event: Event) => void,
  alsoSetUp?: (target: EventTarget) => Cleanup | undefined,
): (element: Element) => Cleanup {
  const shares = new WeakMap<EventTarget, Share>()

  function openShare(target: EventTarget): Share {
    const stops = types.map((type) => listen(target, type as 'click', listener, true))
    const undo = all(...stops, alsoSetUp?.(target))
    const share = { users: 0, release }
    function release(): void {
      if (--share.users) return
      shares.delete(target)
      undo()
    }
    shares.set(target, share)
    return share
  }

  function hold(target: EventTarget): Cleanup {
    const share = shares.get(target) ?? openShare(target)
    share.users++
    return share.release
  }

  return (element) => {
    const { ownerDocument } = element
    const root = element.getRootNode()
    const release = hold(ownerDocument.defaultView ?? window)
    if (root === ownerDocument) return release
    // Some events do not leave a shadow root, and an element outside the page has no window yet.
    return all(release, hold(root), element.isConnected ? undefined : hold(element))
  }
}
