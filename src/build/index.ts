export { ALWAYS, build, CALL, rebuild } from './build.ts'
export type { BuildOptions } from './types.ts'
