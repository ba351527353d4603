// @vitest-environment node
import { readFileSync } from 'node:fs'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { classViewDependsOn } from '../../model/index.ts'
import { ADA, startApp } from '../app.fixture.ts'
import { query } from '../database.fixture.ts'
import { User } from '../index.ts'
import { startSmtp } from '../smtp.fixture.ts'
import { visitor } from '../visitor.fixture.ts'

const FORGOT = '/user/forgot-password'
const NEW = { ...ADA, password: 'a new password' }

const isIn = async (person) => (await person.get('/client')).status === 200
const eventually = (check) => vi.waitFor(check, { timeout: 30_000 })

function moveClock(minutes) {
  const now = Date.now
  vi.spyOn(Date, 'now').mockImplementation(() => now() + minutes * 60_000)
}

afterEach(() => vi.restoreAllMocks())

describe('sign-up and login', () => {
  test('sign-up is off unless configured', async () => {
    const guest = visitor((await startApp()).url)
    expect((await guest.get('/user/login')).body).not.toContain('signup')
    expect(
      (
        await guest.send('POST', '/user/signup', {
          ...(await guest.hiddenFields('/user/login')),
          ...NEW,
        })
      ).status,
    ).toBe(404)
  })

  test('sign-up checks its input, hashes with scrypt and logs in', async () => {
    const { url, source, logIn } = await startApp({ config: { signUp: true } })
    const bob = visitor(url)
    const refused = await bob.submit('/user/signup', { email: 'bob@', password: 'short' })
    expect([refused.status, refused.body]).toEqual([
      422,
      expect.stringMatching(/value="bob@".*Enter an e-mail address.*at least 8 characters/s),
    ])
    expect((await bob.submit('/user/signup', { ...ADA, email: 'ADA@example.com' })).body).toContain(
      'This address has an account already.',
    )
    await bob.submit('/user/signup', { email: ' Bob@Example.com ', password: 'caf\u00e9 au lait' })
    expect(await isIn(bob)).toBe(true)
    expect((await source.search(User)).at(-1)).toMatchObject({
      email: 'bob@example.com',
      password: expect.stringMatching(/^\$scrypt\$ln=15,r=8,p=3\$/),
    })
    expect(
      await isIn(await logIn({ email: 'BOB@example.com', password: 'cafe\u0301 au lait' })),
    ).toBe(true)
  })

  test('two sign-ups at once make one account', async () => {
    const { url } = await startApp({ config: { signUp: true } })
    const answers = await Promise.all(
      [1, 2].map(() => visitor(url).submit('/user/signup', { ...ADA, email: 'bob@example.com' })),
    )
    expect(answers.map(({ status }) => status).sort()).toEqual([303, 422])
  })

  test('a wrong password, an unknown address and the hash itself get the same refusal', async () => {
    const { url, source } = await startApp()
    const guest = visitor(url)
    const { password: hash } = await source.read(User, 1)
    for (const attempt of [
      NEW,
      { ...ADA, email: 'eve@example.com' },
      { ...ADA, password: hash },
      { email: '\0', password: '' },
    ]) {
      const { status, body } = await guest.submit('/user/login', attempt)
      expect([status, body]).toEqual([
        422,
        expect.stringContaining('The e-mail address or the password is wrong.'),
      ])
    }
    expect(await isIn(guest)).toBe(false)
  })

  test('the session id is renewed at login, and dies at logout', async () => {
    const { url, source } = await startApp()
    const [ada, copy] = [visitor(url), visitor(url)]
    await ada.get('/user/login')
    copy.cookie = ada.cookie
    const { headers } = await ada.submit('/user/login', ADA)
    expect(headers['set-cookie'].at(-1)).toMatch(/; HttpOnly; SameSite=Lax/)
    expect([await isIn(ada), await isIn(copy)]).toEqual([true, false])
    const sessionId = /=([^.]+)/.exec(ada.cookie)[1]
    expect(
      JSON.stringify(await query(source, 'select digest, data from graft_session')),
    ).not.toContain(sessionId)
    copy.cookie = ada.cookie
    await ada.send('POST', '/user/logout', await ada.hiddenFields('/client'))
    expect([await isIn(ada), await isIn(copy)]).toEqual([false, false])
  })

  test('a session ends after two weeks, or with its user', async () => {
    const { logIn, source } = await startApp()
    const [first, second] = [await logIn(), await logIn()]
    moveClock(15 * 24 * 60)
    expect(await isIn(first)).toBe(false)
    vi.restoreAllMocks()
    await source.deleteId(User, 1)
    expect(await isIn(second)).toBe(false)
  })

  test('after login, a redirect stays on the site', async () => {
    const { url } = await startApp()
    const landing = async (next) =>
      (await visitor(url).submit('/user/login', { ...ADA, next })).headers.location
    expect(await landing('/client?startsWith=é')).toBe('/client?startsWith=%C3%A9')
    for (const next of [
      'https://example.com',
      '//example.com',
      '/\\example.com',
      '/\t/example.com',
      '/.//example.com',
      'javascript:alert(1)',
    ]) {
      expect(await landing(next), next).toBe('/')
    }
  })

  test('behind HTTPS the cookie is Secure', async () => {
    const { url } = await startApp({ config: { url: 'https://example.com' } })
    expect(
      (await visitor(url).get('/user/login', { 'x-forwarded-proto': 'https' })).headers[
        'set-cookie'
      ][0],
    ).toContain('; Secure')
  })

  test('ten failures, even at once, hold one address back for a while, and no other', async () => {
    const { url, logIn } = await startApp({ config: { trustProxy: 'loopback' } })
    await logIn()
    const answers = await Promise.all(
      Array.from({ length: 13 }, () => visitor(url).submit('/user/login', NEW)),
    )
    expect(answers.filter(({ status }) => status === 422)).toHaveLength(10)
    expect(await visitor(url).submit('/user/login', ADA)).toMatchObject({
      status: 429,
      headers: { 'retry-after': '900' },
    })
    expect(await isIn(await logIn(ADA, { 'x-forwarded-for': '192.0.2.1' }))).toBe(true)
    moveClock(16)
    expect(await isIn(await logIn())).toBe(true)
  })
})

describe('a forgotten password', () => {
  async function startWithMail(config) {
    const smtp = await startSmtp()
    onTestFinished(smtp.stop)
    const started = await startApp({ config: { name: 'Shop', smtp: smtp.config, ...config } })
    async function askForLink(headers) {
      const { length } = smtp.inbox
      await visitor(started.url, headers).submit(FORGOT, { email: 'Ada@example.com' })
      await eventually(() => expect(smtp.inbox).toHaveLength(length + 1))
      return smtp.inbox.at(-1).link.replace(/^.*?(?=\/user)/, '')
    }
    return { ...started, smtp, askForLink }
  }

  test('the link sets a new password once, and ends the other sessions and links', async () => {
    const { url, logIn, source, smtp, askForLink } = await startWithMail()
    const elsewhere = await logIn()
    const [earlier, link] = [await askForLink(), await askForLink()]
    expect(smtp.inbox[1]).toMatchObject({
      to: [ADA.email],
      from: { name: 'Shop', address: 'app@example.com' },
      subject: 'Reset your password for Shop',
      link: url + link,
    })
    const [, token] = /token=([\w-]{43})$/.exec(link)
    expect(
      (await query(source, 'select * from graft_token')).flatMap(Object.values).join(),
    ).not.toContain(token)

    const ada = visitor(url)
    expect((await ada.get(link)).body).toContain('Choose a new password')
    expect((await ada.submit(link, { password: 'short' })).status).toBe(422)
    expect(await isIn(elsewhere)).toBe(true)
    expect((await ada.submit(link, NEW)).body).toMatch(
      /Your password is changed.*class="auto-redirect" href="\/user\/login"/s,
    )
    for (const spent of [link, earlier, `${FORGOT}?token=`, `${link}&token=x`])
      expect((await ada.get(spent)).body).toContain('This link has expired, or has been used.')
    expect([
      await isIn(elsewhere),
      await isIn(await logIn()),
      await isIn(await logIn(NEW)),
    ]).toEqual([false, false, true])
  })

  test('of simultaneous requests with one token, exactly one wins', async () => {
    const { url, logIn, askForLink } = await startWithMail()
    const link = await askForLink()
    const people = [visitor(url), visitor(url), visitor(url)]
    const forms = await Promise.all(people.map((person) => person.hiddenFields(link)))
    const answers = await Promise.all(
      people.map((person, index) =>
        person.send('POST', FORGOT, { ...forms[index], password: `password ${index}` }),
      ),
    )
    const statuses = answers.map(({ status }) => status)
    expect(statuses.toSorted()).toEqual([200, 400, 400])
    expect(await isIn(await logIn({ ...ADA, password: `password ${statuses.indexOf(200)}` }))).toBe(
      true,
    )
  })

  test('a link works for an hour', async () => {
    const { url, askForLink } = await startWithMail()
    const link = await askForLink()
    moveClock(61)
    expect((await visitor(url).get(link)).status).toBe(400)
  })

  test.each([undefined, 'http://shop.example.com'])(
    'the link’s host is configured (%s), whatever the request says',
    async (configured) => {
      const { url, smtp, askForLink } = await startWithMail({
        url: configured,
        trustProxy: 'loopback',
      })
      await askForLink({ host: 'evil.example.com', 'x-forwarded-host': 'evil.example.com' })
      expect(new URL(smtp.inbox[0].link).origin).toBe(configured ?? url)
    },
  )

  test('an unknown address gets the same answers as a known one, up to the limit and past it', async () => {
    const { url, smtp, app } = await startWithMail()
    const guest = visitor(url)
    const statuses = []
    for (let attempt = 0; attempt < 6; attempt++) {
      const [known, unknown] = [
        await guest.submit(FORGOT, ADA),
        await guest.submit(FORGOT, { email: 'eve@example.com' }),
      ]
      expect([unknown.status, unknown.body.replace('eve@', 'ada@')]).toEqual([
        known.status,
        known.body,
      ])
      statuses.push(known.status)
    }
    expect(statuses).toEqual([200, 200, 200, 200, 200, 429])
    await app.stop()
    expect(smtp.inbox.flatMap(({ to }) => to)).toEqual(Array(5).fill(ADA.email))
  })

  test('guessing at tokens is limited', async () => {
    const guest = visitor((await startApp()).url)
    const fields = { ...(await guest.hiddenFields(FORGOT)), token: 'guess', password: NEW.password }
    const statuses = []
    for (let attempt = 0; attempt < 21; attempt++)
      statuses.push((await guest.send('POST', FORGOT, fields)).status)
    expect(statuses).toEqual([...Array(20).fill(400), 429])
  })

  test('when the mail server refuses, everyone is told, and the cause is logged', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const smtp = await startSmtp()
    onTestFinished(smtp.stop)
    const { url } = await startApp({ config: { smtp: { ...smtp.config, pass: 'wrong' } } })
    for (const email of [ADA.email, 'eve@example.com'])
      expect((await visitor(url).submit(FORGOT, { email })).status).toBe(503)
    expect(logged.mock.calls[0][0]).toContain('Wrong password')
  })

  test('the mail is translated, and a text in it stays text', async () => {
    classViewDependsOn({
      tr: (text, locale) =>
        locale === 'de' && text === 'Reset your password for {site}'
          ? 'Neues Passwort für {site}'
          : text,
    })
    const { smtp, askForLink } = await startWithMail({
      locales: ['en', 'de'],
      name: 'A\r\nBcc: eve@example.com',
    })
    await askForLink({ 'accept-language': 'de' })
    expect(smtp.inbox).toMatchObject([
      { to: [ADA.email], subject: 'Neues Passwort für A Bcc: eve@example.com' },
    ])
  })

  test('with no smtp section, the mail goes to a folder, and the console says where', async () => {
    const logged = vi.spyOn(console, 'log').mockImplementation(() => {})
    const { url, directory } = await startApp()
    await visitor(url).submit(FORGOT, ADA)
    await eventually(() => expect(logged).toHaveBeenCalled())
    const file = logged.mock.calls[0][0].split(' is in ')[1]
    expect(file).toContain(`${directory}/data/mail/`)
    expect((await fetch(/http\S+/.exec(readFileSync(file, 'utf8'))[0])).status).toBe(200)
  })
})

test('twelve right logins at once all get in', async () => {
  const { url } = await startApp()
  const answers = await Promise.all(
    Array.from({ length: 12 }, () => visitor(url).submit('/user/login', ADA)),
  )
  expect(answers.map(({ status }) => status)).toEqual(Array(12).fill(303))
})

describe('changing a password', () => {
  const CHANGE = '/user/change-password'

  test('needs a login and the old one, and ends the other sessions', async () => {
    const { url, logIn } = await startApp()
    const [ada, elsewhere] = [await logIn(), await logIn()]
    expect((await visitor(url).get(CHANGE)).headers.location).toMatch(/^\/user\/login/)
    expect((await ada.get('/client')).body).toContain(`<a href="${CHANGE}">`)
    for (const [post, message] of [
      [{ old: 'a guess', password: NEW.password }, 'This is not your current password.'],
      [{ password: NEW.password }, 'This is not your current password.'],
      [{ old: ADA.password, password: 'short' }, 'at least 8 characters'],
    ]) {
      const { status, body } = await ada.submit(CHANGE, post)
      expect([status, body]).toEqual([422, expect.stringContaining(message)])
    }
    expect(await isIn(elsewhere)).toBe(true)

    expect((await ada.submit(CHANGE, { old: ADA.password, password: NEW.password })).status).toBe(
      303,
    )
    expect((await ada.get('/client')).body).toContain('Your password is changed')
    expect([
      await isIn(elsewhere),
      await isIn(await logIn(ADA)),
      await isIn(await logIn(NEW)),
    ]).toEqual([false, false, true])
  })

  test('is no way around the limit on guesses', async () => {
    const ada = await (await startApp()).logIn()
    const tryOld = async (old) => (await ada.submit(CHANGE, { old, password: NEW.password })).status
    for (let guess = 0; guess < 10; guess++) expect(await tryOld(`guess ${guess}`)).toBe(422)
    expect(await tryOld(ADA.password)).toBe(429)
  })
})
