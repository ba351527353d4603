// Attaches for the on-demand script, and lets go again. It arrives with the first part, so that a page
// with no behaviour does not download it.
import { hold, scopes, type Cleanup, type SharedScope } from '../build/holds.ts'
import { attempt } from '../build/report.ts'
import { afterStartUp } from '../build/start-up.ts'
import type { ExportsOf } from './fetch-part.ts'
import type { Claim, Need } from './needs.ts'

/** A part's function for a claim. It finds the formats or kinds that it needs in `parts`. */
type Attach = (element: Element, parts: ExportsOf, fetchPart: FetchPart) => Cleanup | undefined

export type FetchPart = (part: string) => Promise<unknown>

export interface Keeper extends SharedScope {
  /** Resolves when attaching may begin. */
  started: Promise<unknown>
  /** Attaches, if the element still wants that and its parts are there. */
  attach(need: Need): void
  /** Attaches if there is nothing to wait for, and says whether the element has its behaviour now. */
  attachAtOnce(need: Need): boolean
  /** Detaches from what has left, or has stopped matching. */
  follow(records: MutationRecord[]): void
}

const removesElement = ({ removedNodes }: MutationRecord): boolean =>
  [...removedNodes].some((node) => node instanceof Element)

/** Not a timer, which a background tab would delay by a second. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel()
  port2.postMessage(0)
  return new Promise((resolve) => (port1.onmessage = resolve))
}

/** Waits for the page's start-up scripts, and for what they do with the modules that they load. */
async function startUp(loads: Promise<unknown>[]): Promise<void> {
  await new Promise<void>(afterStartUp)
  await Promise.allSettled(loads)
  await nextTask()
}

/** The parameters are the loader's own. It cannot be imported, since it has a URL of the page's choice. */
export function createKeeper(
  exportsOf: ExportsOf,
  loads: Promise<unknown>[],
  belongs: (need: Need) => boolean,
  partsFor: (need: Need) => string[],
  languageOf: (element: Element) => string,
  fetchPart: FetchPart,
  enter: (root: ParentNode) => void,
): Keeper {
  const attached = new Map<Claim, Map<Element, Cleanup | undefined>>()
  let hasStarted = false
  const started = startUp(loads).then(() => (hasStarted = true))

  const has = ([element, claim]: Need): boolean => !!attached.get(claim)?.has(element)
  /** The way to a server is waited for by each request, so a list can do without it until then. */
  const isReady = (need: Need): boolean =>
    partsFor(need).every((part) => part === 'remote' || exportsOf[part])

  function attach(need: Need): void {
    if (has(need) || !belongs(need) || !isReady(need)) return
    const [element, claim] = need
    const [selector, , part, name = 'attach'] = claim
    const cleanups = attached.get(claim) ?? new Map()
    attached.set(claim, cleanups.set(element, undefined))
    const behaviour = () => (exportsOf[part]![name] as Attach)(element, exportsOf, fetchPart)
    const cleanup = attempt(() => hold(element, selector, behaviour))
    cleanups.set(element, cleanup)
  }

  function dropAll(isOver: (need: Need) => boolean): void {
    for (const [claim, cleanups] of attached) {
      for (const [element, cleanup] of cleanups) {
        if (!isOver([element, claim])) continue
        cleanups.delete(element)
        if (cleanup) attempt(cleanup)
      }
    }
  }

  /** A list that has been given a URL stays attached, and will soon need the way to its server. */
  function fetchExtras(element: Element): void {
    for (const [claim, cleanups] of attached)
      if (cleanups.has(element)) partsFor([element, claim]).forEach(fetchPart)
  }

  function followLanguage(root: Element): void {
    const elements = [...attached.values()].flatMap((cleanups) => [...cleanups.keys()])
    if (elements.some((element) => root.contains(element))) fetchPart(languageOf(root))
  }

  const keeper: Keeper = {
    started,
    attach,
    attachAtOnce(need) {
      if (!has(need) && hasStarted && exportsOf[languageOf(need[0])]) attach(need)
      return has(need)
    },
    follow(records) {
      const changed = new Set<Node>()
      for (const { attributeName, target } of records) {
        // Of all classes, only a link's is claimed.
        const isClaimed = attributeName !== 'class' || target instanceof HTMLAnchorElement
        if (attributeName && isClaimed) changed.add(target)
        if (attributeName === 'lang') followLanguage(target as Element)
      }
      if (!changed.size && !records.some(removesElement)) return
      // One that now names a format which is not here yet starts again.
      dropAll((need) => !belongs(need) || (changed.has(need[0]) && !isReady(need)))
      for (const element of changed) fetchExtras(element as Element)
    },
    release: (root) => dropAll(([element]) => root.contains(element)),
    rebuild: () => enter(document),
    followRoot() {},
  }
  // So that `rebuild()` reaches these elements too.
  scopes().add(new WeakRef(keeper))
  return keeper
}
