// Between Fastify's objects and Graft's.
import type {} from '@fastify/multipart'
import type {} from '@fastify/session'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { fieldsOf } from '../../model/context.ts'
import { Html } from '../../model/html.ts'
import { isPasswordIn } from '../../model/secrets.ts'
import { serverError } from '../peers.ts'
import { isReading, Request, type Response } from './messages.ts'
import { keepUpload, rawBodyOf } from './raw-body.ts'

const MIB = 1024 * 1024
const PART_OVERHEAD = 1024

export interface Limits {
  /** The bytes of a form or of JSON, and of an upload's text fields together. @default 1 MiB */
  body: number
  /** The bytes of all the files in a request. They are held in memory. @default 10 MiB */
  upload: number
  /** @default 10 */
  files: number
  /** The text fields of an upload. @default 1000 */
  fields: number
}

export const LIMITS: Limits = { body: MIB, upload: 10 * MIB, files: 10, fields: 1000 }

const failure = (statusCode: number, cause?: unknown): Error =>
  Object.assign(new Error('The upload was refused', { cause }), { statusCode })

async function partsOf(request: FastifyRequest, limits: Limits): Promise<[string, unknown][]> {
  const { body, upload, files, fields } = limits
  const entries: [string, unknown][] = []
  const used = { file: 0, field: 0 }
  // Each part comes with a boundary and a few headers.
  keepUpload(request, body + upload + (files + fields) * PART_OVERHEAD)
  for await (const part of request.parts({
    limits: { fieldSize: body, fileSize: upload, files, fields, parts: files + fields },
  })) {
    if (part.type === 'file') {
      const { filename, mimetype } = part
      const buffer = await part.toBuffer()
      if (part.file.truncated || (used.file += buffer.length) > upload) throw failure(413)
      // A file input that was left empty sends a part with no name.
      if (filename || buffer.length) entries.push([part.fieldname, { filename, mimetype, buffer }])
    } else {
      used.field += Buffer.byteLength(
        typeof part.value === 'string' ? part.value : JSON.stringify(part.value),
      )
      if (part.valueTruncated || part.fieldnameTruncated || used.field > body) throw failure(413)
      entries.push([part.fieldname, part.value])
    }
  }
  return entries
}

async function bodyOf(request: FastifyRequest, limits: Limits): Promise<unknown> {
  if (!request.isMultipart?.()) return request.body
  try {
    return fieldsOf(await partsOf(request, limits))
  } catch (error) {
    // The parser's own errors, for a body that is cut short or has no boundary, come with no status.
    throw (error as { statusCode?: number }).statusCode ? error : failure(400, error)
  }
}

/** Converts a request. An upload needs `@fastify/multipart`, and a session `@fastify/session`. */
export async function fastifyRequest(
  origin: FastifyRequest,
  limits: Partial<Limits> = {},
): Promise<Request> {
  const { method, protocol: scheme, hostname: host, port, ip, url } = origin
  const [, path, search] = /^([^?]*)(.*)$/s.exec(url)!
  const { '*': _, ...routeParameters } = (origin.params ?? {}) as Record<string, string>
  const parameters = Object.assign(
    fieldsOf(origin.query as Record<string, unknown>),
    routeParameters,
  )
  const body = await bodyOf(origin, { ...LIMITS, ...limits })
  const isRecord = !!body && typeof body === 'object' && !(Symbol.iterator in body)
  const posted = isRecord ? (body as Record<string, unknown>) : {}
  const request = new Request({
    method,
    scheme,
    host,
    path,
    search,
    ip,
    parameters,
    body,
    port: port ?? (scheme === 'https' ? 443 : 80),
    headers: origin.headers as Request['headers'],
    rawBody: rawBodyOf(origin),
    data: fieldsOf(isReading(origin) ? parameters : posted),
  })
  if (origin.session) {
    request.session = origin.session
    request.renewSession = async () => {
      await origin.session.destroy()
      // `regenerate` would keep the old one's key in the store. A cookie that is not signed starts afresh.
      await new Promise((resolve) => origin.server.decryptSession('', origin, resolve))
      await origin.session.save()
      request.session = origin.session
    }
  }
  return request
}

/** Called on its holder, so that it knows a password by its class. */
function forJson(this: object, key: string, value: unknown): unknown {
  if (isPasswordIn(this, key)) return undefined
  return typeof value === 'bigint' ? `${value}` : value
}

export function fastifyResponse(reply: FastifyReply, response: Response): FastifyReply {
  if (typeof response?.statusCode !== 'number')
    throw serverError('a handler has to return a Response from graftkit/server, not the global one')
  const { statusCode, headers, body } = response
  const isSentAsItIs =
    body === undefined ||
    typeof body === 'string' ||
    ArrayBuffer.isView(body) ||
    Symbol.asyncIterator in Object(body)
  reply.status(statusCode)
  if (isSentAsItIs) return reply.headers(headers).send(body)
  const isHtml = body instanceof Html
  reply.type(`${isHtml ? 'text/html' : 'application/json'}; charset=utf-8`)
  return reply.headers(headers).send(isHtml ? `${body}` : JSON.stringify(body, forJson))
}
