export { createKeeper as default } from '../keeper.ts'
