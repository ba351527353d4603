// What comes with the first part, so that a page with no behaviour does not download it. It hands the
// elements that the loader has found to the attach engine.
import { createAttachments, scopes, type Rebuildable } from '../build/attachments.ts'
import type { LoaderClaim } from '../build/manifest.ts'
import { useClaim, type Exports, type FetchPart } from '../build/parts.ts'
import { afterStartUp } from '../build/start-up.ts'
import type { Need } from './claims.ts'

export { install } from '../build/parts.ts'
export { COPIES as default } from '../dom/additions.ts'
export { message } from '../dom/messages.ts'

/** The loader cannot be imported, since it has a URL of the page's choice. */
export interface Loader {
  arrived: Record<string, Exports | undefined>
  startUpLoads: Promise<unknown>[]
  belongs(need: Need): boolean
  partsFor(need: Need): string[]
  languageOf(element: Element): string
  fetchPart: FetchPart
  /** Offers every claimed element of the page to `attachAtOnce`. */
  findAll(): void
}

export interface Engine extends Rebuildable {
  /** Attaches as soon as the page has started, if the element still wants that and its parts are there. */
  attach(need: Need): Promise<void>
  /** Attaches if there is nothing to wait for, and says whether the element has its behaviour now. */
  attachAtOnce(need: Need): boolean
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
  const { arrived, partsFor, languageOf, fetchPart, findAll } = loader
  let hasStarted = false
  const started = startUp(loader.startUpLoads).then(() => (hasStarted = true))
  /** How many parts were there when the whole page was last gone through. */
  let partCount = 0

  const missingFor = (need: Need): string[] => partsFor(need).filter((part) => !arrived[part])

  const isReady = (need: Need): boolean =>
    loader.belongs(need) && missingFor(need).every((part) => need.claim.lazy?.includes(part))

  const { has, among, attach, detach } = createAttachments<LoaderClaim>({
    belongs: (element, claim) => isReady({ element, claim }),
    setUp: (element, { part, selector }) =>
      useClaim(element, arrived[part]!.default!, selector, fetchPart),
  })

  function followLanguage(root: Element): void {
    if ([...among()].some((element) => root.contains(element))) fetchPart(languageOf(root))
  }

  const engine: Engine = {
    async attach({ element, claim }) {
      await started
      const { length } = Object.keys(arrived)
      // For those that were no reason to fetch a part, and those whose part had failed before.
      if (partCount < length) findAll()
      partCount = length
      attach(element, claim)
    },
    attachAtOnce(need) {
      const { element, claim } = need
      if (hasStarted && arrived[languageOf(element)]) attach(element, claim)
      if (!has(element, claim)) return false
      // A list that has been given a URL stays attached, and will soon need the way to its server.
      if (claim.lazy) missingFor(need).forEach(fetchPart)
      return true
    },
    follow(records) {
      const subtrees = new Set<Element>()
      for (const { attributeName, target, removedNodes } of records) {
        if (attributeName === 'lang') followLanguage(target as Element)
        if (attributeName === 'class') detach([target as Element])
        else if (attributeName) subtrees.add(target as Element)
        for (const node of removedNodes) if (node instanceof Element) subtrees.add(node)
      }
      detach(among(subtrees))
    },
    release: (root) => detach(among(), (element) => root.contains(element)),
    rebuild: findAll,
    followRoot() {},
  }
  scopes().add(new WeakRef(engine))
  return engine
}
