// Keeps the kit's claims in step with the document. It knows only these few selectors, and so is a
// quarter of the size of `build`, which a page then needs only for behaviours of its own.
import { hold, registeredSelectors, type Cleanup } from '../build/holds.ts'
import { isIgnored } from '../build/ignoring.ts'
import { attempt } from '../build/report.ts'
import { scopes, type SharedScope } from '../build/scopes.ts'
import { fetchPart, hasArrived, kit } from './fetch-part.ts'
import { started } from './load.ts'
import { ANY_CLAIM, ATTRIBUTES, CLAIMS, languagesFor, LIST_BUTTON } from './needs.ts'
import { matches, partsFor, type Claim } from './needs.ts'
import { releasePlaces, reservePlaces } from './reserve.ts'

/** A part's function for a claim. It finds the formats or kinds that it needs in `parts`. */
type Attach = (element: Element, parts: object) => Cleanup | undefined

export interface Entry {
  element: Element
  claim: Claim
  /** Missing while the element waits for its parts. */
  detach?: Cleanup
}

/** After this long, English is better than no behaviour. */
const LANGUAGE_PATIENCE_MS = 2000
const COPIES = '[data-graft-transient]'

/** Each claim's elements. */
const entries = new Map(CLAIMS.map((claim) => [claim, new Map<Element, Entry>()]))
export const waiting = new Set<Entry>()
const fetching = new Map<string, Promise<unknown>>()
/** How many calls of `supply` are waiting. */
let suppliers = 0
let hasStarted = false

const belongs = (element: Element, [selector, name]: Claim): boolean =>
  document.contains(element) && matches(element, selector) && !isIgnored(element, name)

const isReady = ({ element, claim }: Entry): boolean => partsFor(element, claim).every(hasArrived)

function attach(entry: Entry): void {
  const { element, claim } = entry
  if (!isReady(entry) || !waiting.delete(entry)) return
  const behaviour = (): Cleanup | undefined => (kit[claim[3]] as Attach)(element, kit)
  entry.detach = attempt(() => hold(element, claim[0], behaviour)) as Cleanup | undefined
}

/** Resolves when the work is done, or when the time is up. */
export const within = (time: number, work: Promise<unknown>): Promise<unknown> =>
  Promise.race([work, new Promise((resolve) => setTimeout(resolve, time))])

/** Fetches what an element lacks, and attaches it. After a failure it goes on waiting. */
export async function supply(entry: Entry): Promise<void> {
  const { element, claim } = entry
  const lacking = (parts: string[]): string[] => parts.filter((part) => !hasArrived(part))
  const parts = lacking(partsFor(element, claim))
  const languages = lacking(languagesFor(element))
  if (hasStarted && !parts.length && !languages.length) return attach(entry)
  if (!suppliers++) reservePlaces()
  const words = within(LANGUAGE_PATIENCE_MS, Promise.all(languages.map(fetchQuietly)))
  await Promise.all([started, words, ...parts.map(fetchQuietly)])
  attach(entry)
  if (--suppliers) return
  releasePlaces()
  // Now for those whose part had failed before, and those that were no reason to fetch one.
  waiting.forEach(attach)
  scope.rebuild(document)
}

/** However many elements wait for a part, it is asked for once, and a failure is told once. */
function fetchQuietly(part: string): Promise<unknown> {
  const request =
    fetching.get(part) ??
    fetchPart(part)
      .catch(console.warn)
      .finally(() => fetching.delete(part))
  fetching.set(part, request)
  return request
}

function drop(entry: Entry): void {
  entries.get(entry.claim)!.delete(entry.element)
  waiting.delete(entry)
  if (entry.detach) attempt(entry.detach)
}

function dropAll(isOver: (entry: Entry) => boolean): void {
  for (const ofClaim of entries.values())
    for (const entry of ofClaim.values()) if (isOver(entry)) drop(entry)
}

const selfAndWithin = (root: ParentNode, selector: string): Element[] => [
  ...(root instanceof Element && matches(root, selector) ? [root] : []),
  ...root.querySelectorAll(selector),
]

/** A cached copy of the page has old dialogs and announcements. A list may first have to leave one. */
function removeCopies(root: ParentNode): void {
  if (suppliers) return
  for (const element of selfAndWithin(root, COPIES))
    if (!('graftTransient' in element)) element.remove()
}

function enter(root: ParentNode): void {
  const found = selfAndWithin(root, ANY_CLAIM)
  for (const [claim, ofClaim] of found.length ? entries : []) {
    const isOthers = registeredSelectors().has(claim[0])
    if (isOthers || (claim === LIST_BUTTON && !hasArrived(claim[2]))) continue
    for (const element of found) {
      if (ofClaim.has(element) || !belongs(element, claim)) continue
      const entry = { element, claim }
      ofClaim.set(element, entry)
      waiting.add(entry)
      supply(entry)
    }
  }
  removeCopies(root)
}

function onMutations(records: MutationRecord[]): void {
  const roots = new Set<Element>()
  let mayHaveLeft = false
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    // Only a link is claimed by its class, and classes change all the time.
    if (attributeName === 'class' && !(target instanceof HTMLAnchorElement)) continue
    if (attributeName === 'lang') followLanguage(target as Element)
    for (const node of attributeName ? [target] : addedNodes)
      if (node instanceof Element) roots.add(node)
    mayHaveLeft ||= !!attributeName || [...removedNodes].some((node) => node instanceof Element)
  }
  // One that now names a format which is not here yet starts again.
  const isOutgrown = (entry: Entry): boolean => roots.has(entry.element) && !isReady(entry)
  if (mayHaveLeft) dropAll((entry) => !belongs(entry.element, entry.claim) || isOutgrown(entry))
  roots.forEach(enter)
}

function followLanguage(element: Element): void {
  if (selfAndWithin(element, ANY_CLAIM).length) languagesFor(element).forEach(fetchQuietly)
}

/** So that `rebuild()` reaches these elements too. Others hold it weakly, and `supply` keeps it alive. */
const scope: SharedScope = {
  release: (root) => dropAll(({ element }) => root.contains(element)),
  rebuild: () => enter(document),
  followRoot() {},
}

export function watchPage(): void {
  started.then(() => (hasStarted = true))
  const observer = new MutationObserver(onMutations)
  scopes().add(new WeakRef(scope))
  observer.observe(document, { childList: true, subtree: true, attributeFilter: ATTRIBUTES })
  enter(document)
}
