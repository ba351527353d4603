// @vitest-environment node
import { createHmac, X509Certificate } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { ADA, Client, startApp } from './app.fixture.ts'
import { certificatesIn } from './app/certificates.ts'
import { certificateFor } from './certificates.fixture.ts'
import { emptyDatabase, ENGINE, query, scratchFolder } from './database.fixture.ts'
import { Response, User } from './index.ts'
import { ownMariaDb } from './mariadb.fixture.ts'
import { startSmtp } from './smtp.fixture.ts'
import { visitor } from './visitor.fixture.ts'

const HTTPS = { 'x-forwarded-proto': 'https' }

let logged
beforeEach(() => {
  logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  return () => logged.mockRestore()
})

describe.runIf(ENGINE === 'mysql')('database.ssl', () => {
  test.each([
    ['DNS:localhost', 'localhost', '127.0.0.1'],
    ['IP:127.0.0.1', '127.0.0.1', 'localhost'],
  ])(
    'takes a certificate for %s only under that name, and from its authority',
    async (name, right, wrong) => {
      const { ca, cert, key } = certificateFor(name)
      const { database } = await ownMariaDb([`--ssl-cert=${cert}`, `--ssl-key=${key}`])
      const startWith = (more) =>
        startApp({ config: { database: { ...database, ssl: true, ...more } } })
      await expect(startWith({ host: wrong, ca })).rejects.toThrow(/does not match certificate/)
      await expect(startWith({ host: right })).rejects.toThrow(/unable to verify/)
      const { source } = await startWith({ host: right, ca })
      expect((await query(source, "show status like 'Ssl_version'"))[0].Value).toMatch(/^TLS/)
    },
  )
})

describe('mail in production', () => {
  async function askForLink(tls, more) {
    const smtp = await startSmtp(
      tls && { key: readFileSync(tls.key), cert: readFileSync(tls.cert) },
    )
    onTestFinished(smtp.stop)
    const production = {
      environment: 'production',
      url: 'http://example.com',
      secret: 's'.repeat(32),
    }
    const { url, app } = await startApp({
      config: { ...production, smtp: { ...smtp.config, ...more } },
    })
    const { status } = await visitor(url).submit('/user/forgot-password', ADA)
    await app.stop()
    return { status, logins: smtp.logins.map(({ isSecure }) => isSecure), mails: smtp.inbox.length }
  }

  test('does not send its password without TLS, unless the configuration says so', async () => {
    expect(await askForLink()).toEqual({ status: 503, logins: [], mails: 0 })
    expect(logged).toHaveBeenCalledWith(expect.stringContaining('smtp.allowPasswordWithoutTls'))
    expect(await askForLink(undefined, { allowPasswordWithoutTls: true })).toMatchObject({
      mails: 1,
    })
  })

  test('trusts the authority that it names, for the right host', async () => {
    const [right, wrong] = [certificateFor('IP:127.0.0.1'), certificateFor('DNS:mail.example.com')]
    expect(await askForLink(right, { ca: right.ca })).toEqual({
      status: 200,
      logins: [true, true],
      mails: 1,
    })
    expect(await askForLink(right)).toEqual({ status: 503, logins: [], mails: 0 })
    expect(await askForLink(wrong, { ca: wrong.ca })).toEqual({ status: 503, logins: [], mails: 0 })
  })
})

test('an authority is read however it was saved, and a bad file stops the start', async () => {
  const { ca, key } = certificateFor('DNS:localhost')
  const pem = readFileSync(ca, 'utf8')
  const file = join(scratchFolder(), 'saved')
  for (const bytes of [
    `\ufeffOur authority\r\n${pem.replaceAll('\n', '\r\n')}`,
    Buffer.from(`\ufeff${pem}`, 'utf16le'),
    pem.replaceAll('\n', ' '),
    new X509Certificate(pem).raw,
  ]) {
    writeFileSync(file, bytes)
    expect(certificatesIn(file)).toEqual([pem])
  }
  const smtp = { host: '127.0.0.1', from: { email: 'app@example.com' } }
  for (const bad of [key, `${file}-not`])
    await expect(startApp({ config: { smtp: { ...smtp, ca: bad } } })).rejects.toThrow(
      `${bad} cannot be read as certificates`,
    )
  const database = { engine: 'mysql', database: 'shop', ssl: false, ca }
  await expect(startApp({ config: { database } })).rejects.toThrow('database.ssl is false')
})

test('once url is https, an earlier visitor’s login cookie is Secure too', async () => {
  const database = await emptyDatabase()
  const before = await startApp({ config: { database } })
  const ada = visitor(before.url)
  const fields = await ada.hiddenFields('/user/login')
  await before.source.deleteId(User, 1)
  ada.origin = (await startApp({ config: { database, url: 'https://example.com' } })).url
  const { status, headers } = await ada.send('POST', '/user/login', { ...fields, ...ADA }, HTTPS)
  expect([status, headers['set-cookie'].at(-1)]).toEqual([303, expect.stringContaining('; Secure')])
})

describe('a handler gets the exact bytes', () => {
  const sign = (bytes) => createHmac('sha256', 'key').update(bytes).digest('hex')
  const routes = {
    'POST /hook': {
      public: true,
      csrf: false,
      handle: ({ rawBody, data }) => new Response(200, {}, { signature: sign(rawBody), a: data.a }),
    },
  }
  const upload = '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n--b--\r\n'

  test('of any body, within its limit', async () => {
    const { url } = await startApp({ routes })
    const send = (type, body) =>
      fetch(`${url}/hook`, { method: 'POST', headers: type ? { 'content-type': type } : {}, body })
    for (const [type, body, a] of [
      ['application/json', '{ "a" :\t"\\u00e9" }\r\n', 'é'],
      ['application/x-www-form-urlencoded', 'a=%31+&', '1 '],
      ['multipart/form-data; boundary=b', upload, '1'],
      ['text/plain', Buffer.from([0x43, 0xe9, 0xff])],
      ['application/xml', `<a>${'x'.repeat(500_000)}</a>`],
      [undefined, Buffer.from([0, 1])],
      ['text/plain', ''],
    ])
      expect(await (await send(type, body)).json(), type).toEqual({ signature: sign(body), a })
    expect((await send('application/xml', 'x'.repeat(2 ** 20 + 1))).status).toBe(413)
  })
})

test('files are served without reading the session, but a route in one’s place has it', async () => {
  const assetPath = scratchFolder()
  writeFileSync(join(assetPath, 'own.css'), '')
  const routes = { 'GET /graft/app.css': ({ user }) => new Response(200, {}, user.email) }
  const { logIn, source } = await startApp({
    routes,
    config: { assetPath, onDemand: true },
    models: [Client],
  })
  const ada = await logIn()
  expect((await ada.get('/graft/app.css')).body).toBe(ADA.email)
  await query(source, 'drop table graft_session')
  for (const path of [
    '/graft/graft.js',
    '/graft/graft.css?v=1',
    '/graft/graft-auto.js',
    '/own.css',
  ]) {
    const { status, headers } = await ada.get(path)
    expect([path, status, headers['set-cookie']]).toEqual([path, 200, undefined])
  }
  expect((await ada.get('/client')).status).toBe(500)
})
