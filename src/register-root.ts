import { redirectClaims } from './auto-redirect/claims.ts'
import { autocompleteClaims } from './autocomplete/claims.ts'
import { build } from './build/build.ts'
import { claim, removeCopiedTransients, type Claims } from './build/claims.ts'
import type { Root } from './build/types.ts'
import { editableClaims } from './contenteditable/claims.ts'
import { all, type Cleanup } from './dom/listen.ts'
import { elementError } from './dom/options.ts'
import { partialRoots } from './dom/ownership.ts'
import { fieldClaims } from './fields/claims.ts'
import { modalClaims } from './modal/claims.ts'
import { notificationClaims } from './notifications/claims.ts'

const EVERY_CLAIM: Claims[] = [
  redirectClaims,
  autocompleteClaims,
  editableClaims,
  fieldClaims,
  modalClaims,
  notificationClaims,
]

function claimAll(root: Root): Cleanup {
  if (root !== document) partialRoots().add(root)
  const stops = EVERY_CLAIM.flatMap((claims) =>
    Object.keys(claims.selectors).map((selector) => claim(root, claims, selector)),
  )
  return all(removeCopiedTransients(root), ...stops)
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
  for (const { prepare } of EVERY_CLAIM) prepare?.()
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
