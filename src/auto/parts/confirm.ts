export { confirmGuard as attach } from '../../modal/confirm/confirm-guard.ts'
