export { modalLink as attach } from '../../modal/modal-link.ts'
