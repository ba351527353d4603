import type { SessionStore } from '@fastify/session'
import { callbackify } from 'node:util'
import { generationOf, sessionAsJson, sessionEndedError } from '../http/generations.ts'
import { SESSION_MS } from '../http/sessions.ts'
import { countChanged, insertOnce, rowsOf, sql, type Engine } from '../storage/engine.ts'
import { digest } from './passwords.ts'
import { inMs } from './tables.ts'

/** Someone who has not logged in has only a CSRF token to lose. */
const VISITOR_MS = 24 * 3600_000

const rowOf = (
  key: string,
  session: object,
): { digest: string; data: string; expires: bigint } => ({
  digest: digest(key),
  data: sessionAsJson(session, key),
  expires: inMs(Reflect.get(session, 'login') ? SESSION_MS : VISITOR_MS),
})

export function sessionStore(engine: Engine): SessionStore {
  const { db } = engine

  async function read(key: string): Promise<string | null | undefined> {
    const [row] = await rowsOf<{ data: string | null }>(
      db,
      sql`select data from graft_session where digest = ${digest(key)} and expires > ${inMs()}`,
    )
    return row?.data
  }

  async function replace(key: string, generation: string, session: object): Promise<void> {
    const before = await read(key)
    if (!before || generationOf(JSON.parse(before), key) !== generation) throw sessionEndedError()
    const row = rowOf(key, session)
    const update = sql`update graft_session set data = ${row.data}, expires = ${row.expires} where digest = ${row.digest} and data = ${before}`
    // Another request has written in between, perhaps in the same generation.
    if (!(await countChanged(db, update))) await replace(key, generation, session)
  }

  return {
    get: callbackify(async (key: string) => JSON.parse((await read(key)) ?? 'null')),
    set: callbackify(async (key: string, session: object) => {
      const row = rowOf(key, session)
      const update = sql`update graft_session set data = ${row.data}, expires = ${row.expires} where digest = ${row.digest} and data is not null`
      if (!(await countChanged(db, update))) await insertOnce(engine, 'graft_session', row)
    }),
    compareAndSet: callbackify(replace),
    // The row stays, or a request that is still under way could bring the session back.
    destroy: callbackify(async (key: string) => {
      await sql`update graft_session set data = null, expires = ${inMs(VISITOR_MS)} where digest = ${digest(key)}`.execute(
        db,
      )
    }),
  }
}
