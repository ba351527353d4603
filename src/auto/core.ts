// What comes with the first part, so that a page with no behaviour does not download it. It hands the
// elements that the loader has found to the attach engine.
import { createAttachments, scopes, type Rebuildable } from '../build/attachments.ts'
import type { LoaderClaim } from '../build/manifest.ts'
import { useClaim, type FetchPart } from '../build/parts.ts'
import { afterStartUp } from '../build/start-up.ts'
import type { Need } from './claims.ts'
import type { Exports } from './parts.ts'

export { install } from '../build/parts.ts'
export { COPIES as default } from '../dom/additions.ts'
export { message } from '../dom/messages.ts'

/** The loader cannot be imported, since it has a URL of the page's choice. */
export interface Loader {
  arrived: Record<string, Exports | undefined>
  /** The kit attaches only after these, so that the page's start-up scripts can configure it. */
  startUpLoads: Promise<unknown>[]
  /** Whether an element matches its claim, and the parts that it needs are there. */
  isReady(need: Need): boolean
  fetchPart: FetchPart
  languageOf(element: Element): string
  enter(root: ParentNode): void
}

export interface Engine extends Rebuildable {
  /** Resolves when attaching may begin. */
  started: Promise<unknown>
  has(need: Need): boolean
  attach(need: Need): void
  /** Detaches from what has left, or has stopped matching. */
  follow(records: MutationRecord[]): void
}

/** Waits for the page's start-up scripts, and for what they do with the modules that they load. */
async function startUp(loads: Promise<unknown>[]): Promise<void> {
  await new Promise<void>(afterStartUp)
  await Promise.allSettled(loads)
  // Not a timer, which a background tab would delay by a second.
  const { port1, port2 } = new MessageChannel()
  port2.postMessage(0)
  await new Promise((resolve) => (port1.onmessage = resolve))
}

export function connect(loader: Loader): Engine {
  const { arrived, fetchPart } = loader
  let hasStarted = false
  const { has, among, attach, detach } = createAttachments<LoaderClaim>({
    belongs: (element, claim) => hasStarted && loader.isReady({ element, claim }),
    setUp: (element, { part, selector }) =>
      useClaim(element, arrived[part]!.default!, selector, fetchPart),
  })

  function followLanguage(root: Element): void {
    if ([...among()].some((element) => root.contains(element))) fetchPart(loader.languageOf(root))
  }

  const engine: Engine = {
    started: startUp(loader.startUpLoads).then(() => (hasStarted = true)),
    has: ({ element, claim }) => has(element, claim),
    attach: ({ element, claim }) => attach(element, claim),
    follow(records) {
      const subtrees = new Set<Element>()
      for (const { attributeName, target, removedNodes } of records) {
        if (attributeName === 'lang') followLanguage(target as Element)
        else if (attributeName === 'class') detach([target as Element])
        else if (attributeName) subtrees.add(target as Element)
        for (const node of removedNodes) if (node instanceof Element) subtrees.add(node)
      }
      detach(among(subtrees))
    },
    release: (root) => detach(among(), (element) => root.contains(element)),
    rebuild: () => loader.enter(document),
    followRoot() {},
  }
  scopes().add(new WeakRef(engine))
  return engine
}
