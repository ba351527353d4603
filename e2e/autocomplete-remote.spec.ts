import {
  boxOf,
  chipsOf,
  logChanges,
  optionsOf,
  removerOf,
  select2Of,
  selectWith,
  spokenOf,
} from './support/choices.ts'
import { libraryFile } from './support/recipes.ts'
import { pageOf } from './support/site.ts'
import { formAround, json, ownerInput, ownerOf, summaryOf, USERS } from './support/summary.ts'
import { expect, expectAccessible, logOf, settle, test } from './support/test.ts'

const BOB = '<option value="2" selected>Bob</option>'
const NOW = 'data-debounce="0"'
const searchesOf = (site, path = '/users') => site.requestsTo(path).map(({ search }) => search)
const inForm = (markup, extra) => markup.replace('<label', `${extra}<label`)

test.beforeEach(({ site }) => site.route('/users', summaryOf(USERS)))

test('a select searches a server, adds what is taken, and can be emptied and reset', async ({
  page,
  open,
  site,
}) => {
  await open(selectWith(NOW, BOB, '/users'))
  await logChanges(page)
  expect([await ownerOf(page), searchesOf(site)]).toEqual([['Bob', '2', true], []])
  await boxOf(page).fill('a')
  await optionsOf(page).last().click()
  expect(await ownerOf(page)).toEqual(['Ann', '5', true])
  await boxOf(page).fill('alice')
  await page.keyboard.press('Tab')
  await expect.poll(() => ownerOf(page)).toEqual(['Alice', '1', true])
  await page.evaluate(() => $('form').replaceWith($('form').cloneNode(true)))
  await expect.poll(() => ownerOf(page)).toEqual(['Alice', '1', true])
  await boxOf(page).fill('')
  await page.keyboard.press('Tab')
  expect(await ownerOf(page)).toEqual(['', '', true])
  expect(await logOf(page)).toEqual(['owner_id=5', 'owner_id=1', 'owner_id='])
  await page.getByText('Reset').click()
  await expect(page.locator('select option')).toHaveText(['Bob'])
  expect(await ownerOf(page)).toEqual(['Bob', '2', true])
})

test('an empty, required select stays invalid until something is taken', async ({ page, open }) => {
  await open(selectWith(`${NOW} required`, '', '/users'))
  expect(await ownerOf(page)).toEqual(['', '', false])
  await page.evaluate(() => void (Graft.autocomplete($('select')).choice = { id: 9, label: 'Zed' }))
  expect(await ownerOf(page)).toEqual(['Zed', '9', true])
  await boxOf(page).fill('')
  expect(await ownerOf(page)).toEqual(['', '', false])
})

test('a multiple select does the same, and sends no id twice', async ({ page, open }) => {
  await open(selectWith(`${NOW} multiple`, BOB, '/users'))
  await boxOf(page).click()
  await optionsOf(page).getByText('Alice').click()
  await page.keyboard.type('bobby\n')
  await expect(chipsOf(page)).toHaveText(['Bob', 'Alice', 'Bobby'])
  await page.evaluate(() => $('select').add(new Option('Alice Ames', '1')))
  await expect(chipsOf(page)).toHaveText(['Bob', 'Alice Ames', 'Bobby'])
  await page.evaluate(() => $('form').replaceWith($('form').cloneNode(true)))
  await expect.poll(() => ownerOf(page)).toEqual(['', '2,3,1', true])
  await page.getByText('Reset').click()
  await expect(chipsOf(page)).toHaveText(['Bob'])
})

test('what templates make of a bare attribute means the select’s own options', async ({
  page,
  open,
}) => {
  for (const value of ['true', 'True', '1', 'data-autocomplete']) {
    await open(selectWith('', `${BOB}<option value="7">Own</option>`, value))
    await boxOf(page).click()
    await expect(optionsOf(page)).toHaveText(['Bob', 'Own'])
  }
})

test('select2 sends term and page, and keeps the URL’s own query', async ({ page, open, site }) => {
  site.route('/users', select2Of(USERS))
  await open(formAround(ownerInput(`${NOW} data-protocol="select2"`, '/users?kind=all')))
  await boxOf(page).fill('a')
  await expect(optionsOf(page)).toHaveText(['Alice', 'Ann'])
  await page.keyboard.press('ArrowUp')
  await expect(optionsOf(page)).toHaveText(['Alice', 'Ann', 'Ann'])
  expect(searchesOf(site)).toEqual(['?kind=all&term=a&page=1', '?kind=all&term=a&page=2'])
})

test('select2’s groups, disabled entries and markup-like text', async ({ page, open, site }) => {
  const results = [
    { id: '', text: '---' },
    {
      text: '<i>Maine',
      children: [
        { id: 0, text: '<b>Portland' },
        { id: 4, text: 'Bangor', disabled: true },
      ],
    },
    { text: 'Empty', children: [] },
    { id: 'x', text: 'Elsewhere' },
  ]
  site.route('/users', json({ results }))
  await open(selectWith('data-protocol="select2"', '', '/users'))
  await boxOf(page).click()
  await expect(optionsOf(page)).toHaveText(['<b>Portland', 'Bangor', 'Elsewhere'])
  await expect(
    page.getByRole('group', { name: '<i>Maine' }).getByRole('option', { disabled: true }),
  ).toHaveText('Bangor')
  await expectAccessible(page)
  await optionsOf(page).first().click()
  expect(await ownerOf(page)).toEqual(['<b>Portland', '0', true])
})

test('another answer fails, and another protocol is an error', async ({
  page,
  open,
  site,
  expectError,
}) => {
  for (const body of [
    '[[1, "Bob"]]',
    '{"results":[{"id":9007199254740993,"text":"Bob"}]}',
    '<p>Log in',
  ]) {
    site.route('/users', body)
    await open(selectWith('data-protocol="select2"', '', '/users'))
    await boxOf(page).click()
    await expect(page.locator('[data-state=failed]')).toBeVisible()
  }
  expectError(/data-protocol accepts "summary" or "select2", not "select3"/)
  await open(selectWith('data-protocol="select3"', BOB, '/users'))
  await expect(page.getByLabel('Owner')).toHaveJSProperty('localName', 'select')
})

test('data-min-length waits, and says so', async ({ page, open, site }) => {
  await open(selectWith(`${NOW} data-min-length="2"`, '', '/users'))
  await boxOf(page).click()
  await page.keyboard.type('b ')
  await page.keyboard.press('ArrowDown')
  await expect(page.locator('.graft-autocomplete')).toHaveText('Type 2 or more characters.')
  await expect(spokenOf(page)).toHaveText(['Type 2 or more characters.'])
  await expectAccessible(page)
  await page.keyboard.press('Tab')
  await expect(boxOf(page)).toHaveAccessibleDescription('Type 2 or more characters.')
  await boxOf(page).fill('bo')
  await expect(optionsOf(page)).toHaveCount(2)
  expect(searchesOf(site)).toEqual(['?startsWith=bo&limit=20&offset=0'])
})

const COUNTRY =
  '<select name="country" aria-label="Country"><option value="">None</option><option value="u&s" selected>US</option><option value="ca">Canada</option></select>'
const DEPENDS = `${NOW} data-depends-on="country"`

for (const [kind, markup, emptied] of [
  ['an input', formAround(ownerInput(`${DEPENDS} value="Bob" data-value="2"`)), 'owner='],
  ['a select', selectWith(DEPENDS, BOB, '/users'), 'owner_id='],
  ['a multiple select', selectWith(`${DEPENDS} multiple`, BOB, '/users'), 'owner_id='],
]) {
  test(`${kind} sends its parent, and is emptied when that changes`, async ({
    page,
    open,
    site,
  }) => {
    await open(inForm(markup, COUNTRY))
    await boxOf(page).click()
    await expect.poll(() => searchesOf(site).at(-1)).toMatch(/^\?country=u%26s&startsWith=/)
    await page.keyboard.press('Tab')
    // Many a page fires this on load.
    await page.getByLabel('Country').dispatchEvent('change')
    expect((await ownerOf(page))[1]).toBe('2')
    await logChanges(page)
    for (let round = 0; round < 2; round++) {
      await page.getByLabel('Country').selectOption('ca')
      expect(await ownerOf(page)).toEqual(['', '', true])
      await boxOf(page).click()
      await expect.poll(() => searchesOf(site).at(-1)).toMatch(/^\?country=ca&/)
      await page.getByText('Reset').press('Enter')
      await settle(page)
      expect((await ownerOf(page))[1]).toBe('2')
    }
    expect(await logOf(page)).toContain(emptied)
    await expect(spokenOf(page).getByText('Bob removed').first()).toBeAttached()
  })
}

test('emptying runs down a chain, through a searchable parent', async ({ page, open }) => {
  const region = `<select name="region" aria-label="Region" data-autocomplete="/users" data-depends-on="country">${BOB}</select>`
  const country = COUNTRY.replace('<select', '<select data-autocomplete')
  await open(
    inForm(selectWith('multiple data-depends-on="region"', BOB, '/users'), country + region),
  )
  const parent = page.getByRole('combobox', { name: 'Country' })
  await parent.fill('us')
  await parent.press('Tab')
  await expect(removerOf(page, 'Bob')).toBeVisible()
  await parent.fill('canada')
  await parent.press('Tab')
  await expect(chipsOf(page)).toHaveCount(0)
  expect(await page.evaluate(() => `${new URLSearchParams(new FormData($('form')))}`)).toBe(
    'country=ca&region=',
  )
})

test('radios, a second name and several parents are sent as the form sends them', async ({
  page,
  open,
  site,
}) => {
  const parents = `<input type="radio" name="kind" value="a" aria-label="A"><input type="radio" name="kind" value="b" aria-label="B" checked>
    <input name="boss" aria-label="Boss" value="Alice" data-value="1" data-autocomplete="/users" data-submit-as="boss_id">`
  site.route('/staff', json([]))
  await open(inForm(selectWith('data-depends-on="kind boss_id"', BOB, '/staff'), parents))
  await boxOf(page).click()
  await expect.poll(() => searchesOf(site, '/staff')[0]).toMatch(/^\?kind=b&boss_id=1&/)
  await page.getByLabel('Boss').fill('bobby')
  await optionsOf(page).getByText('Bobby').click()
  await expect(boxOf(page)).toHaveValue('')
})

test('a parent that is not there is named in the console', async ({ page, open }) => {
  await open(selectWith('data-depends-on="nation"', BOB, '/users'))
  const warning = page.waitForEvent('console')
  await boxOf(page).click()
  expect((await warning).text()).toContain('data-depends-on names "nation"')
})

test('jQuery can change the parent, and can empty an optional select', async ({ page, site }) => {
  site.route('/jquery.js', libraryFile('jquery/dist/jquery.js'))
  const markup = inForm(selectWith(DEPENDS, BOB, '/users'), COUNTRY)
  site.route('/', {
    headers: { 'Content-Security-Policy': '' },
    body: pageOf(`<script src="/jquery.js"></script>${markup}`),
  })
  for (const script of ["jQuery('[name=country]').val('ca')", "jQuery('#owner').val(null)"]) {
    await page.goto(site.origin)
    await expect(boxOf(page)).toHaveValue('Bob')
    await page.evaluate(`void ${script}.trigger('change')`)
    const sent = await page.evaluate(() => [
      document.forms[0].checkValidity(),
      new FormData(document.forms[0]).get('owner_id'),
    ])
    expect(sent, script).toEqual([true, ''])
  }
})

test(
  'Back does not pair a restored parent with the first record',
  { tag: '@engine' },
  async ({ page, open, site }) => {
    site.route('/next', pageOf('<h1>Next</h1>'))
    await open(`${inForm(selectWith(DEPENDS, BOB, '/users'), COUNTRY)}<a href="/next">Next</a>`)
    await page.getByLabel('Country').press('ArrowDown')
    await page.getByRole('link').click()
    await page.getByRole('heading', { name: 'Next' }).waitFor()
    await page.goBack()
    await expect(page.getByLabel('Country')).toHaveValue('ca')
    await expect.poll(() => ownerOf(page)).toEqual(['', '', true])
  },
)
