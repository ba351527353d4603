import { hasFocusWithin } from '../../dom/elements.ts'
import { isInPlace, otherModals, settleGuests } from '../../dom/layers.ts'
import { all, type Cleanup } from '../../dom/listen.ts'
import { sharedState } from '../../dom/shared-state.ts'
import { expectStyles } from '../../dom/stylesheet.ts'
import { onDismiss, type Dismissable, type Popups } from './dismissal.ts'
import { focusedElement, returnFocus, returnPathFrom } from './focus.ts'

const LOCK = 'data-graft-scroll-lock'

/** For each open modal, innermost last: where focus goes back to. */
const returnPaths = /* @__PURE__ */ sharedState('returnPaths', (): HTMLElement[][] => [])

// jsdom, where users run their own tests, has <dialog> without its methods.
export function showDialog(dialog: HTMLDialogElement): void {
  // A move closes a popover too.
  if (isInPlace(dialog)) dialog.togglePopover?.(true)
  // A moved or copied dialog is still `open`, but no longer modal, and showModal() refuses that.
  dialog.open = !dialog.showModal
  dialog.showModal?.()
}

export interface LayerHooks {
  opener?: HTMLElement
  /** A modal that may hold other libraries' widgets lets their popups work. */
  hostPopups?(dialog: HTMLDialogElement, isInnermost: () => boolean): Popups
  /** What showing takes besides `showModal()`. */
  alsoShow?(): Cleanup | undefined
}

/** Hands the page over to a dialog. The cleanup closes the dialog and hands the page back. */
export function enterLayer(
  modal: Dismissable,
  { opener, hostPopups, alsoShow }: LayerHooks,
): Cleanup {
  const { dialog } = modal
  // The modal below may be gone by the time that this one closes.
  const path = [...returnPathFrom(opener), ...(returnPaths().at(-1) ?? [])]
  const isInnermost = (): boolean => returnPaths().at(-1) === path
  const popups = hostPopups?.(dialog, isInnermost)
  const stopListening = all(onDismiss(modal, isInnermost, popups), popups?.destroy)
  returnPaths().push(path)
  lockScroll()
  expectStyles(dialog)
  if (dialog.getRootNode() !== document || isInPlace(dialog)) otherModals().add(dialog)
  const alsoHide = alsoShow?.()

  return () => {
    const hadFocus = !focusedElement() || hasFocusWithin(dialog)
    stopListening()
    otherModals().delete(dialog)
    alsoHide?.()
    dialog.close?.()
    dialog.open = false
    returnPaths().splice(returnPaths().indexOf(path), 1)
    if (!returnPaths().length) document.documentElement.removeAttribute(LOCK)
    // The opener may be in a toast, which is still inside this dialog.
    settleGuests()
    if (hadFocus) returnFocus(path)
  }
}

/** Tells modal.css which element scrolls the page, and whether a scrollbar's room must be kept. */
function lockScroll(): void {
  const root = document.documentElement
  if (root.hasAttribute(LOCK)) return
  // While the root's overflow is visible, the viewport takes the body's. Locking the root then
  // would turn a body with its own overflow rule into a scroller, and the page would jump.
  const scroller = getComputedStyle(root).overflow === 'visible' ? 'body' : 'root'
  root.setAttribute(LOCK, innerWidth > root.clientWidth ? `${scroller} gutter` : scroller)
}
