export { confirmGuard as attach } from '../../modal/confirm-guard.ts'
