// Finds the elements that the kit claims, and fetches their parts. It knows only these few selectors, and
// so is a fraction of the size of `build`, which a page then needs only for behaviours of its own.
import { registeredSelectors } from '../build/holds.ts'
import { exportsOf, fetchQuietly } from './fetch-part.ts'
import type { createKeeper, Keeper } from './keeper.ts'
import { startUpLoads } from './load.ts'
import {
  ANY_CLAIM,
  ATTRIBUTES,
  belongs,
  CLAIMS,
  languageOf,
  LIST_BUTTON,
  matches,
  partsFor,
  type Need,
} from './needs.ts'
import { releasePlaces, reservePlaces } from './reserve.ts'

/** After this long, English is better than no behaviour. */
const LANGUAGE_PATIENCE_MS = 2000
const COPIES = '[data-graft-transient]'

/** How many calls of `supply` are waiting. */
let suppliers = 0
/** There is none until the first part has arrived. */
let keeper: Keeper | undefined

const matching = (nodes: unknown[], selector: string): Element[] =>
  nodes.filter((node): node is Element => node instanceof Element && matches(node, selector))

/** Attaches to those of some elements whose parts are at hand, and gives what the others wait for. */
export function waitingAmong(nodes: unknown[]): Need[] {
  const elements = matching(nodes, ANY_CLAIM)
  return CLAIMS.flatMap((claim) =>
    registeredSelectors().has(claim[0]) || (claim === LIST_BUTTON && !exportsOf.list)
      ? []
      : elements.map((element) => [element, claim] as Need),
  ).filter((need) => belongs(need) && !keeper?.attachAtOnce(need))
}

export const waitingIn = (root: ParentNode): Need[] =>
  waitingAmong([root, ...root.querySelectorAll(ANY_CLAIM)])

/** Resolves when the work is done, or when the time is up. */
export const within = (time: number, work: Promise<unknown>): Promise<unknown> =>
  new Promise((resolve) => {
    setTimeout(resolve, time)
    work.then(resolve)
  })

/** Fetches what an element lacks, and attaches it. After a failure it goes on waiting. */
export async function supply(need: Need): Promise<void> {
  if (!suppliers++) reservePlaces()
  const words = within(LANGUAGE_PATIENCE_MS, fetchQuietly(languageOf(need[0])))
  await Promise.all([words, ...partsFor(need).map(fetchQuietly)])
  const create = exportsOf.core?.default as typeof createKeeper | undefined
  keeper ??= create?.(exportsOf, startUpLoads, belongs, partsFor, languageOf, fetchQuietly, enter)
  await keeper?.started
  keeper?.attach(need)
  if (--suppliers) return
  releasePlaces()
  // Now for those whose part had failed before, and those that were no reason to fetch one.
  for (const other of waitingIn(document)) keeper?.attach(other)
  removeCopies(document)
}

/** A cached copy of the page has old dialogs and announcements. A list may first have to leave one. */
function removeCopies(root: ParentNode): void {
  if (suppliers) return
  for (const element of matching([root, ...root.querySelectorAll(COPIES)], COPIES))
    if (!('graftTransient' in element)) element.remove()
}

function enter(root: ParentNode): void {
  waitingIn(root).forEach(supply)
  removeCopies(root)
}

function onMutations(records: MutationRecord[]): void {
  keeper?.follow(records)
  for (const { target, attributeName, addedNodes } of records) {
    // Only a link is claimed by its class, and classes change all the time.
    if (attributeName === 'class' && !(target instanceof HTMLAnchorElement)) continue
    for (const node of attributeName ? [target] : addedNodes)
      if (node instanceof Element) enter(node)
  }
}

export function watchPage(): void {
  const observer = new MutationObserver(onMutations)
  observer.observe(document, { childList: true, subtree: true, attributeFilter: ATTRIBUTES })
  enter(document)
}
