// @vitest-environment node
import { describe, expect, test } from 'vitest'
import {
  Cents,
  Editable,
  MaxLength,
  Phone,
  Precision,
  PropertyType,
  Representative,
  Required,
  Store,
} from '../../model/index.ts'
import { ADA, Client, startApp } from '../app.fixture.ts'
import { ENGINE, make, query } from '../database.fixture.ts'
import { Response } from '../index.ts'
import { elementsIn, fieldsIn, formIn, textsIn } from '../page.fixture.ts'

@Store()
@Representative('title')
class Job {
  @Required @MaxLength(10) title = ''
  @Cents('EUR') total = 0
  @Precision(0, 3) weight = 0
  @PropertyType(Date) due = null
  @PropertyType(Client) client = null
  @Editable @PropertyType([Client]) copies = []
}

const MODAL = { 'graft-modal': '1' }

async function start(options, headers) {
  const { logIn, source, url } = await startApp({ models: [Job, Client], ...options })
  const ada = await logIn(ADA, headers)
  const open = async (path) => formIn(ada, await ada.get(path))
  const jobs = async () => (await source.search(Job)).map(({ title, total }) => `${title} ${total}`)
  return { ada, source, url, open, jobs, logIn }
}

describe(`a form on ${ENGINE}`, () => {
  test('takes a plain number from a typed field, and the locale’s text from any other', async () => {
    const { open, source } = await start({ config: { locales: ['de'] } })
    await (await open('/job/new')).save({ title: 'Off', weight: '1.234', total: '1.234,5' })
    const plain = {
      weight: '1.234',
      _plain_weight: '1.234',
      total: '1234.50',
      _plain_total: '1234.50',
    }
    const refused = await (await open('/job/new')).save(plain)
    expect(fieldsIn(refused.body)).toMatchObject({ weight: '1,234', total: '1.234,50' })
    expect(
      elementsIn(refused.body, '[data-graft-type][data-value]').map(({ dataset }) => dataset.value),
    ).toEqual(['1234.50', '1.234'])
    await refused.save({ title: 'On', ...plain })
    expect(await source.search(Job)).toMatchObject([
      { weight: 1234, total: 123450 },
      { weight: 1.234, total: 123450 },
    ])
  })

  test('gives a route of the application’s own the texts that it always got', async () => {
    @Store()
    class Call {
      @Precision(0, 3) hours = 0
      @Phone('US') phone = ''
    }
    const routes = {
      'POST /call/new': ({ data: { hours, phone } }) => new Response(200, {}, [hours, phone]),
    }
    const { open } = await start({ models: [Call], routes, config: { locales: ['de'] } })
    const plain = {
      hours: '1234.567',
      _plain_hours: '1234.567',
      phone: '+12125550142',
      _plain_phone: '+12125550142',
    }
    expect(JSON.parse((await (await open('/call/new')).save(plain)).body)).toEqual([
      '1.234,567',
      '(212) 555-0142',
    ])
  })

  test('lists its errors at the top, keeps a long text, and marks what is required', async () => {
    const { open } = await start()
    const { body } = await (
      await open('/job/new')
    ).save({ title: 'Far too long a title', due: '0027-01-05', weight: '1.2345' })
    expect(textsIn(body, '.graft-error-summary a[href^="#job-"]')).toEqual([
      'Title: Use at most 10 characters.',
      expect.stringMatching(/^Weight: /),
      expect.stringMatching(/^Due: Enter the year in full/),
    ])
    expect(fieldsIn(body)).toMatchObject({
      title: 'Far too long a title',
      due: '0027-01-05',
      weight: '1.2345',
    })
    expect(textsIn(body, '.required > label')).toEqual(['Title'])
    expect(
      elementsIn(body, '[maxlength], [name=weight][data-graft-type], [name=due][data-graft-type]'),
    ).toEqual([])
  })

  test('leads back to its list, also after an error, and to no other place', async () => {
    const { ada, open, source } = await start()
    await query(
      source,
      `insert into Job (title, total) values ${Array.from({ length: 60 }, (_, index) => `('Job ${index}', 0)`)}`,
    )
    const list = '/job?search=job&sort=-total&page=1'
    for (const link of elementsIn((await ada.get(list)).body, '[data-modal-link]').slice(0, 2)) {
      const refused = await (await open(link.getAttribute('href'))).save({ title: '' })
      expect(elementsIn(refused.body, '.actions a')[0].getAttribute('href')).toBe(list)
      expect((await refused.save({ title: 'Job' }, MODAL)).headers['graft-location']).toBe(list)
    }
    for (const _back of ['//example.com/job', '/user/logout', 'https://example.com/job'])
      expect((await (await open('/job/1/edit')).save({ _back })).headers.location).toBe('/job/1')
  })

  test('that a picker opens starts with its text, and leaves no notice for a later page', async () => {
    const { ada, open } = await start()
    const form = await open('/client/new?label=%3CZo%C3%AB%3E')
    expect(fieldsIn(form.body).name).toBe('<Zoë>')
    await form.save({}, MODAL)
    expect(textsIn((await ada.get('/client')).body, '#notifications li, tbody th')).toEqual([
      '<Zoë>',
    ])
  })
})

describe(`a new object whose answer was lost, on ${ENGINE}`, () => {
  async function sendChanged(options) {
    const app = await start(options)
    const form = await app.open('/job/new')
    await form.save({ title: 'Logo', total: '5' })
    return { ...app, form, asked: await form.save({ title: 'Logo', total: '7' }) }
  }

  test('is not saved again with a change, until the person has chosen to change it', async () => {
    const { asked, jobs } = await sendChanged()
    expect(asked.status).toBe(422)
    expect(textsIn(asked.body, '.problem')[0]).toContain('already saved, as Logo')
    expect(textsIn(asked.body, '.clashes tbody tr')).toEqual(['Total€5.00€7.00'])
    const again = await asked.save({})
    expect([again.status, await jobs()]).toEqual([422, ['Logo 500']])
    const refused = await again.save({ _again: 'change', title: '' })
    expect((await refused.save({ title: 'Logo' })).headers.location).toBe('/job/1')
    expect(await jobs()).toEqual(['Logo 700'])
  })

  test('can be followed by a second one, which is saved once', async () => {
    const { asked, jobs } = await sendChanged()
    await Promise.all([1, 2].map(() => asked.save({ _again: 'new' })))
    expect(await jobs()).toEqual(['Logo 500', 'Logo 700'])
  })

  test('is changed only through the application’s own edit route', async () => {
    const routes = {
      'POST /job/:id/edit': ({ parameters }) => new Response(403, {}, parameters.id),
    }
    const { asked, jobs } = await sendChanged({ routes })
    expect(await asked.save({ _again: 'change' })).toMatchObject({ status: 403, body: '1' })
    expect(await jobs()).toEqual(['Logo 500'])
  })

  test('does not overwrite what someone changes while the question is open', async () => {
    const { asked, open, jobs } = await sendChanged()
    await (await open('/job/1/edit')).save({ total: '6' })
    expect((await asked.save({ _again: 'change' })).body).toContain('someone else has changed')
    expect(await jobs()).toEqual(['Logo 600'])
  })

  test('does not undo what someone has changed since the first save', async () => {
    const { form, open, jobs } = await sendChanged()
    await (await open('/job/1/edit')).save({ title: 'Theirs' })
    const asked = await form.save({ title: 'Logo', total: '7' })
    expect(textsIn(asked.body, '.clashes tbody th')).toEqual(['Total'])
    await asked.save({ _again: 'change' })
    expect(await jobs()).toEqual(['Theirs 700'])
  })

  test.each([5, 8])(
    'and that has been deleted does not stand in the way of a total of %i',
    async (total) => {
      const { form, source, jobs } = await sendChanged()
      await source.deleteId(Job, 1)
      await form.save({ title: 'Logo', total })
      expect(await jobs()).toEqual([`Logo ${total}00`])
    },
  )
})

describe(`deleting on ${ENGINE}`, () => {
  async function startWithBob(options) {
    const app = await start(options)
    const bob = await app.source.save(make(Client, { name: 'Bob' }))
    return { ...app, bob }
  }

  test('the page’s own form is asked about, unless it says that the person has agreed', async () => {
    const { ada, open, source, bob } = await startWithBob()
    await source.save(make(Job, { title: '<Logo>', copies: [bob] }))
    const page = await open('/client/1')
    const loss = 'It will be taken out of Job (Copies): <Logo>.'
    expect(elementsIn(page.body, '[data-confirm]')[0].dataset.confirm).toBe(`Delete Bob? ${loss}`)
    const asked = await page.save({})
    expect([textsIn(asked.body, 'main p')[0], await source.search(Client)]).toEqual([loss, [bob]])
    await asked.save({})
    for (const name of ['Cy', 'Di']) await source.save(make(Client, { name }))
    await (await open('/client/2')).save({ _agreed: '1' })
    await ada.send('POST', '/client/3/delete', { _csrf: fieldsIn(page.body)._csrf })
    expect(await source.search(Client)).toEqual([])
  })

  test('a page links both ways, and “still in use” says by what', async () => {
    const { ada, source, bob } = await startWithBob()
    await source.save(make(Job, { title: 'Other', copies: [bob] }))
    await query(
      source,
      `insert into Job (title, client_id) values ${Array.from({ length: 22 }, (_, index) => `('J${10 + index}', 1)`)}`,
    )
    expect(textsIn((await ada.get('/job/1')).body, 'dd a[href="/client/1"]')).toEqual(['Bob'])
    await ada.submit('/client/1/delete')
    const { body } = await ada.get('/client/1')
    expect(textsIn(body, '#notifications li')).toEqual([
      'Bob is still in use, and was not deleted. It is used by Job (Client): J10, J11, J12 and 19 more',
    ])
    expect(textsIn(body, '.referrers h3')).toEqual(['Job (Client)', 'Job (Copies)'])
    const links = elementsIn(body, '.referrers a').map((link) => link.getAttribute('href'))
    expect([links.length, links[0], links.at(-1)]).toEqual([22, '/job/2', '/job/1'])
    const all = (await ada.get(links[20])).body
    expect([textsIn(all, 'tbody th').length, fieldsIn(all).with]).toEqual([22, 'client:1'])
    for (const bad of ['title:1', 'client', 'client:x'])
      expect((await ada.get(`/job?with=${bad}`)).status).toBe(400)
  })

  test('objects that the visitor may not list are not named', async () => {
    const { ada, source, bob } = await startWithBob({ routes: { 'GET /job': false } })
    await source.save(make(Job, { title: 'Private', client: bob, copies: [bob] }))
    await ada.submit('/client/1/delete')
    const { body } = await ada.get('/client/1')
    expect([body.includes('It is used by Job<'), body.includes('Private')]).toEqual([true, false])
  })

  test('a form whose object is gone says so, keeps the text, and can add it anew', async () => {
    const { open, source, jobs } = await start()
    await source.save(make(Job, { title: 'Logo' }))
    const form = await open('/job/1/edit')
    await source.deleteId(Job, 1)
    expect((await form.save({ total: '7', _csrf: 'old' })).status).toBe(404)
    const told = await form.save({ total: '7' }, MODAL)
    expect([told.status, textsIn(told.body, '.problem')[0], await jobs()]).toEqual([
      422,
      expect.stringContaining('was deleted'),
      [],
    ])
    await told.save({ _restore: '1' })
    expect(await jobs()).toEqual(['Logo 700'])
  })
})

test('Log out works from a tab with an old token, if the browser vouches for that tab', async () => {
  const { logIn, url } = await start()
  const old = { _csrf: 'from an earlier session' }
  for (const headers of [{ 'sec-fetch-site': 'same-origin' }, { origin: url }]) {
    const ada = await logIn()
    for (const _ of ['logged in', 'logged out already'])
      expect((await ada.send('POST', '/user/logout', old, headers)).headers.location).toBe(
        '/user/login',
      )
    expect((await ada.get('/job')).status).toBe(303)
  }
  const ada = await logIn()
  const asked = formIn(
    ada,
    await ada.send('POST', '/user/logout', old, { origin: 'https://example.com' }),
  )
  expect([textsIn(asked.body, 'h1'), (await ada.get('/job')).status]).toEqual([
    ['You are still logged in'],
    200,
  ])
  await asked.save({})
  expect((await ada.get('/job')).status).toBe(303)
})
