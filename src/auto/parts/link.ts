export { modalLink as attach } from '../../modal/link/modal-link.ts'
