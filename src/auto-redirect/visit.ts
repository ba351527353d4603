// What has to be watched from the start of a visit, before any link may have appeared.
import { sharedState } from '../dom/shared-state.ts'

interface Visit {
  /** The links that the page had at its start. */
  pageLinks?: WeakSet<Element>
  isWatching?: boolean
  /** Whether the visitor has gone Back and done nothing since. Unknown until one or the other is seen. */
  isJustBack?: boolean
}

export const visit = /* @__PURE__ */ sharedState('visit', (): Visit => ({}))

export function notePageLinks(): void {
  visit().pageLinks = new WeakSet(document.querySelectorAll('a'))
}

/** For the loader. It is a module among the page's start-up scripts, and those after it may add links. */
export function start(): void {
  watchReturns()
  notePageLinks()
  document.addEventListener('DOMContentLoaded', notePageLinks)
}

function noteEvent({ type }: Event): void {
  visit().isJustBack = type === 'popstate'
}

/** Libraries such as htmx fetch a page again on Back, in the same document. */
export function watchReturns(): void {
  visit().isWatching = true
  for (const type of ['popstate', 'pointerdown', 'keydown']) addEventListener(type, noteEvent, true)
}

export function isUntouchedReturn(isLoadedByBack: boolean): boolean {
  const { isJustBack, isWatching } = visit()
  return isJustBack ?? (isLoadedByBack && (isWatching || !navigator.userActivation?.isActive))
}

// The last link that fired on each page, for this tab. A page that loads again has nothing else to
// tell it that. Storage may be blocked, and then there is no record.
const keyOf = (): string => `graft-redirect ${location.pathname}${location.search}`

export function recordFiring(anchor: HTMLAnchorElement): void {
  try {
    sessionStorage.setItem(keyOf(), anchor.href)
  } catch {}
}

export function hasFiredBefore(anchor: HTMLAnchorElement): boolean {
  try {
    return sessionStorage.getItem(keyOf()) === anchor.href
  } catch {
    return false
  }
}
