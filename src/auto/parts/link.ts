export { modalLink } from '../../modal/modal-link.ts'
