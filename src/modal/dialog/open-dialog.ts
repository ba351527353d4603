import { transient } from '../../dom/additions.ts'
import { create, createButton } from '../../dom/elements.ts'
import { message } from '../../dom/messages.ts'
import { elementError } from '../../dom/options.ts'
import type { ModalCloseReason } from './events.ts'
import type { LayerHooks } from './layer.ts'
import { createModal, syncOpenModals } from './modal.ts'
import { dialogWords } from './words.ts'

export interface ModalOptions {
  /** Shown as a heading above the content, and so the modal's name. */
  title?: string
  /** The name that screen readers give a modal without a heading. */
  label?: string
  /** Whether to add a close button in the corner. @default true */
  closeButton?: boolean
  /** Where focus goes back to. @default the focused element */
  opener?: HTMLElement
}

export interface ModalHandle {
  element: HTMLDialogElement
  /** Closes the modal, unless a `graft:modal-close` listener cancels that. */
  close(returnValue?: string): void
  /** Resolves, however the modal closes, to the dialog's `returnValue`. */
  closed: Promise<string>
}

export interface OpenDialog extends Omit<ModalHandle, 'close'> {
  close(reason: ModalCloseReason, returnValue?: string): void
}

export function openDialog(
  content: Node | string,
  { title, label, closeButton = true, opener, hostPopups }: ModalOptions & LayerHooks,
  attributes: Record<string, string> = {},
): OpenDialog {
  if (!(typeof content === 'string' ? content.trim() : content?.nodeType)) {
    throw elementError('modal', 'the content must be a node, or a string that is not empty')
  }
  if (content instanceof HTMLTemplateElement) content = document.importNode(content.content, true)
  const element = create(
    'dialog',
    attributes,
    typeof content === 'string' ? create('p', {}, content) : content,
  )
  if (title) element.prepend(create('h2', {}, title))
  if (label) element.setAttribute('aria-label', label)
  inheritLanguage(element, opener)
  if (closeButton) {
    const name = message(dialogWords, 'modalClose', element)
    const button = createButton({ class: 'graft-modal-close', 'aria-label': name })
    button.addEventListener('click', () => close('button'))
    // Last, so that focus starts on the content.
    element.append(button)
  }

  let resolveClosed: (returnValue: string) => void
  let givenValue: string | undefined
  const closed = new Promise<string>((resolve) => (resolveClosed = resolve))
  function onHidden(): void {
    if (givenValue !== undefined) element.returnValue = givenValue
    element.remove()
    resolveClosed(element.returnValue ?? '')
  }
  syncOpenModals()
  const modal = createModal(element, { opener, hostPopups, onHidden })
  function close(reason: ModalCloseReason, returnValue?: string): void {
    givenValue = returnValue
    modal.close(reason)
    givenValue = undefined
  }

  // A script in <head> has no body to add to yet.
  ;(document.body ?? document.documentElement).append(transient(element))
  modal.sync()
  return { element, closed, close }
}

/** The dialog goes at the end of the page, away from the `lang` and `dir` around its opener. */
function inheritLanguage(dialog: Element, opener: Element | undefined): void {
  for (const name of ['lang', 'dir']) {
    const value = opener?.closest(`[${name}]`)?.getAttribute(name)
    if (value) dialog.setAttribute(name, value)
  }
}
