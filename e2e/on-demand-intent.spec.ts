// dist/graft-auto.js fetches a confirmation, a modal link and an empty list only when they are wanted.
import { AUTO_SCRIPT, held, pageOf, SINK } from './support/site.ts'
import { expect, settle, test } from './support/test.ts'

const AUTO = { head: AUTO_SCRIPT }
const PAGE = `<main><h1>Order</h1><p><a href="#deleted" data-confirm="Sure?">Delete</a>
  <p><a href="/edit" data-modal-link>Edit</a><p><input aria-label="Again" data-confirm="password"></p>
  <button aria-controls="menu">Menu</button><button aria-controls="notifications">Bell</button>
  <ol id="notifications">
  </ol><i>End</i></main>`

test('an untouched page fetches no part, nor does one whose other controls are used', async ({
  page,
  site,
  open,
}) => {
  await open(PAGE, AUTO)
  await page.getByLabel('Again').fill('secret')
  await page.getByLabel('Again').click()
  await page.getByText('Menu').click()
  await settle(page)
  expect(site.parts()).toEqual([])
})

const INTENTS = {
  'a pointer': (link) => link.hover(),
  'the focus': (link) => link.focus(),
  'a press': (link) => link.dispatchEvent('pointerdown'),
}

for (const [intent, show] of Object.entries(INTENTS)) {
  test(`${intent} fetches the part of its element alone`, async ({ page, site, open }) => {
    await open(PAGE, AUTO)
    await show(page.getByText('Delete'))
    await expect.poll(() => site.parts()).toContain('confirm.js')
    await settle(page)
    expect(site.parts()).not.toContain('link.js')
    await show(page.getByText('Edit'))
    await expect.poll(() => site.parts()).toContain('link.js')
    expect(site.parts()).not.toContain('list.js')
  })
}

test('a script’s click and submit, which show no intent first, are asked about', async ({
  page,
  site,
  open,
}) => {
  site.route('/save', 'Saved')
  const form = `<form method="post" action="/save" target="sink"><button name="do" data-confirm>Save</button></form>${SINK}`
  const actions = ["$('button').click()", "$('form').requestSubmit($('button'))"]
  for (const [index, action] of actions.entries()) {
    await open(form, AUTO)
    await page.evaluate(action)
    await page.getByRole('button', { name: 'OK' }).click()
    // Opening the next page would cancel a post that has not left yet.
    await expect.poll(() => site.requestsTo('/save')).toHaveLength(index + 1)
  }
  expect(site.requestsTo('/save').map(({ body }) => body)).toEqual(['do=', 'do='])
})

test('an empty list comes with its first item, and moves nothing', async ({ page, open }) => {
  await open(PAGE, AUTO)
  const place = () => page.locator('i').evaluate((mark) => mark.offsetTop)
  const before = await place()
  await page.evaluate(() => $('ol').append(html('<li>Saved</li>')))
  await expect(page.locator('.graft-notifications > .new')).toBeVisible()
  await expect(page.getByText('Bell')).toHaveAttribute('data-unread', '1')
  expect(await place()).toBe(before)
})

test('the first click on the page’s own button for an empty list opens it', async ({
  page,
  open,
}) => {
  await open(PAGE, AUTO)
  await page.evaluate(() => $('[aria-controls=notifications]').click())
  await expect(page.getByText('Bell')).toHaveAttribute('aria-expanded', 'true')
})

test('a click and a submit search nothing, before the part has come and after', async ({
  page,
  open,
}) => {
  const buttons = '<button type="button" data-confirm>Delete</button>'.repeat(50)
  await open(
    `<form><input name="price" value="1" data-transform="money"><button>Save</button></form>${buttons}`,
    AUTO,
  )
  await expect(page.locator('[data-graft-format]')).toHaveCount(1)
  const searches = () =>
    page.evaluate(() => {
      const found = []
      const natives = [Document, Element].flatMap(({ prototype }) =>
        ['querySelector', 'querySelectorAll'].map((name) => [prototype, name, prototype[name]]),
      )
      const [form] = document.forms
      form.onsubmit = (event) => (event.preventDefault(), found.push('sent'))
      for (const [prototype, name, native] of natives)
        prototype[name] = function (selector) {
          found.push(selector)
          return native.call(this, selector)
        }
      form.lastElementChild.click()
      form.requestSubmit()
      for (const [prototype, name, native] of natives) prototype[name] = native
      return found
    })
  expect(await searches()).toEqual(['sent', 'sent'])
  await page.getByText('Delete').first().click()
  await page.getByText('Cancel').click()
  expect(await searches()).toEqual(['sent', 'sent'])
})

test('Escape takes back a click that is waiting for its part', async ({ page, site, open }) => {
  const late = held(undefined)
  site.route('/dist/auto/confirm.js', late)
  await open(PAGE, AUTO)
  await page.getByText('Delete').click()
  await page.keyboard.press('Escape')
  late.release()
  await settle(page)
  await expect(page.locator('dialog')).toHaveCount(0)
  await page.getByText('Delete').click()
  await expect(page.getByRole('alertdialog')).toBeVisible()
})

test('of two quick presses, only the later one is asked about', async ({ page, open }) => {
  await open(
    '<a href="#a" data-confirm="First?">A</a> <a href="#b" data-confirm="Second?">B</a>',
    AUTO,
  )
  await page.evaluate(() => document.querySelectorAll('a').forEach((link) => link.click()))
  await expect(page.getByRole('alertdialog', { name: 'Second?' })).toBeVisible()
  await expect(page.locator('dialog')).toHaveCount(1)
})

test('an Enter that waits for a part sends an image button as the browser does', async ({
  page,
  site,
}) => {
  const late = held(undefined)
  site.route('/save', 'Saved')
  site.route('/dist/auto/typed.js', late)
  site.route(
    '/',
    pageOf(
      `<form method="post" action="/save" target="sink"><input name="v" data-graft-type="money"><input type="image" name="go" alt="Go"></form>${SINK}`,
      AUTO,
    ),
  )
  await page.goto(site.origin, { waitUntil: 'domcontentloaded' })
  await expect.poll(() => site.parts()).toContain('typed.js')
  await page.getByRole('textbox').fill('5')
  await page.keyboard.press('Enter')
  late.release()
  await expect
    .poll(() => site.requestsTo('/save').map(({ body }) => body))
    .toEqual(['v=5.00&go.x=0&go.y=0'])
})
