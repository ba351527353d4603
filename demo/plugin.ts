import type { IncomingMessage, ServerResponse } from 'node:http'
import { text } from 'node:stream/consumers'
import type { Plugin } from 'vite'
import { ENDPOINTS } from './endpoints.ts'
import { expand } from './render.ts'

export const STRICT_CSP = "default-src 'self'; require-trusted-types-for 'script'"

async function answer(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
  const [path, query] = request.url!.split('?')
  const endpoint = ENDPOINTS[`${request.method} ${path}`]
  if (!endpoint) return false
  const fields = new URLSearchParams(request.method === 'POST' ? await text(request) : query)
  const isModal = request.headers['graft-modal'] === '1'
  const wantsJson = request.headers.accept === 'application/json'
  const {
    status = 200,
    type = 'text/html',
    headers,
    body,
  } = await endpoint({ fields, query: new URLSearchParams(query), isModal, wantsJson })
  response.writeHead(status, {
    'Content-Type': `${type}; charset=utf-8`,
    'Content-Security-Policy': STRICT_CSP,
    'Cache-Control': 'no-cache',
    Vary: 'Graft-Modal',
    ...headers,
  })
  response.end(body)
  return true
}

/** Fills the gallery in, and serves its endpoints. */
export function demo(): Plugin {
  return {
    name: 'graft-demo',
    transformIndexHtml: { order: 'pre', handler: expand },
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        answer(request, response).then((isAnswered) => isAnswered || next(), next)
      })
    },
  }
}
