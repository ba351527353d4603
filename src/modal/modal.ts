import { create, isContent } from '../dom/elements.ts'
import { GUEST } from '../dom/layers.ts'
import { emit, type Cleanup } from '../dom/listen.ts'
import { flagOption } from '../dom/options.ts'
import { sharedState } from '../dom/shared-state.ts'
import type { ModalCloseReason } from './events.ts'
import { focusedElement, focusInside, openerOf } from './focus.ts'
import { enterLayer, showDialog } from './layer.ts'
import { nameDialog, removeName } from './naming.ts'

export interface Modal {
  /** Brings the dialog in line with its content now, without waiting for the observer. */
  sync(): void
  /** Asks listeners first. */
  close(reason: ModalCloseReason): void
  /** Lets go of the element, and leaves it and its content in the page. */
  destroy(): void
}

const WRAPPER = 'data-graft-wrapper'
const CHILDREN = { childList: true, subtree: true }

const openModals = /* @__PURE__ */ sharedState('openModals', () => new Set<Modal>())

/** Keeps a modal dialog open for as long as `content` is in the page and is not empty. */
export function createModal(
  content: HTMLElement,
  opener?: HTMLElement,
  onHidden?: () => void,
): Modal {
  // The content may be replacing another modal's, whose observer has not run yet.
  for (const other of openModals()) other.sync()

  const isKept = (): boolean => flagOption('modal', content, 'data-keep')
  isKept()
  const dialog = content instanceof HTMLDialogElement ? content : wrapperFor(content)
  const observer = new MutationObserver(sync)
  let leaveLayer: Cleanup | undefined
  let firstShown: Node | undefined
  let lastFocused: Element | undefined
  let isDestroyed = false

  const firstContent = (): Node | undefined =>
    [...content.childNodes].find(
      (node) => isContent(node) && !(node as Element).hasAttribute?.(GUEST),
    )

  function sync(): void {
    if (isDestroyed) return
    // Closed natively, by close() or a form with method="dialog". A morph only strips `open`.
    if (leaveLayer && !dialog.open && !dialog.matches(':modal')) discard()
    const chosen = leaveLayer ? undefined : focusedElement()
    if (content.isConnected) wrap()
    const filled = content.isConnected ? firstContent() : undefined
    // Opening would make the page inert behind a dialog that nobody can see.
    const isConcealed = filled && (content.hidden || (!leaveLayer && isInHiddenPart(dialog)))
    const first = isConcealed ? undefined : filled
    const isOpening = first && !leaveLayer
    if (first) show(first)
    else hide()
    if (!content.isConnected) unwrap()
    // A script that filled the modal may have chosen where focus starts.
    if (isOpening && content.contains(chosen!)) chosen!.focus()

    // While closed, only a fill matters. While open, so does the removal or move of any ancestor.
    observer.disconnect()
    observer.observe(content, { ...CHILDREN, attributeFilter: ['hidden'] })
    if (isConcealed) observer.observe(document, { ...CHILDREN, attributes: true })
    if (!first) return
    for (const root of [document, dialog.getRootNode()]) observer.observe(root, CHILDREN)
    observer.observe(dialog, { ...CHILDREN, attributeFilter: ['open', 'hidden', 'class'] })
    if (isOpening) emit(content, 'graft:modal-open')
  }

  function show(first: Node): void {
    const isRefilled = first !== firstShown
    const focused = focusedElement()
    firstShown = first
    dialog.classList.toggle('graft-modal', true)
    nameDialog(dialog, content)
    leaveLayer ??= enterLayer(dialog, opener ?? openerOf(content), modal.close)
    openModals().add(modal)
    if (dialog.matches(':modal')) dialog.toggleAttribute('open', true)
    else showDialog(dialog)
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
    if (isKept()) content.replaceChildren()
    else content.remove()
  }

  function wrap(): void {
    if (dialog === content || content.parentNode === dialog) return
    unwrap()
    content.before(dialog)
    dialog.append(content)
  }

  function unwrap(): void {
    if (dialog !== content) dialog.replaceWith(...dialog.childNodes)
  }

  const noteFocus = (event: Event): void => void (lastFocused = event.target as Element)
  content.addEventListener('focusin', noteFocus)

  const modal: Modal = {
    sync,
    close(reason) {
      if (!leaveLayer || !emit(content, 'graft:modal-close', { reason })) return
      discard()
      sync()
      // The same element may be put back within this task, which build() takes for a move.
      queueMicrotask(sync)
    },
    destroy() {
      isDestroyed = true
      observer.disconnect()
      content.removeEventListener('focusin', noteFocus)
      hide()
      unwrap()
      dialog.classList.remove('graft-modal')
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

/** A cached copy of the page already has the wrapper. */
function wrapperFor(content: Element): HTMLDialogElement {
  const parent = content.parentElement
  return parent?.hasAttribute(WRAPPER)
    ? (parent as HTMLDialogElement)
    : create('dialog', { [WRAPPER]: '' })
}
