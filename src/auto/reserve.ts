// What a part's styles would change about the layout is changed before the page is drawn. The rules are
// in a sheet of their own, since a cached copy of the page would keep an inline style for good.
import type { LoaderClaim } from '../build/manifest.ts'

/** If a part takes longer, messages are better shown in the wrong place than not at all. */
const LONGEST_MS = 3000

const sheets = new Map<LoaderClaim, CSSStyleSheet>()

export function reserve(claim: LoaderClaim, isFetching: boolean): void {
  if (!claim.reserve) return
  const sheet = sheets.get(claim) ?? new CSSStyleSheet()
  sheets.set(claim, sheet)
  if (!sheet.cssRules.length) sheet.replaceSync(claim.reserve)
  if (!document.adoptedStyleSheets.includes(sheet)) document.adoptedStyleSheets.push(sheet)
  if (isFetching) setTimeout(unreserve, LONGEST_MS, claim)
}

export function unreserve(claim: LoaderClaim): void {
  sheets.get(claim)?.replaceSync('')
}
