// @vitest-environment node
import { describe, expect, test, vi } from 'vitest'
import { html, PropertyType, Store } from '../../model/index.ts'
import { ADA, Client, SalesOrder, startApp } from '../app.fixture.ts'
import { make } from '../database.fixture.ts'
import { createApp, ds, Response, User } from '../index.ts'
import { visitor } from '../visitor.fixture.ts'

const MODAL = { 'graft-modal': '1' }

describe('a model’s routes', () => {
  test('new, view, list, edit, summary and delete', async () => {
    const { logIn, source } = await startApp()
    expect(ds()).toBe(source)
    const ada = await logIn()
    expect((await ada.get('/')).headers.location).toBe('/sales-order')
    expect(await ada.submit('/client/new', { name: '<b>Bob', id: '7' })).toMatchObject({
      status: 303,
      headers: { location: '/client/1' },
    })
    expect((await ada.get('/client/1')).body).toMatch(
      /<li data-level="success">Saved &lt;b&gt;Bob<.*<h1>&lt;b&gt;Bob<\/h1>/s,
    )
    const list = (await ada.get('/client/')).body
    expect([list.includes('<a href="/client/1">&lt;b&gt;Bob</a>'), list.includes('Saved')]).toEqual(
      [true, false],
    )
    await ada.submit('/client/1/edit', { name: 'Rob' })
    expect(JSON.parse((await ada.get('/client/summary?startsWith=r')).body)).toEqual([[1, 'Rob']])
    expect((await ada.get('/client/summary', { accept: 'text/html' })).body).toBe(
      '<ul><li data-id="1">Rob</li></ul>',
    )
    expect((await ada.get('/client/summary?limit=x')).status).toBe(400)
    expect((await ada.submit('/client/1/delete', { _ask: '1' })).body).toContain(
      '<h1>Delete Rob?</h1>',
    )
    expect(await source.search(Client)).toHaveLength(1)
    expect((await ada.submit('/client/1/delete')).headers.location).toBe('/client')
    for (const path of ['/client/1', '/client/1/edit', '/client/x', '/nothing'])
      expect((await ada.get(path)).status).toBe(404)
  })

  test('a modal gets a fragment, a 422 with what was typed, and then Graft-Location', async () => {
    const ada = await (await startApp()).logIn(ADA, MODAL)
    expect(await ada.get('/sales-order/new')).toMatchObject({
      body: expect.stringMatching(/^<h2>New: Sales order<\/h2><form/),
      headers: { vary: 'Graft-Modal' },
    })
    const refused = await ada.submit('/sales-order/new', { title: 'Logo', total: '12x' })
    expect([refused.status, refused.body]).toEqual([
      422,
      expect.stringMatching(/value="Logo".*value="12x".*cannot be part of this number/s),
    ])
    expect(await ada.submit('/sales-order/new', { title: 'Logo' })).toMatchObject({
      status: 204,
      headers: { 'graft-location': '/sales-order/1' },
    })
  })

  test.each([
    [{ client: 'émile' }, 1],
    [{ client: 'Twin' }, 'More than one is called'],
    [{ client: 'Twin', client_id: '3' }, 3],
    [{ client: 'Twin', client_id: '1' }, 'Nothing is called'],
    [{ client: 'Twi' }, 'Nothing is called'],
  ])('a reference is found by its label: %o', async (post, outcome) => {
    const { logIn, source } = await startApp()
    for (const name of ['Émile', 'Twin', 'Twin']) await source.save(make(Client, { name }))
    const { body } = await (await logIn()).submit('/sales-order/new', { title: 'T', ...post })
    if (typeof outcome === 'string') expect(body).toContain(outcome)
    else expect((await source.read(SalesOrder, 1)).client.id).toBe(outcome)
  })

  test('a form that is sent twice makes one object, and another form another', async () => {
    const { logIn, source } = await startApp()
    const ada = await logIn()
    const post = { ...(await ada.hiddenFields('/client/new')), name: 'Bob' }
    await Promise.all([1, 2].map(() => ada.send('POST', '/client/new', post)))
    expect(await source.search(Client)).toHaveLength(1)
    await ada.submit('/client/new', { name: 'Bob' })
    expect(await source.search(Client)).toHaveLength(2)
  })

  test('what is in use is not deleted, and the person is told', async () => {
    const { logIn, source } = await startApp()
    await source.save(make(SalesOrder, { client: make(Client, { name: 'Bob' }) }))
    const ada = await logIn()
    await ada.submit('/client/1/delete')
    expect((await ada.get('/client/1')).body).toContain(
      '<li data-level="error">Bob is still in use, and was not deleted',
    )
  })

  test('a list has pages and a search', async () => {
    const { logIn, source } = await startApp()
    for (let number = 100; number < 152; number++)
      await source.save(make(Client, { name: `C${number}` }))
    const ada = await logIn()
    const rowsAt = async (query) =>
      (await ada.get(`/client?${query}`)).body.match(/scope="row"/g).length
    expect([await rowsAt(''), await rowsAt('page=1'), await rowsAt('startsWith=+c11')]).toEqual([
      50, 2, 10,
    ])
    expect((await ada.get('/client?startsWith=C')).body).toContain(
      'href="/client?startsWith=C&amp;page=1">Next',
    )
    expect((await ada.get('/client?page=-1')).status).toBe(400)
  })

  test('a post is read in the locale of its form', async () => {
    const { logIn, source } = await startApp({ config: { locales: ['en-US', 'de-DE', 'ar'] } })
    const ada = await logIn(ADA, { 'accept-language': 'fr, en;q=0.5, de-AT;q=0.8' })
    await ada.submit(
      '/sales-order/new',
      { title: 'T', total: '1.234' },
      { 'accept-language': 'en' },
    )
    expect((await source.read(SalesOrder, 1)).total).toBe(123400)
    expect((await ada.get('/sales-order/1', { 'accept-language': 'ar' })).body).toContain(
      '<html lang="ar" dir="rtl">',
    )
  })

  test('a page loads its language, if the application has imported that', async () => {
    // oxlint-disable-next-line no-restricted-imports -- The test stands in for an application.
    await import('../../locales/nl.ts')
    const { logIn } = await startApp({ config: { locales: ['nl-BE', 'fr'] } })
    const ada = await logIn(ADA)
    const pageIn = async (language) =>
      (await ada.get('/client', { 'accept-language': language })).body
    expect(await pageIn('nl')).toContain('<script src="/graft/graft-nl.js" defer>')
    expect(await pageIn('fr')).not.toMatch(/graft-\w\w\.js/)
    expect((await ada.get('/graft/graft-nl.js')).body).toContain('Annuleren')
  })
})

describe('guards', () => {
  test('every route needs a login unless it is public', async () => {
    const routes = {
      'GET /own': () => new Response(200),
      'GET /open': { public: true, handle: () => new Response(200) },
    }
    const { url, source } = await startApp({ routes, config: { public: ['GET /client/:id'] } })
    await source.save(make(Client, { name: 'Bob' }))
    const guest = visitor(url)
    for (const path of [
      '/',
      '/own',
      '/client',
      '/client/new',
      '/client/summary',
      '/client/1/edit',
      '/client/1/delete',
    ]) {
      expect((await guest.get(`${path}?a=1`)).headers.location).toBe(
        `/user/login?${new URLSearchParams({ next: `${path}?a=1` })}`,
      )
    }
    const fields = { ...(await guest.hiddenFields('/user/login')), name: 'Eve' }
    for (const path of ['/client/new', '/client/1/edit', '/client/1/delete'])
      expect((await guest.send('POST', path, fields, MODAL)).status).toBe(403)
    expect((await guest.get('/client/summary', { accept: 'application/json' })).status).toBe(401)
    expect([(await guest.get('/open')).status, (await guest.get('/client/1')).body]).toEqual([
      200,
      expect.not.stringContaining('/edit'),
    ])
    expect(await source.search(Client)).toEqual([{ id: 1, name: 'Bob' }])
  })

  test('the user class gets no generic routes, even if it is listed or referred to', async () => {
    class Member extends User {
      isAdmin = false
    }
    @Store()
    class Note {
      @PropertyType(Member) author = null
    }
    const warned = vi.spyOn(console, 'warn').mockImplementationOnce(() => {})
    const { logIn, url, source } = await startApp({
      models: [Member, Note],
      config: { signUp: true },
    })
    const ada = await logIn()
    expect(warned).toHaveBeenCalledWith(expect.stringContaining('Note.author has no suggestions'))
    for (const path of [
      '/user',
      '/user/1',
      '/user/new',
      '/user/1/edit',
      '/user/summary',
      '/member',
    ])
      expect((await ada.get(path)).status).toBe(404)
    await visitor(url).submit('/user/signup', { ...ADA, email: 'eve@example.com', isAdmin: 'on' })
    expect(await source.read(Member, 2)).toMatchObject({ email: 'eve@example.com', isAdmin: false })
  })

  test('a change needs a POST with this session’s token, from this site', async () => {
    const routes = {
      'PUT /own': () => new Response(204),
      'POST /hook': { public: true, csrf: false, handle: () => new Response(204) },
    }
    const { logIn, source, url } = await startApp({ routes })
    const [ada, other] = [await logIn(), await logIn()]
    const [own, foreign] = [
      await ada.hiddenFields('/client/new'),
      await other.hiddenFields('/client/new'),
    ]
    for (const path of ['/client/new', '/user/logout', '/user/login', '/user/forgot-password']) {
      for (const [fields, headers] of [
        [{}],
        [{ _csrf: '' }],
        [foreign],
        [own, { 'sec-fetch-site': 'cross-site' }],
      ]) {
        expect(
          (await ada.send('POST', path, { ...fields, ...ADA, name: 'Eve' }, headers)).status,
        ).toBe(403)
      }
    }
    await ada.get(`/client/new?name=Eve&_csrf=${own._csrf}`)
    expect(await source.search(Client)).toEqual([])
    expect(await ada.get('/user/logout')).toMatchObject({ status: 405, headers: { allow: 'POST' } })
    const statuses = [
      await ada.send('PUT', '/own', {}),
      await ada.send('PUT', '/own', {}, { 'graft-csrf': own._csrf }),
      await visitor(url).send('POST', '/hook', {}),
    ]
    expect(statuses.map(({ status }) => status)).toEqual([403, 204, 204])
  })

  test('a form that outlived its session is shown again as it was typed, unless another site sent it', async () => {
    const { logIn, source } = await startApp()
    const stale = { ...(await (await logIn()).hiddenFields('/client/new')), name: 'Typed' }
    const ada = await logIn()
    expect(await ada.send('POST', '/client/new', stale, MODAL)).toMatchObject({
      status: 422,
      body: expect.stringMatching(/had expired.*value="Typed"/s),
    })
    expect(
      (await ada.send('POST', '/client/new', stale, { 'sec-fetch-site': 'cross-site' })).body,
    ).not.toContain('Typed')
    expect(await source.search(Client)).toEqual([])
  })

  test('pages carry a strict policy, and are not cached', async () => {
    const guest = visitor((await startApp()).url)
    for (const path of ['/user/login', '/nothing']) {
      expect((await guest.get(path)).headers).toMatchObject({
        'content-security-policy': expect.stringMatching(
          /^default-src 'self';.*frame-ancestors 'none'.*require-trusted-types-for 'script'$/,
        ),
        'cache-control': 'no-store',
        'referrer-policy': 'same-origin',
        'x-content-type-options': 'nosniff',
      })
    }
    const { headers } = await guest.get('/graft/graft.js')
    expect((await guest.get('/graft/graft.js', { 'if-none-match': headers.etag })).status).toBe(304)
  })
})

test('routes can be added, replaced and taken away', async () => {
  const routes = {
    'GET /hello/:name': (request) =>
      request.page('Hello', html`<p>${request.parameters.name}, ${request.user.email}</p>`),
    'GET /client/:key': () => new Response(200, {}, 'replaced'),
    'GET /client/new': false,
    'GET /away': (request) => request.redirect('https://example.com/'),
  }
  const ada = await (await startApp({ routes })).logIn()
  expect((await ada.get('/hello/%3Cb')).body).toContain('<p>&lt;b, ada@example.com</p>')
  expect((await ada.get('/client/1')).body).toBe('replaced')
  expect((await ada.get('/client')).body).not.toContain('/client/new')
  expect((await ada.get('/away')).headers.location).toBe('/')
})

test.each([
  [{ routes: { '/hello': () => {} } }, 'a route is a method and a path'],
  [{ routes: { 'POST /clients/new': false } }, 'there is no route POST /clients/new'],
  [{ config: { public: ['GET /clients'] } }, 'there is no route GET /clients'],
  [{ models: [class Loose {}] }, 'Loose is not stored'],
  [{ models: [Client, class Vip extends Client {}] }, 'Vip and Client would share /client'],
])('a mistake stops the start: %o', (options, message) =>
  expect(startApp(options)).rejects.toThrow(message),
)

test('models is needed', () =>
  expect(createApp({})).rejects.toThrow('models is an array of @Store classes'))
