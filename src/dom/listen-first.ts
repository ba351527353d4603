import { all, listen, type Cleanup } from './listen.ts'

interface Share {
  users: number
  release: Cleanup
}

/**
 * Makes a function that has `listener` hear of an element's events before the page's own listeners
 * do. However many elements ask, each document or shadow root gets one set of listeners, and one call
 * of `alsoSetUp`.
 */
export function listenFirst(
  types: string[],
  listener: (event: Event) => void,
  alsoSetUp?: (root: Node) => Cleanup | void,
): (element: Element) => Cleanup {
  const shares = new WeakMap<Node, Share>()

  function openShare(root: Node): Share {
    const target = (root as Document).defaultView ?? root
    // A frame keeps its window from page to page, so the page before must not remove this one's listener.
    const own = listener.bind(undefined)
    const stops = types.map((type) => listen(target, type as 'click', own, true))
    const undo = all(...stops, alsoSetUp?.(root) ?? undefined)
    const share = { users: 0, release }
    function release(): void {
      if (--share.users) return
      shares.delete(root)
      undo()
    }
    shares.set(root, share)
    return share
  }

  function join(root: Node): Cleanup {
    const share = shares.get(root) ?? openShare(root)
    share.users++
    return share.release
  }

  return (element) => {
    const { ownerDocument } = element
    const root = element.getRootNode()
    const release = join(ownerDocument.defaultView ? ownerDocument : document)
    if (root === ownerDocument) return release
    // Some events do not leave a shadow root, and an element outside the page has no window yet.
    return all(release, join(root), element.isConnected ? undefined : join(element))
  }
}
