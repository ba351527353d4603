import { expect } from '../support/test.ts'
import { test, typeInto } from './servers.ts'

/** Until its part has arrived, the select itself has this role and name. */
const boxOf = (page, name) => page.getByRole('combobox', { name }).and(page.locator('input'))
const optionsOf = (page) => page.locator('.graft-autocomplete').getByRole('option')

async function save(page) {
  const loaded = page.waitForEvent('load')
  await page.getByRole('button', { name: 'Save' }).click()
  await loaded
}

test('selects search the Django admin’s view, and the ids are stored', async ({
  page,
  backendOf,
}) => {
  const backend = await backendOf('Django')
  const stored = () =>
    [
      'select customer_id from shop_order',
      'select customer_id from shop_order_copies order by 1',
      'select tag_id from shop_order_tags order by 1',
    ].map((query) => backend.rowsOf(query).flat())
  await page.goto(`${backend.origin}/login?next=/orders/new`)
  await typeInto(page, { Username: 'ada', Password: 'correct horse' })
  await page.keyboard.press('Enter')

  await boxOf(page, 'Customer').click()
  await expect(optionsOf(page)).toHaveCount(20)
  await page.keyboard.press('ArrowUp')
  await expect(optionsOf(page)).toHaveCount(40)
  await optionsOf(page).getByText('Customer 033').click()
  for (const [name, text, label] of [
    ['Copies', 'customer 099', 'Customer 099'],
    ['Copies', 'customer 007', 'Customer 007'],
    ['Tags', 'urgent', 'Urgent'],
  ]) {
    await boxOf(page, name).fill(text)
    await page.keyboard.press('Enter')
    await expect(page.getByRole('button', { name: `Remove ${label}` })).toBeVisible()
  }
  await save(page)
  expect(stored()).toEqual([[33], [7, 99], [3]])

  await expect(page.locator('#id_copies option')).toHaveCount(2)
  await expect(boxOf(page, 'Customer')).toHaveValue('Customer 033')
  await save(page)
  expect(stored()).toEqual([[33], [7, 99], [3]])

  await boxOf(page, 'Customer').clear()
  await page.keyboard.press('Escape')
  for (const label of ['Customer 007', 'Urgent'])
    await page.getByRole('button', { name: `Remove ${label}` }).click()
  await save(page)
  expect(stored()).toEqual([[null], [99], []])
})

test('the admin’s login page is a failure, and no list', async ({ page, backendOf }) => {
  await page.goto(`${(await backendOf('Django')).origin}/orders/new`)
  await boxOf(page, 'Customer').click()
  await expect(page.locator('[data-state=failed]')).toBeVisible()
})
