// The popups that `data-modal-popups` names are lodged inside the modal, in a popover at the page's origin,
// so that the page coordinates that they were given still hold.
import { report } from '../../build/report.ts'
import { transient } from '../../dom/additions.ts'
import { create } from '../../dom/elements.ts'
import { GUEST, isInPlace } from '../../dom/layers.ts'
import { all, type Cleanup } from '../../dom/listen.ts'
import { elementError } from '../../dom/options.ts'
import { isOwned } from '../../dom/ownership.ts'
import { POPUP_HOST, type Popups } from './dismissal.ts'
import { admitLayers } from './foreign-layers.ts'
import { makeRoomForPopups } from './room.ts'

const ATTRIBUTE = 'data-modal-popups'

const reported = new WeakSet<Element>()

function popupSelector(): string {
  const selectors = [':not(*)']
  for (const holder of document.querySelectorAll(`[${ATTRIBUTE}]`)) {
    const selector = holder.getAttribute(ATTRIBUTE)!
    try {
      document.body.matches(selector)
      selectors.push(selector)
    } catch {
      if (!reported.has(holder))
        report(elementError('modal', `${ATTRIBUTE} accepts a selector, not "${selector}"`, holder))
      reported.add(holder)
    }
  }
  return selectors.join()
}

/** A positioned body is what its popups are placed against. */
function alignWithBody({ style }: HTMLElement): void {
  const { body } = document
  if (getComputedStyle(body).position === 'static') return
  const { left, top } = body.getBoundingClientRect()
  style.left = `${left + scrollX + body.clientLeft}px`
  style.top = `${top + scrollY + body.clientTop}px`
  style.width = `${body.clientWidth}px`
}

/** Lodges popups for as long as the dialog is the innermost modal. The cleanup puts them back. */
function lodgePopups(dialog: Element, isInnermost: () => boolean): Cleanup {
  const host = transient(create('div', { class: POPUP_HOST, popover: 'manual', [GUEST]: '' }))

  function lodge(): void {
    if (!isInnermost() || !document.body || !dialog.isConnected) return
    const selector = popupSelector()
    const popups = [...document.querySelectorAll(`body > *, .${POPUP_HOST} > *`)]
      .filter(
        (popup) => popup.parentNode !== host && popup.matches(selector) && !popup.contains(dialog),
      )
      .filter((popup) => popup.parentNode !== document.body || !isOwned(popup))
    if (!popups.length && !host.firstChild) return
    // A refill of the dialog takes the host out, and a move of the dialog closes it.
    if (host.parentNode !== dialog) dialog.append(host)
    host.append(...popups)
    // A modal that is no <dialog> has made them inert along with the rest.
    if (isInPlace(dialog)) for (const popup of popups) popup.removeAttribute('inert')
    if (host.matches(':popover-open')) return
    alignWithBody(host)
    host.showPopover?.()
  }

  const observer = new MutationObserver(lodge)
  for (const parent of [document.body ?? document, dialog])
    observer.observe(parent, { childList: true })
  // The dialog is shown first, so that the host comes above it.
  queueMicrotask(lodge)
  return () => {
    observer.disconnect()
    document.body?.append(...host.children)
    host.remove()
  }
}

/** All that a modal does for other libraries' widgets. */
export function hostPopups(dialog: HTMLDialogElement, isInnermost: () => boolean): Popups {
  const stopLodging = lodgePopups(dialog, isInnermost)
  // jsdom, where users run their own tests, has no layout. A script in <head> has no body yet.
  if (!dialog.showPopover || !document.body) return { destroy: stopLodging }
  const layers = admitLayers(dialog, isInnermost)
  return { ...layers, destroy: all(stopLodging, layers.destroy, makeRoomForPopups(dialog)) }
}
