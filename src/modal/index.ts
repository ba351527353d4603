export { confirmModal, type ConfirmOptions } from './confirm-modal.ts'
export type { ModalCloseReason } from './events.ts'
export { modalForm } from './modal-form.ts'
export { openModal, type ModalHandle, type ModalOptions } from './open-modal.ts'
