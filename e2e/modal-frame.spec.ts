import {
  closeAndReload,
  expectEvents,
  flashOn,
  formOf,
  logEvents,
  pressSave,
  redirect,
  titleWith,
  toastsOf,
} from './support/modal-forms.ts'
import { downloadedBy } from './support/pointer.ts'
import { held, startSite } from './support/site.ts'
import { expect, expectAccessible, settle, test } from './support/test.ts'

const STYLES = `html, body { height: 100%; margin: 0 } nav { position: fixed; width: 150px; height: 100% } .column { margin-left: 160px }
  .tall { height: 1200px } .popup { position: absolute; top: 0 }`
const SCRIPT = `const form = document.forms[0]
  form?.addEventListener('submit', () => (form.elements.token.value = 'scripted'))
  document.querySelector('.more')?.addEventListener('click', ({ target }) => target.parentElement.classList.toggle('tall'))
  document.querySelector('.pick')?.addEventListener('click', () => (document.querySelector('.popup').hidden = false))
  addEventListener('keydown', () => (document.querySelector('.popup').hidden = true))`

const layout = (
  content,
  flash = '',
) => `<!doctype html><html lang="en"><title>New user</title><link rel="stylesheet" href="/site.css">
  <nav>Menu</nav><div class="column">${flash}<section id="content" aria-label="Content">${content}</section></div><div class="popup" hidden>Calendar</div><script src="/site.js"></script>`
const EDITOR = `<h1>Add</h1>${formOf(`${titleWith()}<input type="hidden" name="token">`)}
  <p><button class="more">More</button><button class="pick">Pick</button><a href="/report">Report</a> <a href="about:blank">Cancel</a></p>`

const dialogOf = (page) => page.getByRole('dialog')
const frameOf = (page) => page.frameLocator('dialog iframe')
const linkWith = (attributes) =>
  `<main><h1>Users</h1><a href="/edit" data-modal-link="frame" ${attributes}>Edit</a></main>`

async function openFrame({ page, open }, attributes = '', more = '') {
  await open(linkWith(attributes) + more)
  await logEvents(page)
  await page.getByRole('link', { name: 'Edit' }).click()
  await expect(frameOf(page).getByLabel('Title')).toBeFocused()
}

async function save(page) {
  await page.keyboard.type('Typed')
  await pressSave(frameOf(page))
}

test.beforeEach(({ site }) => {
  site.route('/site.css', STYLES)
  site.route('/site.js', SCRIPT)
  site.route('/edit', layout(EDITOR))
})

test('the frame is named by its page, takes the focus, and is as tall as its content', async ({
  page,
  open,
  site,
}) => {
  await openFrame({ page, open })
  await expect(dialogOf(page)).toHaveAccessibleName('New user')
  await expect(page.locator('iframe')).toHaveAttribute('title', 'New user')
  await expectAccessible(page)
  const height = async () => (await page.locator('iframe').boundingBox()).height
  const first = await height()
  expect(first).toBeLessThan(200)
  await frameOf(page).getByText('More').press('Enter')
  await expect.poll(height).toBeGreaterThan(1200)
  await frameOf(page).getByText('More').press('Enter')
  await expect.poll(height).toBeCloseTo(first, 0)
  await frameOf(page).getByText('Cancel').click()
  await expect(page.getByRole('link', { name: 'Edit' })).toBeFocused()
  await settle(page)
  expect([site.requestsTo('/').length, site.requestsTo('/edit').length]).toEqual([1, 1])
})

test('data-modal-content leaves the part and its popups, and Escape closes one layer', async ({
  page,
  open,
}) => {
  await openFrame({ page, open }, 'data-modal-content="#content"')
  await expect(frameOf(page).getByText('Menu')).toBeHidden()
  const [frame, heading] = await Promise.all(
    [page.locator('iframe'), frameOf(page).getByText('Add')].map((one) => one.boundingBox()),
  )
  expect(heading.x - frame.x).toBeCloseTo(12, 0)
  await frameOf(page).getByText('Pick').click()
  await expect(frameOf(page).getByText('Calendar')).toBeVisible()
  await page.keyboard.press('Escape')
  await expect(frameOf(page).getByText('Calendar')).toBeHidden()
  await page.keyboard.press('Escape')
  await expect(dialogOf(page)).toHaveCount(0)
})

test('a match of data-modal-saved closes it, with a toast on the page loaded afresh', async ({
  page,
  open,
  site,
}) => {
  flashOn(site, '/list', (words) => layout('Rows', words), '<p id="done">User <b>added</b>.</p>')
  await openFrame({ page, open }, 'data-modal-saved="#done"')
  await save(page)
  await expect(toastsOf(page)).toHaveText(['User added.'])
  expect([site.requestsTo('/').length, site.requestsTo('/save')[0].body]).toEqual([
    2,
    'title=Typed&token=scripted',
  ])
  await expectEvents(page, 'success')
})

test('a page behind that has edits stays, and gets the toast', async ({ page, open, site }) => {
  site.route('/save', layout('<p id="done">Added</p>'))
  await openFrame({ page, open }, 'data-modal-saved="#done"', '<input id="note" aria-label="Note">')
  await page.evaluate(() => void ($('#note').value = 'Mine'))
  await save(page)
  await expect(toastsOf(page)).toHaveText(['Added'])
  await expect(page.getByLabel('Note')).toHaveValue('Mine')
})

test('a script’s own post counts when a new match shows', async ({ page, open, site }) => {
  site.route('/edit', layout(EDITOR, '<p class="done">Earlier</p>'))
  site.route(
    '/site.js',
    `document.onsubmit = (event) => {
    event.preventDefault()
    setTimeout(() => document.body.append(Object.assign(document.createElement('p'), { className: 'done', textContent: 'Added' })), 50)
  }`,
  )
  await openFrame({ page, open }, 'data-modal-saved=".done"')
  await save(page)
  await expect(toastsOf(page)).toHaveText(['Added'])
})

test('any other answer is shown, with what it says outside the part, and closing loads the page again', async ({
  page,
  open,
  site,
}) => {
  flashOn(site, '/list', (words) => layout('Rows', words), '<p>Perhaps</p>')
  await openFrame({ page, open }, 'data-modal-content="#content" data-modal-saved="#done"')
  await save(page)
  await expect(frameOf(page).getByText('Rows')).toBeVisible()
  await expect(dialogOf(page).getByRole('status')).toHaveText('Perhaps')
  await expectEvents(page, 'answer')
  await closeAndReload(page)
  expect(site.requestsTo('/')).toHaveLength(2)
})

test('the guard sees its edits, and one that was taken back is none', async ({ page, open }) => {
  await openFrame({ page, open }, 'data-modal-guard')
  await page.keyboard.type('a')
  await page.keyboard.press('Escape')
  await page.getByRole('button', { name: 'Keep editing' }).click()
  await frameOf(page).getByLabel('Title').clear()
  await page.keyboard.press('Escape')
  await expect(page.locator('dialog')).toHaveCount(0)
})

test('the guard asks about a form that has come back filled', async ({ page, open, site }) => {
  site.route('/save', layout(`Taken${formOf(titleWith('Typed'))}`))
  await openFrame({ page, open }, 'data-modal-guard')
  await save(page)
  await frameOf(page).getByText('Taken').waitFor()
  await expect.poll(() => page.evaluate(() => sessionStorage.events)).toBe('answer ')
  await page.keyboard.press('Escape')
  await expect(page.getByRole('button', { name: 'Keep editing' })).toBeVisible()
})

test('a message beside the sign of success is a toast too, unless it is hidden', async ({
  page,
  open,
  site,
}) => {
  site.route('/site.css', '.later { display: none }')
  site.route(
    '/save',
    layout(
      'Rows',
      '<p id="done">Added</p><p role="alert">A file was left out</p><p class="error later">Offline</p>',
    ),
  )
  await openFrame({ page, open }, 'data-modal-saved="#done" data-modal-content="#content"')
  await save(page)
  await expect(toastsOf(page)).toHaveText(['Added', 'A file was left out'])
})

test('an answer that cannot be read is unknown, and the modal still closes', async ({
  page,
  open,
  site,
  expectError,
}) => {
  expectError(/fram/i, { required: false })
  site.route('/save', { headers: { 'X-Frame-Options': 'DENY' }, body: layout('Rows') })
  await openFrame({ page, open })
  await save(page)
  await expect(dialogOf(page).getByRole('status')).toContainText('Check whether it was saved')
  await expectEvents(page, 'answer')
  await closeAndReload(page)
})

test('a post is not cut off by Escape', async ({ page, open, site }) => {
  const late = held(layout('Wrong'))
  site.route('/save', late)
  await openFrame({ page, open })
  await frameOf(page).getByText('Save').click({ noWaitAfter: true })
  await expect.poll(() => site.requestsTo('/save').length).toBe(1)
  await page.mouse.click(5, 5)
  await expect(page.getByRole('alert')).toContainText('still being sent')
  late.release()
  await expect(frameOf(page).getByText('Wrong')).toBeVisible()
})

test('a download leaves the page in the frame', async ({ page, open, site, browserName }) => {
  test.skip(browserName !== 'chromium', 'Playwright hears of no download from a frame in Firefox')
  site.route('/report', {
    headers: { 'Content-Disposition': 'attachment; filename=r.csv' },
    body: '1',
  })
  await openFrame({ page, open })
  expect(await downloadedBy(page, () => frameOf(page).getByText('Report').click())).toBe('r.csv')
  await expect(frameOf(page).getByLabel('Title')).toBeVisible()
})

for (const headers of [
  { 'X-Frame-Options': 'DENY' },
  { 'Content-Security-Policy': "frame-ancestors 'none'" },
]) {
  test(`a page with ${Object.keys(headers)} opens as an ordinary link`, async ({
    page,
    open,
    site,
    expectError,
  }) => {
    expectError(/fram/i, { required: false })
    site.route('/edit', { headers, body: layout(EDITOR) })
    await open(linkWith(''))
    await page.getByText('Edit').click()
    await expect(page).toHaveURL(/edit$/)
  })
}

test('a link that leads to another origin is an ordinary link', async ({
  page,
  open,
  site,
  expectError,
}) => {
  expectError(/fram/i, { required: false })
  const other = await startSite()
  other.route('/', 'Elsewhere')
  site.route('/edit', redirect(other.origin))
  for (const href of [other.origin, '/edit']) {
    await open(linkWith('').replace('/edit', href))
    await page.getByText('Edit').click()
    await expect(page).toHaveURL(other.origin)
  }
  other.stop()
})

test('a page that focuses a field when it is ready, unless one has the focus, gets its way', async ({
  page,
  open,
  site,
}) => {
  const script = held(`document.addEventListener('DOMContentLoaded', () => setTimeout(() =>
    document.querySelector('form :focus') ?? document.querySelector('[name=title]').focus()))`)
  site.route('/ready.js', script)
  site.route(
    '/edit',
    layout(
      `${formOf(`<input aria-label="Tag">${titleWith()}`)}<script defer src="/ready.js"></script>`,
    ),
  )
  await open(linkWith(''))
  await page.getByRole('link', { name: 'Edit' }).click()
  await expect(dialogOf(page)).toHaveAccessibleName('New user')
  script.release()
  await expect(frameOf(page).getByLabel('Title')).toBeFocused()
})

test('a field that the page has focused while it was parsed keeps the focus', async ({
  page,
  open,
  site,
}) => {
  site.route('/site.js', `document.querySelector('[name=title]').focus()`)
  site.route('/edit', layout(formOf(`<input aria-label="Tag">${titleWith()}`)))
  await openFrame({ page, open })
  await settle(page)
  await expect(frameOf(page).getByLabel('Title')).toBeFocused()
})
