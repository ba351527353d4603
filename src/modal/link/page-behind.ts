// The page behind a link's modal, which a post may have put out of date.
import { hasUnsentEdits } from '../../dom/edits.ts'
import { carryNotices, showNotices } from './carried-notices.ts'

export function visit(url: string): void {
  const isFragmentOfThisPage =
    url.includes('#') && url.split('#')[0] === location.href.split('#')[0]
  location.assign(url)
  // That only scrolled, and the page is out of date.
  if (isFragmentOfThisPage) location.reload()
}

/** Loads it again if it is still at an address, unless that would lose edits there. The notices show either way. */
export function refreshPage(address: string | undefined, notices: Element[] = []): void {
  const isSameView = address?.split(/[?#]/)[0] === location.href.split(/[?#]/)[0]
  if (!isSameView || hasUnsentEdits(document)) return showNotices(notices)
  carryNotices(notices)
  // A reload would send the post again that this page may have come from.
  visit(location.href)
}
