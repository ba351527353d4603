import { isGuest } from '../dom/layers.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { afterListeners } from '../dom/after-listeners.ts'
import type { ModalCloseReason } from './events.ts'

/** Listens for the ways in which a person dismisses an open dialog. */
export function onDismiss(
  dialog: HTMLDialogElement,
  isInnermost: () => boolean,
  dismiss: (reason: ModalCloseReason) => void,
): Cleanup {
  let pressedBackdrop = false

  function take(event: Event, reason: ModalCloseReason): void {
    event.preventDefault()
    dismiss(reason)
  }

  function isOnBackdrop({ target, clientX: x, clientY: y }: MouseEvent): boolean {
    if (target !== dialog) return false
    const box = dialog.getBoundingClientRect()
    return x < box.left || x > box.right || y < box.top || y > box.bottom
  }

  /** A popover, another library's dialog and a search box with text each use Escape first. */
  function isEscapeTaken(target: HTMLInputElement): boolean {
    return (
      (target.closest?.('dialog:modal') ?? dialog) !== dialog ||
      !!dialog.querySelector(':is(:popover-open:not([popover=manual]),select:open)') ||
      (target.type === 'search' && !!target.value)
    )
  }

  return all(
    // Left to itself, the browser closes together all the dialogs that one gesture opened.
    listen(window, 'keydown', (event) => {
      if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return
      if (!isInnermost() || isEscapeTaken(event.composedPath()[0] as HTMLInputElement)) return
      if (event.repeat) event.preventDefault()
      else take(event, 'escape')
    }),
    // Android's Back gesture. A file input's `cancel` bubbles to here too.
    listen(dialog, 'cancel', (event) => event.target === dialog && take(event, 'escape')),
    listen(dialog, 'pointerdown', (event) => (pressedBackdrop = isOnBackdrop(event))),
    listen(dialog, 'click', (event) => {
      // The second half of a double click on the opener lands on the backdrop.
      if (pressedBackdrop && isOnBackdrop(event) && event.detail < 2) dismiss('backdrop')
    }),
    listen(
      dialog,
      'click',
      (event) => {
        const link = (event.target as Element).closest('a[href="about:blank"]')
        if (link?.closest('dialog') !== dialog || isGuest(link)) return
        event.preventDefault()
        afterListeners(event, () => dismiss('link'))
      },
      true,
    ),
  )
}
