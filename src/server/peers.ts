// The optional peer dependencies, loaded on first use so that importing needs none of them.
import { createRequire } from 'node:module'

interface Peers {
  '@fastify/cookie': typeof import('@fastify/cookie').default
  '@fastify/formbody': typeof import('@fastify/formbody').default
  '@fastify/multipart': typeof import('@fastify/multipart').default
  '@fastify/send': typeof import('@fastify/send').default
  '@fastify/session': typeof import('@fastify/session').default
  'es-module-lexer': typeof import('es-module-lexer')
  fastify: typeof import('fastify').default
  kysely: typeof import('kysely')
  libsql: typeof import('libsql')
  mysql2: typeof import('mysql2')
  nodemailer: typeof import('nodemailer')
  yaml: typeof import('yaml')
}

export type PeerName = keyof Peers

export const HTTP_PEERS: PeerName[] = [
  'fastify',
  '@fastify/cookie',
  '@fastify/formbody',
  '@fastify/multipart',
  '@fastify/send',
  '@fastify/session',
]

export const serverError = (problem: string, cause?: unknown): Error =>
  new Error(`Graft server: ${problem}`, cause === undefined ? undefined : { cause })

const require = createRequire(import.meta.url)
const loaded: Partial<Peers> = {}

export function isInstalled(name: PeerName): boolean {
  try {
    return !!require.resolve(name)
  } catch {
    return false
  }
}

/** Names all that are missing at once, so that one command mends it. */
export function demandPeers(...names: PeerName[]): void {
  const missing = names.filter((name) => !isInstalled(name))
  if (!missing.length) return
  const ranges: Record<string, string> = require('../../package.json').peerDependencies
  const wanted = missing.map((name) => `${name}@${/(0\.)?\d+/.exec(ranges[name]!)![0]}`)
  throw serverError(
    `this needs packages that are not installed. Run: npm install ${wanted.join(' ')}`,
  )
}

export function peer<Name extends PeerName>(name: Name): Peers[Name] {
  if (!loaded[name]) demandPeers(name)
  return (loaded[name] ??= require(name))
}
