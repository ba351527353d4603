import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { STATUS_CODES } from 'node:http'
import type { AddressInfo } from 'node:net'
import { basename, dirname, posix, resolve } from 'node:path'
import { demandPeers, HTTP_PEERS, peer, serverError } from '../peers.ts'
import { isUnavailable } from '../storage/errors.ts'
import { fastifyRequest, fastifyResponse, LIMITS, type Limits } from './adapters.ts'
import { Assets, namedFile } from './assets.ts'
import type { BasicStore } from './generations.ts'
import { isReading, pathIn, type Request, type Response } from './messages.ts'
import { keepRawBodies } from './raw-body.ts'
import { registerSessions } from './sessions.ts'

export interface FastifyConfig {
  /** The folder of files that anyone may fetch. */
  assetPath: string
  /** Answers every request that is not for a file. */
  execute: (request: Request) => Response | Promise<Response>
  /** Signs the session cookie. At least 32 characters. */
  secret: string
  /** @default in memory, for one process */
  store?: BasicStore
  /** Served as `/favicon.png` and `/favicon.ico`. Absolute, or from `assetPath`. */
  favicon?: string
  /** Served as `/manifest.json`. Absolute, or from `assetPath`. */
  manifest?: string
  /** The scripts that pages load, from `assetPath`. */
  frontScripts?: string[]
  /** The functions with which those scripts load others, such as `loadScript`. */
  scriptCalls?: string[]
  /** @default '127.0.0.1' */
  host?: string
  /** @default 3000 */
  port?: number
  limits?: Partial<Limits>
  /** Sent with every answer that does not set them itself. */
  headers?: Record<string, string>
  /** The addresses of the proxies whose `X-Forwarded-*` headers are believed. */
  trustProxy?: string
  /** Whether the cookie is only for HTTPS. @default when the request came by HTTPS */
  secureCookie?: boolean
  /** Whether a `GET` of a path is answered without reading the session, as one of a file is. */
  isSessionless?: (path: string) => boolean
  /** Runs after the last request, as the server stops. */
  onStop?: () => unknown
}

const SHORTEST_SECRET = 32
const SIGNALS = ['SIGTERM', 'SIGINT']
const GRACE_MS = 10_000
const REQUEST_MS = 300_000

function statusFor(error: FastifyError): number {
  if (isUnavailable(error)) return 503
  const given = error?.validation ? 400 : (error?.statusCode ?? 500)
  return given >= 400 && given < 500 ? given : 500
}

function nameInUrl(host: string): string {
  if (['0.0.0.0', '::'].includes(host)) return 'localhost'
  return host.includes(':') ? `[${host}]` : host
}

export class FastifyServer {
  readonly config: FastifyConfig
  /** Where it listens, once it runs. */
  url = ''
  readonly #assets: Assets
  readonly #files = new WeakMap<FastifyRequest, string | undefined>()
  #fastify: FastifyInstance | undefined
  #stopping: Promise<void> | undefined
  #underWay = 0

  constructor(config: FastifyConfig) {
    if (typeof config.execute !== 'function' || !config.assetPath)
      throw serverError('FastifyServer needs execute and assetPath')
    if (!(config.secret?.length >= SHORTEST_SECRET))
      throw serverError(`secret needs at least ${SHORTEST_SECRET} characters`)
    this.config = config
    this.#assets = new Assets(resolve(config.assetPath), config.scriptCalls ?? [])
  }

  /** Lets a script be served, and all that it imports or loads. */
  async addImportsToFrontScripts(fromScript: string): Promise<void> {
    if (!(await this.#assets.allow(fromScript)))
      throw serverError(`the front script ${fromScript} is not a file in ${this.config.assetPath}`)
    const listed = (this.config.frontScripts ??= [])
    const known = new Set(listed.map((script) => posix.join('/', script)))
    listed.push(...this.#assets.scripts.filter((script) => !known.has(script)))
  }

  /** Says only the status. The cause of a 500 goes to the console. */
  errorHandler(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
    const status = statusFor(error)
    if (status >= 500) console.error(`${request.method} ${pathIn(request)}`, error)
    // The rest of a body that is too large is not worth reading.
    if (status === 413) reply.header('connection', 'close')
    reply
      .status(status)
      .type('application/json')
      .send({ statusCode: status, error: STATUS_CODES[status] })
  }

  async httpCall(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const file = await this.#fileOf(request)
    if (!file)
      return fastifyResponse(
        reply,
        await this.#execute(await fastifyRequest(request, this.config.limits)),
      )
    const sent = await peer('@fastify/send')(request.raw, encodeURIComponent(basename(file)), {
      root: dirname(file),
    })
    return reply.status(sent.statusCode).headers(sent.headers).send(sent.stream)
  }

  /** Resolves once it listens. From then on, SIGTERM and SIGINT stop it. */
  async run(): Promise<void> {
    demandPeers(...HTTP_PEERS)
    const { host = '127.0.0.1', port = 3000, frontScripts = [] } = this.config
    for (const script of frontScripts.slice()) await this.addImportsToFrontScripts(script)
    const fastify = (this.#fastify = await this.#create())
    try {
      await fastify.listen({ host, port })
    } catch (error) {
      throw Object.assign(
        serverError(`cannot listen on ${host}:${port}: ${(error as Error).message}`, error),
        { code: (error as FastifyError).code },
      )
    }
    this.url = `http://${nameInUrl(host)}:${(fastify.server.address() as AddressInfo).port}`
    for (const signal of SIGNALS) process.on(signal, this.#onSignal)
  }

  /** Takes no more requests, and gives those under way ten seconds to end. */
  stop = (): Promise<void> => (this.#stopping ??= this.#stop())

  /** Listening took away the signal's own effect, which is to end the process. The last listener gives it back. */
  readonly #onSignal = async (signal: NodeJS.Signals): Promise<void> => {
    await this.stop()
    if (!process.listenerCount(signal)) process.exit()
  }

  async #execute(request: Request): Promise<Response> {
    try {
      return await this.config.execute(request)
    } catch (error) {
      // Its status is that of some other server, and would hide a fault of this one.
      throw (error as FastifyError)?.statusCode ? serverError('execute failed', error) : error
    }
  }

  async #stop(): Promise<void> {
    const deadline = Date.now() + GRACE_MS
    // Browsers open spare connections, which Node does not count as idle.
    const watch = setInterval(
      () =>
        (!this.#underWay || Date.now() > deadline) && this.#fastify?.server.closeAllConnections(),
      20,
    )
    await this.#fastify?.close()
    clearInterval(watch)
    try {
      await this.config.onStop?.()
    } finally {
      for (const signal of SIGNALS) process.off(signal, this.#onSignal)
    }
  }

  async #create(): Promise<FastifyInstance> {
    const { trustProxy, headers = {}, limits } = this.config
    const onError = (error: FastifyError, request: FastifyRequest, reply: FastifyReply): void => {
      if (isUnavailable(error)) {
        // Saving the session would wait for the same database again.
        Reflect.set(request, 'session', null)
        // If that save is what failed, the answer that it held back must not be taken for a success.
        for (const name of ['location', 'graft-location']) reply.removeHeader(name)
      }
      this.errorHandler(error, request, reply)
    }
    const fastify = peer('fastify')({
      bodyLimit: limits?.body ?? LIMITS.body,
      requestTimeout: REQUEST_MS,
      trustProxy,
      frameworkErrors: onError,
    })
    fastify.server.on('request', (_, response) => {
      this.#underWay++
      response.once('close', () => this.#underWay--)
    })
    fastify.addHook(
      'onRequest',
      async (_, reply) => void reply.headers({ 'x-content-type-options': 'nosniff', ...headers }),
    )
    await registerSessions(fastify, this.config, (request) => this.#isSessionless(request))
    await fastify.register(peer('@fastify/formbody'))
    await fastify.register(peer('@fastify/multipart'))
    keepRawBodies(fastify)
    fastify.setErrorHandler(onError)
    return fastify.all('/*', (request, reply) => this.httpCall(request, reply))
  }

  async #isSessionless(request: FastifyRequest): Promise<boolean> {
    if (isReading(request) && this.config.isSessionless?.(pathIn(request))) return true
    return !!(await this.#fileOf(request))
  }

  /** Both the session and the answer depend on it, and the disk is asked once. */
  async #fileOf(request: FastifyRequest): Promise<string | undefined> {
    if (!isReading(request)) return undefined
    if (!this.#files.has(request)) this.#files.set(request, await this.#fileFor(pathIn(request)))
    return this.#files.get(request)
  }

  async #fileFor(path: string): Promise<string | undefined> {
    const { favicon, manifest, assetPath } = this.config
    const named = { '/favicon.png': favicon, '/favicon.ico': favicon, '/manifest.json': manifest }[
      path
    ]
    return named ? namedFile(assetPath, named) : this.#assets.find(path)
  }
}
