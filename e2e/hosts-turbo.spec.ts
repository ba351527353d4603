import { CONTROLS, entriesOf, expectOneLiveCopy } from './support/every-behaviour.ts'
import { APP_SCRIPT, bundle, hostPage, recipesFor } from './support/recipes.ts'
import { SINK } from './support/site.ts'
import { summaryOf, USERS } from './support/summary.ts'
import { expect, settle, test } from './support/test.ts'

const HEAD = `<meta name="turbo-refresh-method" content="morph"><meta name="turbo-prefetch" content="false">${APP_SCRIPT}`
const pageWith = (content) =>
  hostPage(`${SINK}<a id="away" href="/away">Away</a><main id="main">${content}</main>`, HEAD)
const pings = (site) => site.requestsTo('/ping').length

let script
test.beforeAll(async () => void (script = await bundle({ 'app.js': recipesFor('Turbo')[0] })))

test.beforeEach(async ({ page, site }) => {
  site.route('/app.js', script)
  site.route('/users', summaryOf(USERS))
  site.route('/ping', 'Pong')
  site.route('/edit', '<h2>Editing</h2><a href="/away">Leave</a>')
  site.route('/away', hostPage('<h1>Elsewhere</h1>', HEAD))
  site.route('/controls', pageWith(CONTROLS))
  site.route(
    '/',
    pageWith(
      '<a href="/controls">Visit</a><turbo-frame id="frame"><a href="/frame">Frame</a></turbo-frame>',
    ),
  )
  await page.goto(site.origin)
})

test('a visit, and Back to a snapshot that caught a modal, a toast and a problem', async ({
  page,
  site,
}) => {
  await page.getByText('Visit').click()
  await expectOneLiveCopy(page)
  await page.getByLabel('Price').fill('12x')
  await page.evaluate(() => $('#notifications').append(html('<li>Late</li>')))
  await page.getByRole('link', { name: 'Edit' }).press('Enter')
  await page.getByText('Leave').click()
  await expect(page.getByText('Elsewhere')).toBeVisible()
  await expect(page.locator('[data-graft-scroll-lock]')).toHaveCount(0)
  await page.goBack()
  await expect(page.locator('.graft-field-problem')).toHaveCount(1)
  expect(site.requestsTo('/controls')).toHaveLength(1)
  expect(await entriesOf(page)).toBe(
    'price=12x&cents=&owner=Alice&owner_id=1&office=Rome&note=a%0Ab',
  )
  await expect(page.locator('#notifications > li')).toHaveClass(['', ''])
  await expect(page.locator('.graft-announcer')).toHaveCount(0)
  await expectOneLiveCopy(page)
  expect(pings(site)).toBe(1)
})

test('an open #modal is live again after Back', async ({ page, site }) => {
  site.route('/controls', pageWith('<div id="modal"><a href="/away">Leave</a></div>'))
  await page.getByText('Visit').click()
  await page.getByText('Leave').click()
  await expect(page.getByText('Elsewhere')).toBeVisible()
  await page.goBack()
  await expect(page.locator('dialog:modal')).toHaveCount(1)
  await page.keyboard.press('Escape')
  await expect(page.locator('dialog')).toHaveCount(0)
})

test('a morphing refresh takes the server’s values, and shows only a new message', async ({
  page,
  site,
}) => {
  async function refresh(content) {
    site.route('/controls', pageWith(content))
    await page.evaluate(
      () =>
        new Promise((resolve) => {
          addEventListener('turbo:morph', () => resolve(), { once: true })
          Turbo.visit(location.href, { action: 'replace' })
        }),
    )
  }
  await page.getByText('Visit').click()
  await expectOneLiveCopy(page)
  await page.locator('#flash').evaluate((item) => item.classList.remove('new'))
  await refresh(`${CONTROLS.replace('500', '700')}<div id="modal" data-keep>Morphed in</div>`)
  await expect(page.locator('dialog:modal')).toHaveCount(1)
  await expect(page.locator('#flash')).toBeHidden()
  expect(await entriesOf(page)).toBe(
    'price=7.00&cents=700&owner=Bob&owner_id=2&office=Oslo&note=Hi',
  )
  await refresh(`${CONTROLS.replace('Flash', 'Saved')}<div id="modal" data-keep></div>`)
  await expect(page.locator('#flash')).toHaveClass('new')
  await expectOneLiveCopy(page)
  expect(pings(site)).toBe(1)
})

for (const [name, selector, typed, expected] of [
  ['a searchable select', '[data-graft-combobox]', 'Oso', 'Oslo'],
  ['an editable', '[data-editable]', 'Hep', 'Help'],
]) {
  test(`a morph keeps the focus, text and caret of someone who types in ${name}`, async ({
    page,
    site,
  }) => {
    const content = (
      flash,
    ) => `<form id="controls"><select name="city" data-autocomplete><option>Bern</option><option>Oslo</option></select><input name="next" value="${flash}">
      <p data-editable data-submit-as="note">Hi</p><textarea name="last">Kept</textarea></form>`
    site.route('/controls', pageWith(content('Old')))
    await page.getByText('Visit').click()
    const control = page.locator(selector)
    await control.focus()
    await page.keyboard.press('ControlOrMeta+a')
    await page.keyboard.type(typed)
    await page.keyboard.press('ArrowLeft')
    for (const flash of ['New', 'Newer']) {
      site.route('/controls', pageWith(content(flash)))
      await page.evaluate(() => Turbo.visit(location.href, { action: 'replace' }))
      await expect(page.locator('[name=next]')).toHaveValue(flash)
      await expect(control).toBeFocused()
    }
    await page.keyboard.type('l')
    expect(await control.evaluate((element) => element.value ?? element.textContent)).toBe(expected)
    const isSelect = expected === 'Oslo'
    await expect
      .poll(() => entriesOf(page))
      .toBe(
        `city=${isSelect ? 'Oslo' : 'Bern'}&next=Newer&note=${isSelect ? 'Hi' : expected}&last=Kept`,
      )
  })
}

test('a frame', async ({ page, site }) => {
  site.route(
    '/frame',
    `<turbo-frame id="frame">${CONTROLS}<a href="/frame">Frame</a></turbo-frame>`,
  )
  for (const loads of [1, 2]) {
    await page.getByText('Frame').click()
    await expect.poll(() => pings(site)).toBe(loads)
    await expectOneLiveCopy(page)
  }
})

test('a stream', async ({ page, site }) => {
  const stream = (action, target, content) =>
    page.evaluate(
      (markup) => Turbo.renderStreamMessage(markup),
      `<turbo-stream action="${action}" target="${target}"><template>${content}</template></turbo-stream>`,
    )
  await stream('update', 'main', `${CONTROLS}<div id="modal" data-keep></div>`)
  await stream('update', 'modal', '<h2>Streamed</h2>')
  await stream('append', 'notifications', '<li>Streamed toast</li>')
  await page.locator('dialog:modal').getByRole('listitem').last().click()
  await stream('update', 'modal', '')
  await stream('replace', 'controls', CONTROLS.split('</form>')[0])
  await settle(page)
  await expectOneLiveCopy(page)
  expect(pings(site)).toBe(1)
})
