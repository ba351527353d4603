// With script off, a double click sends a form twice. So does a person who got no answer.
import { digest } from '../accounts/passwords.ts'
import { inMs } from '../accounts/tables.ts'
import { insertion, type Engine } from '../storage/engine.ts'
import type { Guard } from '../storage/save.ts'

/** It has to outlast an outage, after which the form is sent again. */
const REMEMBERED_MS = 7 * 24 * 3600_000

export class SentTwice extends Error {}

/** Notes a post in the save's own transaction, so that there is never a note without a row, or a row without a note. */
export function onlyOnce({ brokenBy }: Engine, post: Record<string, unknown>): Guard | undefined {
  if (!post._once) return undefined
  // The token is another after a new login.
  const key = digest('form', { ...post, _csrf: undefined })
  return async (db) => {
    const note = insertion('graft_limit', {
      digest: key,
      attempts: 1n,
      expires: inMs(REMEMBERED_MS),
    })
    await note.execute(db).catch((error) => {
      throw brokenBy(error) === 'unique' ? new SentTwice() : error
    })
  }
}
