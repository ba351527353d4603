// The session cookie, and which requests go without it.
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { peer } from '../peers.ts'
import { withComparison, type BasicStore } from './generations.ts'

export const SESSION_MS = 14 * 24 * 3600_000
const COOKIE = 'graft_session'

interface SessionSettings {
  secret: string
  store?: BasicStore
  secureCookie?: boolean
}

export async function registerSessions(
  fastify: FastifyInstance,
  { secret, store, secureCookie }: SessionSettings,
  isSessionless: (request: FastifyRequest) => Promise<boolean>,
): Promise<void> {
  await fastify.register(peer('@fastify/cookie'))
  // With no cookie to go by, the store is not asked.
  fastify.addHook('onRequest', async (request) => {
    if (request.cookies[COOKIE] && (await isSessionless(request))) delete request.cookies[COOKIE]
  })
  await fastify.register(peer('@fastify/session'), {
    secret,
    store: store && withComparison(store),
    cookieName: COOKIE,
    saveUninitialized: false,
    rolling: false,
    cookie: { httpOnly: true, sameSite: 'lax', secure: secureCookie ?? 'auto', maxAge: SESSION_MS },
  })
  // A stored session brings the settings of its day along, and hands them on to its successor.
  fastify.addHook('onRequest', async ({ session, protocol }) => {
    const isSecure = secureCookie ?? protocol === 'https'
    if (isSecure && session.cookie && !session.cookie.secure) session.options({ secure: true })
  })
}
