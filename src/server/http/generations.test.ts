// @vitest-environment node
import { promisify } from 'node:util'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startApp } from '../app.fixture.ts'
import { sessionStore } from '../accounts/session-store.ts'
import { query, scratchFolder } from '../database.fixture.ts'
import { FastifyServer, Response } from '../index.ts'
import { withComparison } from './generations.ts'

const inGeneration = (generation, data) => ({ __fastifySessionMetadata: { generation }, ...data })

/** A store as it was written before there was a `compareAndSet`. */
function basicStore() {
  const sessions = new Map()
  return {
    get: (key, done) => done(null, JSON.parse(sessions.get(key) ?? 'null')),
    set: (key, session, done) => (sessions.set(key, JSON.stringify(session)), done()),
    destroy: (key, done) => (sessions.delete(key), done()),
  }
}

const promised = (store) =>
  Object.fromEntries(Object.entries(store).map(([name, method]) => [name, promisify(method)]))

describe.each([
  ['the database’s store', async () => sessionStore((await startApp()).source.engine)],
  ['a store of an earlier version', () => withComparison(basicStore())],
])('%s', (_, createStore) => {
  test('replaces only the generation that was read, and no session that has ended', async () => {
    const store = promised(await createStore())
    const ended = { code: 'ENOENT' }
    await expect(store.compareAndSet('key', 'key', {})).rejects.toMatchObject(ended)
    await store.set('key', inGeneration('key', { count: 1 }))
    await Promise.all(
      [2, 2, 2].map((count) => store.compareAndSet('key', 'key', inGeneration('key', { count }))),
    )
    await store.compareAndSet('key', 'key', inGeneration('next', { count: 3 }))
    await expect(store.compareAndSet('key', 'key', {})).rejects.toMatchObject(ended)
    expect(await store.get('key')).toEqual(inGeneration('next', { count: 3 }))
    await store.destroy('key')
    await expect(store.compareAndSet('key', 'next', {})).rejects.toMatchObject(ended)
    expect(await store.get('key')).toBeNull()
  })
})

test('a server keeps and renews sessions in a store of an earlier version', async () => {
  const server = new FastifyServer({
    assetPath: scratchFolder(),
    secret: 's'.repeat(32),
    port: 0,
    store: basicStore(),
    async execute(request) {
      if (request.path === '/renew') await request.renewSession()
      return new Response(
        200,
        {},
        { count: (request.session.count = (request.session.count ?? 0) + 1) },
      )
    },
  })
  await server.run()
  onTestFinished(server.stop)
  async function ask(path, cookie = '') {
    const answer = await fetch(server.url + path, { headers: { cookie } })
    return [(await answer.json()).count, answer.headers.getSetCookie().at(-1).split(';')[0]]
  }
  const [, first] = await ask('/')
  expect(await ask('/', first)).toEqual([2, first])
  const [count, second] = await ask('/renew', first)
  expect([count, (await ask('/', second))[0], (await ask('/', first))[0]]).toEqual([1, 2, 1])
})

test('the table does not hold the key that is in the cookie', async () => {
  const { logIn, source } = await startApp()
  const { cookie } = await logIn()
  const ids = JSON.parse(Buffer.from(cookie.split('.')[1], 'base64url'))
  const stored = JSON.stringify(await query(source, 'select digest, data from graft_session'))
  expect([ids.length, ids.filter((id) => stored.includes(id))]).toEqual([2, []])
})
