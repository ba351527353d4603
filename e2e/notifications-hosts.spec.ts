import { BOOTSTRAP, hostPage, serveLibraries } from './support/recipes.ts'
import { CLASSIC_SCRIPT } from './support/site.ts'
import { expect, settle, test } from './support/test.ts'

const isOnTop = (locator) =>
  locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect()
    const corners = [left + 12, right - 12].flatMap((x) => [top + 4, bottom - 4].map((y) => [x, y]))
    return corners.every((corner) => element.contains(document.elementFromPoint(...corner)))
  })

test('the limit spares errors and warnings until they are read', async ({ page, open }) => {
  const item = (level, index) => `<li data-level="${level}">${level} ${index}</li>`
  const levels = [...Array(7).fill('error'), 'info', 'warning']
  await open(
    `<ol id="notifications">${levels.map(item).join('')}<li class="error">Django's</li></ol>`,
  )
  const items = page.locator('li')
  await expect(items).toHaveCount(9)
  await page.evaluate(() => void Graft.notify('Newer'))
  await expect(items).toHaveCount(10)
  await items.getByText('warning 8').click()
  await expect(items).toHaveCount(9)
})

test('Bootstrap’s alerts keep their level, and the sign stays off their text', async ({
  page,
  site,
}) => {
  const alerts = (level) =>
    `<li class="alert alert-${level}" role="alert"><b>Text</b></li>`.repeat(6)
  const body = `<ol id="notifications">${alerts('success')}${alerts('danger')}</ol>`
  site.route('/', hostPage(body, serveLibraries(site, ...BOOTSTRAP) + CLASSIC_SCRIPT))
  await page.goto(site.origin)
  await expect(page.locator('.alert-success')).toHaveCount(5)
  await expect(page.locator('.alert-danger')).toHaveCount(6)
  const { sign, indent } = await page.evaluate(() => ({
    sign: getComputedStyle($('.alert-danger'), '::before').content,
    indent: $('.alert-danger b').offsetLeft,
  }))
  expect(sign).toContain('✕')
  expect(indent).toBeGreaterThan(40)
})

test('a toast is above a Bootstrap modal, even from a navbar, and goes home with it', async ({
  page,
  site,
}) => {
  const body = `<nav class="sticky-top"><ol id="notifications"></ol></nav><div class="modal" tabindex="-1"><div class="modal-dialog modal-content">Theirs</div></div>`
  site.route('/', hostPage(body, serveLibraries(site, ...BOOTSTRAP) + CLASSIC_SCRIPT))
  await page.goto(site.origin)
  await page.evaluate(() => (Graft.notify('Saved'), new bootstrap.Modal('.modal').show()))
  await page.getByRole('listitem').click()
  await expect(page.locator('li')).toHaveClass('read')
  await expect(page.getByText('Theirs')).toBeVisible()
  await page.evaluate(() => bootstrap.Modal.getInstance('.modal').hide())
  await expect(page.locator('nav > #notifications')).toHaveCount(1)
})

for (const tag of ['section', 'video']) {
  test(`a toast shows over a fullscreen <${tag}>`, async ({ page, open }) => {
    await open(`<button>Fill</button><${tag} id="full"></${tag}><ol id="notifications"></ol>`)
    await page.evaluate(() => void ($('button').onclick = () => $('#full').requestFullscreen()))
    await page.getByText('Fill').click()
    await page.waitForFunction(() => document.fullscreenElement)
    await page.evaluate(() => void Graft.notify('Saved'))
    await expect(page.locator(':popover-open li')).toBeVisible()
    if (tag === 'section') expect(await isOnTop(page.locator('li'))).toBe(true)
    await page.evaluate(() => document.exitFullscreen())
    await expect(page.locator('body > #notifications')).toHaveCount(1)
  })
}

test('Escape first clears the toasts that cover a small modal', async ({ page, site }) => {
  await page.setViewportSize({ width: 320, height: 256 })
  const modal =
    '<div id="modal"><h2>Edit</h2><input aria-label="Name"><button style="display: block; width: 100%; height: 6rem">Save</button></div>'
  site.route('/', hostPage(modal, CLASSIC_SCRIPT))
  await page.goto(site.origin)
  await page.evaluate(() => void Graft.notify('A draft was kept'))
  const save = page.getByRole('button', { name: 'Save' })
  await settle(page)
  expect(await isOnTop(save)).toBe(false)
  await page.keyboard.press('Escape')
  await expect.poll(() => isOnTop(save)).toBe(true)
  await expect(page.getByLabel('Name')).toBeFocused()
  await page.keyboard.press('Escape')
  await expect(page.locator('dialog')).toHaveCount(0)
  await expect(page.getByRole('button', { name: 'Notifications, 1 unread' })).toBeVisible()
})

const LAST = '<button id="last" style="display: block; width: 100%; height: 3rem">Pay</button>'
const TALL = '<div style="height: 2000px"></div>'

for (const [name, body] of Object.entries({
  'at the end of a long page': TALL + LAST,
  'at the end of a scrolling pane': `<div id="pane" style="position: fixed; inset: 0; overflow: auto">${TALL}${LAST}</div>`,
  'in a fixed bar': `${TALL}${TALL}<div style="position: fixed; inset: auto 0 0">${LAST}</div>`,
})) {
  test(`the bell keeps off a button ${name}`, async ({ page, site }) => {
    await page.setViewportSize({ width: 360, height: 640 })
    site.route(
      '/',
      hostPage(`${body}<ol id="notifications"><li class="read">Old</li></ol>`, CLASSIC_SCRIPT),
    )
    await page.goto(site.origin)
    await page.evaluate(() => ($('#pane') ?? window).scrollTo(0, 2000))
    await expect.poll(() => isOnTop(page.locator('#last'))).toBe(true)
    await page.getByRole('button', { name: /^Notifications/ }).click()
    await expect(page.getByText('Old')).toBeInViewport({ ratio: 1 })
  })
}
