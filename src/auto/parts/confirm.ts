export { confirmGuard } from '../../modal/confirm-guard.ts'
