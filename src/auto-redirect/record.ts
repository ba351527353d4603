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
