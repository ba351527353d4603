import { held, pageOf, startSite } from './support/site.ts'
import { expect, expectAccessible, logOf, settle, test } from './support/test.ts'

const LINK = '<main><h1>Page</h1><a href="/items/edit" data-modal-link>Edit</a></main>'

const editor = (attributes = 'method="post"', more = '') => `<h2>Edit item</h2><form ${attributes}>
  <input name="title" aria-label="Title">${more}<button name="do" value="save">Save</button>
  <a href="about:blank">Cancel</a></form>`

const posts = (site, path = '/items/edit') =>
  site.requestsTo(path).filter(({ method }) => method === 'POST')

async function openEditor({ page, open, site }, content = editor()) {
  site.route('GET /items/edit', content)
  await open(LINK)
  await page.getByRole('link', { name: 'Edit' }).click()
  await page.getByLabel('Title').fill('Crème & co')
}

test.describe('loading', () => {
  test('shows a loading state, then the content with focus in it', async ({ page, open, site }) => {
    const answer = held(editor())
    site.route('/items/edit', answer)
    await open(LINK)
    await page.getByText('Edit').click()
    await expect(page.getByRole('dialog').getByRole('status')).toHaveText('Loading…')
    await expectAccessible(page)
    answer.release()
    await expect(page.getByRole('dialog', { name: 'Edit item' })).toBeVisible()
    await expect(page.getByLabel('Title')).toBeFocused()
    await expect(page.locator('[aria-busy]')).toHaveCount(0)
    await page.getByText('Cancel').click()
    await expect(page.getByRole('link', { name: 'Edit' })).toBeFocused()
    expect(page.url()).toBe(`${site.origin}/`)
  })

  const PARTS = [
    ['the <main> of a page', '', '<nav>Menu</nav><main>Wanted</main><div id="modal"></div>'],
    ['the #modal of a page', '', '<main>Other</main><div id="modal">Wanted</div>'],
    [
      'the body, without its empty #modal',
      '',
      'Wanted<div id="modal"></div><noscript><b>Off</b></noscript>',
    ],
    ['the element that the link names', '#caf%C3%A9', '<main>Other <p id="café">Wanted</p></main>'],
  ]
  for (const [name, hash, body] of PARTS) {
    test(`takes ${name}`, async ({ page, open, site }) => {
      site.route('/page', pageOf(body))
      await open(`<a href="/page${hash}" data-modal-link>Show</a>`)
      await page.getByText('Show').click()
      await expect(page.locator('dialog')).toHaveText(['Wanted'])
      await expect(page.locator('#modal')).toHaveCount(0)
    })
  }

  test('resolves URLs against the loaded page, and runs none of its scripts', async ({
    page,
    open,
    site,
  }) => {
    site.route('/items/a.png', { status: 204 })
    site.route(
      '/items/edit',
      `<a id="l" href="help?x=1">Help</a><a id="h" href="#top">Top</a>
      <script src="/ran.js"></script><img alt="" srcset="a.png 1x,b.png 9x">`,
    )
    await open(LINK)
    await page.getByText('Edit').click()
    await expect(page.locator('#l')).toHaveAttribute('href', `${site.origin}/items/help?x=1`)
    await expect(page.locator('#h')).toHaveAttribute('href', '#top')
    await expect(page.locator('img')).toHaveAttribute(
      'srcset',
      `${site.origin}/items/a.png 1x,${site.origin}/items/b.png 9x`,
    )
    await settle(page)
    expect(site.requestsTo('/ran.js')).toEqual([])
  })

  const ENCODINGS = {
    'a declared legacy encoding': [
      'text/html; charset=ISO-8859-1',
      Buffer.from('<p>Crème', 'latin1'),
    ],
    'a <meta> encoding': [
      'text/html',
      Buffer.from('<meta charset="windows-1252"><p>Crème', 'latin1'),
    ],
    'UTF-16 with a byte-order mark': ['text/html', Buffer.from('\ufeff<p>Crème', 'utf16le')],
    'UTF-8 with a byte-order mark': ['text/html; charset=latin1', Buffer.from('\ufeff<p>Crème')],
    'an unknown encoding as UTF-8': ['text/html; charset=utf8mb4', Buffer.from('<p>Crème')],
  }
  for (const [name, [type, body]] of Object.entries(ENCODINGS)) {
    test(`reads ${name}`, async ({ page, open, site }) => {
      site.route('/items/edit', { headers: { 'Content-Type': type }, body })
      await open(LINK)
      await page.getByText('Edit').click()
      await expect(page.locator('dialog p')).toHaveText('Crème')
    })
  }

  const FAILURES = {
    'a 500': { status: 500, body: '<p>Stack trace</p>' },
    'a dropped connection': { hangUp: true },
    'an answer that is not HTML': {
      headers: { 'Content-Type': 'text/plain' },
      body: '<p>Uploaded</p>',
    },
  }
  for (const [name, answer] of Object.entries(FAILURES)) {
    test(`${name} shows a message, and can be tried again`, async ({
      page,
      open,
      site,
      expectFailedRequest,
    }) => {
      expectFailedRequest()
      site.route('/items/edit', answer)
      await open(LINK)
      await page.getByText('Edit').click()
      await expect(page.locator('dialog p')).toHaveText(['This could not be loaded.'])
      site.route('/items/edit', editor())
      await page.keyboard.press('Enter')
      await expect(page.getByLabel('Title')).toBeFocused()
    })
  }

  test('an answer that comes after closing opens nothing', async ({ page, open, site }) => {
    const answer = held(editor())
    site.route('/items/edit', answer)
    await open(LINK)
    await page.getByText('Edit').click()
    await page.keyboard.press('Escape')
    answer.release()
    await settle(page)
    await expect(page.locator('dialog')).toHaveCount(0)
  })

  for (const click of [
    { modifiers: ['ControlOrMeta'] },
    { modifiers: ['Shift'] },
    { button: 'middle' },
  ]) {
    test(`a click with ${JSON.stringify(click)} opens the link as usual`, async ({
      page,
      open,
      site,
    }) => {
      site.route('/items/edit', pageOf(editor()))
      await open(LINK)
      await page.getByText('Edit').click(click)
      await expect
        .poll(() => site.requestsTo('/items/edit').map(({ headers }) => headers['sec-fetch-mode']))
        .toEqual(['navigate'])
      await expect(page.locator('dialog')).toHaveCount(0)
    })
  }

  test('a link to another origin is an ordinary link', async ({ page, open }) => {
    const other = await startSite()
    other.route('/', pageOf('Elsewhere'))
    await open(`<a href="${other.origin}" data-modal-link>Go</a>`)
    await page.getByText('Go').click()
    await expect(page).toHaveURL(other.origin)
    other.stop()
  })

  test('one Trusted Types policy, named graft, is enough', async ({ page, site }) => {
    const policy =
      "default-src 'self'; require-trusted-types-for 'script'; trusted-types graft test"
    site.route('/', { headers: { 'Content-Security-Policy': policy }, body: pageOf(LINK) })
    site.route('/items/edit', editor())
    await page.goto(site.origin)
    for (let round = 0; round < 2; round++) {
      await page.getByText('Edit').click()
      await page.getByText('Cancel').click()
    }
    await expect(page.locator('dialog')).toHaveCount(0)
  })
})

test.describe('posting in place', () => {
  test('sends what the browser would, with Graft-Modal, and closes on success', async ({
    page,
    open,
    site,
  }) => {
    site.route('POST /items/edit', { status: 204 })
    await openEditor(
      { page, open, site },
      editor('method="post"', '<textarea name="action">a\nb</textarea>'),
    )
    await page.getByText('Save').click()
    await expect(page.locator('dialog')).toHaveCount(0)
    const [{ body, headers }] = posts(site)
    expect(body).toBe('title=Cr%C3%A8me+%26+co&action=a%0D%0Ab&do=save')
    expect(headers['graft-modal']).toBe('1')
    expect(headers['content-type']).toContain('application/x-www-form-urlencoded')
    expect(site.requestsTo('/')).toHaveLength(1)
  })

  test('honours formaction and a multipart upload', async ({ page, open, site }) => {
    site.route('/items/upload', { status: 204 })
    const more =
      '<input type="file" name="file"><button formaction="upload" formenctype="multipart/form-data">Send</button>'
    await openEditor({ page, open, site }, editor('method="post"', more))
    await page
      .locator('[type=file]')
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('Inside') })
    await page.getByText('Send').click()
    await expect(page.locator('dialog')).toHaveCount(0)
    expect(posts(site, '/items/upload')[0].body).toMatch(/filename="a.txt"[^]+Inside/)
  })

  test('a 422 replaces the content, and its form posts in place too', async ({
    page,
    open,
    site,
    expectFailedRequest,
  }) => {
    expectFailedRequest()
    const wrong = '<input name="code" aria-label="Code" aria-invalid="true">'
    site.route('POST /items/edit', {
      status: 422,
      body: pageOf(`<div id="modal">${editor('method="post"', wrong)}</div>`),
    })
    await openEditor({ page, open, site })
    await page.getByText('Save').click()
    await expect(page.getByLabel('Code')).toBeFocused()
    await settle(page)
    site.route('POST /items/edit', { status: 204 })
    await page.keyboard.press('Enter')
    await expect(page.locator('dialog')).toHaveCount(0)
    expect(posts(site)).toHaveLength(2)
  })

  test('Graft-Location leaves the destination’s one-time message for the visit', async ({
    page,
    open,
    site,
  }) => {
    const messages = ['Saved once']
    site.route('POST /items/edit', { status: 204, headers: { 'Graft-Location': 'list' } })
    site.route('/items/list', () => pageOf(messages.pop() ?? 'No message'))
    await openEditor({ page, open, site })
    await page.getByText('Save').click()
    await expect(page.getByText('Saved once')).toBeVisible()
    expect(page.url()).toBe(`${site.origin}/items/list`)
  })

  test('an ordinary redirect is followed', async ({ page, open, site }) => {
    site.route('POST /items/edit', { status: 303, headers: { Location: '/list' } })
    site.route('/list', pageOf('List'))
    await openEditor({ page, open, site })
    await page.getByText('Save').click()
    await expect(page).toHaveURL(`${site.origin}/list`)
    expect(posts(site)).toHaveLength(1)
  })

  test('a location in this very page loads it again', async ({ page, open, site }) => {
    site.route('POST /items/edit', { status: 204, headers: { 'Graft-Location': '/#row-7' } })
    await openEditor({ page, open, site })
    await page.getByText('Save').click()
    await expect.poll(() => site.requestsTo('/').length).toBe(2)
    await expect(page).toHaveURL(`${site.origin}/#row-7`)
  })

  test('a javascript: location is refused', async ({ page, open, site, expectError }) => {
    expectError(/Graft-Location "javascript:log.push\(1\)" is not an http/)
    site.route('POST /items/edit', {
      status: 204,
      headers: { 'Graft-Location': 'javascript:log.push(1)' },
    })
    await openEditor({ page, open, site })
    await page.getByText('Save').click()
    await expect(page.getByRole('alert')).toBeVisible()
    expect(await logOf(page)).toEqual([])
  })

  test('cancelling graft:modal-success closes the modal and stays on the page', async ({
    page,
    open,
    site,
  }) => {
    site.route('POST /items/edit', { headers: { 'Graft-Location': '/list' }, body: 'Row' })
    await openEditor({ page, open, site })
    await page.evaluate(() =>
      document.addEventListener('graft:modal-success', async (event) => {
        event.preventDefault()
        log.push(event.detail.location, await event.detail.response.text())
      }),
    )
    await page.getByText('Save').click()
    await expect.poll(() => logOf(page)).toEqual([`${site.origin}/list`, 'Row'])
    await expect(page.locator('dialog')).toHaveCount(0)
    await settle(page)
    expect(site.requestsTo('/list')).toEqual([])
  })

  const FAILURES = [
    ['a network failure', { hangUp: true }, 'did not answer'],
    ['a 500', { status: 500, body: '<p>Stack trace</p>' }, 'error 500'],
    [
      'a 422 with nothing to show',
      { status: 422, headers: { 'Content-Type': 'application/json' }, body: '{}' },
      'error 422',
    ],
  ]
  for (const [name, answer, words] of FAILURES) {
    test(`${name} shows one message and keeps what was typed`, async ({
      page,
      open,
      site,
      expectFailedRequest,
    }) => {
      expectFailedRequest()
      site.route('POST /items/edit', answer)
      await openEditor({ page, open, site })
      for (let tries = 0; tries < 2; tries++) {
        await page.getByText('Save').click()
        await expect(page.getByRole('alert')).toContainText(words)
      }
      await expect(page.getByLabel('Title')).toHaveValue('Crème & co')
      site.route('POST /items/edit', { status: 204 })
      await page.getByText('Save').click()
      await expect(page.locator('dialog')).toHaveCount(0)
    })
  }

  test('a second submit is ignored while the first is out', async ({ page, open, site }) => {
    const answer = held({ status: 204 })
    site.route('POST /items/edit', answer)
    await openEditor({ page, open, site })
    await page.getByText('Save').dblclick()
    await expect(page.locator('form')).toHaveAttribute('aria-busy', 'true')
    answer.release()
    await expect(page.locator('dialog')).toHaveCount(0)
    expect(posts(site)).toHaveLength(1)
  })

  test('a GET form, or one with data-modal-stay, shows its answer in the modal', async ({
    page,
    open,
    site,
  }) => {
    site.route('/items/find', ({ search, body }) => `<p>Got ${search || body}</p>`)
    for (const attributes of [
      'action="find?old=1"',
      'action="find" method="post" data-modal-stay',
    ]) {
      await openEditor({ page, open, site }, editor(attributes))
      await page.getByText('Save').click()
      await expect(page.locator('dialog p')).toHaveText(
        /^Got \??title=Cr%C3%A8me\+%26\+co&do=save$/,
      )
    }
  })

  test('a form that the page handles itself is left alone', async ({ page, open, site }) => {
    await openEditor({ page, open, site })
    await page.evaluate(() => Graft.build('form', 'submit', (event) => event.preventDefault()))
    await page.getByText('Save').click()
    await settle(page)
    expect(posts(site)).toEqual([])
    await expect(page.getByLabel('Title')).toBeVisible()
  })

  test('data-confirm inside it asks, and then posts in place', async ({ page, open, site }) => {
    site.route('POST /items/edit', { status: 204 })
    await openEditor({ page, open, site }, editor('method="post" data-confirm="Sure?"'))
    await page.getByText('Save').click()
    await page.getByRole('button', { name: 'OK' }).click()
    await expect(page.locator('dialog')).toHaveCount(0)
    expect(
      posts(site).map(({ headers, body }) => [headers['graft-modal'], body.endsWith('do=save')]),
    ).toEqual([['1', true]])
  })
})
