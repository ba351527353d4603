export { editGuard as attach } from '../../modal/guard/edit-guard.ts'
