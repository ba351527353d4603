import { all, listen, type Cleanup } from '../../dom/listen.ts'
import { percentDecode } from './request.ts'

type Navigation = EventTarget & { currentEntry?: { key: string } }

/** Tabs write the address once their transition has ended. */
const AFTER_USE_MS = 1000
const HASH_ROUTE = /^#[/!]/

/** Calls back when the history moves to another view without loading a page, as a router's does. */
export function onViewChange(dialog: Element, action: () => void): Cleanup {
  const { navigation } = globalThis as { navigation?: Navigation }
  const entry = (): unknown => navigation?.currentEntry?.key ?? history.length
  const start = { ...location, entry: entry() }
  /** The addresses that the modal's own content has gone to, as for its tabs. */
  const ownAddresses = new Set<string>()
  let lastUse = -Infinity

  function isOtherView(hasTravelled: boolean): boolean {
    const { pathname, search, hash } = location
    if (pathname !== start.pathname) return true
    if (ownAddresses.has(location.href)) return false
    // A script that only tidies the address, as of its tracking parameters, stays in this view.
    if (!hasTravelled && entry() === start.entry) return false
    if (search !== start.search) return true
    const isJumpInside =
      location.href.endsWith('#') ||
      hash === '#top' ||
      dialog.contains(document.getElementById(percentDecode(hash.slice(1))))
    return hash !== start.hash && !isJumpInside
  }

  function check(cause: unknown): void {
    const isTraversal = (cause as { navigationType?: string }).navigationType === 'traverse'
    const isFromInside = !isTraversal && performance.now() - lastUse < AFTER_USE_MS
    const isNewRoute = location.hash !== start.hash && HASH_ROUTE.test(location.hash)
    if (isFromInside && !isNewRoute) ownAddresses.add(location.href)
    if (isOtherView(cause instanceof PopStateEvent)) action()
  }

  // Without the Navigation API, `pushState` sends no event. The new view's markup shows it.
  const observer = new MutationObserver(check)
  if (!navigation) observer.observe(document, { childList: true, subtree: true })
  navigation?.addEventListener('currententrychange', check)
  const noteUse = (): void => void (lastUse = performance.now())
  const uses = (['click', 'keydown', 'input'] as const).map((type) =>
    listen(dialog, type, noteUse, true),
  )
  return all(...uses, listen(window, 'popstate', check), () => {
    observer.disconnect()
    navigation?.removeEventListener('currententrychange', check)
  })
}
