import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { STRICT_CSP } from '../../demo/plugin.ts'

const TYPES = { js: 'text/javascript', css: 'text/css', map: 'application/json' }

export const CLASSIC_SCRIPT = '<script src="/dist/graft.js"></script>'

export const AUTO_SCRIPT = '<script type="module" src="/dist/graft-auto.js"></script>'

/** A form with `target="sink"` posts without leaving the page. Playwright hangs on a 204 instead. */
export const SINK = '<iframe name="sink" title="Answers" hidden></iframe>'

/** Firefox ignores `javaScriptEnabled`, so such a page also leaves the kit out. */
export const NO_SCRIPT = { head: '' }

/** A whole page. By default it loads the classic script from `<head>`. */
export function pageOf(body, { head = CLASSIC_SCRIPT, root = 'lang="en"' } = {}) {
  const styles = head.includes(AUTO_SCRIPT) ? '' : '<link rel="stylesheet" href="/dist/graft.css">'
  return `<!doctype html><html ${root}><head><meta charset="utf-8"><title>Test</title>
    <meta name="viewport" content="width=device-width">${styles}
    <script src="/helpers.js"></script>${head}</head><body>${body}</body></html>`
}

/** An answer that waits until the test calls `release`. */
export function held(answer) {
  let release
  const released = new Promise((resolve) => (release = resolve))
  return Object.assign(async () => (await released, answer), { release })
}

/** A part of the on-demand script is routed by its plain name, such as `/dist/auto/confirm.js`. */
export const withoutHash = (path) => path.replace(/-[\da-f]{8}\.digested/, '')

/** A loopback server for one test. It serves dist/ and the test's routes, all under a strict CSP. */
export async function startSite(everyHeader = {}) {
  const routes = new Map()
  const requests = []

  async function answerTo(request) {
    const { path } = request
    const route =
      routes.get(`${request.method} ${path}`) ?? routes.get(path) ?? routes.get(withoutHash(path))
    const routed = typeof route === 'function' ? await route(request) : route
    if (routed !== undefined) return routed
    if (path === '/favicon.ico') return { status: 204 }
    const file =
      path === '/helpers.js' ? './helpers.js' : path.startsWith('/dist/') && `../..${path}`
    return file ? { body: await readFile(new URL(file, import.meta.url)) } : { status: 404 }
  }

  const server = createServer(async (incoming, response) => {
    const { pathname: path, search } = new URL(incoming.url, 'http://site')
    const { method, headers } = incoming
    const bytes = await buffer(incoming)
    const request = { method, path, search, headers, bytes, body: `${bytes}` }
    requests.push(request)
    const given = await answerTo(request)
    const answer = typeof given === 'string' ? { body: given } : given
    if (answer.hangUp) return response.destroy()
    response.writeHead(answer.status ?? 200, {
      'Content-Type': TYPES[path.split('.').pop()] ?? 'text/html; charset=utf-8',
      'Content-Security-Policy': STRICT_CSP,
      // A browser silently repeats a request that a reused connection drops.
      Connection: 'close',
      ...everyHeader,
      ...answer.headers,
    })
    if (answer.rest) response.write(answer.body)
    response.end(answer.rest ? await answer.rest() : answer.body)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))

  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    /** `answer` is a body, `{ status, headers, body }`, or a function giving one, or nothing for the usual file. */
    route: (path, answer) => void routes.set(path, answer),
    /** The on-demand script's files that were asked for, without their hashes. */
    parts: () => requests.flatMap(({ path }) => /\/auto\/(.*)/.exec(withoutHash(path))?.[1] ?? []),
    requestsTo: (path) => requests.filter((request) => request.path === path),
    stop() {
      server.closeAllConnections()
      server.close()
    },
  }
}
