import { all, listen, type Cleanup } from '../dom/listen.ts'
import { percentDecode } from './download.ts'

type Navigation = EventTarget & { currentEntry?: { key: string } }

/** Calls back when the history moves to another view without loading a page, as a router's does. */
export function onViewChange(dialog: Element, action: () => void): Cleanup {
  const { navigation } = globalThis as { navigation?: Navigation }
  const entry = (): unknown => navigation?.currentEntry?.key ?? history.length
  const start = { ...location, entry: entry() }

  function isOtherView(hasTravelled: boolean): boolean {
    const { pathname, search, hash } = location
    if (pathname !== start.pathname) return true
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
    if (isOtherView(cause instanceof PopStateEvent)) action()
  }

  // Without the Navigation API, `pushState` sends no event. The new view's markup shows it.
  const observer = new MutationObserver(check)
  if (!navigation) observer.observe(document, { childList: true, subtree: true })
  navigation?.addEventListener('currententrychange', check)
  return all(listen(window, 'popstate', check), () => {
    observer.disconnect()
    navigation?.removeEventListener('currententrychange', check)
  })
}
