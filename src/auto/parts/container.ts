export { modalContainer as attach, modalForm as form } from '../../modal/container/modal-form.ts'
