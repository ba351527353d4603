export { pageGuard } from './page-guard.ts'
