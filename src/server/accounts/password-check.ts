// Checks a password within the limits on guessing.
import { siteOf, type AppRequest } from '../app/app-request.ts'
import type { Site } from '../app/site.ts'
import { verifyPassword } from './passwords.ts'
import { returnAttempt, takeAttempt, type Limit } from './rate-limit.ts'

export type Verdict = 'right' | 'wrong' | 'too many'

/** The narrowest first, so that one address cannot use up an account's attempts and lock its owner out. */
export const loginLimits = (email: string, ip: string): Limit[] => [
  [10, 'login', email, ip],
  [100, 'login from', ip],
  [100, 'login as', email],
]

/** For each site, the last check that is waiting or under way, by account and sender. */
const queues = new WeakMap<Site, Map<string, Promise<Verdict>>>()

/**
 * An attempt counts as a failure until it has proved right, or a burst of guesses would all get in.
 * So those of one sender for one account take turns, and right ones do not use up each other's room.
 */
export async function checkPassword(
  request: AppRequest,
  email: string,
  password: string,
  hash: string | undefined,
): Promise<Verdict> {
  const site = siteOf(request)
  const limits = loginLimits(email, request.ip)
  async function check(): Promise<Verdict> {
    if (!(await takeAttempt(site.source.engine, limits))) return 'too many'
    if (!(await verifyPassword(password, hash))) return 'wrong'
    await returnAttempt(site.source.engine, limits)
    return 'right'
  }

  const queue = queues.get(site) ?? new Map<string, Promise<Verdict>>()
  const key = JSON.stringify([email, request.ip])
  // A failure passes down the queue, so that each does not wait for a locked database in its turn.
  const verdict = queue.get(key)?.then(check) ?? check()
  queues.set(site, queue.set(key, verdict))
  try {
    return await verdict
  } finally {
    if (queue.get(key) === verdict) queue.delete(key)
  }
}
