// @vitest-environment node
import Fastify from 'fastify'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { dirname, join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { html } from '../../model/index.ts'
import { scratchFolder } from '../database.fixture.ts'
import { fastifyRequest, fastifyResponse, FastifyServer, Response, User } from '../index.ts'

const FILES = {
  'secret.txt': 'outside',
  'icon.png': 'icon',
  'public/app.webmanifest': '{}',
  'public/style sheet.css': 'css',
  'public/.env': 'dot',
  'public/.git/config': 'dot',
  'public/front/main.js': `import './a.js'; export * from "../lib/b.mjs"; import('/lazy.js?v=1'); import 'bare.js'
    // import './comment.js'
    loadScript('/called.js'); unloadScript('/hidden.js'); import '../../outside.js'`,
  'public/front/main.js.map': '{}',
  'public/front/a.js': "import './main.js'; import './deep.js'",
  ...Object.fromEntries(
    [
      'front/deep.js',
      'lib/b.mjs',
      'lazy.js',
      'called.js',
      'front/comment.js',
      'front/bare.js',
      'hidden.js',
      'hidden.js.map',
      'hidden.ts',
      'HIDDEN2.JS',
      '../outside.js',
    ].map((name) => [`public/${name}`, '']),
  ),
}

async function start(config = {}) {
  const folder = scratchFolder()
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  for (const [link, target] of [
    ['out.txt', '../secret.txt'],
    ['env.txt', '.env'],
    ['script.txt', 'hidden.js'],
  ])
    symlinkSync(target, join(folder, 'public', link))
  const seen = []
  const server = new FastifyServer({
    assetPath: join(folder, 'public'),
    favicon: join(folder, 'icon.png'),
    manifest: '/app.webmanifest',
    frontScripts: ['front/main.js'],
    scriptCalls: ['loadScript'],
    port: 0,
    secret: 's'.repeat(32),
    execute: (request) => (seen.push(request), new Response(404)),
    ...config,
  })
  await server.run()
  onTestFinished(server.stop)
  const send = (path, init) => fetch(server.url + path, init)
  /** Not fetch, which would tidy the path. */
  const statusOf = (path) =>
    new Promise((resolve) =>
      get(server.url, { path }, (answer) => resolve(answer.resume().statusCode)),
    )
  return { server, folder, seen, send, statusOf }
}

const upload = (...entries) => {
  const body = new FormData()
  for (const entry of entries) body.append(...entry)
  return { method: 'POST', body }
}

describe('requests', () => {
  test('a query, a form and JSON each become data', async () => {
    const { send, seen, server } = await start()
    await send('/a%20b?x=1&x=%C3%A9', { headers: { 'X-Own': 'yes' } })
    await send('/form?q=1', { method: 'POST', body: new URLSearchParams('a=1+2&__proto__=x') })
    await send('/json', {
      method: 'PUT',
      headers: { 'Content-Type': 'application/json' },
      body: '{"a":[1]}',
    })
    await send('/list', {
      method: 'DELETE',
      headers: { 'Content-Type': 'application/json' },
      body: '[1]',
    })
    expect(seen).toMatchObject([
      {
        method: 'GET',
        scheme: 'http',
        host: '127.0.0.1',
        port: +new URL(server.url).port,
        path: '/a%20b',
        headers: { 'x-own': 'yes' },
        data: { x: ['1', 'é'] },
      },
      { method: 'POST', parameters: { q: '1' }, data: { a: '1 2' } },
      { method: 'PUT', data: { a: [1] } },
      { method: 'DELETE', body: [1] },
    ])
    expect([seen[1].data.q, Object.getPrototypeOf(seen[1].data)]).toEqual([undefined, null])
  })

  test('an upload gives its fields and files', async () => {
    const { send, seen } = await start()
    await send(
      '/',
      upload(
        ['title', 'é😀'],
        ['file', new Blob(['one'], { type: 'text/plain' }), '../ü.txt'],
        ['file', new Blob(['two']), 'b'],
      ),
    )
    expect(seen[0].data).toMatchObject({
      title: 'é😀',
      file: [
        { filename: 'ü.txt', mimetype: 'text/plain', buffer: Buffer.from('one') },
        { filename: 'b' },
      ],
    })
  })

  const blob = (size) => ['file', new Blob(['x'.repeat(size)]), 'f']
  test.each([
    ['a long form', { method: 'POST', body: new URLSearchParams({ a: 'x'.repeat(100) }) }, 413],
    ['a large file', upload(blob(201)), 413],
    ['files that are large together', upload(blob(101), blob(100)), 413],
    ['too many files', upload(blob(1), blob(1), blob(1)), 413],
    ['a long field', upload(['a', 'x'.repeat(101)]), 413],
    ['too many fields', upload(...[...'abcd'].map((name) => [name, ''])), 413],
    [
      'broken JSON',
      { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: '{"secret":' },
      400,
    ],
    [
      'an upload with no boundary',
      { method: 'POST', headers: { 'Content-Type': 'multipart/form-data' }, body: 'x' },
      400,
    ],
    [
      'an upload that is cut short',
      {
        method: 'POST',
        headers: { 'Content-Type': 'multipart/form-data; boundary=b' },
        body: '--b\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\nx',
      },
      400,
    ],
  ])('%s is refused, with a generic body', async (_, init, statusCode) => {
    const { send, seen } = await start({ limits: { body: 100, upload: 200, files: 2, fields: 3 } })
    const answer = await send('/', init)
    expect([answer.status, await answer.json(), seen]).toEqual([
      statusCode,
      { statusCode, error: statusCode === 400 ? 'Bad Request' : 'Payload Too Large' },
      [],
    ])
  })

  test('by default a body may have 1 MiB, and an upload 10', async () => {
    const { send } = await start()
    const form = (size) => ({
      method: 'POST',
      body: new URLSearchParams({ a: 'x'.repeat(size - 2) }),
    })
    const statuses = []
    for (const init of [form(2 ** 20), upload(blob(10 * 2 ** 20)), upload(blob(10 * 2 ** 20 + 1))])
      statuses.push((await send('/', init)).status)
    expect(statuses).toEqual([404, 404, 413])
  })

  test('a failure is logged and not shown, and its handler can be replaced', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    const { send, server } = await start({
      execute: () =>
        Promise.reject(Object.assign(new Error('the password is 123'), { statusCode: 404 })),
    })
    const answer = await send('/page?token=1')
    expect([answer.status, await answer.json()]).toEqual([
      500,
      { statusCode: 500, error: 'Internal Server Error' },
    ])
    expect(logged.mock.calls[0][0]).toBe('GET /page')
    server.errorHandler = (_error, _request, reply) => reply.status(503).send('own')
    expect(await (await send('/')).text()).toBe('own')
  })

  test('JSON has no password, and has a bigint as text', async () => {
    const body = {
      big: 2n ** 60n,
      authors: [Object.assign(new User(), { email: 'a@example.com', password: 'hash' })],
    }
    const answer = await (await start({ execute: () => new Response(200, {}, body) })).send('/')
    expect([answer.headers.get('content-type'), await answer.json()]).toEqual([
      'application/json; charset=utf-8',
      { big: '1152921504606846976', authors: [{ email: 'a@example.com' }] },
    ])
  })

  test('a session lasts across requests, in an HttpOnly, SameSite cookie', async () => {
    const { send } = await start({
      execute: ({ session }) =>
        new Response(200, {}, { count: (session.count = (session.count ?? 0) + 1) }),
    })
    const cookie = (await send('/')).headers.get('set-cookie')
    expect(cookie).toMatch(/; HttpOnly; SameSite=Lax/)
    expect(await (await send('/', { headers: { cookie: cookie.split(';')[0] } })).json()).toEqual({
      count: 2,
    })
  })

  test('the adapters work in a Fastify of your own', async () => {
    const fastify = Fastify().get('/hello/:name', async (origin, reply) => {
      const { parameters } = await fastifyRequest(origin)
      return fastifyResponse(
        reply,
        new Response(201, { 'X-Own': 'yes' }, html`<p>${parameters.name}</p>`),
      )
    })
    expect(await fastify.inject('/hello/%3C')).toMatchObject({
      statusCode: 201,
      body: '<p>&lt;</p>',
      headers: { 'x-own': 'yes', 'content-type': 'text/html; charset=utf-8' },
    })
  })
})

describe('files', () => {
  test('assets, the favicon and the manifest are served, and can be cached', async () => {
    const { send } = await start()
    const texts = ['/style%20sheet.css', '/favicon.png', '/manifest.json'].map(async (path) =>
      (await send(path)).text(),
    )
    expect(await Promise.all(texts)).toEqual(['css', 'icon', '{}'])
    const { headers } = await send('/style%20sheet.css')
    expect(headers.get('content-type')).toMatch(/^text\/css/)
    expect(
      (
        await send('/style%20sheet.css', {
          headers: { 'If-None-Match': headers.get('etag'), 'Cache-Control': 'max-age=0' },
        })
      ).status,
    ).toBe(304)
  })

  test('a script is served only if a front script leads to it', async () => {
    const { statusOf, server, folder } = await start()
    const reachable = ['/front/a.js', '/front/deep.js', '/lib/b.mjs', '/lazy.js', '/called.js']
    expect(server.config.frontScripts).toEqual(['front/main.js', ...reachable])
    for (const path of [...reachable, '/front/main.js', '/front/main.js.map'])
      expect(await statusOf(path), path).toBe(200)
    for (const path of [
      '/front/comment.js',
      '/front/bare.js',
      '/hidden.js',
      '/hidden.%6As',
      '//hidden.js',
      '/hidden.js/',
      '/hidden.js.map',
      '/hidden.ts',
      '/HIDDEN2.JS',
      '/script.txt',
      '/outside.js',
    ]) {
      expect(await statusOf(path), path).toBe(404)
    }
    writeFileSync(join(folder, 'public/lazy.js'), "import './hidden.js'")
    expect([await statusOf('/lazy.js'), await statusOf('/hidden.js')]).toEqual([200, 200])
  })

  test('nothing outside assetPath is served, nor a dotfile', async () => {
    const { statusOf } = await start()
    for (const path of [
      '/../secret.txt',
      '/%2e%2e/secret.txt',
      '/front/..%2f..%2fsecret.txt',
      '/..%5csecret.txt',
      '/out.txt',
      '/.env',
      '/%2eenv',
      '/.git/config',
      '/env.txt',
      '/front',
      '/a%00.css',
    ]) {
      expect(await statusOf(path), path).toBe(404)
    }
    expect(await statusOf('/%zz')).toBe(400)
  })
})

test('a mistake in the configuration is named', async () => {
  await expect(start({ secret: 'short' })).rejects.toThrow('secret needs at least 32 characters')
  await expect(start({ frontScripts: ['/mian.js'] })).rejects.toThrow(
    'the front script /mian.js is not a file in',
  )
  const { port } = new URL((await start()).server.url)
  await expect(start({ port: +port })).rejects.toThrow(`cannot listen on 127.0.0.1:${port}`)
})
