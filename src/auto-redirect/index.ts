export { autoRedirect, type AutoRedirectOptions } from './auto-redirect.ts'
