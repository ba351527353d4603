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

/** Whether the visitor has gone Back and done nothing since. Unknown until one or the other is seen. */
let isJustBack: boolean | undefined

function noteEvent({ type }: Event): void {
  isJustBack = type === 'popstate'
}

let isWatching = false

/** Libraries such as htmx fetch a page again on Back, in the same document. */
export function watchReturns(): void {
  isWatching = true
  for (const type of ['popstate', 'pointerdown', 'keydown']) addEventListener(type, noteEvent, true)
}

export const isUntouchedReturn = (isLoadedByBack: boolean): boolean =>
  isJustBack ?? (isLoadedByBack && (isWatching || !navigator.userActivation?.isActive))
