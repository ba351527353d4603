import { serverError } from '../peers.ts'

const CODE = 'GRAFT_CONFLICT'

/** For a write that what is already stored does not allow. */
export const conflictError = (problem: string, cause?: unknown): Error =>
  Object.assign(serverError(problem, cause), { code: CODE })

export const isConflict = (error: unknown): boolean => (error as { code?: string })?.code === CODE
