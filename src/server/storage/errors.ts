// The failures that a caller can tell apart by their `code`, whatever the engine.
import { serverError } from '../peers.ts'

const CONFLICT = 'GRAFT_CONFLICT'
const UNAVAILABLE = 'GRAFT_UNAVAILABLE'

/** How long a statement waits for a lock, or for a server that does not answer. */
export const PATIENCE_MS = 10_000

export const codeOf = (error: unknown): string => `${(error as { code?: unknown })?.code}`

/** For a write that what is already stored does not allow. */
export const conflictError = (problem: string, cause?: unknown): Error =>
  Object.assign(serverError(problem, cause), { code: CONFLICT })

export const isConflict = (error: unknown): boolean => codeOf(error) === CONFLICT

/** For a database that is down, frozen or locked. The same call may succeed later. */
export const unavailableError = (problem: string, cause?: unknown): Error =>
  Object.assign(serverError(problem, cause), { code: UNAVAILABLE })

export const isUnavailable = (error: unknown): boolean => codeOf(error) === UNAVAILABLE
