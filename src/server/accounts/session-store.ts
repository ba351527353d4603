import type { SessionStore } from '@fastify/session'
import { callbackify } from 'node:util'
import { SESSION_MS } from '../http/sessions.ts'
import { countChanged, insertOnce, rowsOf, sql, type Engine } from '../storage/engine.ts'
import { digest } from './passwords.ts'
import { inMs } from './tables.ts'

/** Someone who has not logged in has only a CSRF token to lose. */
const VISITOR_MS = 24 * 3600_000

export function sessionStore(engine: Engine): SessionStore {
  const { db } = engine
  return {
    get: callbackify(async (sessionId: string) => {
      const [row] = await rowsOf<{ data: string | null }>(
        db,
        sql`select data from graft_session where digest = ${digest(sessionId)} and expires > ${inMs()}`,
      )
      return JSON.parse(row?.data ?? 'null')
    }),
    set: callbackify(async (sessionId: string, session: object) => {
      const row = {
        digest: digest(sessionId),
        data: JSON.stringify(session),
        expires: inMs(Reflect.get(session, 'login') ? SESSION_MS : VISITOR_MS),
      }
      const update = sql`update graft_session set data = ${row.data}, expires = ${row.expires} where digest = ${row.digest} and data is not null`
      if (!(await countChanged(db, update))) await insertOnce(engine, 'graft_session', row)
    }),
    // The row stays, or a request that is still under way could bring the session back.
    destroy: callbackify(async (sessionId: string) => {
      await sql`update graft_session set data = null, expires = ${inMs(VISITOR_MS)} where digest = ${digest(sessionId)}`.execute(
        db,
      )
    }),
  }
}
