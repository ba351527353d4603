// A request and a response, in no framework's terms.
import type { Untyped } from '../../formats/untyped.ts'

export interface RequestFile {
  /** As the sender gave it, without folders. Do not use it as a path. */
  filename: string
  mimetype: string
  buffer: Buffer
}

/** What is kept for one visitor between requests. Put JSON values in it. */
export type Session = Record<string, Untyped>

export class Request {
  method = 'GET'
  scheme = 'http'
  /** From the `Host` header, which the sender chooses. */
  host = ''
  port = 80
  /** Still percent-encoded, and without the query. */
  path = '/'
  /** The query, with its `?`. */
  search = ''
  /** The sender's address. */
  ip = ''
  /** By lower-case name. */
  headers: Record<string, string | undefined> = {}
  /** The query's fields, and those of the route's path. */
  parameters: Record<string, Untyped> = {}
  /** The fields of a form or a JSON object, or for a GET those of the query. A repeated name gives an array. */
  data: Record<string, Untyped> = {}
  /** The parsed body, whatever its shape. */
  body: unknown
  /** The body's bytes as they were sent, as the signature of a webhook covers them. */
  rawBody: Buffer | undefined
  session: Session = {}
  /** Replaces the session with an empty one under a new id. */
  renewSession: () => Promise<void> = async () => void (this.session = {})

  constructor(parts: Partial<Request> = {}) {
    Object.assign(this, parts)
  }
}

export class Response {
  statusCode: number
  headers: Record<string, string | string[]>
  /** A string, `html`, a buffer or a stream is sent as it is, and anything else as JSON. */
  body: unknown

  constructor(statusCode = 200, headers: Response['headers'] = {}, body?: unknown) {
    this.statusCode = statusCode
    this.headers = headers
    this.body = body
  }
}

export const htmlResponse = (body: unknown, statusCode = 200): Response =>
  new Response(statusCode, { 'content-type': 'text/html; charset=utf-8' }, `${body}`)

export const jsonResponse = (body: unknown, statusCode = 200): Response =>
  new Response(statusCode, { 'content-type': 'application/json; charset=utf-8' }, body)

export const isReading = ({ method }: { method: string }): boolean =>
  method === 'GET' || method === 'HEAD'

/** Without the query, which may hold a token. */
export const pathIn = ({ url }: { url: string }): string => url.split('?')[0]!
