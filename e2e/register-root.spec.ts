import { APP_SCRIPT, bundle, hostPage } from './support/recipes.ts'
import { summaryOf, USERS } from './support/summary.ts'
import { expect, settle, test } from './support/test.ts'

const STYLES = '<link rel="stylesheet" href="/dist/graft.css">'
const MONEY = '<input name="price" aria-label="Price" value="1234.5" data-transform="money">'

let kit

/** A page with the kit's functions, and nothing switched on. */
async function openPlain({ page, site }, body) {
  kit ??= await bundle({ 'app.js': "import * as Graft from 'graftkit'\nwindow.Graft = Graft" })
  site.route('/app.js', kit)
  site.route('/', hostPage(body, APP_SCRIPT))
  await page.goto(site.origin)
}

async function openShadow(fixtures, markup, styles = STYLES) {
  await openPlain(
    fixtures,
    `<div id="host"><template shadowrootmode="open">${styles}${markup}</template></div>`,
  )
  await fixtures.page.evaluate(() => {
    window.root = $('#host').shadowRoot
    window.unregister = Graft.register(root)
  })
}

test('it takes a root and what is in it, once, until the last registration ends', async ({
  page,
  site,
}) => {
  await openPlain(
    { page, site },
    `<form data-confirm="Sure?">${MONEY}<button>Go</button></form><p>${MONEY}</p>`,
  )
  const before = await page.locator('body').innerHTML()
  const texts = (action) =>
    page.evaluate(
      `${action}; [...document.querySelectorAll('[data-transform]')].map(({ value }) => value)`,
    )
  expect(await texts("window.first = Graft.register($('form'))")).toEqual(['1,234.50', '1234.5'])
  await page.getByText('Go').click()
  await page.getByText('Cancel').click()
  expect(
    await texts('window.second = Graft.register(); Graft.rebuild(); first(); first()'),
  ).toEqual(['1,234.50', '1,234.50'])
  await expect(page.locator('[name=price]')).toHaveCount(2)
  expect(await texts('second()')).toEqual(['1234.5', '1234.5'])
  expect(await page.locator('body').innerHTML()).toBe(before)
  await expect(page.evaluate(() => Graft.register(null))).rejects.toThrow('a shadow root, not null')
})

test('its cleanup leaves what the script tag has registered', async ({ page, open }) => {
  await open(MONEY)
  await page.evaluate(() => Graft.register(document.body)())
  await expect(page.getByLabel('Price')).toHaveValue('1,234.50')
})

test.describe('in a shadow root', () => {
  test('data-confirm asks, and gives the focus back', async ({ page, site }) => {
    site.route('/delete', 'Deleted')
    await openShadow(
      { page, site },
      '<form method="post" action="/delete"><button data-confirm="Sure?">Delete</button></form>',
    )
    await page.getByText('Delete').click()
    await page.getByText('Cancel').click()
    await expect(page.getByText('Delete')).toBeFocused()
    expect(site.requestsTo('/delete')).toEqual([])
    await page.getByText('Delete').click()
    await page.getByText('OK').click()
    await expect(page.getByText('Deleted')).toBeVisible()
  })

  test('the controls work, and the cleanup takes them off', async ({ page, site }) => {
    site.route('/users', summaryOf(USERS))
    await openShadow(
      { page, site },
      `<form>${MONEY}<input aria-label="Owner" data-autocomplete="/users" data-submit-as="owner">
      <label>City <select name="city" data-autocomplete><option value=""></option><option value="be">Bern</option></select></label>
      <p aria-label="Note" data-editable data-submit-as="note"></p></form>`,
    )
    await page.getByLabel('Price').fill('2500')
    for (const [name, text] of [
      ['Owner', 'Al'],
      ['City', 'b'],
    ]) {
      await page.getByRole('combobox', { name }).fill(text)
      await page.locator('li[role=option]').click()
    }
    await page.getByLabel('Note').pressSequentially('a\nb')
    const values = () => page.evaluate(() => [...new FormData(root.querySelector('form')).values()])
    expect(await values()).toEqual(['2500.00', '1', 'be', 'a\nb'])
    await page.evaluate(() => unregister())
    expect(await values()).toEqual(['2500.00', 'be'])
  })

  test('#modal opens and guards its edits, and a given list shows above it', async ({
    page,
    site,
  }) => {
    await openShadow(
      { page, site },
      `<ol data-notifications id="own"></ol><button aria-controls="own">Bell</button>
      <div id="modal"><form data-modal-guard><h2>Edit</h2><input aria-label="Name"></form></div>`,
    )
    await expect(page.getByLabel('Name')).toBeFocused()
    await page.keyboard.type('Ada')
    await page.evaluate(() => void Graft.notify('Inside', { list: root.querySelector('ol') }))
    await page.locator('dialog #own > li').click()
    await page.evaluate(() => void Graft.notify('Outside'))
    await page.locator('dialog li', { hasText: 'Outside' }).click()
    await expect(page.locator('#notifications > li')).toHaveClass('read')
    await page.getByLabel('Name').press('Escape')
    await page.getByRole('button', { name: 'Discard' }).click()
    await expect(page.locator('dialog')).toHaveCount(0)
    await page.getByText('Bell').click()
    await expect(page.locator('#own > .read')).toBeVisible()
    await expect(page.evaluate(() => Graft.notify('Lost', { list: null }))).rejects.toThrow(
      'list accepts an element',
    )
  })

  test('a linked modal gets its behaviours, and a link redirects', async ({ page, site }) => {
    site.route('/edit', `<form method="post">${MONEY}</form>`)
    site.route('/next', 'Arrived')
    await openShadow({ page, site }, '<a href="/edit" data-modal-link>Edit</a>')
    await page.getByText('Edit').click()
    await expect(page.getByLabel('Price')).toHaveValue('1,234.50')
    await page.keyboard.press('Escape')
    await page.evaluate(() => root.append(html('<a class="auto-redirect" href="/next">Next</a>')))
    await expect(page.getByText('Arrived')).toBeVisible()
  })
})

for (const [name, open, expected] of [
  ['none', (fixtures) => openShadow(fixtures, MONEY), []],
  ['a shadow root’s', (fixtures) => openShadow(fixtures, MONEY + MONEY, ''), ['shadow root']],
  [
    'the page’s',
    async ({ page, site }) => {
      site.route(
        '/',
        `<!doctype html><script src="/dist/graft.js"></script>${MONEY}<ol id="notifications"></ol>`,
      )
      await page.goto(site.origin)
    },
    ['page'],
  ],
]) {
  test(`one warning names a missing stylesheet: ${name}`, async ({ page, site }) => {
    const places = []
    page.on('console', (message) =>
      places.push(...(/this (.*) lacks the stylesheet/.exec(message.text())?.slice(1) ?? [])),
    )
    await page.clock.install()
    await open({ page, site })
    await page.clock.runFor(1200)
    await settle(page)
    expect(places).toEqual(expected)
  })
}

test('transformField(field) without register says what is missing', async ({ page, site }) => {
  await openPlain({ page, site }, MONEY)
  await expect(page.evaluate(() => Graft.transformField($('input')))).rejects.toThrow(
    "needs import 'graftkit/fields/register'",
  )
})
