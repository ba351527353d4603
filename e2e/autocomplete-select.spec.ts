import { NO_SCRIPT } from './support/site.ts'
import { formAround, ownerOf } from './support/summary.ts'
import { expect, expectAccessible, logOf, test } from './support/test.ts'

const OPTIONS = `<option value="">Choose</option><option value="1">New Łódź</option><option value="2" selected>Zoë</option>
  <optgroup label="More"><option value="3">Lodz</option><option value="4" disabled>Lodger</option></optgroup>`
const selectOf = (options = OPTIONS, attributes = '') =>
  formAround(
    `<select id="owner" name="owner_id" data-autocomplete ${attributes}>${options}</select>`,
  )
const boxOf = (page) => page.getByRole('combobox', { name: 'Owner' })

test('it matches without regard to case or accents, and the select stays the control', async ({
  page,
  open,
}) => {
  await open(selectOf())
  await page.evaluate(() => addEventListener('change', ({ target }) => log.push(target.value)))
  expect(await ownerOf(page)).toEqual(['Zoë', '2', true])
  await page.getByText('Owner').click()
  await expect(boxOf(page)).toBeFocused()
  await page.keyboard.press('Alt+ArrowDown')
  await expect(page.getByRole('option')).toHaveText(['New Łódź', 'Zoë', 'Lodz', 'Lodger'])
  await expectAccessible(page)
  await boxOf(page).fill('LÖD')
  await expect(page.getByRole('option')).toHaveText(['Lodz', 'Lodger', 'New Łódź'])
  expect(await ownerOf(page)).toEqual(['LÖD', '2', false])
  await page.getByRole('option').last().click()
  expect(await ownerOf(page)).toEqual(['New Łódź', '1', true])
  expect(await logOf(page)).toEqual(['1'])
  await page.getByText('Reset').click()
  expect(await ownerOf(page)).toEqual(['Zoë', '2', true])
})

test('it follows a script, and survives a copy of the page', async ({ page, open }) => {
  await open(selectOf())
  await page.evaluate(() => void ($('select').value = '3'))
  await page.evaluate(() => $('form').replaceWith($('form').cloneNode(true)))
  await expect(boxOf(page)).toHaveValue('Lodz')
  await page.evaluate(() => $('select').append(new Option('Oslo', '9', false, true)))
  expect(await ownerOf(page)).toEqual(['Oslo', '9', true])
  await page.evaluate(() => void ($('select').disabled = true))
  await expect(boxOf(page)).toBeDisabled()
})

test('it follows every way of selecting from script, and new options', async ({ page, open }) => {
  await open(selectOf())
  const after = async (change) => (await page.evaluate(`void (${change})`), ownerOf(page))
  expect(await after("$('select').selectedIndex = 1")).toEqual(['New Łódź', '1', true])
  expect(await after("$('select').options[3].selected = true")).toEqual(['Lodz', '3', true])
  expect(await after("Graft.autocomplete($('select')).choice = { id: 2, label: 'Other' }")).toEqual(
    ['Zoë', '2', true],
  )
  await boxOf(page).fill('z')
  await page.evaluate(() =>
    $('select').replaceChildren(new Option('Oslo', '8'), new Option('Zürich', '9')),
  )
  await expect(page.getByRole('option')).toHaveText(['Zürich'])
  expect(await ownerOf(page)).toEqual(['z', '8', false])
  await boxOf(page).fill('zurich')
  await page.keyboard.press('Tab')
  expect(await ownerOf(page)).toEqual(['Zürich', '9', true])
  await boxOf(page).press('ArrowDown')
  await page.keyboard.press('Tab')
  expect(await ownerOf(page)).toEqual(['Zürich', '9', true])
})

test('a required select that is emptied blocks the form, and leads to the text', async ({
  page,
  open,
}) => {
  await open(
    selectOf('<option value=""></option><option value="1" selected>One</option>', 'required'),
  )
  await boxOf(page).fill('')
  await page.getByText('Save').press('Enter')
  await expect(boxOf(page)).toBeFocused()
  await expect(boxOf(page)).toHaveAttribute('aria-invalid', 'true')
  expect(await ownerOf(page)).toEqual(['', '', false])
})

test('of 10,000 options, one page is drawn', async ({ page, open }) => {
  await open(
    selectOf(
      Array.from(
        { length: 10_000 },
        (_, index) => `<option value="${index}">Item ${9999 - index}`,
      ).join(''),
    ),
  )
  await boxOf(page).fill('item 1')
  await expect(page.locator('.graft-autocomplete li')).toHaveCount(20)
  await page.keyboard.press('Tab')
  expect(await ownerOf(page)).toEqual(['Item 1', '9998', true])
})

test.describe('with script off', () => {
  test.use({ javaScriptEnabled: false })

  test('it is a plain select', async ({ page, open }) => {
    await open(selectOf(), NO_SCRIPT)
    expect(await boxOf(page).selectOption('Lodz')).toEqual(['3'])
  })
})
