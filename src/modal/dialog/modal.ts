import { isContent } from '../../dom/elements.ts'
import { GUEST, LOWERED } from '../../dom/layers.ts'
import { emit, type Cleanup } from '../../dom/listen.ts'
import { matchScheme } from '../../dom/scheme.ts'
import { sharedState } from '../../dom/shared-state.ts'
import type { Dismissable } from './dismissal.ts'
import type { ModalCloseReason } from './events.ts'
import { focusedElement, focusInside, openerOf } from './focus.ts'
import { enterLayer, showDialog, type LayerHooks } from './layer.ts'
import { nameDialog, removeName } from './naming.ts'

export interface Modal extends Dismissable {
  /** Brings the dialog in line with its content now, without waiting for the observer. */
  sync(): void
  /** Lets go of the element, and leaves it and its content in the page. */
  destroy(): void
}

/** What it takes to show a page's own element as a dialog. One that the kit has made needs none of it. */
export interface Housing {
  dialog: HTMLDialogElement
  /** The attributes of the content that matter to it. */
  attributes: string[]
  /** Gets the dialog ready. Says whether the content is hidden, or is another library's. */
  prepare(isFilled: boolean, isOpen: boolean): 'concealed' | 'foreign' | undefined
  /** Removes the content of a closed modal, and says whether it was the kit's to remove. */
  discard(): boolean
  /** Takes the dialog from around the content. */
  release(): void
  isForeign(): boolean
}

export interface Hooks extends LayerHooks {
  housing?: Housing
  onHidden?(): void
  /** Has the last word on closing, after the listeners. It is only told if the browser has closed. */
  decide?(reason: ModalCloseReason): boolean
}

const CHILDREN = { childList: true, subtree: true }

const openModals = /* @__PURE__ */ sharedState('openModals', () => new Set<Modal>())

export const modalOf = (dialog: Element): Modal | undefined =>
  [...openModals()].find((modal) => modal.dialog === dialog)

/** New content may be replacing another modal's, whose observer has not run yet. */
export function syncOpenModals(): void {
  for (const modal of openModals()) modal.sync()
}

/** Keeps a modal dialog open for as long as `content` is in the page and is not empty. */
export function createModal(content: HTMLElement, hooks: Hooks): Modal {
  const { housing, opener, onHidden, decide } = hooks
  const dialog = housing?.dialog ?? (content as HTMLDialogElement)
  const watched = ['hidden', ...(housing?.attributes ?? [])]
  const observer = new MutationObserver(sync)
  let leaveLayer: Cleanup | undefined
  let firstShown: Node | undefined
  let lastFocused: Element | undefined
  /** The first node of a framework's content that was closed. It stays closed until that changes. */
  let dismissed: Node | undefined
  let isDestroyed = false

  const firstContent = (): Node | undefined =>
    [...content.childNodes].find(
      (node) => isContent(node) && !(node as Element).hasAttribute?.(GUEST),
    )

  function sync(): void {
    if (isDestroyed) return
    // Closed natively, by close() or a form with method="dialog". A morph only strips `open`.
    if (leaveLayer && !dialog.open && !dialog.matches(':modal')) {
      discard()
      decide?.('script')
    }
    const chosen = leaveLayer ? undefined : focusedElement()
    const filled = content.isConnected ? firstContent() : undefined
    const obstacle = housing?.prepare(!!filled, !!leaveLayer)
    if (obstacle === 'foreign') return observer.disconnect()
    // Opening would make the page inert behind a dialog that nobody can see.
    const isInHiding = (): boolean => !!obstacle || isInHiddenPart(dialog)
    const isConcealed = filled && (content.hidden || (!leaveLayer && isInHiding()))
    if (filled !== dismissed || content.hidden) dismissed = undefined
    const first = isConcealed || dismissed ? undefined : filled
    const isOpening = first && !leaveLayer
    if (first) show(first)
    else hide()
    if (!content.isConnected) housing?.release()
    // A script that filled the modal may have chosen where focus starts.
    if (isOpening && content.contains(chosen!)) chosen!.focus()

    // While closed, only a fill matters. While open, so does the removal or move of any ancestor.
    observer.disconnect()
    observer.observe(content, { ...CHILDREN, attributeFilter: watched })
    if (isConcealed) observer.observe(document, { ...CHILDREN, attributes: true })
    // A component's dialog may be put back, as by Vue's KeepAlive, and no registration would notice.
    else if (decide && !content.isConnected) observer.observe(document, CHILDREN)
    if (!first) return
    for (const root of [document, dialog.getRootNode()]) observer.observe(root, CHILDREN)
    observer.observe(dialog, {
      ...CHILDREN,
      attributeFilter: ['open', 'class', ...watched],
    })
    if (isOpening) emit(content, 'graft:modal-open')
  }

  function show(first: Node): void {
    const isRefilled = first !== firstShown
    const focused = focusedElement()
    firstShown = first
    dialog.classList.toggle('graft-modal', true)
    nameDialog(dialog, content)
    if (!leaveLayer) matchScheme(dialog)
    leaveLayer ??= enterLayer(modal, { ...hooks, opener: opener ?? openerOf(content) })
    openModals().add(modal)
    if (dialog.matches(':modal')) dialog.toggleAttribute('open', true)
    else if (!dialog.hasAttribute(LOWERED)) showDialog(dialog)
    const hasLostFocus = !focused && lastFocused?.isConnected === false
    if (hasLostFocus || (isRefilled && (focused === dialog || !content.contains(focused!))))
      focusInside(dialog)
  }

  function hide(): void {
    const leave = leaveLayer
    leaveLayer = firstShown = lastFocused = undefined
    // A cached copy of the page can hold an `open` that nothing stands behind.
    if (!leave) return void (dialog.open &&= false)
    openModals().delete(modal)
    leave()
    removeName(dialog)
    onHidden?.()
  }

  function discard(): void {
    hide()
    if (housing?.discard() === false) dismissed = firstContent()
  }

  const noteFocus = (event: Event): void => void (lastFocused = event.target as Element)
  content.addEventListener('focusin', noteFocus)

  const modal: Modal = {
    dialog,
    content,
    sync,
    mayClose: (reason) => !!leaveLayer && emit(content, 'graft:modal-close', { reason }),
    close(reason) {
      if (!modal.mayClose(reason) || decide?.(reason) === false) return
      discard()
      sync()
      // The same element may be put back within this task, which build() takes for a move.
      queueMicrotask(sync)
    },
    destroy() {
      isDestroyed = true
      observer.disconnect()
      content.removeEventListener('focusin', noteFocus)
      if (housing?.isForeign()) return
      hide()
      housing?.release()
      dialog.classList.remove('graft-modal')
      dialog.removeAttribute('data-graft-dark')
    },
  }
  return modal
}

function isInHiddenPart({ parentElement: parent }: Element): boolean {
  if (!parent) return false
  return (
    parent.matches('details:not([open])') ||
    getComputedStyle(parent).display === 'none' ||
    isInHiddenPart(parent)
  )
}
