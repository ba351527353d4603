// @vitest-environment node
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ADA } from './app.fixture.ts'
import { emptyDatabase, ENGINE, scratchFolder } from './database.fixture.ts'
import { startSmtp } from './smtp.fixture.ts'
import { visitor } from './visitor.fixture.ts'

async function startProcess(config, env) {
  const script = fileURLToPath(new URL('process.fixture.js', import.meta.url))
  const child = spawn(
    process.execPath,
    [script, JSON.stringify({ port: 0, signUp: true, ...config })],
    { cwd: scratchFolder(), env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'inherit'] },
  )
  const ended = once(child, 'exit')
  onTestFinished(() => (child.kill('SIGKILL'), ended))
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]()
  const nextLine = async () => (await lines.next()).value
  return { child, ended, nextLine, url: await nextLine() }
}

test.each(['SIGTERM', 'SIGINT'])(
  '%s lets a request finish, and then ends the process cleanly',
  async (signal) => {
    const { child, ended, nextLine, url } = await startProcess({ database: await emptyDatabase() })
    const spare = connect(+new URL(url).port, '127.0.0.1').on('error', () => {})
    await once(spare, 'connect')
    const answer = fetch(`${url}/slow`)
    await nextLine()
    child.kill(signal)
    expect(await (await answer).text()).toBe('finished 0')
    expect(await ended).toEqual([0, null])
  },
)

test(`two processes on one ${ENGINE} database share sessions, tokens and limits`, async () => {
  const smtp = await startSmtp()
  onTestFinished(smtp.stop)
  const config = { database: await emptyDatabase(), smtp: smtp.config }
  // Together, so that both find the database empty.
  const urls = (await Promise.all([startProcess(config), startProcess(config)])).map(
    ({ url }) => url,
  )
  const ada = visitor(urls[0])
  const fields = await ada.hiddenFields('/user/signup')
  ada.origin = urls[1]
  expect((await ada.send('POST', '/user/signup', { ...fields, ...ADA })).status).toBe(303)
  ada.origin = urls[0]
  expect((await ada.get('/order')).status).toBe(200)

  await visitor(urls[0]).submit('/user/forgot-password', ADA)
  await vi.waitFor(() => expect(smtp.inbox).toHaveLength(1), { timeout: 30_000 })
  const link = smtp.inbox[0].link.replace(urls[0], '')
  const people = urls.map((url) => visitor(url))
  const forms = await Promise.all(people.map((person) => person.hiddenFields(link)))
  const resets = await Promise.all(
    people.map((person, index) =>
      person.send('POST', '/user/forgot-password', { ...forms[index], password: 'a new password' }),
    ),
  )
  expect(resets.map(({ status }) => status).sort()).toEqual([200, 400])
  expect((await ada.get('/order')).status).toBe(303)

  const logins = await Promise.all(
    Array.from({ length: 14 }, (_, index) => visitor(urls[index % 2]).submit('/user/login', ADA)),
  )
  expect(logins.map(({ status }) => status).sort()).toEqual([
    ...Array(10).fill(422),
    ...Array(4).fill(429),
  ])
})

test('a process that is killed during saves loses nothing that it acknowledged, and leaves no half of one', async () => {
  const config = { database: await emptyDatabase() }
  const acknowledged = []
  for (const round of [1, 2, 3]) {
    const { child, ended, url } = await startProcess(config)
    const writers = [1, 2, 3, 4].map(async (writer) => {
      for (let count = 0; ; count++) {
        const title = `${round} ${writer} ${count}`
        const answer = await visitor(url)
          .send('POST', '/save', { title })
          .catch(() => undefined)
        if (!answer) return
        if (acknowledged.push({ id: Number(answer.body), title }) >= round * 20)
          setTimeout(() => child.kill('SIGKILL'), round)
      }
    })
    await Promise.all([ended, ...writers])
  }
  const { orders, lines } = await (await fetch(`${(await startProcess(config)).url}/all`)).json()
  expect(acknowledged.length).toBeGreaterThanOrEqual(60)
  expect(orders.map(({ id, title }) => ({ id, title }))).toEqual(
    expect.arrayContaining(acknowledged),
  )
  expect(orders.filter((order) => order.lines.length !== 20)).toEqual([])
  expect(lines).toBe(orders.length * 20)
})

test('a form whose save was cut short by a kill is saved when it is sent again, and once', async () => {
  const config = { database: await emptyDatabase() }
  const first = await startProcess(config, { FATAL_TITLE: 'Lamp' })
  const ada = visitor(first.url)
  await ada.submit('/user/signup', ADA)
  const post = { ...(await ada.hiddenFields('/order/new')), title: 'Lamp' }
  await expect(ada.send('POST', '/order/new', post)).rejects.toThrow()
  expect(await first.ended).toEqual([null, 'SIGKILL'])

  ada.origin = (await startProcess(config)).url
  expect((await ada.send('POST', '/order/new', post)).headers.location).toBe('/order/1')
  await ada.send('POST', '/order/new', post)
  expect((await ada.get('/order')).body).toContain('This was sent twice, and is saved once')
  expect(JSON.parse((await ada.get('/all')).body).orders).toMatchObject([{ title: 'Lamp' }])
})

test.runIf(ENGINE === 'sqlite')('after a clean stop, the file alone holds the data', async () => {
  const database = await emptyDatabase()
  const { child, ended, url } = await startProcess({ database })
  await visitor(url).send('POST', '/save', { title: 'Lamp' })
  child.kill('SIGTERM')
  await ended
  const file = join(scratchFolder(), 'copy.sqlite')
  copyFileSync(database.file, file)
  const copy = await startProcess({ database: { file } })
  expect(await (await fetch(`${copy.url}/all`)).json()).toMatchObject({
    orders: [{ title: 'Lamp' }],
    lines: 20,
  })
})
