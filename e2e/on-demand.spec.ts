// dist/graft-auto.js. The project `on-demand` runs the behaviours' own specs on it.
import { boxOf, optionsOf, selectWith } from './support/choices.ts'
import { PART_FILES as FILES } from './support/on-demand.ts'
import { bundle } from './support/recipes.ts'
import { AUTO_SCRIPT, CLASSIC_SCRIPT, held, pageOf, SINK, startSite } from './support/site.ts'
import { json } from './support/summary.ts'
import { expect, expectAccessible, logOf, settle, test } from './support/test.ts'

const AUTO = { head: AUTO_SCRIPT }
const withModule = (head = AUTO_SCRIPT) => ({
  head: `${head}<script type="module" src="/app.js"></script>`,
})
const formOf = (controls, attributes = '') =>
  `<form method="post" action="/save" target="sink" ${attributes}>${controls}<button>Save</button></form>${SINK}`
const PRICE = '<input name="price" aria-label="Price" value="1234.5" data-transform="money">'
const DELETE = '<a href="#deleted" data-confirm="Sure?">Delete</a>'
const LIST = '<ol id="notifications"><li>Welcome</li></ol>'

const postsOf = (site) => site.requestsTo('/save').map(({ body }) => body)
const answerAll = (site, answer, files = FILES) =>
  files.forEach((file) => site.route(`/dist/auto/${file}`, answer))

/** No part arrives until the result is called. */
function holdParts(site, files) {
  const answer = held(undefined)
  answerAll(site, answer, files)
  return answer.release
}

/** The load event waits for stylesheets, which may be held. */
async function visit(page, site, body, options = AUTO) {
  site.route('/', pageOf(body, options))
  await page.goto(site.origin, { waitUntil: 'domcontentloaded' })
}

test.beforeEach(({ site }) => site.route('/save', 'Saved'))

test('a page fetches only what it uses, when it first appears', async ({ page, site, open }) => {
  await open(
    `<button aria-controls="menu">Menu</button><div data-graft-ignore>${DELETE}</div>`,
    AUTO,
  )
  await settle(page)
  expect(site.parts()).toEqual([])
  await page.evaluate((markup) => document.body.append(html(markup)), PRICE)
  await expect(page.getByLabel('Price')).toHaveValue('1,234.50')
  const named = () => site.parts().sort()
  expect(named()).toEqual([
    'base.css',
    'carrier.js',
    'control.css',
    'control.js',
    'core.js',
    'engine.js',
    'field.js',
    'number.js',
  ])
  await page.evaluate(() => {
    $('input').dataset.transform = 'phone'
    $('input').dataset.country = 'GB'
  })
  await expect(page.getByLabel('Price')).toHaveAttribute('inputmode', 'tel')
  await page.getByLabel('Price').fill('02079460958')
  await expect(page.getByLabel('Price')).toHaveValue('020 7946 0958')
  expect(named()).toContain('phone-intl.js')
  expect(site.parts()).toEqual([...new Set(site.parts())])
})

test('a select that gains a URL fetches the way to a server, and keeps its focus and text', async ({
  page,
  site,
  open,
}) => {
  site.route('/people', json([[7, 'Ada']]))
  const release = holdParts(site, ['remote.js'])
  await open(selectWith(), AUTO)
  await boxOf(page).fill('A')
  expect(site.parts()).not.toContain('remote.js')
  await page.evaluate(() => void ($('select').dataset.autocomplete = '/people'))
  await expect.poll(() => site.parts()).toContain('remote.js')
  await page.keyboard.type('d')
  await expect(boxOf(page)).toHaveValue('Ad')
  release()
  await optionsOf(page).getByText('Ada').click()
  await expect(page.locator('select')).toHaveValue('7')
})

test('a script’s submit is not held for a new field whose part is there', async ({
  page,
  site,
  open,
}) => {
  await open(formOf(`${PRICE}<input name="note" aria-label="Note">`), AUTO)
  await expect(page.getByLabel('Price')).toHaveValue('1,234.50')
  await page.getByLabel('Note').fill('Hello')
  await page.evaluate(
    (markup) => {
      $('form').prepend(html(markup))
      $('form').requestSubmit()
      $('form').reset()
    },
    PRICE.replace('price', 'tip'),
  )
  await expect.poll(() => postsOf(site)).toEqual(['tip=1234.5&price=1234.5&note=Hello'])
})

test('a module that a script asks for after start-up keeps no element waiting', async ({
  page,
  site,
  open,
}) => {
  holdParts(site, ['brick.js'])
  await open('<h1>Empty</h1>', AUTO)
  await settle(page)
  await page.evaluate((markup) => {
    Graft.load('bricks')
    document.body.append(html(markup))
  }, PRICE)
  await expect(page.getByLabel('Price')).toHaveValue('1,234.50')
})

test('a stalled language has used up its time while the part was on its way', async ({
  page,
  site,
}) => {
  await page.clock.install()
  holdParts(site, ['de.js'])
  const release = holdParts(site, ['number.js'])
  await visit(page, site, PRICE, { ...AUTO, root: 'lang="de"' })
  await expect.poll(() => site.parts()).toContain('de.js')
  await page.clock.pauseAt(Date.now() + 60_000)
  release()
  await expect(page.getByLabel('Price')).toHaveValue('1.234,50')
})

test('load() gives a module’s own exports, and nothing else', async ({ page, open }) => {
  await open('<h1>Empty</h1>', AUTO)
  const modules =
    `asset-loader auto-redirect autocomplete bricks build contenteditable fields form-values
    modal notifications`.split(/\s+/)
  for (const name of modules) {
    const loaded = await page.evaluate(async (one) => Object.keys(await Graft.load(one)), name)
    expect(loaded.sort()).toEqual(Object.keys(await import(`../dist/${name}/index.js`)).sort())
  }
})

test('a confirmation comes without the code for a page’s own #modal', async ({
  page,
  site,
  open,
}) => {
  await open(DELETE, AUTO)
  await page.getByText('Delete').click()
  await expect(page.getByRole('alertdialog')).toBeVisible()
  expect(site.parts().sort()).toEqual([
    'base.css',
    'confirm.js',
    'core.js',
    'dialog.css',
    'dialog.js',
  ])
})

test('a later lang brings its words, and a removed element loses its behaviour', async ({
  page,
  site,
  open,
}) => {
  await open(`${LIST}<p>${PRICE}</p>`, AUTO)
  await expect(page.getByLabel('Price')).toHaveValue('1,234.50')
  await page.evaluate(() => void (document.documentElement.lang = 'de'))
  // A message is worded when it comes up, so the words that the page has asked for must be there.
  await expect.poll(() => site.parts()).toContain('de.js')
  await page.evaluate(() => Graft.load('de').then(() => {}))
  await page.getByLabel('Price').fill('x')
  await expect
    .poll(() => page.evaluate(() => $('[aria-label=Price]').validationMessage))
    .toMatch(/Zahl/)
  await page.evaluate(() => (window.row = $('p')).remove())
  await expect
    .poll(() => page.evaluate(() => [...row.children].map(({ name }) => name)))
    .toEqual(['price'])
})

test('a cached copy of a dialog is removed, on a page that has fetched nothing', async ({
  page,
  open,
}) => {
  await open('<h1>Empty</h1>', AUTO)
  await page.evaluate(() =>
    document.body.append(html('<dialog open data-graft-transient>Old</dialog>')),
  )
  await expect(page.locator('dialog')).toHaveCount(0)
})

test('every format, bricks and the page’s language come on demand', async ({ page, open }) => {
  const fields = { upper: 'ab', date: '2027-03-04', card: '4242424242424242', decimal: '1234,5' }
  const bricks = JSON.stringify({
    useBrick: { brick: 'output', transform: { textContent: '@{a}' } },
    data: { a: 'Brick' },
  })
  await open(
    `${Object.entries(fields)
      .map(([name, value]) => `<input data-transform="${name}" value="${value}">`)
      .join('')}
    <input data-mask="99-99" value="1234"><a href="#gone" data-confirm>Weg</a>
    <script type="application/json" data-bricks>${bricks}</script>`,
    { ...AUTO, root: 'lang="de-AT"' },
  )
  await expect
    .poll(() =>
      page.evaluate(() =>
        [...document.querySelectorAll('[data-transform],[data-mask]')].map((one) => one.value),
      ),
    )
    .toEqual([
      'AB',
      '04.03.2027',
      '4242 4242 4242 4242',
      expect.stringMatching(/^1.234,5/),
      '12-34',
    ])
  await expect(page.locator('output')).toHaveText('Brick')
  await page.getByText('Weg').click()
  await expect(page.getByRole('alertdialog')).toContainText('Sind Sie sicher?')
})

test('all of a part is asked for in one round trip', async ({ page, site }) => {
  // A browser opens only six connections to an HTTP/1 server, so the page's own requests are counted.
  const asked = []
  page.on('request', (request) => request.url().includes('/auto/') && asked.push(request.url()))
  const release = holdParts(site)
  await visit(page, site, selectWith())
  await settle(page)
  release()
  await expect(page.locator('input[role=combobox]')).toHaveValue('Oslo')
  const starts = await page.evaluate(() => {
    const entries = performance
      .getEntriesByType('resource')
      .filter(({ name }) => name.includes('/auto/'))
    return [
      Math.max(...entries.map((one) => one.startTime)),
      Math.min(...entries.map((one) => one.responseEnd)),
    ]
  })
  expect(asked.length).toBeGreaterThan(3)
  expect(starts[0]).toBeLessThan(starts[1])
})

for (const [name, body, control] of [
  ['link', DELETE, 'Delete'],
  ['button', formOf('').replace('<button', '<button data-confirm="Sure?"'), 'Save'],
  ['form', formOf('', 'data-confirm="Sure?"'), 'Save'],
]) {
  const actionsOf = (page, site) => postsOf(site).length + +page.url().endsWith('#deleted')

  test(`an early click on a ${name} is held, and then asked about once`, async ({ page, site }) => {
    const release = holdParts(site)
    await visit(page, site, body)
    await page.getByText(control).click({ noWaitAfter: true })
    await page.getByText(control).click({ noWaitAfter: true })
    await settle(page)
    expect(actionsOf(page, site)).toBe(0)
    release()
    await expect(page.getByRole('alertdialog')).toHaveCount(1)
    await page.getByRole('button', { name: 'OK' }).click()
    await expect.poll(() => actionsOf(page, site)).toBe(1)
  })

  test(`if its part fails, the browser asks about a ${name}, and the next click tries again`, async ({
    page,
    site,
    open,
    expectError,
  }) => {
    expectError(/Failed to load|Loading failed/, { required: false })
    answerAll(site, { status: 503 })
    await open(body, AUTO)
    const questions = []
    page.on('dialog', (dialog) =>
      questions.push(dialog.message()) > 1 ? dialog.accept() : dialog.dismiss(),
    )
    await page.getByText(control).click()
    await expect.poll(() => questions).toEqual(['Sure?'])
    await settle(page)
    expect(actionsOf(page, site)).toBe(0)
    await page.getByText(control).click()
    await expect.poll(() => actionsOf(page, site)).toBe(1)
    answerAll(site, undefined)
    await page.getByText(control).click()
    await expect(page.getByRole('alertdialog')).toHaveCSS('border-top-left-radius', '12px')
    expect(questions).toEqual(['Sure?', 'Sure?'])
  })
}

test('a held click is still asked about if its element changes, and is dropped if that goes', async ({
  page,
  site,
}) => {
  const questions = []
  page.on('dialog', (dialog) => (questions.push(dialog.message()), dialog.dismiss()))
  holdParts(site, ['confirm.js'])
  await visit(page, site, `${DELETE} ${DELETE.replace('Delete', 'Remove')}`)
  for (const text of ['Remove', 'Delete']) await page.getByText(text).click({ noWaitAfter: true })
  await page.evaluate(() => {
    Object.assign($('a'), { className: 'other' }).dataset.confirm = 'The other one?'
    $('a + a').remove()
  })
  await expect.poll(() => questions, { timeout: 20_000 }).toEqual(['The other one?'])
  await settle(page)
  expect(page.url()).not.toContain('#')
})

test('a late part does not ask what the browser has asked', async ({ page, site }) => {
  const release = holdParts(site, ['confirm.js'])
  const questions = []
  page.on('dialog', (dialog) => (questions.push(dialog.message()), release(), dialog.accept()))
  await visit(page, site, formOf('', 'data-confirm').replace('<button', '<button data-confirm'))
  await page.getByText('Save').click({ noWaitAfter: true })
  await expect.poll(() => postsOf(site), { timeout: 20_000 }).toEqual([''])
  expect(questions).toEqual(['Are you sure?'])
  await expect(page.locator('dialog')).toHaveCount(0)
})

test('each form’s button waits, with its own value and before its own listeners', async ({
  page,
  site,
}) => {
  const release = holdParts(site, ['number.js'])
  const form = formOf(PRICE).replace('<button', '<button name="do" value="draft"')
  await visit(page, site, form + form.replaceAll('sink', 'other'))
  await page.evaluate(() =>
    document.addEventListener('click', ({ target }) => {
      log.push(target.form.elements.price.type)
      setTimeout(() => (target.disabled = true))
    }),
  )
  for (const button of await page.getByText('Save').all()) await button.click({ noWaitAfter: true })
  release()
  await expect.poll(() => postsOf(site)).toEqual(['price=1234.5&do=draft', 'price=1234.5&do=draft'])
  expect(await logOf(page)).toEqual(['hidden', 'hidden'])
})

test('an early Cancel closes its modal, and a stalled language leaves English', async ({
  page,
  site,
}) => {
  const release = holdParts(site, ['container.js'])
  holdParts(site, ['de.js'])
  await visit(page, site, `<div id="modal"><a href="about:blank">Cancel</a></div>${LIST}`, {
    ...AUTO,
    root: 'lang="de"',
  })
  await page.getByText('Cancel').click({ noWaitAfter: true })
  release()
  await expect(page.locator('#modal')).toHaveCount(0)
  await expect(page.getByRole('button', { name: 'Notifications, 1 unread' })).toBeVisible()
})

test('a form waits for its field, and typed text is kept', async ({ page, site }) => {
  const release = holdParts(site)
  await visit(page, site, formOf(PRICE))
  await page.getByLabel('Price').fill('$2,500.5')
  await page.keyboard.press('Enter')
  await settle(page)
  expect(postsOf(site)).toEqual([])
  release()
  await expect.poll(() => postsOf(site)).toEqual(['price=2500.50'])
})

test('a held form is not sent if its text turns out to be invalid', async ({ page, site }) => {
  const release = holdParts(site)
  await visit(page, site, formOf(PRICE))
  await page.getByLabel('Price').fill('1.5k')
  await page.keyboard.press('Enter')
  release()
  await expect(page.locator('input:invalid')).toBeFocused()
  await settle(page)
  await expect(page.getByLabel('Price')).toHaveValue('1.5k')
  expect(postsOf(site)).toEqual([])
})

test('a form whose part never comes is sent as with script off', async ({ page, site }) => {
  holdParts(site, ['number.js'])
  await visit(page, site, formOf(PRICE))
  await page.getByLabel('Price').fill('2,500')
  await page.keyboard.press('Enter')
  await expect.poll(() => postsOf(site), { timeout: 20_000 }).toEqual(['price=2%2C500'])
})

test('an early click on a modal link opens the modal, and a focused select hands its focus on', async ({
  page,
  site,
}) => {
  site.route('/edit', selectWith().replace('<select', '<select autofocus'))
  const release = holdParts(site, ['link.js'])
  await visit(page, site, '<a href="/edit" data-modal-link>Edit</a>')
  await page.getByText('Edit').click({ noWaitAfter: true })
  release()
  await expect(page.getByRole('dialog').locator('input[role=combobox]')).toBeFocused()
})

test('styles apply before a behaviour attaches, and nothing moves', async ({ page, site }) => {
  site.route(
    '/page.css',
    '* { box-sizing: border-box } div { padding: 6px } .auto { width: auto !important }',
  )
  const cities = '<option>Bern<option>Copenhagen<option>Oslo'
  const release = holdParts(
    site,
    FILES.filter((file) => file.endsWith('.css')),
  )
  await visit(
    page,
    site,
    `<link rel="stylesheet" href="/page.css"><main><h1>Order</h1>${LIST}<p>${PRICE} <i>a</i></p><p><select class="auto" aria-label="City" data-autocomplete>${cities}</select> <i>b</i></p>
    <select aria-label="Stops" multiple data-autocomplete>${cities}</select><div data-editable aria-label="Note"></div><i>c</i></main>`,
  )
  const places = () =>
    page.locator('i').evaluateAll((marks) => marks.map((one) => [one.offsetLeft, one.offsetTop]))
  await settle(page)
  const before = await places()
  await expect(page.locator('.graft-stand-in, .graft-notifications, [style]')).toHaveCount(0)
  release()
  await expect(
    page.locator('.graft-stand-in, .graft-notifications, div[role=textbox]'),
  ).toHaveCount(4)
  await expect(page.getByText('Welcome').first()).toBeVisible()
  expect(await places()).toEqual(before)
  await expectAccessible(page)
})

test('it works from another origin, with CORS', async ({ page, site }) => {
  const cdn = await startSite({ 'Access-Control-Allow-Origin': '*' })
  const policy = `default-src 'self' ${cdn.origin}; require-trusted-types-for 'script'`
  const body = pageOf(PRICE, AUTO).replace('/dist/', `${cdn.origin}/dist/`)
  site.route('/', { headers: { 'Content-Security-Policy': policy }, body })
  await page.goto(site.origin)
  await expect(page.getByLabel('Price')).toHaveValue('1,234.50')
  expect(site.parts()).toEqual([])
  cdn.stop()
})

test('beside graft.js, a bundle or itself, nothing attaches twice', async ({
  page,
  site,
  open,
}) => {
  site.route('/app.js', await bundle({ 'app.js': "import 'graftkit/register'" }))
  const second = AUTO_SCRIPT.replace('.js', '.js?again')
  for (const { head } of [
    { head: CLASSIC_SCRIPT + AUTO_SCRIPT },
    withModule(),
    { head: AUTO_SCRIPT + second },
  ]) {
    await open(`<link rel="stylesheet" href="/dist/graft.css">${selectWith()}${DELETE}${LIST}`, {
      head,
    })
    await page.getByText('Delete').click()
    await settle(page)
    await expect(
      page.locator('dialog, [data-graft-combobox], .graft-notifications-toggle'),
    ).toHaveCount(3)
    await page.getByRole('button', { name: 'OK' }).click()
    await expect(page).toHaveURL(/#deleted/)
    if (head.startsWith(CLASSIC_SCRIPT)) expect(site.parts()).toEqual([])
  }
  expect(site.parts().filter((file) => file.endsWith('.css'))).toEqual([])
})

test('a script loads what it needs, and configures the kit before it attaches', async ({
  page,
  site,
  open,
}) => {
  site.route(
    '/app.js',
    `import { load } from '/dist/graft-auto.js'
    const { build, defineFieldTransform, toCustom, setMessages } = await load('build', 'fields', 'messages')
    defineFieldTransform('slug', toCustom((text) => text.replaceAll(' ', '-')))
    setMessages({ confirmAccept: 'Do it' })
    await load('nothing').catch(({ message }) => log.push(message))
    build('b', 'click', async () => {
      const { confirmModal, notify } = await Graft.load('modal', 'notifications')
      if (await confirmModal('Go on?')) notify('Done')
    })`,
  )
  await open('<input aria-label="Slug" data-transform="slug" value="a b"><b>Ask</b>', withModule())
  await expect(page.getByLabel('Slug')).toHaveValue('a-b')
  expect(site.parts()).not.toContain('dialog.css')
  await page.getByText('Ask').click()
  await page.getByRole('button', { name: 'Do it' }).click()
  await expect(page.locator('#notifications')).toHaveCSS('position', 'fixed')
  expect(await logOf(page)).toEqual(['Graft load: there is no module "nothing"'])
})

test('messages that a modal carried are shown on a page with no modal', async ({
  page,
  site,
  open,
}) => {
  site.route('/edit', '<form method="post"><button>Save</button></form>')
  site.route('POST /edit', { status: 303, headers: { Location: '/done' } })
  const pages = [pageOf(LIST, AUTO), pageOf('<h1>Done</h1>', AUTO)]
  site.route('/done', () => pages.shift())
  await open('<a href="/edit" data-modal-link>Edit</a>', AUTO)
  await page.getByText('Edit').click()
  await page.getByText('Save').click()
  await expect(page).toHaveURL(/done/)
  await expect(page.locator('.graft-notifications > .new')).toHaveText('Welcome')
})

test('graftkit/modal/register-confirm switches on data-confirm alone', async ({
  page,
  site,
  open,
}) => {
  const code = await bundle({ 'app.js': "import 'graftkit/modal/register-confirm'" })
  expect(code).not.toContain('data-modal-link')
  site.route('/app.js', code)
  await open(DELETE, withModule(''))
  await page.getByText('Delete').click()
  await expect(page.getByRole('alertdialog')).toBeVisible()
})
