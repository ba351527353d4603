import { afterListeners } from '../../dom/after-listeners.ts'
import { ANY_DIALOG, isGuest, OPEN_MODAL } from '../../dom/layers.ts'
import { all, listen, type Cleanup } from '../../dom/listen.ts'
import type { ModalCloseReason } from './events.ts'

/** What a dismissal needs of its modal. */
export interface Dismissable {
  dialog: HTMLDialogElement
  /** The page's own element, which may be the dialog. */
  content: HTMLElement
  /** Asks the listeners whether the modal may close. */
  mayClose(reason: ModalCloseReason): boolean
  /** Asks listeners first. */
  close(reason: ModalCloseReason): void
}

/** What a dismissal needs to know of other scripts' layers above its modal. */
export interface Popups {
  shown?(): Element[]
  /** Whether one of them lies over the dialog. */
  isCovering?(): boolean
  destroy: Cleanup
}

/** The class of what holds other libraries' popups in a dialog. */
export const POPUP_HOST = 'graft-modal-popups'

/** The popups and their parts, of which those that are open have a box. */
const popupPartsIn = (dialog: Element): Element[] => [
  ...dialog.querySelectorAll(
    `.${POPUP_HOST} > *, .${POPUP_HOST} > * > *, .${POPUP_HOST} :is([role=menu],[role=listbox],[role=dialog])`,
  ),
]

/** The lists, menus and popups that are open inside a dialog. */
const layersIn = (dialog: Element): Element[] => [
  ...dialog.querySelectorAll('[aria-expanded=true],:popover-open'),
  ...popupPartsIn(dialog).filter((part) => part.getBoundingClientRect().height),
]

/** Listens for the ways in which a person dismisses an open dialog. */
export function onDismiss(
  modal: Dismissable,
  isInnermost: () => boolean,
  popups?: Popups,
): Cleanup {
  const { dialog, content } = modal
  let isBackdropPressed = false
  let isEscapeDue = false
  /** What was open when the present gesture began. If it closes one of them, it has done its work. */
  let layers: Element[] = []

  /** A gesture that begins under or in another script's layer is meant for that. */
  let isForLayer = false

  const openLayers = (): Element[] => [...layersIn(dialog), ...(popups?.shown?.() ?? [])]

  function beginGesture({ target }: Event): void {
    layers = openLayers()
    const isInLayer = popups?.shown?.().some((layer) => layer.contains(target as Node))
    isForLayer = !!(isInLayer || popups?.isCovering?.())
  }

  function hasClosedLayer(): boolean {
    const open = openLayers()
    return layers.some((layer) => !open.includes(layer))
  }

  /** The kit takes these gestures from the browser, so it keeps `closedby` and `cancel` itself. */
  function dismiss(reason: 'escape' | 'backdrop'): void {
    const closedBy = dialog.getAttribute('closedby')?.toLowerCase()
    const isAllowed = closedBy !== 'none' && (reason === 'escape' || closedBy !== 'closerequest')
    if (!isAllowed || isForLayer || hasClosedLayer()) return
    if ([...new Set([dialog, content])].every(fireCancel)) modal.close(reason)
  }

  const fireCancel = (target: Element): boolean =>
    target.dispatchEvent(new Event('cancel', { cancelable: true }))

  function isOnBackdrop({ target, clientX: x, clientY: y }: MouseEvent): boolean {
    if (target !== dialog) return false
    const box = dialog.getBoundingClientRect()
    return x < box.left || x > box.right || y < box.top || y > box.bottom
  }

  /** A popover, another library's dialog and a search box with text each use Escape first. */
  function isEscapeTaken(target: HTMLInputElement): boolean {
    return (
      (target.closest?.(OPEN_MODAL) ?? dialog) !== dialog ||
      !!dialog.querySelector(':is(:popover-open:not([popover=manual]),select:open)') ||
      (target.type === 'search' && !!target.value && target.isConnected)
    )
  }

  /** Left to itself, the browser closes together all the dialogs that one gesture opened. */
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return
    if (!isInnermost() || isEscapeTaken(event.composedPath()[0] as HTMLInputElement)) return
    event.preventDefault()
    if (event.repeat) return
    // TinyMCE closes its menus only when the key is let go.
    isEscapeDue = popupPartsIn(dialog).some((part) => layers.includes(part))
    if (!isEscapeDue) dismiss('escape')
  }

  function onKeyUp(event: KeyboardEvent): void {
    if (event.key === 'Escape' && isEscapeDue) afterListeners(event, () => dismiss('escape'))
    isEscapeDue = false
  }

  /** The browser's own request: `requestClose()`, or Android's Back. A file input's comes here too. */
  function onCancel(event: Event): void {
    if (event.target !== dialog || !event.isTrusted) return
    // Under closedby="any", the click that follows decides.
    if (isBackdropPressed || (isForLayer && popups?.shown?.()[0])) {
      event.preventDefault()
      return event.stopImmediatePropagation()
    }
    // This goes behind the page's listeners. The browser closes, since only it knows the return value.
    const stop = listen(dialog, 'cancel', (heard) => {
      if (heard !== event || event.defaultPrevented) return
      const isWanted = (content === dialog || fireCancel(content)) && modal.mayClose('escape')
      if (!isWanted) event.preventDefault()
    })
    setTimeout(stop)
  }

  function onPress(event: PointerEvent): void {
    isBackdropPressed = isOnBackdrop(event)
    isForLayer = false
    if (isBackdropPressed || !dialog.contains(event.target as Node)) beginGesture(event)
  }

  function onClick(event: MouseEvent): void {
    const wasPressed = isBackdropPressed
    isBackdropPressed = false
    // The second half of a double click on the opener lands on the backdrop.
    if (wasPressed && isOnBackdrop(event) && event.detail < 2) {
      // On iOS a tap moves no focus, and so would close no list.
      dialog.querySelector<HTMLElement>('[role=combobox][aria-expanded=true]:focus')?.blur()
      afterListeners(event, () => dismiss('backdrop'))
    }
    const link = (event.target as Element).closest('a[href="about:blank"]')
    if (link?.closest(ANY_DIALOG) !== dialog || isGuest(link)) return
    event.preventDefault()
    afterListeners(event, () => modal.close('link'))
  }

  return all(
    listen(window, 'keydown', (event) => event.key === 'Escape' && beginGesture(event), true),
    listen(window, 'keydown', onKeyDown),
    listen(window, 'keyup', onKeyUp, true),
    listen(dialog, 'cancel', onCancel, true),
    listen(dialog.getRootNode(), 'pointerdown', onPress, true),
    listen(dialog, 'pointercancel', () => (isBackdropPressed = false)),
    listen(dialog, 'click', onClick, true),
  )
}
