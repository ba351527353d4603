// From 11.2 on, `@fastify/session` keeps a session under one key through its generations, and replaces it
// only through the store's `compareAndSet`. Earlier versions know none of this.
import type { SessionStore } from '@fastify/session'

const METADATA = '__fastifySessionMetadata'

/** A store as any version takes it. */
export type BasicStore = Pick<SessionStore, 'get' | 'set' | 'destroy'>

export const generationOf = (session: object, key: string): string =>
  Reflect.get(session, METADATA)?.generation ?? key

/** The first generation is the key itself, which must not be stored. Without it, that is assumed. */
export function sessionAsJson(session: object, key: string): string {
  const isFirst = generationOf(session, key) === key
  return JSON.stringify(isFirst ? { ...session, [METADATA]: undefined } : session)
}

export const sessionEndedError = (): Error =>
  Object.assign(new Error('the session has ended, or has been replaced'), { code: 'ENOENT' })

/** Lets a store that was written for an earlier version go on working. Its comparison is not atomic. */
export function withComparison(store: BasicStore): SessionStore {
  if ('compareAndSet' in store) return store as SessionStore
  return {
    get: (...call) => store.get(...call),
    set: (...call) => store.set(...call),
    destroy: (...call) => store.destroy(...call),
    compareAndSet(key, expected, session, done) {
      store.get(key, (error, stored) => {
        if (error) done(error)
        else if (stored && generationOf(stored, key) === expected) store.set(key, session, done)
        else done(sessionEndedError())
      })
    },
  }
}
