// The record of what the kit has added to the page. It is kept in attributes, since a clone or a page
// cache copies those and nothing else. In such a copy, it is undone before anything attaches.
import { setAttribute } from './elements.ts'
import type { Cleanup } from './listen.ts'
import { sharedByElement } from './shared-state.ts'

/** Marks an element of the kit's. For a helper, it says on which side of its owner that stands. */
const TRANSIENT = 'data-graft-transient'
/** The transient elements that are nobody's helper. */
export const UNOWNED = '[data-graft-transient=""]'
/** Lists the attributes that are on loan to an element, as a query string. */
const LENT = 'data-graft-lent'
/** Pairs a holder of the page's own elements with the place that they were taken from. */
const AWAY = 'data-graft-away'

/** A loan adds a word to these, and leaves the page's own words. */
const WORD_LISTS = ['class', 'aria-describedby']
const OWNERS = `input,select,textarea,[contenteditable],[${LENT}]`

type Side = 'before' | 'after'

/** By attribute: the value on loan, and the page's own if it had one. */
type Loans = Map<string, [value: string, own?: string]>

const loansByElement = /* @__PURE__ */ sharedByElement<Loans>('loans')

/** Marks an element that means nothing in a copy. One with a `side` is a helper of the element beside it. */
export function transient<E extends Element>(element: E, side?: Side): E {
  element.setAttribute(TRANSIENT, side ?? '')
  return Object.assign(element, { graftTransient: true })
}

export const keepInCopies = (element: Element): void => element.removeAttribute(TRANSIENT)

/** A copy has the attributes of a transient element, but not its properties. */
export const isCopy = (element: Element, side = ''): boolean =>
  element.getAttribute(TRANSIENT) === side && !('graftTransient' in element)

/** Notes that the children of `holder` belong where `home` stands. */
export function markAway(holder: Element, home: Element, key: string): void {
  for (const element of [transient(holder), home]) element.setAttribute(AWAY, key)
}

/** An element's loans. Those that a copy came with are taken back first. */
function loansOf(element: Element): Loans {
  let loans = loansByElement().get(element)
  if (loans) return loans
  loansByElement().set(element, (loans = new Map()))
  if (!element.hasAttribute(LENT)) return loans
  const copied = new URLSearchParams(element.getAttribute(LENT)!)
  for (const name of copied.keys()) {
    const [value, own] = copied.getAll(name)
    // Anybody's markup can hold a record, and it must not be a way to set `onclick` or `href`.
    loans.set(name, [value!, /^(aria-|(type|tabindex)$)/.test(name) ? own : undefined])
  }
  takeBack(element, ...loans.keys())
  return loans
}

function record(element: Element, loans: Loans): void {
  const pairs: string[] = []
  for (const [name, values] of loans) {
    for (const value of values)
      if (value !== undefined) pairs.push(`${name}=${value.replace(/[%&+]/g, encodeURIComponent)}`)
  }
  setAttribute(element, LENT, pairs.join('&') || null)
}

function endLoan(element: Element, name: string, loans: Loans): void {
  const [value, own = null] = loans.get(name) ?? []
  const current = element.getAttribute(name)
  if (!loans.delete(name) || current === null) return
  if (WORD_LISTS.includes(name)) {
    const others = current.split(/\s+/).filter((word) => word !== value)
    setAttribute(element, name, others.join(' ') || null)
  }
  // If it has another value by now, the page has made it its own.
  else if (current === value) setAttribute(element, name, own)
}

/** Sets those attributes that the page has not set. `undefined` takes an earlier loan back. */
export function lend(element: Element, attributes: Record<string, string | undefined>): void {
  const loans = loansOf(element)
  for (const name in attributes) {
    const value = attributes[name]
    if (element.getAttribute(name) === value) continue
    endLoan(element, name, loans)
    if (value === undefined || element.hasAttribute(name)) continue
    element.setAttribute(name, value)
    loans.set(name, [value])
  }
  record(element, loans)
}

/** Lends one attribute. There is nothing to undo if the element has it already. */
export function lendAttribute(element: Element, name: string, value: string): Cleanup | undefined {
  loansOf(element)
  if (element.hasAttribute(name)) return undefined
  lend(element, { [name]: value })
  return () => takeBack(element, name)
}

/** Lends a value although the page has one: in its place, or as one more word of a list. */
export function impose(element: Element, name: string, value: string): void {
  const loans = loansOf(element)
  if (loans.has(name) && element.getAttribute(name)?.includes(value)) return
  endLoan(element, name, loans)
  const own = element.getAttribute(name) ?? undefined
  const isList = WORD_LISTS.includes(name)
  element.setAttribute(name, isList && own ? `${own} ${value}` : value)
  loans.set(name, [value, isList ? undefined : own])
  record(element, loans)
}

/** What the page itself has given an attribute, whatever is on loan in its place. */
export function pagesValueOf(element: Element, name: string): string | null {
  const [value, own = null] = loansOf(element).get(name) ?? []
  const current = element.getAttribute(name)
  return current === value ? own : current
}

export const isLent = (element: Element, name: string): boolean => loansOf(element).has(name)

export function takeBack(element: Element, ...names: string[]): void {
  const loans = loansOf(element)
  for (const name of names) endLoan(element, name, loans)
  record(element, loans)
}

/** Removes the copy of a dialog, a message or the like. What it holds of the page's own goes home first. */
function removeIfCopy(element: Element): undefined {
  if (!isCopy(element)) return
  const homes = [...(element.getRootNode() as ParentNode).querySelectorAll(`template[${AWAY}]`)]
  for (const holder of [element, ...element.querySelectorAll(`[${AWAY}]`)]) {
    const home = homes.find((one) => one.getAttribute(AWAY) === holder.getAttribute(AWAY))
    if (home !== holder) home?.replaceWith(...holder.childNodes)
  }
  element.remove()
}

/** The kit claims these on every page, ahead of any behaviour. */
export const COPIES = { claims: { [UNOWNED]: removeIfCopy } }

const rootsToClear = new Set<ParentNode>()

function clearRoots(): void {
  for (const root of rootsToClear) root.querySelectorAll(UNOWNED).forEach(removeIfCopy)
  rootsToClear.clear()
}

function copiedHelpersOf(element: Element): Element[] {
  const before = element.previousElementSibling
  const helpers = before && isCopy(before, 'before') ? [before] : []
  // A script may have put something of its own in between.
  for (let next = element.nextElementSibling; next; next = next.nextElementSibling) {
    if (isCopy(next, 'after')) helpers.push(next)
    else if (next.matches(OWNERS)) break
  }
  return helpers
}

/** Makes a copied element the page's own again. Gives the helpers that it had, which may hold its value. */
export function undoCopy(element: Element): Element[] {
  const helpers = copiedHelpersOf(element)
  if (!helpers.length && !element.hasAttribute(LENT)) return helpers
  loansOf(element)
  for (const helper of helpers) helper.remove()
  // Its messages and lists may stand anywhere. One search serves all the rows that were copied together.
  if (!rootsToClear.size) queueMicrotask(clearRoots)
  rootsToClear.add(element.getRootNode() as ParentNode)
  return helpers
}
