// data-modal-link against servers that know nothing of it. e2e/backends has the real ones.
import { hostPage, serveLibraries, UJS } from './support/recipes.ts'
import { CLASSIC_SCRIPT, held, pageOf, SINK } from './support/site.ts'
import { expect, logOf, settle, test } from './support/test.ts'

const LINK = '<a href="/edit" data-modal-link>Edit</a>'
const TITLE = '<input name="title" aria-label="Title">'
const PASSWORD = '<input type="password" name="password" aria-label="Password">'
const token = (value) => `<input type="hidden" name="_token" value="${value}">`
const formOf = (controls = TITLE, action = '/save', attributes = '') =>
  `<form method="post" action="${action}" ${attributes}>${controls}<button>Save</button></form>`
const LOGIN = `<h1>Log in</h1><form method="post" action="/sessions"><input name="email" aria-label="E-mail">${PASSWORD}<button>Enter</button></form><a href="/forgot">Forgot?</a>`
const redirect = (Location) => ({ status: 302, headers: { Location } })
const listOf = (...items) =>
  `<ol id="notifications">${items.map((item) => `<li>${item}</li>`).join('')}</ol>`

async function save({ page, open }, body = LINK) {
  await open(body)
  await page.evaluate(() => addEventListener('graft:modal-success', () => log.push('success')))
  await page.getByText('Edit').click()
  await page.locator('dialog input:not([type=hidden])').first().fill('Typed')
  await page.getByText('Save').click()
}

test.describe('an answer that holds the form again is shown', () => {
  const refused = (action) =>
    pageOf(
      `${listOf('Not saved')}<main>Wrong${formOf('<input name="title" value="Typed">', action)}</main>`,
    )
  for (const [name, routes] of Object.entries({
    'with 200': { '/save': refused() },
    'with 400': { '/save': { status: 400, body: refused() } },
    'under another action': { '/save': refused('/save/7') },
    'with another action and one more field': {
      '/save': refused('/save/7').replace('<button>', '<input name="reason"><button>'),
    },
    'outside the page’s <main>': {
      '/save': refused().replace('<main>Wrong', '<main>Home</main><p class="error">Wrong</p>'),
    },
    'with its error outside <main>': {
      '/save': refused().replace('<main>Wrong', '<p role="alert">Wrong</p><main>'),
    },
    'after a redirect to another page': { '/save': redirect('/again'), '/again': refused() },
  })) {
    test(name, async ({ page, open, site, expectFailedRequest }) => {
      expectFailedRequest()
      site.route('/edit', formOf())
      for (const route of Object.entries(routes)) site.route(...route)
      await save({ page, open })
      await expect(page.getByRole('dialog')).toContainText('Wrong')
      await page.getByText('Save', { exact: true }).click()
      await expect
        .poll(() => site.requestsTo('/save').length + site.requestsTo('/save/7').length)
        .toBe(2)
      await expect(page.getByRole('listitem')).toHaveText(['Not saved'])
      expect(await logOf(page)).toEqual([])
    })
  }
})

for (const [name, body] of Object.entries({
  'a fresh form for the next record': formOf(),
  'the new record’s own form': formOf('<input name="title" value="Typed">', '/items/7'),
  'a login box in its header': `<header>${LOGIN}</header>Welcome`,
})) {
  test(`a redirect to a page with ${name} is a success`, async ({ page, open, site }) => {
    site.route('/edit', formOf())
    site.route('/save', redirect('/list?saved=1'))
    site.route('/list', pageOf(body))
    await save({ page, open })
    await expect(page).toHaveURL(/list/)
  })
}

for (const path of ['/admin/auth/group/', '/authors/', '/sessions/4', '/account/login-history']) {
  test(`a redirect to ${path} is a success, and no login`, async ({ page, open, site }) => {
    site.route('/edit', formOf())
    site.route('/save', redirect(path))
    site.route(path, pageOf(formOf('<input name="action">', '/bulk')))
    await save({ page, open })
    await expect(page).toHaveURL(site.origin + path)
  })
}

test.describe('a redirect to the form’s own page', () => {
  const holding = (value, words = '') => words + formOf(`<input name="title" value="${value}">`)
  // What the redirect leads to, what a later load shows, and whether the form was taken.
  for (const [name, once, later, isSaved] of [
    ['an empty form', holding(''), holding(''), true],
    ['the saved form', holding('Typed', 'Gespeichert'), holding('Typed'), true],
    ['a tidied text', holding('TYPED', '<p class="alert-success">Ja</p>'), holding('TYPED'), true],
    ['old input', holding('Typed', 'Nein'), holding('Old'), false],
    ['an error and no old input', holding('', '<p class="error">Nein</p>'), holding(''), false],
    ['unmarked words and no old input', holding('Old', 'Nein'), holding('Old'), false],
  ]) {
    test(`with ${name} is ${isSaved ? 'a success' : 'a refusal'}`, async ({ page, open, site }) => {
      const pages = [holding('Old'), once]
      site.route('/edit', () => pages.shift() ?? later)
      site.route('/save', redirect('/edit'))
      await save({ page, open })
      if (isSaved) return expect(page).toHaveURL(/edit/)
      await expect(page.getByRole('dialog')).toContainText('Nein')
      await expect(page.getByRole('textbox')).toHaveValue('Typed')
      expect(await logOf(page)).toEqual([])
    })
  }
})

test(
  'a refusal keeps the chosen file, and what was typed while it was on its way',
  { tag: '@engine' },
  async ({ page, open, site }) => {
    const editor = (title) =>
      formOf(
        `<input name="title" value="${title}"><input name="price" data-transform="money"><input type="file" name="file">`,
        '/save',
        'enctype="multipart/form-data"',
      )
    const answer = held(`Wrong${editor('Tidied')}`)
    site.route('/edit', editor(''))
    site.route('/save', answer)
    await open(LINK, { root: 'lang="de"' })
    await page.getByText('Edit').click()
    await page
      .locator('[type=file]')
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('Inside') })
    await page.getByText('Save').click()
    await page.locator('[data-transform]').pressSequentially('1250')
    answer.release()
    await page.getByText('Wrong').waitFor()
    await page.getByText('Save').click()
    await expect
      .poll(() => site.requestsTo('/save')[1]?.body)
      .toMatch(/Tidied[^]*1250\.00[^]*Inside/)
  },
)

test('a form that stays open is a success when it comes back saved', async ({
  page,
  open,
  site,
}) => {
  let title = ''
  const editor = () => formOf(`<input name="title" value="${title}">`, '/save', 'data-modal-stay')
  site.route('/edit', editor)
  site.route('/save', ({ body }) => ((title = body.split('=')[1]), `Done${editor()}`))
  await save({ page, open })
  await expect.poll(() => logOf(page)).toEqual(['success'])
})

test('a form that stays open is a success when it comes back empty', async ({
  page,
  open,
  site,
}) => {
  for (const path of ['/edit', '/save']) site.route(path, formOf(TITLE, '/save', 'data-modal-stay'))
  await save({ page, open })
  await expect.poll(() => logOf(page)).toEqual(['success'])
  await expect(page.getByLabel('Title')).toHaveValue('')
})

for (const [name, later, shown] of [
  ['beside those that it always has', listOf('Inbox'), ['Saved <b> Undo', 'Inbox']],
  ['even if it then has no list', 'List', ['Saved <b> Undo', 'Inbox']],
]) {
  test(`the destination’s one-time items are shown once, ${name}`, async ({ page, open, site }) => {
    const pages = [listOf('Saved &lt;b> <a href="undo">Undo</a>', 'Inbox')]
    site.route('/edit', formOf())
    site.route('/save', redirect('/items/list'))
    site.route('/items/list', () => pageOf(pages.pop() ?? later))
    await save({ page, open })
    await expect(page.locator('li.new')).toHaveText(shown)
    await expect(page.getByRole('link', { name: 'Undo', includeHidden: true })).toHaveAttribute(
      'href',
      `${site.origin}/items/undo`,
    )
    await page.reload()
    await settle(page)
    await expect(page.getByRole('link', { name: 'Undo', includeHidden: true })).toHaveCount(0)
  })
}

test.describe('a login page in answer', () => {
  for (const [name, answer] of Object.entries({
    'after a redirect': redirect('/login'),
    'with 200': pageOf(LOGIN),
    'with 401': { status: 401, body: pageOf(LOGIN) },
  })) {
    test(`${name} keeps the text and the file, through a second step`, async ({
      page,
      open,
      site,
      expectFailedRequest,
    }) => {
      expectFailedRequest()
      const editor = (value, version) =>
        formOf(
          `${TITLE}${token(value)}<input type="hidden" name="version" value="${version}"><input type="file" name="file">`,
          '/save',
          'enctype="multipart/form-data"',
        )
      site.route('/edit', editor('old', 1))
      await open(`${LINK}<form id="logout">${token('old')}</form>`)
      await page.getByText('Edit').click()
      await page.getByLabel('Title').fill('Typed')
      await page
        .locator('[type=file]')
        .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('Inside') })
      site.route('/edit', redirect('/login'))
      site.route('/login', pageOf(LOGIN))
      site.route('/save', answer)
      await page.getByText('Save').click()
      await expect(page.getByLabel('E-mail')).toBeFocused()
      await expect(page.getByText('Forgot?')).toHaveAttribute('target', '_blank')
      // Someone who closes it is asked again by the next Save.
      await page.keyboard.press('Escape')
      await expect(page.getByRole('alert')).toContainText('Your session has ended')
      await page.getByText('Save').click()

      site.route('/sessions', redirect('/code'))
      site.route(
        'GET /code',
        '<form method="post"><input name="code"><button>Verify</button></form>',
      )
      site.route('POST /code', () => (site.route('/edit', editor('new', 2)), redirect('/')))
      await page.getByText('Enter').click()
      await page.getByText('Verify').click()
      await expect(page.locator('dialog')).toHaveCount(1)
      site.route('/save', { status: 204 })
      await page.getByText('Save').click()
      await expect(page.locator('dialog')).toHaveCount(0)
      expect(site.requestsTo('/save').at(-1).body).toMatch(/Typed[^]*\nnew\r[^]*\n1\r[^]*Inside/)
      await expect(page.locator('#logout input')).toHaveValue('new')
    })
  }

  for (const [name, destination, routes] of [
    ['that only links to a provider', '/auth/start?next=/edit', { '/auth/start': 'Enter' }],
    [
      'that the home page links to',
      '/home',
      { '/home': '<a href="/users/sign_in">Members</a>', '/users/sign_in': LOGIN },
    ],
  ]) {
    test(`${name} is shown above the form`, async ({ page, open, site }) => {
      const pages = [formOf()]
      site.route('/edit', () => pages.pop() ?? redirect(destination))
      site.route('/save', redirect(destination))
      for (const route of Object.entries(routes)) site.route(...route)
      await save({ page, open })
      await expect(page.locator('dialog').nth(1)).toContainText('Enter')
      await expect(page.getByLabel('Title')).toHaveValue('Typed')
      expect(await logOf(page)).toEqual([])
    })
  }

  // The form's controls, its action, whether its page now needs a login, and whether it was accepted.
  for (const [name, controls, action, isClosed, isAccepted] of [
    ['a sign-up', TITLE + PASSWORD, '/users', false, true],
    ['a new password', PASSWORD, '/me', true, true],
    ['a forgotten password', '<input name="user[email]">', '/reminders', false, true],
    ['a deleted account', TITLE, '/account/delete', true, true],
    ['an account’s details', TITLE + PASSWORD, '/users/7', true, false],
    ['a change of address', '<input name="email">', '/me', true, false],
    ['a comment on a public page', TITLE, '/comments', false, false],
  ]) {
    test(`${isAccepted ? 'is gone to' : 'is shown above the form'} for ${name}`, async ({
      page,
      open,
      site,
    }) => {
      site.route('/edit', formOf(controls, action))
      site.route('/login', pageOf(LOGIN))
      site.route(
        action,
        () => (isClosed && site.route('/edit', redirect('/login')), redirect('/login')),
      )
      await save({ page, open })
      await expect(page.getByText('Enter')).toBeVisible()
      expect([page.url().endsWith('/login'), await page.locator('dialog').count()]).toEqual(
        isAccepted ? [true, 0] : [false, 2],
      )
    })
  }
})

test('a button that data-disable-with disabled works again after a failure', async ({
  page,
  site,
  expectFailedRequest,
}) => {
  expectFailedRequest()
  site.route('/', hostPage(LINK, serveLibraries(site, UJS) + CLASSIC_SCRIPT))
  site.route(
    '/edit',
    `<form method="post" action="/save"><input type="submit" value="Save" data-disable-with="Wait">
    <button data-disable-with="Wait"><b>Other</b></button><button disabled>Never</button></form>`,
  )
  site.route('/save', { status: 500 })
  await page.goto(site.origin)
  await page.getByText('Edit').click()
  for (const tries of [1, 2]) {
    await page.getByText('Save').click()
    await expect.poll(() => site.requestsTo('/save').length).toBe(tries)
    await expect(page.getByRole('alert')).toBeVisible()
    await settle(page)
    await expect(page.locator('form :disabled')).toHaveText(['Never'])
    await expect(page.locator('button > b')).toHaveText('Other')
    // A bundle has no global to ask.
    await page.evaluate(() => delete window.Rails)
  }
})

test.describe('a form sends the bytes that the browser would, in', { tag: '@engine' }, () => {
  const TEXT = 'Crème €&"* Жук 日本語ｶﾞ¥−髙 한글 十═ 😀\nend'
  const comparable = ({ search, bytes, headers }) => {
    const boundary = /boundary=(.*)/.exec(headers['content-type'])?.[1] ?? 'none'
    return (search + bytes.toString('latin1')).replaceAll(boundary, 'BOUNDARY')
  }
  for (const [charset, attributes] of [
    ...[
      'ISO-8859-1',
      'KOI8-R',
      'Shift_JIS',
      'EUC-JP',
      'ISO-2022-JP',
      'EUC-KR',
      'GBK',
      'gb18030',
      'Big5',
    ].map((one) => [one, 'method="post"']),
    ['windows-1251', 'method="get"'],
    ['windows-1252', 'method="post" enctype="multipart/form-data"'],
    ['Shift_JIS', 'method="post" enctype="text/plain"'],
    ['UTF-8', 'method="post" accept-charset="nonsense ISO-8859-15"'],
    ['ISO-8859-1', 'method="post" accept-charset="UTF-8"'],
  ]) {
    test(`${charset} ${attributes}`, async ({ page, open, site }) => {
      const form = `<form action="/save" ${attributes}><textarea name="t&eacute;&quot;"></textarea><input type="file" name="f"><input type="hidden" name="_charset_"><button>Save</button></form>`
      const headers = { 'Content-Type': `text/html; charset=${charset}` }
      site.route('/edit', { headers, body: form })
      site.route('/native', { headers, body: form.replace('<form', '<form target="sink"') + SINK })
      site.route('/save', 'Saved')
      await open(LINK)
      await page.getByText('Edit').click()
      for (const sent of [1, 2]) {
        await page.locator('textarea').fill(TEXT)
        await page
          .locator('[type=file]')
          .setInputFiles({ name: 'é.txt', mimeType: 'text/plain', buffer: Buffer.from('é') })
        await page.getByText('Save').click()
        await expect.poll(() => site.requestsTo('/save').length).toBe(sent)
        await page.goto(`${site.origin}/native`)
      }
      const [ours, native] = site.requestsTo('/save').map(comparable)
      expect(ours).toBe(native)
    })
  }
})

for (const hasNavigation of [true, false]) {
  test(
    `the modal closes with its view, ${hasNavigation ? 'with' : 'without'} the Navigation API`,
    { tag: '@engine' },
    async ({ page, open, site }) => {
      site.route('/edit', '<a href="#part">Jump</a><p id="part">Part</p><b>Tab</b>')
      await open(LINK)
      if (!hasNavigation)
        await page.evaluate(() => Object.defineProperty(window, 'navigation', { value: undefined }))
      for (const move of [
        "history.pushState(null, '', '/other'); document.body.append('Other')",
        'history.back()',
        "location.hash = '#/route'",
      ]) {
        await page.getByText('Edit').click()
        await page.getByText('Part').waitFor()
        await page.evaluate(move)
        await expect(page.locator('dialog, [data-graft-scroll-lock]'), move).toHaveCount(0)
      }
      await page.getByText('Edit').click()
      await page.getByText('Jump').click()
      // The modal's own tabs may write the address.
      for (const move of ["location.hash = 'tab'", "history.pushState(null, '', '?tab=2')"]) {
        await page.getByText('Tab').click()
        await page.evaluate(`${move}; document.body.append(' ')`)
      }
      await settle(page)
      await expect(page.locator('dialog')).toHaveCount(1)
    },
  )
}
