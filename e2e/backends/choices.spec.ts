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

test('records are created through the admin’s form and a stock view, and the order keeps its choices', async ({
  page,
  backendOf,
}) => {
  // The other application's orders are counted above.
  const backend = await backendOf('Django', true)
  const dialog = page.getByRole('dialog')
  await page.goto(`${backend.origin}/login?next=/orders/creating`)
  await typeInto(page, { Username: 'ada', Password: 'correct horse' })
  await page.keyboard.press('Enter')
  await boxOf(page, 'Tags').fill('urgent')
  await page.keyboard.press('Enter')

  await boxOf(page, 'Customer').fill('Zed &')
  await optionsOf(page).getByText('Create').click()
  await expect(dialog.getByLabel('Name')).toHaveValue('Zed &')
  await dialog.getByLabel('Name').fill(' ')
  await dialog.getByRole('button', { name: 'Save', exact: true }).click()
  await expect(dialog).toContainText('This field is required')
  await dialog.getByLabel('Name').fill('Zed & Sons')
  await dialog.getByRole('button', { name: 'Save', exact: true }).click()
  await expect(boxOf(page, 'Customer')).toHaveValue('Zed & Sons')

  await boxOf(page, 'Tags').fill('Cold')
  await optionsOf(page).getByText('Create').click()
  await dialog.getByLabel('Name').fill('Cold')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('button', { name: 'Remove Cold' })).toBeVisible()
  await save(page)
  const id = page.url().split('/').pop()
  const namesOf = (query) => backend.rowsOf(query).flat()
  expect([
    namesOf(
      `select name from shop_customer c join shop_order o on c.id = customer_id where o.id = ${id}`,
    ),
    namesOf(
      `select name from shop_tag t join shop_order_tags on t.id = tag_id where order_id = ${id} order by 1`,
    ),
  ]).toEqual([['Zed & Sons'], ['Cold', 'Urgent']])
})
