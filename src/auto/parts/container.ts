export { modalContainer as attach, modalForm as form } from '../../modal/modal-form.ts'
