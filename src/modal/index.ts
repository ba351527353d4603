export { confirmModal, type ConfirmOptions } from './confirm/confirm-modal.ts'
export type { ModalCloseReason } from './dialog/events.ts'
export { modalForm } from './container/modal-form.ts'
export { openModal, type ModalHandle, type ModalOptions } from './dialog/open-modal.ts'
