// The modals that a page's own script opens.
import { ask, type ConfirmOptions } from './confirm/ask.ts'
import { openDialog, type ModalHandle, type ModalOptions } from './dialog/open-dialog.ts'
import { hostPopups } from './dialog/popups.ts'

/** Shows a node, a copy of a `<template>` or a string as text, above any modal that is open. */
export function openModal(content: Node | string, options: ModalOptions = {}): ModalHandle {
  const { element, closed, close } = openDialog(content, { ...options, hostPopups })
  return {
    element,
    closed,
    // `close` is often passed as a listener, and then receives an event.
    close: (value) => close('script', typeof value === 'string' ? value : undefined),
  }
}

/** Asks a question in a modal. Every way of closing it but the accept button answers `false`. */
export function confirmModal(
  question: Node | string,
  options: ConfirmOptions = {},
): Promise<boolean> {
  return ask(question, { ...options, hostPopups })
}
