export { showErrors, type ServerErrors } from './server-errors.ts'
