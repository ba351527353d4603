import { create } from '../dom/elements.ts'
import { GUEST, guests, topModal } from '../dom/layers.ts'

const TRAY = 'graft-notifications-tray'
/** Holds the list's place in the page while the list is in a modal. */
const HOME = 'data-graft-home'

export interface Tray {
  /** Moves the list into the top modal if it has something to show there, or back. */
  settle(): void
  destroy(): void
}

/** A cached copy of the page may have caught a list in a modal. */
export function leaveStaleTray(list: Element): void {
  const tray = list.closest(`.${TRAY}`)
  if (!tray || tray !== list.parentElement) return
  const home = [...document.querySelectorAll(`[${HOME}]`)].find(
    (place) => place.getAttribute(HOME) === list.id,
  )
  if (home) home.replaceWith(...tray.childNodes)
  tray.remove()
}

/**
 * Everything outside the top modal is inert, popovers included. So `parts` move into that modal,
 * inside a popover that lifts them clear of its clipping.
 */
export function createTray(list: Element, parts: Element[]): Tray {
  const home = create('template', { [HOME]: list.id })
  const popover = create('div', { class: TRAY, popover: 'manual', [GUEST]: '' })
  const observer = new MutationObserver(settle)
  let host: Element | undefined

  function goHome(): void {
    if (!host) return
    host = undefined
    guests().delete(settle)
    // All that is there now, since the page may have put a new list in this one's place.
    home.replaceWith(...popover.childNodes)
    popover.remove()
  }

  function settle(): void {
    const hasToast = (): boolean => !!list.querySelector(':scope > .new')
    const modal = host || hasToast() ? topModal() : undefined
    const isInPlace =
      host === modal && home.isConnected && list.isConnected && popover.parentNode === host
    if (!isInPlace) {
      goHome()
      if (modal && list.isConnected && !modal.contains(list) && hasToast()) {
        host = modal
        guests().add(settle)
        list.before(home)
        popover.replaceChildren(...parts)
        modal.append(popover)
      }
    }
    // Moving a dialog closes the popovers inside it.
    if (host && !popover.matches(':popover-open')) popover.showPopover()
    if (!host && !hasToast()) return observer.disconnect()
    observer.observe(document, { subtree: true, attributeFilter: ['open'], childList: !!host })
  }

  return {
    settle,
    destroy() {
      observer.disconnect()
      goHome()
    },
  }
}
