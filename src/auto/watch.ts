// Finds the elements that the kit claims, and fetches their parts. It knows only these few selectors, and
// so is a fraction of the size of `build`, which a page then needs only for behaviours of its own.
import { registeredSelectors } from '../build/holds.ts'
import { exportsOf, fetchQuietly } from './fetch-part.ts'
import type { createKeeper, Keeper } from './keeper.ts'
import { loads } from './load.ts'
import { ANY_CLAIM, ATTRIBUTES, belongs, CLAIMS, languageOf, LIST_BUTTON } from './needs.ts'
import { matches, partsFor, type Need } from './needs.ts'
import { releasePlaces, reservePlaces } from './reserve.ts'

/** How many calls of `supply` are waiting. */
let suppliers = 0
let keeper: Keeper | undefined

/** There is none until the first part has arrived. */
function currentKeeper(): Keeper | undefined {
  const create = exportsOf.core?.createKeeper as typeof createKeeper | undefined
  return (keeper ??= create?.(exportsOf, loads, belongs, partsFor, languageOf, fetchQuietly, enter))
}

/** What these elements need, and do not have yet. */
export function waitingAmong(nodes: unknown[]): Need[] {
  const elements = nodes.filter((node) => node instanceof Element && matches(node, ANY_CLAIM))
  return CLAIMS.flatMap((claim) =>
    registeredSelectors().has(claim[0]) || (claim === LIST_BUTTON && !exportsOf.list)
      ? []
      : elements.map((element) => ({ element, claim }) as Need),
  ).filter((need) => !keeper?.has(need) && belongs(need))
}

export const waitingIn = (root: ParentNode): Need[] =>
  waitingAmong([root, ...root.querySelectorAll(ANY_CLAIM)])

/** Fetches what an element lacks, and attaches it. After a failure it goes on waiting. */
export async function supply(need: Need): Promise<void> {
  if (keeper?.attachAtOnce(need)) return
  if (!suppliers++) reservePlaces()
  const words = fetchQuietly(languageOf(need.element))
  await Promise.all(partsFor(need).map(fetchQuietly))
  await currentKeeper()?.attachSoon(need, words)
  if (--suppliers) return
  releasePlaces()
  // Now for those whose part had failed before, and those that were no reason to fetch one.
  for (const other of waitingIn(document)) keeper?.attach(other)
  keeper?.removeCopies(document)
}

function enter(root: ParentNode): void {
  waitingIn(root).forEach(supply)
  // A list may first have to leave an old dialog.
  if (!suppliers) currentKeeper()?.removeCopies(root)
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
