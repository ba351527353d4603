// Serves the browser kit from the package.
import { createHash } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { Response } from '../http/messages.ts'
import { kitLanguages } from '../../model/kit-languages.ts'
import type { Route } from './router.ts'

const FILES = ['graft.js', 'graft-phone-intl.js', 'graft-bricks.js', 'graft.css', 'app.css']

const DIST = new URL('../../../dist/', import.meta.url)

const onDemandFiles = (): string[] => [
  'graft-auto.js',
  'model.css',
  ...readdirSync(new URL('auto', DIST)).map((name) => `auto/${name}`),
]

function fileRoute(name: string): Route {
  // A part's name changes with its content.
  const caching = name.startsWith('auto/') ? 'public, max-age=31536000, immutable' : 'no-cache'
  let file: Promise<{ body: Buffer; etag: string }> | undefined
  const type = name.endsWith('.css') ? 'text/css' : 'text/javascript'
  return {
    public: true,
    async handle(request) {
      const { body, etag } = await (file ??= readFile(new URL(name, DIST)).then((bytes) => ({
        body: bytes,
        etag: `"${createHash('sha256').update(bytes).digest('base64url')}"`,
      })))
      const headers = { 'content-type': type, 'cache-control': caching, etag }
      return request.headers['if-none-match']?.includes(etag)
        ? new Response(304, headers)
        : new Response(200, headers, body)
    },
  }
}

const kitFiles = (onDemand: boolean): string[] => [
  ...FILES,
  ...kitLanguages().map((tag) => `graft-${tag}.js`),
  ...(onDemand ? onDemandFiles() : []),
]

/** Browsers ask for it. One that is configured is served before any route. */
const NO_ICON: Route = { public: true, handle: () => new Response(204) }

export const kitRoutes = (onDemand: boolean): Record<string, Route> => ({
  ...Object.fromEntries(kitFiles(onDemand).map((name) => [`GET /graft/${name}`, fileRoute(name)])),
  'GET /favicon.ico': NO_ICON,
})
