import { expect } from './test.ts'

export const CONTROLS = `<form id="controls">
  <input id="price" name="price" aria-label="Price" data-transform="cents" data-submit-as="cents" data-value="500">
  <input id="owner" name="owner" aria-label="Owner" value="Bob" data-autocomplete="/users" data-submit-as="owner_id" data-value="2">
  <select id="office" name="office" aria-label="Office" data-autocomplete><option>Oslo<option>Rome</select>
  <div id="note" aria-label="Note" data-editable data-required data-submit-as="note">Hi</div></form>
  <button id="guarded" data-confirm="Sure?">Guarded</button> <a href="/edit" data-modal-link hx-boost="false">Edit</a>
  <a id="redirect" class="auto-redirect" href="/ping" target="sink">Ping</a>
  <ol id="notifications"><li id="flash">Flash</li></ol>`

export const entriesOf = (page) =>
  page.evaluate(() => `${new URLSearchParams(new FormData($('#controls')))}`)

/** Checks each step, so that a failure tells lost keys from lost focus and from a missing list. */
async function searchAndPick(page, name, query, label) {
  const input = page.getByRole('combobox', { name })
  const option = page.getByRole('option', { name: label })
  await input.fill(query)
  await expect(input).toHaveValue(query)
  await expect(input).toBeFocused()
  await expect(option).toBeVisible()
  await option.click()
}

/** Uses each behaviour of CONTROLS, and checks that exactly one copy of it answers. */
export async function expectOneLiveCopy(page) {
  await expect(
    page.locator('dialog:visible, .graft-autocomplete, [data-graft-scroll-lock]'),
  ).toHaveCount(0)
  await expect(page.locator('.graft-notifications-toggle')).toHaveCount(1)
  await expect(page.locator('.graft-stand-in')).toHaveCount(2)
  await page.getByLabel('Price').fill('')
  await page.keyboard.type('1234')
  await expect(page.getByLabel('Price')).toHaveValue('1,234')
  await searchAndPick(page, 'Owner', 'Al', 'Alice')
  await searchAndPick(page, 'Office', 'ro', 'Rome')
  await page.getByLabel('Note').fill('a')
  await page.keyboard.type('\nb')
  await expect(page.locator('.graft-field-problem')).toHaveCount(0)
  expect(await entriesOf(page)).toBe(
    'price=1%2C234.00&cents=123400&owner=Alice&owner_id=1&office=Rome&note=a%0Ab',
  )

  await page.locator('.graft-notifications-toggle').click()
  await expect(page.locator('#notifications')).toContainClass('visible')
  await expect(page.locator('#notifications')).toHaveCSS('position', 'fixed')
  await page.keyboard.press('Escape')
  for (const opener of [page.getByText('Guarded'), page.getByRole('link', { name: 'Edit' })]) {
    await opener.click()
    await expect(page.locator('dialog:modal')).toHaveCount(1)
    await page.keyboard.press('Escape')
    await expect(page.locator('dialog:visible')).toHaveCount(0)
  }
}
