// The page for a database that is down, frozen or locked. It needs no session, which is in there too.
import { html } from '../../model/html.ts'
import { say } from '../../model/words.ts'
import { fastifyResponse } from '../http/adapters.ts'
import type { FastifyServer } from '../http/fastify-server.ts'
import { htmlResponse, pathIn, type Response } from '../http/messages.ts'
import { isUnavailable, PATIENCE_MS } from '../storage/errors.ts'
import type { Config } from './config.ts'
import { directionOf, negotiate } from './locale.ts'

const RELOAD = 'The database does not answer just now. Wait a moment, and load this page again.'
const RESEND =
  'The database does not answer just now, so this may not have been done. Wait a moment, then reload this page to send it again.'

function page({ name }: Config, locale: string, text: string): Response {
  const title = say('Not available', locale)
  return htmlResponse(
    html`<!doctype html>
<html lang="${locale}" dir="${directionOf(locale)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · ${name}</title>
<link rel="stylesheet" href="/graft/graft.css">
<link rel="stylesheet" href="/graft/app.css">
</head>
<body>
<header><a href="/">${name}</a></header>
<main><h1>${title}</h1><p>${say(text, locale)}</p></main>
</body>
</html>
`,
    503,
  )
}

/** A script that asks for JSON still gets JSON. */
export function answerOutagesWithPage(server: FastifyServer, config: Config): void {
  const plainHandler = server.errorHandler.bind(server)
  server.errorHandler = (error, request, reply) => {
    const { method, headers } = request
    if (!isUnavailable(error)) return plainHandler(error, request, reply)
    reply.headers({ 'cache-control': 'no-store', 'retry-after': `${PATIENCE_MS / 1000}` })
    if (headers.accept?.startsWith('application/json')) return plainHandler(error, request, reply)
    console.error(`${method} ${pathIn(request)}`, error.message)
    const locale = negotiate(headers['accept-language'], config.locales)
    fastifyResponse(reply, page(config, locale, method === 'GET' ? RELOAD : RESEND))
  }
}
