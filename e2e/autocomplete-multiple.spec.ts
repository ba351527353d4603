import {
  boxOf,
  chipsOf,
  logChanges,
  optionsOf,
  PLACES,
  removerOf,
  selectWith,
  spokenOf,
} from './support/choices.ts'
import { NO_SCRIPT } from './support/site.ts'
import { ownerOf } from './support/summary.ts'
import { expect, expectAccessible, logOf, settle, test } from './support/test.ts'

const THREE = ['Ann', 'Bo', 'Cy'].map((name) => `<option selected>${name}</option>`).join('')

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key)
}

test('choices are taken by keys, announced, and posted under the select’s name', async ({
  page,
  open,
  site,
}) => {
  site.route('/save', 'Saved')
  await open(selectWith('multiple'))
  await logChanges(page)
  await page.getByText('Owner').click()
  await expect(boxOf(page)).toBeFocused()
  await expect(boxOf(page)).toHaveAccessibleDescription('Chosen: Oslo')
  await page.keyboard.type('be')
  expect(await ownerOf(page)).toEqual(['be', '2', false])
  await press(page, 'ArrowDown')
  await expect(page.locator('[data-graft-active]')).toHaveText('Bern')
  await expectAccessible(page)
  await press(page, 'Enter')
  await expect(spokenOf(page).getByText('Bern added')).toBeAttached()
  await page.keyboard.type('SALEM\n')
  await expect(chipsOf(page)).toHaveText(['Oslo', 'Bern', 'Salem'])
  expect(await logOf(page)).toEqual(['owner_id=1,2', 'owner_id=1,2,6'])
  await expectAccessible(page)
  expect(site.requestsTo('/save')).toEqual([])
  await press(page, 'Enter')
  await expect
    .poll(() => site.requestsTo('/save')[0]?.body)
    .toBe('owner_id=1&owner_id=2&owner_id=6')
})

test('the list stays open without a text, marks what is chosen, and toggles', async ({
  page,
  open,
}) => {
  await open(selectWith('multiple'))
  await page.evaluate(() =>
    addEventListener('graft:autocomplete-change', ({ detail }) => log.push(detail)),
  )
  await boxOf(page).click()
  await optionsOf(page).getByText('Bern').click()
  await expect(page.getByRole('option', { selected: true })).toHaveText(['Bern', 'Oslo'])
  await optionsOf(page).getByText('Oslo').click()
  await optionsOf(page).getByText('Bangor').click({ force: true })
  await press(page, 'ArrowUp', 'Tab')
  expect(await ownerOf(page)).toEqual(['', '1', true])
  const bern = { id: '1', label: 'Bern' }
  expect(await logOf(page)).toEqual([
    { ...bern, choices: [bern, { id: '2', label: 'Oslo' }] },
    { id: null, label: null, choices: [bern] },
  ])
})

test('text that is left is taken if it is one label, and otherwise kept and flagged', async ({
  page,
  open,
}) => {
  await open(selectWith('multiple'))
  for (const [text, expected] of [
    ['oslo', ['', '2', true]],
    [' bérn ', ['', '1,2', true]],
    ['Portland', ['Portland', '1,2', false]],
    ['Bangor', ['Bangor', '1,2', false]],
    ['Sal', ['Sal', '1,2', false]],
  ]) {
    await boxOf(page).fill(text)
    await press(page, 'Tab')
    await expect.poll(() => ownerOf(page)).toEqual(expected)
  }
  await expect(page.locator('[data-graft-frame] + .graft-field-problem')).toHaveText(
    'Choose one from the list.',
  )
  await expectAccessible(page)
  await boxOf(page).fill('')
  await expect(page.locator('.graft-field-problem')).toHaveCount(0)
})

test('a chip that starts a new line does not take the click from a button', async ({
  page,
  open,
  site,
}) => {
  site.route('/save', 'Saved')
  site.route('/page.css', 'select { display: block; width: 200px }')
  await open(`<link rel="stylesheet" href="/page.css">${selectWith('multiple')}`)
  await boxOf(page).fill('Salem')
  await page.keyboard.press('Escape')
  await page.getByText('Save').click({ delay: 100 })
  await expect.poll(() => site.requestsTo('/save')[0]?.body).toBe('owner_id=2&owner_id=6')
})

test('hundreds of chips scroll above the text, and keys reach across them', async ({
  page,
  open,
}) => {
  const options = Array.from(
    { length: 151 },
    (_, index) => `<option selected>Item ${index}</option>`,
  )
  await open(selectWith('multiple', options.join('')))
  await boxOf(page).focus()
  await press(page, 'Backspace', 'Backspace', 'Backspace')
  await expect(removerOf(page, 'Item 149')).toBeFocused()
  await expect(removerOf(page, 'Item 149')).toBeInViewport()
  await expect(chipsOf(page)).toHaveCount(150)
  expect((await page.locator('[data-graft-frame]').boundingBox()).height).toBeLessThan(250)
  await expectAccessible(page)
})

test('a chip with a namesake names its group', async ({ page, open }) => {
  await open(selectWith('multiple'))
  await page.evaluate(
    () => void ($('select').options[4].selected = $('select').options[5].selected = true),
  )
  await expect(chipsOf(page)).toHaveText(['Oslo', 'Portland (Oregon)', 'Salem'])
})

test('Backspace reaches the last chip first, and a held one deletes none', async ({
  page,
  open,
}) => {
  await open(selectWith('multiple', THREE))
  await boxOf(page).fill('x')
  for (let repeat = 0; repeat < 4; repeat++) await page.keyboard.down('Backspace')
  await page.keyboard.up('Backspace')
  await expect(boxOf(page)).toBeFocused()
  for (let repeat = 0; repeat < 4; repeat++) await page.keyboard.down('Backspace')
  await page.keyboard.up('Backspace')
  await expect(removerOf(page, 'Cy')).toBeFocused()
  await expectAccessible(page)
  await press(page, 'Backspace')
  await expect(boxOf(page)).toBeFocused()
  await expect(spokenOf(page).getByText('Cy removed')).toBeAttached()
  expect(await ownerOf(page)).toEqual(['', 'Ann,Bo', true])
})

for (const [dir, back, on] of [
  ['ltr', 'ArrowLeft', 'ArrowRight'],
  ['rtl', 'ArrowRight', 'ArrowLeft'],
]) {
  test(`arrows move among the chips, ${dir}`, async ({ page, open }) => {
    await open(selectWith(`multiple dir="${dir}"`, THREE))
    await page.evaluate(() => $('select').addEventListener('blur', () => log.push('blur')))
    const [first, second] = await Promise.all(
      [0, 1].map((at) => chipsOf(page).nth(at).boundingBox()),
    )
    expect(first.x < second.x).toBe(dir === 'ltr')
    await boxOf(page).focus()
    await press(page, back, back, back, back, on)
    await expect(removerOf(page, 'Bo')).toBeFocused()
    await press(page, 'Enter')
    await expect(removerOf(page, 'Cy')).toBeFocused()
    await press(page, 'Home', 'Delete', 'b')
    await expect(boxOf(page)).toBeFocused()
    expect([await ownerOf(page), await logOf(page)]).toEqual([['b', 'Cy', false], []])
  })
}

test('required, with or without a selected prompt', async ({ page, open }) => {
  for (const prompt of ['', '<option value="" selected>Choose</option>']) {
    await open(selectWith('multiple required', `${prompt}<option value="1">Bern</option>`))
    await expect(chipsOf(page)).toHaveCount(0)
    await page.getByText('Save').press('Enter')
    await expect(boxOf(page)).toBeFocused()
    await expect(boxOf(page)).toHaveAttribute('aria-invalid', 'true')
    await page.keyboard.type('bern\n')
    await expect.poll(() => ownerOf(page)).toEqual(['', '1', true])
    await expect(page.locator('.graft-field-problem')).toHaveCount(0)
  }
})

test('a disabled select, fieldset or option cannot lose a chip', async ({ page, open }) => {
  await open(
    `<fieldset>${selectWith('multiple disabled', `${THREE}<option value="d" selected disabled>Di</option>`)}</fieldset>`,
  )
  await expect(page.locator('[data-graft-frame] :enabled')).toHaveCount(0)
  await expectAccessible(page)
  await page.evaluate(() => void ($('select').disabled = false))
  await expect(page.locator('.graft-chip-remove:enabled')).toHaveCount(3)
  await page.evaluate(() => void ($('fieldset').disabled = true))
  await expect(page.locator('[data-graft-frame] :enabled')).toHaveCount(0)
})

test('data-max-choices stops the person, and flags a script', async ({
  page,
  open,
  expectError,
}) => {
  await open(selectWith('multiple data-max-choices="2"'))
  await boxOf(page).click()
  await optionsOf(page).getByText('Bern').click()
  await expect(page.locator('.graft-autocomplete > p')).toHaveText('Choose at most 2.')
  await optionsOf(page).getByText('Salem').click({ force: true })
  await expectAccessible(page)
  await boxOf(page).fill('Salem')
  await press(page, 'Tab')
  await expect(page.locator('.graft-field-problem')).toHaveText('Choose at most 2.')
  expect(await ownerOf(page)).toEqual(['Salem', '1,2', false])
  await boxOf(page).fill('')
  await page.evaluate(() => void ($('select').dataset.maxChoices = 1))
  expect(await ownerOf(page)).toEqual(['', '1,2', false])
  await removerOf(page, 'Bern').click()
  expect(await ownerOf(page)).toEqual(['', '2', true])
  expectError(/data-max-choices accepts a whole number, 1 or more, not "few"/)
  await page.evaluate(() => void ($('select').dataset.maxChoices = 'few'))
})

test('it follows scripts and a reset, and fires nothing for them', async ({ page, open }) => {
  await open(selectWith('multiple'))
  await logChanges(page)
  for (const [script, labels] of [
    ['select.options[0].selected = true', ['Oslo', 'Bern']],
    ["select.value = '6'", ['Salem']],
    ["select.add(new Option('<b>Rome', '9', false, true))", ['Salem', '<b>Rome']],
    ["select.options[6].text = 'Roma'", ['Salem', 'Roma']],
    ['select.options[6].remove()', ['Salem']],
    ['select.selectedIndex = -1', []],
    ['Graft.autocomplete(select).choices = [{ id: 1 }, { id: 6 }, { id: 77 }]', ['Bern', 'Salem']],
    ['select.form.reset()', ['Oslo']],
  ]) {
    await page.evaluate(`{ const select = $('select'); void (${script}) }`)
    await expect(chipsOf(page), script).toHaveText(labels)
  }
  await removerOf(page, 'Oslo').click()
  await boxOf(page).fill('nowhere')
  await page.getByText('Reset').press('Enter')
  await expect(chipsOf(page)).toHaveText(['Oslo'])
  expect([await ownerOf(page), await logOf(page)]).toEqual([['', '2', true], ['owner_id=']])
})

test('a copy of the page keeps the choices, and a new row does not', async ({ page, open }) => {
  await open(selectWith('multiple'))
  await removerOf(page, 'Oslo').click()
  await page.keyboard.type('salem\n')
  await boxOf(page).click()
  await page.evaluate(() => $('form').replaceWith($('form').cloneNode(true)))
  await expect(chipsOf(page)).toHaveText(['Salem'])
  await expect(page.locator('.graft-autocomplete')).toHaveCount(0)
  expect(await ownerOf(page)).toEqual(['', '6', true])
  await page.evaluate(() => {
    const row = $('form').cloneNode(true)
    row.querySelector('select').name = 'other'
    $('form').replaceWith(row)
  })
  await expect(chipsOf(page)).toHaveText(['Oslo'])
})

test('it follows `multiple`, and destroy() leaves the select as it was', async ({ page, open }) => {
  await open(selectWith())
  await page.evaluate(() => void ($('select').multiple = true))
  await expect(chipsOf(page)).toHaveText(['Oslo'])
  await page.evaluate(() => Graft.autocomplete($('select')).destroy())
  await expect(page.locator('[data-graft-frame], [aria-hidden], .graft-stand-in')).toHaveCount(0)
  await expect(page.getByRole('listbox')).toHaveValues(['2'])
})

test('inside its label, chips are no part of its name', async ({ page, open }) => {
  await open(
    `<main><h1>Form</h1><label>Owner <select multiple data-autocomplete>${PLACES}</select></label></main>`,
  )
  await boxOf(page).click()
  await optionsOf(page).getByText('Bern').click()
  await removerOf(page, 'Oslo').click()
  await expect(chipsOf(page)).toHaveText(['Bern'])
  await expect(boxOf(page)).toBeFocused()
  await expectAccessible(page)
})

test('Escape closes the list, and leaves a modal open', async ({ page, open }) => {
  await open(`<div id="modal">${selectWith('multiple')}</div>`)
  await boxOf(page).click()
  await press(page, 'Escape', 'Backspace', 'Escape')
  await settle(page)
  await expect(boxOf(page)).toBeFocused()
})

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true })
  test.skip(({ browserName }) => browserName !== 'chromium', 'Its driver has no touch.')

  test('a tap takes and removes, and removing brings up no keyboard', async ({ page, open }) => {
    await open(selectWith('multiple'))
    await removerOf(page, 'Oslo').tap()
    await expect(boxOf(page)).not.toBeFocused()
    await boxOf(page).tap()
    await optionsOf(page).getByText('Salem').tap()
    expect(await ownerOf(page)).toEqual(['', '6', true])
  })
})

test.describe('with script off', () => {
  test.use({ javaScriptEnabled: false })

  test('it is a plain multiple select', async ({ page, open }) => {
    await open(selectWith('multiple'), NO_SCRIPT)
    expect(await page.getByLabel('Owner').selectOption(['Bern', 'Salem'])).toEqual(['1', '6'])
  })
})
