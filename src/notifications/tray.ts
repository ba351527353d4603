import { markAway } from '../dom/additions.ts'
import { mayMoveInto, topCover } from '../dom/cover.ts'
import { create, uniqueId } from '../dom/elements.ts'
import { GUEST, GUESTS_SETTLE, overlaps } from '../dom/layers.ts'
import { all, listen } from '../dom/listen.ts'
import { showLikeness } from './likeness.ts'

/** These show no children. Outside one that fills the screen, a toast is seen but cannot be clicked. */
const CHILDLESS = 'video,iframe,canvas,img,object,embed,svg'

export interface Tray {
  /** Moves the list into the top modal if it has something to show there, or back. */
  settle(): void
  destroy(): void
}

/**
 * Everything outside the top modal is inert, popovers included. So the list and its button move into
 * whatever covers the page, inside a popover that lifts them clear of its clipping and stacking.
 */
export function createTray(list: Element, button: Element): Tray {
  /** Keeps the list's place in the page while the list is in a modal. */
  const home = create('template')
  const popover = create('div', {
    class: 'graft-notifications-tray',
    popover: 'manual',
    [GUEST]: '',
  })
  markAway(popover, home, uniqueId())
  const observer = new MutationObserver(settle)
  let host: Element | undefined
  /** Whether the list itself is in the host, and not its likeness. */
  let hasMoved = false

  function goHome(): void {
    if (!host) return
    host = undefined
    document.removeEventListener(GUESTS_SETTLE, settle)
    // All that is there now, since the page may have put a new list in this one's place.
    if (hasMoved) home.replaceWith(...popover.childNodes)
    popover.remove()
  }

  const hasToast = (): boolean => !!list.querySelector(':scope > .new')

  /** With nothing to show, the button must not stay on top of a modal's own controls. */
  const isInTheWay = (): boolean =>
    !hasToast() &&
    !list.matches('.visible') &&
    !popover.matches(':has(:focus-visible)') &&
    (!hasMoved || overlaps(button, host!))

  function moveInto(cover: Element): void {
    host = cover
    document.addEventListener(GUESTS_SETTLE, settle)
    hasMoved = mayMoveInto(list, parentFor(cover))
    if (hasMoved) {
      list.before(home)
      popover.replaceChildren(button, list)
    }
    parentFor(cover).append(popover)
  }

  function settle(): void {
    const cover = host || hasToast() ? topCover() : undefined
    const isInPlace =
      !!host &&
      host === cover &&
      (home.isConnected || !hasMoved) &&
      list.isConnected &&
      popover.parentNode === parentFor(host)
    if (!isInPlace || isInTheWay()) {
      goHome()
      if (cover && list.isConnected && !cover.contains(list) && hasToast()) moveInto(cover)
    }
    if (host && !hasMoved) showLikeness(list, popover)
    // Moving a dialog closes the popovers inside it.
    if (host && !popover.matches(':popover-open')) popover.showPopover?.()
    if (!host && !hasToast()) return observer.disconnect()
    const attributeFilter = ['open', 'aria-modal', 'class']
    observer.observe(document, { subtree: true, attributeFilter, childList: true })
    if (host) observer.observe(host, { attributes: true })
  }

  const stopListening = all(
    listen(document, 'fullscreenchange', settle),
    // The observer does not see into shadow roots.
    listen(document, 'graft:modal-open', settle),
  )
  return {
    settle,
    destroy() {
      stopListening()
      observer.disconnect()
      goHome()
    },
  }
}

const parentFor = (cover: Element): Element => (cover.matches(CHILDLESS) ? document.body : cover)
