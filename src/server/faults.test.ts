// @vitest-environment node
import Database from 'libsql'
import { createConnection } from 'mysql2/promise'
import { createHash } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { ADA, Client, SalesOrder, startApp } from './app.fixture.ts'
import { emptyDatabase, ENGINE, lockDatabase, make, openSource, query } from './database.fixture.ts'
import { ownMariaDb } from './mariadb.fixture.ts'
import { visitor } from './visitor.fixture.ts'

const TABLES = ['Client', 'graft_session', 'graft_limit']
const OUTAGE_PAGE = {
  status: 503,
  headers: { 'content-type': 'text/html; charset=utf-8', 'retry-after': '10' },
  body: expect.stringMatching(/^<!doctype html>.*<h1>Not available<\/h1>/s),
}

const namesIn = async (source) => (await source.search(Client)).map(({ name }) => name)

beforeEach(() => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  return () => logged.mockRestore()
})

describe(`while another program locks ${ENGINE}`, () => {
  test('reads are served, no write is acknowledged, and all works again at once', async () => {
    const database = await emptyDatabase()
    const { logIn, source, url } = await startApp({ config: { database } })
    const [ada, leaving, copy] = [await logIn(), await logIn(), visitor(url)]
    copy.cookie = leaving.cookie
    const post = { ...(await ada.hiddenFields('/client/new')), name: 'Bob' }
    const logout = await leaving.hiddenFields('/client')
    const release = await lockDatabase(database, TABLES)

    let answered = 0
    const writes = [
      ada.send('POST', '/client/new', post),
      leaving.send('POST', '/user/logout', logout),
    ].map((answer) => answer.finally(() => answered++))
    await setTimeout(500)
    const reads = [await ada.get('/graft/graft.css'), await ada.get('/client')]
    expect([reads.map(({ status }) => status), answered]).toEqual([[200, 200], 0])
    for (const answer of await Promise.all(writes)) {
      expect(answer).toMatchObject(OUTAGE_PAGE)
      expect(answer.headers.location).toBeUndefined()
    }

    await release()
    expect((await ada.send('POST', '/client/new', post)).headers.location).toBe('/client/1')
    expect((await leaving.send('POST', '/user/logout', logout)).status).toBe(303)
    expect((await copy.get('/client')).status).toBe(303)
    expect(await namesIn(await openSource(database))).toEqual(['Bob'])
    expect(await namesIn(source)).toEqual(['Bob'])
  })

  test('a save waits for a lock that is soon freed', async () => {
    const database = await emptyDatabase()
    const source = await openSource(database)
    await source.migrate(Client)
    const release = await lockDatabase(database, ['Client'])
    const saving = source.save(make(Client, { name: 'Bob' }))
    await setTimeout(300)
    expect(await namesIn(source)).toEqual([])
    await release()
    expect((await saving).id).toBe(1)
  })
})

test('a save that fails in the database leaves no note that it was sent', async () => {
  const { logIn, source } = await startApp()
  const ada = await logIn()
  const post = { ...(await ada.hiddenFields('/client/new')), name: 'Bob' }
  const notes = () => query(source, 'select digest from graft_limit where attempts > 0')
  await query(source, 'alter table Client rename to Away')
  expect((await ada.send('POST', '/client/new', post)).status).toBe(500)
  expect(await notes()).toEqual([])
  await query(source, 'alter table Away rename to Client')
  expect((await ada.send('POST', '/client/new', post)).headers.location).toBe('/client/1')
  expect(await notes()).toHaveLength(1)
})

test('a form that was saved is not saved again after a new login', async () => {
  const { logIn, source } = await startApp()
  const [before, after] = [await logIn(), await logIn()]
  const post = { ...(await before.hiddenFields('/client/new')), name: 'Bob' }
  await before.send('POST', '/client/new', post)
  const { body } = await after.send('POST', '/client/new', post)
  const { _csrf } = await after.hiddenFields('/client')
  const _once = /name="_once" value="([^"]*)"/.exec(body)[1]
  await after.send('POST', '/client/new', { ...post, _csrf, _once })
  expect(await namesIn(source)).toEqual(['Bob'])
})

describe.runIf(ENGINE === 'sqlite')('rows that another program imported into SQLite', () => {
  test('Windows-1252 is read as that, and an empty cell as nothing', async () => {
    const database = await emptyDatabase()
    const { logIn, source } = await startApp({ config: { database } })
    const importer = new Database(database.file)
    importer.exec(`insert into Client (name) values (cast(x'436166e92080' as text)), ('Zoë 🌱');
      insert into SalesOrder (title, total, client_id) values (cast(x'93ff94' as text), '', 1)`)
    const ada = await logIn()
    expect((await ada.get('/client')).body).toMatch(/>Café €<.*>Zoë 🌱</s)
    expect(JSON.parse((await ada.get('/client/summary?startsWith=caf')).body)).toEqual([
      [1, 'Café €'],
    ])
    expect((await ada.get('/sales-order?sort=client&search=')).body).toContain('“ÿ”')
    await ada.submit('/sales-order/1/edit', { total: '5' })
    expect(await source.read(SalesOrder, 1)).toMatchObject({ title: '“ÿ”', total: 500 })
  })

  test('a cell that cannot be read is an error that names its row', async () => {
    const source = await openSource()
    await source.migrate(SalesOrder)
    await query(source, "insert into SalesOrder (id, total) values (7, cast(x'80' as text))")
    await expect(source.search(SalesOrder)).rejects.toThrow(
      'SalesOrder.total cannot be read from "€", which is no Number, in the row with id 7',
    )
  })

  test('a file in UTF-16 is read too', async () => {
    const database = { file: `${(await emptyDatabase()).file.replace('/db/', '/')}` }
    new Database(database.file).exec("pragma encoding = 'UTF-16le'; create table first (one)")
    const source = await openSource(database)
    await source.save(make(Client, { name: 'Zoë 🌱' }))
    expect(await namesIn(source)).toEqual(['Zoë 🌱'])
  })
})

describe.runIf(ENGINE === 'mysql')('a MariaDB', () => {
  test('that is frozen or down gives the page, and files are still served', async () => {
    const { server, database } = await ownMariaDb()
    const ada = await (await startApp({ config: { database } })).logIn(ADA)
    server.freeze()
    // More than the pool has connections, so that some wait for one.
    const pages = Array.from({ length: 14 }, () => ada.get('/client'))
    expect((await ada.get('/graft/app.css')).status).toBe(200)
    for (const page of await Promise.all(pages)) expect(page).toMatchObject(OUTAGE_PAGE)
    server.thaw()
    expect((await ada.get('/client')).status).toBe(200)

    await server.crash()
    expect(await ada.get('/client')).toMatchObject(OUTAGE_PAGE)
    expect(await ada.get('/client/summary', { accept: 'application/json' })).toMatchObject({
      status: 503,
      body: '{"statusCode":503,"error":"Service Unavailable"}',
    })
    await server.restart()
    expect((await ada.get('/client')).status).toBe(200)
  })

  test('that crashes during a save takes the form when it is sent again', async () => {
    const { server, database } = await ownMariaDb()
    const { logIn, source } = await startApp({ config: { database } })
    const ada = await logIn()
    const post = { ...(await ada.hiddenFields('/client/new')), name: 'Bob' }
    await lockDatabase(database, ['Client'])
    const answer = ada.send('POST', '/client/new', post)
    const waiting =
      "select 1 from information_schema.processlist where state like 'Waiting for table%'"
    await vi.waitFor(async () => expect(await query(source, waiting)).toHaveLength(1), 8000)
    await server.crash()
    expect(await answer).toMatchObject(OUTAGE_PAGE)
    await server.restart()
    expect((await ada.send('POST', '/client/new', post)).status).toBe(303)
    expect(await namesIn(source)).toEqual(['Bob'])
  })

  test('is not migrated while an earlier release holds its lock', async () => {
    const { engine: _, ...login } = await emptyDatabase()
    const earlier = await createConnection(login)
    // As those releases name it. MySQL 9.6 has no md5() to compare with.
    const name = `graft:${createHash('md5').update(login.database).digest('hex')}`
    const [[{ version }]] = await earlier.query('select version() as version')
    const lock = version.includes('MariaDB') ? "concat('graft:', md5(database()))" : `'${name}'`
    await earlier.query(`select get_lock(${lock}, 0)`)
    const source = await openSource({ engine: 'mysql', ...login })
    const migration = source.migrate(Client)
    const waiting = `select 1 from information_schema.processlist where state = 'User lock' and db = database()`
    await vi.waitFor(async () => expect(await query(source, waiting)).toHaveLength(1), 20_000)
    await earlier.end()
    await migration
    expect(await namesIn(source)).toEqual([])
  })

  test('that is only slow is waited for', async () => {
    const source = await openSource()
    expect(await query(source, 'select sleep(11) + 0e0 as slept')).toEqual([{ slept: 0 }])
  })

  test('whose connection is killed says that the same call may work later', async () => {
    const { engine: _, ...login } = await emptyDatabase()
    const source = await openSource({ engine: 'mysql', ...login })
    const [{ id }] = await query(source, 'select connection_id() as id')
    const sleeping = query(source, 'select sleep(30)').catch((error) => error)
    const other = await createConnection(login)
    await other.query(`kill ${id}`)
    await other.end()
    expect((await sleeping).code).toBe('GRAFT_UNAVAILABLE')
    expect(await namesIn(source)).toEqual([])
  })
})
