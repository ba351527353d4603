// Counts attempts in the database, so that every process shares one limit.
import { countChanged, insertOnce, sql, type Engine } from '../storage/engine.ts'
import { digest } from './passwords.ts'
import { inMs } from './tables.ts'

export const WINDOW_MINUTES = 15

export type Limit = [most: number, ...key: string[]]

/** Takes an attempt from each limit in turn, and stops at one that has none left. Says whether all had one. */
export async function takeAttempt(engine: Engine, limits: Limit[]): Promise<boolean> {
  const { db } = engine
  for (const [most, ...parts] of limits) {
    const [key, expires] = [digest(...parts), inMs(WINDOW_MINUTES * 60_000)]
    await insertOnce(engine, 'graft_limit', { digest: key, attempts: 0n, expires })
    await sql`update graft_limit set attempts = 0, expires = ${expires} where digest = ${key} and expires <= ${inMs()}`.execute(
      db,
    )
    // One statement, so that simultaneous requests cannot all see the last attempt as free.
    if (
      !(await countChanged(
        db,
        sql`update graft_limit set attempts = attempts + 1 where digest = ${key} and attempts < ${most}`,
      ))
    )
      return false
  }
  return true
}

/** Only failures count against a login. */
export async function returnAttempt({ db }: Engine, limits: Limit[]): Promise<void> {
  for (const [, ...parts] of limits) {
    await sql`update graft_limit set attempts = attempts - 1 where digest = ${digest(...parts)} and attempts > 0`.execute(
      db,
    )
  }
}

export async function clearAttempts({ db }: Engine, limits: Limit[]): Promise<void> {
  for (const [, ...parts] of limits)
    await sql`delete from graft_limit where digest = ${digest(...parts)}`.execute(db)
}
