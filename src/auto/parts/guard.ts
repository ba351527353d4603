export { editGuard as attach } from '../../modal/edit-guard.ts'
