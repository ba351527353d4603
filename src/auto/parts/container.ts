export { modalContainer, modalForm } from '../../modal/modal-form.ts'
