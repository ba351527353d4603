// Finds the elements that the kit claims, and fetches their parts. It knows only these few selectors, and
// so is a fraction of the size of `build`, which a page then needs only for behaviours of its own.
import { registeredSelectors } from '../build/parts.ts'
import {
  ANY_CLAIM,
  belongs,
  BY_CLASS,
  CLAIMS,
  languageOf,
  matches,
  partsFor,
  WATCHED_ATTRIBUTES,
  type Need,
} from './claims.ts'
import type { Engine } from './core.ts'
import { arrived, fetchPart, PATIENCE_MS, startUpLoads, within } from './parts.ts'

let observer: MutationObserver
/** There is none until the first part has arrived. */
let engine: Engine | undefined

/** The elements that were due as soon as they were in the page, and are still waiting. */
const overdue = new Set<Element>()

/**
 * What a part's styles would change about the layout is changed before the page is drawn. The rules are in
 * a sheet of their own, since a cached copy of the page would keep an inline style for good.
 */
let reservations: CSSStyleSheet | undefined
const reserved = new Set<string>()

function setReserved(rules: string | undefined, isReserved: boolean): void {
  if (!rules) return
  if (isReserved) reserved.add(rules)
  else reserved.delete(rules)
  reservations?.replaceSync([...reserved].join(''))
}

const claimedIn = (root: ParentNode): ParentNode[] => [root, ...root.querySelectorAll(ANY_CLAIM)]

/** Attaches to those of some elements whose parts are at hand, and gives what the others wait for. */
export function waitingAmong(nodes: unknown[]): Need[] {
  const elements = nodes.filter((node) => matches(node, ANY_CLAIM))
  const needs = CLAIMS.filter((claim) => !registeredSelectors().has(claim.selector))
    .flatMap((claim) => elements.map((element) => ({ element, claim })))
    .filter(
      (need) =>
        belongs(need) && !engine?.attachAtOnce(need) && (need.claim.when?.(need.element) ?? true),
    )
  for (const node of nodes) overdue.delete(node as Element)
  for (const { element, claim } of needs) if (!claim.wake) overdue.add(element)
  return needs
}

/** To be called when a part may have arrived. */
export function connectEngine(): void {
  engine ??= arrived.core?.connect({
    arrived,
    startUpLoads,
    belongs,
    partsFor,
    languageOf,
    fetchPart,
    findAll: () => waitingAmong(claimedIn(document)),
  })
}

/** Fetches what an element lacks, and has it attached. After a failure it goes on waiting. */
export async function supply(need: Need): Promise<void> {
  // After a while, English is better than no behaviour.
  const words = within(PATIENCE_MS, fetchPart(languageOf(need.element)))
  await Promise.all([words, ...partsFor(need).map(fetchPart)])
  connectEngine()
  await engine?.attach(need)
  waitingAmong([need.element])
}

function wake(nodes: unknown[]): void {
  for (const need of waitingAmong(nodes)) {
    const { element, claim } = need
    setReserved(claim.reserve, true)
    if (claim.wake === 'intent' || (claim.wake && !element.firstElementChild)) continue
    // If the part takes long, messages are better shown in the wrong place than not at all.
    within(PATIENCE_MS, supply(need)).then(() => setReserved(claim.reserve, false))
  }
}

function onMutations(records: MutationRecord[]): void {
  engine?.follow(records)
  for (const { target, attributeName, addedNodes } of records) {
    if (attributeName === 'class' && !matches(target, BY_CLASS)) continue
    // It may have just got its first child.
    if (!attributeName) wake([target])
    for (const root of attributeName ? [target] : addedNodes)
      if (root instanceof Element) wake(claimedIn(root))
  }
}

/** What a form's controls wait for. It searches nothing, so that a submit costs the same on any page. */
export function waitingIn(form: HTMLFormElement): Need[] {
  // A script may add a field and submit its form in one go.
  onMutations(observer.takeRecords())
  const isControl = (element: Element): boolean =>
    form.contains(element) || (element as HTMLInputElement).form === form
  return waitingAmong([...overdue].filter(isControl)).filter(({ claim }) => !claim.wake)
}

export function watchPage(): void {
  // jsdom, where users run their own tests, has no such list.
  document.adoptedStyleSheets?.push((reservations = new CSSStyleSheet()))
  observer = new MutationObserver(onMutations)
  observer.observe(document, {
    childList: true,
    subtree: true,
    attributeFilter: WATCHED_ATTRIBUTES,
  })
  wake(claimedIn(document))
}
