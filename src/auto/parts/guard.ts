export { editGuard } from '../../modal/edit-guard.ts'
