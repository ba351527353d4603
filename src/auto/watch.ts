// Finds the elements that the kit claims, and fetches their parts. It knows only these few selectors, and
// so is a fraction of the size of `build`, which a page then needs only for behaviours of its own.
import type { LoaderClaim } from '../build/manifest.ts'
import { registeredSelectors, type FetchPart } from '../build/parts.ts'
import { WATCHED_ATTRIBUTES } from '../derived/claims.ts'
import {
  belongs,
  CLAIMS,
  languageOf,
  lazyPartsFor,
  matches,
  partsFor,
  type Need,
} from './claims.ts'
import type { Engine } from './core.ts'
import { arrived, within } from './parts.ts'
import { reserve, unreserve } from './reserve.ts'

/** After this long, English is better than no behaviour. */
const LANGUAGE_PATIENCE_MS = 2000

export interface Watch {
  /** Attaches to those of some elements whose parts are at hand, and gives what the others wait for. */
  waitingAmong(nodes: unknown[]): Need[]
  /** What was needed as soon as it was in the page, and has not come yet. */
  overdue(): Need[]
  /** Fetches what an element lacks, and attaches it. After a failure it goes on waiting. */
  supply(need: Need): Promise<void>
}

const selectorOf = (claims: LoaderClaim[]): string => `${claims.map(({ selector }) => selector)}`

const isReady = (need: Need): boolean =>
  belongs(need) && partsFor(need).every((part) => arrived[part])

export function watchPage(fetchPart: FetchPart, startUpLoads: Promise<unknown>[]): Watch {
  const anyClaim = selectorOf(CLAIMS)
  const byClass = selectorOf(CLAIMS.filter(({ selector }) => selector.includes('.')))
  const observer = new MutationObserver(onMutations)
  const overdue = new Set<Element>()
  /** There is none until the first part has arrived. */
  let engine: Engine | undefined
  /** How many parts were there when the whole page was last gone through. */
  let partCount = 0

  function isWaiting(need: Need): boolean {
    const { element, claim } = need
    if (registeredSelectors().has(claim.selector) || !belongs(need)) return false
    if (arrived[languageOf(element)]) engine?.attach(need)
    if (!engine?.has(need)) return claim.when?.(element) ?? true
    // A list that has been given a URL will soon need the way to its server.
    for (const part of lazyPartsFor(need)) if (!arrived[part]) fetchPart(part)
    return false
  }

  function waitingAmong(nodes: unknown[]): Need[] {
    const elements = nodes.filter((node) => matches(node, anyClaim))
    return CLAIMS.flatMap((claim) => elements.map((element) => ({ element, claim }))).filter(
      isWaiting,
    )
  }

  const claimedIn = (root: ParentNode): ParentNode[] => [root, ...root.querySelectorAll(anyClaim)]

  async function supply(need: Need): Promise<void> {
    const words = within(LANGUAGE_PATIENCE_MS, fetchPart(languageOf(need.element)))
    lazyPartsFor(need).forEach(fetchPart)
    await Promise.all([words, ...partsFor(need).map(fetchPart)])
    const enter = (root: ParentNode): void => wake(claimedIn(root))
    engine ??= arrived.core?.connect({
      arrived,
      startUpLoads,
      isReady,
      fetchPart,
      languageOf,
      enter,
    })
    await engine?.started
    const { length } = Object.keys(arrived)
    // Now for those that were no reason to fetch a part, and those whose part had failed before.
    if (partCount < length) waitingAmong(claimedIn(document))
    partCount = length
    engine?.attach(need)
    unreserve(need.claim)
    if (engine?.has(need)) overdue.delete(need.element)
  }

  function wake(nodes: unknown[]): void {
    for (const need of waitingAmong(nodes)) {
      const { element, claim } = need
      const isDue = !claim.wake || (claim.wake === 'content' && !!element.firstElementChild)
      reserve(claim, isDue)
      if (!isDue) continue
      overdue.add(element)
      supply(need)
    }
  }

  function onMutations(records: MutationRecord[]): void {
    engine?.follow(records)
    const nodes = new Set<unknown>()
    for (const { target, attributeName, addedNodes } of records) {
      // Classes change all the time, and few claims have one.
      if (attributeName === 'class' && !matches(target, byClass)) continue
      // It may have just got its first child.
      nodes.add(target)
      for (const root of attributeName ? [target] : addedNodes)
        if (root instanceof Element) for (const node of claimedIn(root)) nodes.add(node)
    }
    wake([...nodes])
  }

  observer.observe(document, {
    childList: true,
    subtree: true,
    attributeFilter: WATCHED_ATTRIBUTES,
  })
  wake(claimedIn(document))

  return {
    waitingAmong,
    supply,
    overdue() {
      // A script may add a field and submit its form in one go.
      onMutations(observer.takeRecords())
      const needs = waitingAmong([...overdue])
      overdue.clear()
      for (const { element } of needs) overdue.add(element)
      return needs
    },
  }
}
