import { afterListeners } from '../dom/after-listeners.ts'
import { listen } from '../dom/listen.ts'
import { createHousedModal } from '../modal/container/housing.ts'
import type { ModalCloseReason } from '../modal/dialog/events.ts'
import type { Binding } from './link.ts'

export interface ModalSettings {
  /** Whether it is open. Leave it out, and the modal closes by itself. */
  open?: boolean
  /** Whether it starts open, while there is no `open`. @default false */
  defaultOpen?: boolean
  /** The person has asked to close it. */
  onClose?(reason: ModalCloseReason): void
}

/** StrictMode binds twice, and React acts on `autoFocus` only the first time. */
const lastFocused = new WeakMap<Element, HTMLElement | null>()

/** Keeps the dialog open for as long as the framework renders content in it. */
export function bindModal(dialog: HTMLDialogElement, props: ModalSettings): Binding {
  const { sync, close, destroy } = createHousedModal(dialog, (reason) => {
    props.onClose?.(reason)
    return props.open === undefined
  })
  /** The browser would close the dialog without asking. */
  function onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement
    if (form.getAttribute('method') !== 'dialog' || form.closest('dialog') !== dialog) return
    afterListeners(event, () => {
      if (event.defaultPrevented) return
      event.preventDefault()
      dialog.returnValue = event.submitter?.getAttribute('value') ?? ''
      close('submit')
    })
  }

  const stopListening = listen(dialog, 'submit', onSubmit, true)
  sync()
  lastFocused.get(dialog)?.focus()
  return {
    update: sync,
    destroy() {
      lastFocused.set(dialog, dialog.querySelector(':focus'))
      stopListening()
      destroy()
    },
  }
}
