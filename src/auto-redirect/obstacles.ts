import { navigationEntry } from '../build/start-up.ts'
import { OPEN_MODAL, otherModals } from '../dom/layers.ts'
import { hasFiredBefore, isUntouchedReturn, visit } from './visit.ts'

/** How long after its load a page may still be putting itself together. */
const SETTLING_MS = 1000

/** Whether loading this page again would bring the link again. */
export function cameWithPage(anchor: HTMLAnchorElement): boolean {
  const { pageLinks } = visit()
  if (pageLinks?.has(anchor)) return true
  const entry = navigationEntry()
  if (!entry) return false
  if (!pageLinks && !entry.loadEventEnd) return true
  // The page's own script may add the link on each load. That shows on the second time round.
  const isSecondTime = hasFiredBefore(anchor) || document.referrer === withoutHash(location.href)
  return (
    isSecondTime && (!entry.loadEventEnd || performance.now() < entry.loadEventEnd + SETTLING_MS)
  )
}

/** Whether the visitor came Back, to a link that is not the result of anything they did since. */
export function wouldThrowForward(anchor: HTMLAnchorElement, isPartOfPage: boolean): boolean {
  const isLoadedByBack = navigationEntry()?.type === 'back_forward'
  return (
    (isLoadedByBack && isPartOfPage) ||
    (hasFiredBefore(anchor) && isUntouchedReturn(isLoadedByBack))
  )
}

/** Why a link must not be followed without a click, if so. */
export function obstacleOf(anchor: HTMLAnchorElement, isPartOfPage: boolean): string | undefined {
  if (!anchor.hasAttribute('href')) return 'it has no href'
  if (['javascript:', 'data:'].includes(anchor.protocol)) return `it is a ${anchor.protocol} URL`
  // A link with a fragment scrolls, and a download leaves the page as it is: neither can loop.
  const reloads = anchor.href === withoutHash(location.href) && !anchor.hasAttribute('download')
  if (isPartOfPage && reloads && targetsThisWindow(anchor))
    return 'it would reload this page for ever'
  return undefined
}

/** Whether leaving now would take a form in an open modal along. A link in that modal is part of its work. */
export const isModalInUse = (anchor: Element): boolean =>
  [...document.querySelectorAll(OPEN_MODAL), ...otherModals()].some(
    (modal) =>
      !modal.contains(anchor) &&
      modal.querySelector('input:not([type=hidden]),select,textarea,[contenteditable],iframe'),
  )

const withoutHash = (url: string): string => url.replace(/#.*/, '')

function targetsThisWindow(anchor: HTMLAnchorElement): boolean {
  const target =
    anchor.getAttribute('target') ?? document.querySelector<HTMLBaseElement>('base[target]')?.target
  if (!target || target === window.name || /^_self$/i.test(target)) return true
  return window === window.top && /^_(top|parent)$/i.test(target)
}
