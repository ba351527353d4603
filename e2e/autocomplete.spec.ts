import { devTools } from './support/keyboard.ts'
import { held } from './support/site.ts'
import { formAround, json, ownerInput, ownerOf, summaryOf, USERS } from './support/summary.ts'
import { expect, expectAccessible, logOf, settle, test } from './support/test.ts'

const boxOf = (page) => page.getByRole('combobox', { name: 'Owner' })
const optionsOf = (page) => page.getByRole('option')
const popupOf = (page) => page.locator('.graft-autocomplete')
const queriesTo = (site) => site.requestsTo('/users').map(({ search }) => search)
const MANY = Array.from({ length: 45 }, (_, index) => [index + 1, `User ${index + 1}`])

test.beforeEach(({ site }) => {
  site.route('/users', summaryOf(USERS))
  site.route('/save', 'Saved')
})

test('it asks once for a burst of keys, keeps the URL’s query, and keeps the server’s order', async ({
  page,
  open,
  site,
}) => {
  await page.clock.install({ time: 0 })
  await page.clock.pauseAt(1000)
  await open(formAround(ownerInput('', '/users?team=7')))
  await boxOf(page).pressSequentially('bo')
  await page.clock.runFor(200)
  await expect(optionsOf(page)).toHaveText(['Bobby', 'Bob'])
  expect(queriesTo(site)).toEqual(['?team=7&startsWith=bo&limit=20&offset=0'])
})

test('arrows, Enter and Tab follow the combobox pattern', async ({ page, open, site }) => {
  await open(formAround(ownerInput()))
  await page.evaluate(() =>
    addEventListener('graft:autocomplete-change', ({ detail }) => log.push(detail.id)),
  )
  const active = () =>
    page.evaluate(
      () => document.getElementById($('#owner').getAttribute('aria-activedescendant'))?.textContent,
    )
  await expect(boxOf(page)).toHaveAttribute('aria-expanded', 'false')
  await expectAccessible(page)
  await boxOf(page).press('ArrowDown')
  await expect.poll(active).toBe('Bobby')
  await expect(page.getByRole('status')).toHaveText('Suggestions: 5')
  await expect(page.getByRole('listbox', { name: 'Owner' })).toHaveId(
    await boxOf(page).getAttribute('aria-controls'),
  )
  await expect(page.getByRole('option', { selected: true })).toHaveText('Bobby')
  await expectAccessible(page)
  await page.keyboard.press('ArrowUp')
  await page.keyboard.press('Enter')
  await expect(boxOf(page)).toHaveAttribute('aria-expanded', 'false')
  expect(await ownerOf(page)).toEqual(['Ann', '5', true])
  await page.keyboard.press('ArrowDown')
  await expect.poll(active).toBe('Ann')
  await page.keyboard.press('ArrowUp')
  await page.keyboard.press('Tab')
  await expect(page.getByText('Save')).toBeFocused()
  expect(await ownerOf(page)).toEqual(['Ann', '4', true])
  await boxOf(page).press('Enter')
  await expect
    .poll(() => site.requestsTo('/save').map(({ body }) => body))
    .toEqual(['owner=Ann&owner_id=4'])
  expect(await logOf(page)).toEqual(['5', '4'])
})

test('the id always agrees with the text', async ({ page, open, site }) => {
  await open(formAround(ownerInput('value="Bob" data-value="2"')))
  expect(await ownerOf(page)).toEqual(['Bob', '2', true])
  expect(queriesTo(site)).toEqual([])
  await boxOf(page).press('End')
  await page.keyboard.type('b')
  expect(await ownerOf(page)).toEqual(['Bobb', '', false])
  await page.keyboard.type('y')
  await expect.poll(() => ownerOf(page)).toEqual(['Bobby', '3', true])
  await boxOf(page).fill(' alice ')
  await page.keyboard.press('Tab')
  await expect.poll(() => ownerOf(page)).toEqual(['Alice', '1', true])
  await boxOf(page).fill('Ann')
  await page.keyboard.press('Tab')
  await expect(boxOf(page)).toHaveAccessibleDescription('Choose one from the list.')
  expect(await ownerOf(page)).toEqual(['Ann', '', false])
  await page.getByText('Reset').click()
  expect(await ownerOf(page)).toEqual(['Bob', '2', true])
  await expect(boxOf(page)).not.toHaveAttribute('aria-invalid')
  expect(
    await page.evaluate(
      () => (($('#owner').value = 'Alice'), new FormData($('form')).get('owner_id')),
    ),
  ).toBe('')
  await expect.poll(() => ownerOf(page)).toEqual(['Alice', '1', true])
  await boxOf(page).fill('')
  expect(await ownerOf(page)).toEqual(['', '', true])
})

test('data-free-text makes other text valid, and leaves its case alone', async ({ page, open }) => {
  await open(formAround(ownerInput('data-free-text')))
  await boxOf(page).fill('alice')
  await expect(optionsOf(page)).toHaveCount(1)
  await page.keyboard.press('Tab')
  expect(await ownerOf(page)).toEqual(['alice', '', true])
})

test('a namesake on the next page keeps a label from resolving', async ({ page, open }) => {
  await open(formAround(ownerInput('data-limit="1"')))
  await boxOf(page).fill('Ann')
  await expect(optionsOf(page)).toHaveCount(2)
  expect(await ownerOf(page)).toEqual(['Ann', '', false])
})

const ID = '9007199254740993'
for (const [form, answer] of Object.entries({
  JSON: json([
    [0, 'Zero'],
    [ID, '<b>&</b>'],
    [0, '...'],
  ]),
  HTML: `\ufeff<ul>\n<li data-id="0">Zero</li><li data-id="${ID}">\n  &lt;b>&amp;&lt;/b>\n</li><li data-id="0">...</li></ul>`,
})) {
  test(`in ${form}, labels are text, ids are opaque, and the marker is no option`, async ({
    page,
    open,
    site,
  }) => {
    site.route('/users', answer)
    await open(formAround(ownerInput()))
    await boxOf(page).click()
    await expect(optionsOf(page)).toHaveText(['Zero', '<b>&</b>'])
    await optionsOf(page).last().click()
    expect(await ownerOf(page)).toEqual(['<b>&</b>', ID, true])
    await expect(boxOf(page)).toBeFocused()
  })
}

test('arrowing or scrolling to the end loads the next page', async ({ page, open, site }) => {
  site.route('/users', summaryOf(MANY))
  await open(formAround(ownerInput()))
  await boxOf(page).click()
  await expect(optionsOf(page)).toHaveCount(20)
  await page.keyboard.press('ArrowUp')
  await page.keyboard.press('ArrowDown')
  await expect(page.getByRole('option', { selected: true })).toHaveText('User 21')
  await expect(optionsOf(page)).toHaveCount(40)
  await page.getByRole('listbox').hover()
  // A wheel scrolls what was last painted, which has to hold the second page.
  await settle(page)
  await page.mouse.wheel(0, 2000)
  await expect(optionsOf(page)).toHaveCount(45)
  await expect(popupOf(page).locator('p')).toBeHidden()
  expect(queriesTo(site).map((query) => query.split('offset=')[1])).toEqual(['0', '20', '40'])
})

test('loading and empty are states of their own', async ({ page, open, site }) => {
  const answer = held(json([]))
  site.route('/users', answer)
  await open(formAround(ownerInput()))
  await boxOf(page).fill('z')
  await expect(popupOf(page)).toHaveText('Searching…')
  await expectAccessible(page)
  answer.release()
  await expect(popupOf(page)).toHaveText('No matches')
  await expect(page.getByRole('status')).toHaveText('No matches')
  await expectAccessible(page)
})

for (const [name, answer] of Object.entries({
  'a 500': { status: 500 },
  'a login page': '<!doctype html><ul><li>Home</li></ul><form><input type="password"></form>',
  'malformed JSON': { ...json(), body: '[[1, "Bo' },
  'another shape of JSON': json({ error: 'Log in' }),
  'an id that has lost digits': { ...json(), body: `[[${ID}, "Bob"]]` },
  'no connection': { hangUp: true },
})) {
  test(`${name} gives the failed state, and only a key asks again`, async ({
    page,
    open,
    site,
    expectFailedRequest,
  }) => {
    expectFailedRequest()
    site.route('/users', answer)
    await open(formAround(ownerInput()))
    await boxOf(page).fill('Bo')
    await expect(popupOf(page)).toHaveText('The suggestions could not be loaded.')
    const asked = queriesTo(site).length
    await settle(page)
    expect(queriesTo(site)).toHaveLength(asked)
    site.route('/users', summaryOf(USERS))
    await page.keyboard.press('ArrowDown')
    await expect(optionsOf(page)).toHaveCount(2)
  })
}

test('an older request is aborted', async ({ page, open, site }) => {
  site.route('/users', held(json([])))
  await open(formAround(ownerInput()))
  await page.evaluate(() => {
    const original = fetch
    window.fetch = (url, init) =>
      original(url, init).catch((error) => Promise.reject((log.push(error.name), error)))
  })
  await boxOf(page).fill('A')
  await expect.poll(() => queriesTo(site).length).toBe(1)
  await boxOf(page).fill('B')
  await expect.poll(() => logOf(page)).toEqual(['AbortError'])
})

test('a late answer from a function is never shown or committed, and none opens the list after blur', async ({
  page,
  open,
}) => {
  await open(formAround('<input id="owner">'))
  await page.evaluate(() => {
    window.answers = {}
    const source = (query) => new Promise((resolve) => (answers[query] = resolve))
    Graft.autocomplete($('#owner'), { source, debounce: 0, submitAs: 'owner_id' })
  })
  for (const query of ['A', 'Bob']) {
    await boxOf(page).fill(query)
    await page.waitForFunction((name) => name in answers, query)
  }
  await page.evaluate(() => answers.A([[9, 'Bob']]))
  await expect(popupOf(page)).toHaveText('Searching…')
  await page.keyboard.press('Tab')
  await page.evaluate(() => answers.Bob([[2, 'Bob']]))
  await expect.poll(() => ownerOf(page)).toEqual(['Bob', '2', true])
  await expect(popupOf(page)).toHaveCount(0)
})

test('in a modal the list is not clipped, and Escape closes it first', async ({ page, open }) => {
  await open(`<div id="modal"><form><label>Owner ${ownerInput()}</label></form></div>`)
  await boxOf(page).click()
  const modal = await page.locator('dialog').boundingBox()
  expect((await optionsOf(page).last().boundingBox()).y).toBeGreaterThan(modal.y + modal.height)
  await optionsOf(page).last().click()
  await boxOf(page).click()
  await expect(optionsOf(page)).toHaveCount(2)
  await page.keyboard.press('Escape')
  await expect(popupOf(page)).toHaveCount(0)
  expect(await ownerOf(page)).toEqual(['Ann', '5', true])
  await page.keyboard.press('Escape')
  await expect(page.locator('dialog')).toHaveCount(0)
})

test('the list leaves a scrolling box, follows its input, and flips when there is no room', async ({
  page,
  open,
  site,
}) => {
  site.route(
    '/page.css',
    'div.box { margin-top: calc(100vh - 60px); margin-bottom: 100vh; height: 40px; overflow: auto }',
  )
  await open(
    `<link rel="stylesheet" href="/page.css"><div class="box"><label>Owner ${ownerInput()}</label></div>`,
  )
  const offset = async () =>
    (await popupOf(page).boundingBox()).y - (await boxOf(page).boundingBox()).y
  await boxOf(page).press('ArrowDown')
  await expect(optionsOf(page)).toHaveCount(5)
  await expect(popupOf(page)).toBeInViewport({ ratio: 1 })
  expect(await offset()).toBeLessThan(-100)
  await page.evaluate(() => scrollBy(0, 400))
  await expect.poll(offset).toBeGreaterThan(15)
})

test('keys pressed during a composition are left alone', async ({ page, open, browserName }) => {
  test.skip(browserName !== 'chromium', 'Needs the DevTools protocol')
  await open(formAround(ownerInput()))
  const { compose, imeEnter } = await devTools(page)
  await boxOf(page).press('ArrowDown')
  await expect(page.getByRole('option', { selected: true })).toHaveCount(1)
  await imeEnter()
  await compose('B')
  await expect(optionsOf(page)).toHaveCount(2)
  await page.evaluate(() =>
    addEventListener('keydown', (event) => log.push(event.defaultPrevented)),
  )
  for (const key of ['ArrowDown', 'Escape']) await page.keyboard.press(key)
  expect(await logOf(page)).toEqual([false, false])
  await expect(page.getByRole('option', { selected: false })).toHaveCount(2)
})

test('a copy of the page keeps the choice between equal labels, and destroy() leaves the markup', async ({
  page,
  open,
}) => {
  await open(formAround(ownerInput()))
  await boxOf(page).click()
  await optionsOf(page).last().click()
  await boxOf(page).click()
  await page.evaluate(() => $('form').replaceWith($('form').cloneNode(true)))
  await expect(popupOf(page)).toHaveCount(0)
  expect(await ownerOf(page)).toEqual(['Ann', '5', true])

  const [before, after] = await page.evaluate(() => {
    document.body.replaceChildren(html('<form><input value="Bob" data-value="2"></form>'))
    const markup = document.body.innerHTML
    Graft.autocomplete($('input'), { source: '/users', submitAs: 'id' }).destroy()
    return [markup, document.body.innerHTML]
  })
  expect(after).toBe(before)
})

test('a missing source or a bad option is named', async ({ open, expectError }) => {
  expectError(/autocomplete: it needs a <select>, or an <input> with a URL/)
  expectError(/data-limit accepts a whole number from 1 to 1000, not "0"/)
  await open(`<input data-autocomplete>${ownerInput('data-limit="0"')}`)
})

for (const [attributes, submit] of [
  ['', (page) => page.keyboard.press('Enter')],
  ['data-free-text', (page) => page.getByText('Save').click()],
]) {
  test(`a submit waits for the answer that gives the id ${attributes}`, async ({
    page,
    open,
    site,
  }) => {
    const answer = held(json(USERS))
    site.route('/users', answer)
    await open(formAround(ownerInput(attributes)))
    await boxOf(page).fill('Bob')
    await submit(page)
    answer.release()
    await expect
      .poll(() => site.requestsTo('/save').map(({ body }) => body))
      .toEqual(['owner=Bob&owner_id=2'])
  })
}

test('taking an option is one change, and can be undone', async ({ page, open }) => {
  await open(formAround(ownerInput()))
  await page.evaluate(() => addEventListener('change', ({ target }) => log.push(target.value)))
  await boxOf(page).pressSequentially('Al')
  await optionsOf(page).getByText('Alice').click()
  await page.keyboard.press('Tab')
  expect(await logOf(page)).toEqual(['Alice'])
  await boxOf(page).press('ControlOrMeta+z')
  expect(await ownerOf(page)).toEqual(['Al', '', false])
})
