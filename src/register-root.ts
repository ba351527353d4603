import { build } from './build/build.ts'
import { claim } from './build/claims.ts'
import { install } from './build/parts.ts'
import type { Root } from './build/types.ts'
import { PARTS } from './derived/parts.ts'
import { all, type Cleanup } from './dom/listen.ts'
import { elementError } from './dom/options.ts'
import { partialRoots } from './dom/ownership.ts'

function claimAll(root: Root): Cleanup {
  if (root !== document) partialRoots().add(root)
  return all(
    ...PARTS.flatMap((part) =>
      Object.keys(part.claims ?? {}).map((selector) => claim(root, part, selector)),
    ),
  )
}

/**
 * Switches the markup behaviours on in a document, an element or a shadow root, for what is there now
 * and what comes later. Does nothing on a server.
 *
 * @returns A function that switches them off there again.
 */
export function register(root: Root = globalThis.document): () => void {
  if (typeof document === 'undefined') return all()
  if (!root?.querySelectorAll)
    throw elementError('register', `it takes a document, an element or a shadow root, not ${root}`)
  PARTS.forEach(install)
  let stop: Cleanup | undefined
  let isStopped = false

  function start(): void {
    if (isStopped) return
    // A link inside the root shows its page in a modal outside it.
    stop = all(claimAll(root), build('.graft-modal-remote', claimAll))
  }

  // Vue marks an application as its own only after the first `onMounted`.
  if ('__VUE__' in globalThis) queueMicrotask(start)
  else start()
  return () => {
    if (!isStopped) stop?.()
    isStopped = true
  }
}
