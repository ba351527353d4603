// A walk through every state of each demo section. `check` is called in each state.
import { expect } from './test.ts'

const press = (page, name) => page.getByRole('button', { name, exact: true }).click()
const toast = (page, text) => page.getByRole('listitem').filter({ hasText: text })

/** Sends the example that has a control, and checks some of what the server got. */
async function expectSent(page, selector, ...entries) {
  const form = page.locator('form', { has: page.locator(selector) })
  await form.getByRole('button', { name: 'Send' }).press('Enter')
  await expect
    .poll(() => form.locator('.posted samp').allTextContents())
    .toEqual(expect.arrayContaining(entries))
}

export const TOURS = {
  async forms(page, check) {
    const order = page.locator('#order')
    await press(order, 'Send')
    await expect(order.getByRole('listitem')).toHaveCount(6)
    await check('summary')
    await order.getByRole('link', { name: 'Customer' }).click()
    await page.keyboard.type('Oak & Ash')
    await order.getByText('Create').click()
    await order.getByRole('textbox', { name: 'Budget' }).fill('1.234,50 €')
    await order.getByRole('textbox', { name: 'Deliver on' }).fill('4 march 2099')
    await order.getByRole('textbox', { name: 'E-mail' }).fill('oak@example.com')
    for (const name of ['Courier', 'I accept']) await order.getByLabel(name).check()
    await press(order, 'Send')
    await press(page, 'Place it')
    await expect(toast(page, 'Your order is placed')).toBeVisible()
    await expect(order.locator('samp')).toHaveText([
      'customer=Oak & Ash',
      'budget=1234.50',
      'due=2099-03-04',
      'email=oak@example.com',
      'by=courier',
      'terms=on',
    ])
    await check('placed')
    await page.getByLabel('Estimate in hours').fill('1,250.5')
    await expectSent(page, '#tracker', 'tracker=Bug', 'hours=1250.5')
  },

  async fields(page, check) {
    await expectSent(page, '[name=rent]', 'rent=1234.5')
    await page.getByLabel('Monthly rent').fill('2.000,5')
    await expectSent(page, '[name=rent]', 'rent=2000.50')
    const amount = page.getByLabel('Amount in euros')
    await page.getByLabel('Locale').selectOption('de-DE')
    await page.getByLabel('Phone').pressSequentially('2125550123')
    await expectSent(page, '#locale', 'amount=1.234,50', 'cents=123450', 'e164=+12125550123')
    await check('filled')
    await amount.fill('1.5k')
    await amount.press('Tab')
    await expect(amount).toHaveAccessibleDescription('“k” cannot be part of this number.')
    await page.getByLabel('Day', { exact: true }).fill('4 march 2027')
    await page.getByLabel('Arriving at').fill('9.30pm')
    await page.getByLabel('Weight in kg').fill('12 lb')
    await expect(page.getByLabel('Weight in kg').and(page.locator(':invalid'))).toBeVisible()
    await page.getByLabel('Weight in kg').fill('12 kg')
    await expectSent(page, '[name=day]', 'day=2027-03-04', 'time=21:30', 'weight=12')
    await page.getByLabel('Sum, as on a till').pressSequentially('1995')
    await page.getByLabel('Card number').fill('378282246310005')
    await page.getByLabel('ZIP code').fill('123456789')
    await expectSent(page, '[name=zip]', 'sum=19.95', 'card=378282246310005', 'zip=123456789')
    await check('flagged')
  },

  async autocomplete(page, check) {
    const country = page.getByRole('combobox', { name: 'Country' })
    await country.scrollIntoViewIfNeeded()
    await country.fill('s')
    await expect(page.getByText('More…', { exact: true })).toBeVisible()
    await country.press('ArrowDown')
    await check('list')
    await country.fill('fail')
    await expect(page.locator('[data-state=failed]')).toBeVisible()
    await check('failed')
    await country.fill('Atlantis')
    await expect(page.locator('[data-state=empty]')).toBeVisible()
    await check('empty')
    await country.fill('spain')
    await expect(page.locator('#trip [name=code]')).toHaveValue('ES')
    await expectSent(page, '[name=country]', 'code=ES')
    await page.getByRole('combobox', { name: 'Office' }).click()
    await page.keyboard.type('m')
    await check('select')
    await page.getByRole('listbox').getByText('Malmö').click()
    await expect(page.locator('#office')).toHaveValue('Malmö')

    await page.getByRole('combobox', { name: 'Toppings' }).click()
    await page.getByRole('listbox').getByText('Feta').click()
    await check('several')
    await page.getByRole('listbox').getByText('Onions').click()
    await expect(page.locator('.graft-autocomplete')).toContainText('Choose at most 3.')
    await check('full')
    await page.keyboard.press('Backspace')
    await expect(page.getByRole('button', { name: 'Remove Onions' })).toBeFocused()
    await check('chip')

    await page.getByRole('combobox', { name: 'Labels' }).fill('Gi')
    await expect(page.getByRole('listbox')).toContainText('Create “Gi”')
    await check('creating')
    await page.getByRole('listbox').getByText('Create').click()

    const city = page.getByRole('combobox', { name: 'City' })
    await city.click()
    await expect(page.locator('[data-state=short]')).toBeVisible()
    await check('short')
    await page.keyboard.type('port')
    await page.getByRole('group', { name: 'Oregon' }).getByText('Portland').waitFor()
    await check('groups')
    await page.getByRole('group', { name: 'Oregon' }).getByText('Portland').click()
    await expect(page.locator('#city')).toHaveValue('Oregon/Portland')
    await page.getByLabel('Nation', { exact: true }).selectOption('ca')
    await expect(city).toHaveValue('')

    await page.getByLabel('Language of the examples').selectOption('ar')
    await expect(page.getByRole('button', { name: 'إزالة Feta' })).toBeVisible()
    await page.getByRole('combobox', { name: 'Toppings' }).click()
    await check('Arabic')
  },

  async contenteditable(page, check) {
    await page.getByRole('textbox', { name: 'Title' }).fill('')
    await press(page.locator('#note'), 'Send')
    await expect(page.getByRole('textbox', { name: 'Title' })).toBeFocused()
    await check('invalid')
    await page.keyboard.type('Plums\n')
    await expect(page.locator('#note samp')).toHaveText(['title=Plums', 'body='])
    await check('saved')
  },

  async modal(page, check) {
    let answer
    const answered = new Promise((resolve) => (answer = resolve))
    await page.route('**/demo/profile', (route) => answered.then(() => route.continue()), {
      times: 1,
    })
    await page.getByRole('link', { name: 'Edit profile' }).click()
    await expect(page.getByRole('dialog').getByText('Loading…')).toBeVisible()
    await check('loading')
    answer()
    await page.getByLabel('User name').fill('admin')
    await check('form')
    await page.keyboard.press('Enter')
    await expect(page.getByText('That name is taken.')).toBeVisible()
    await check('rejected')
    await page.getByLabel('Make the server fail').check()
    await press(page, 'Save')
    await expect(page.getByRole('alert')).toContainText('error 500')
    await check('failed')
    await page.getByRole('link', { name: 'Cancel' }).click()

    await page.getByRole('link', { name: 'Open the profile in a drawer' }).click()
    await expect(page.frameLocator('iframe').getByLabel('User name')).toBeFocused()
    await check('frame')
    await page.keyboard.press('Escape')

    await press(page, 'Delete')
    await expect(page.getByRole('alertdialog')).toBeVisible()
    await check('confirm')
    await press(page, 'Cancel')

    await press(page, 'Rename project')
    await page.getByRole('dialog').getByLabel('Name').fill('Orchard')
    await check('filled')
    await page.keyboard.press('Enter')
    await expect(toast(page, 'Renamed to Orchard')).toBeVisible()

    await press(page, 'Share report')
    await press(page, 'Revoke link')
    await check('stacked')
    await press(page, 'OK')
    await expect(toast(page, 'The link no longer works')).toBeVisible()
    await check('toast above a modal')
    await page.keyboard.press('Escape')

    await page.getByRole('link', { name: 'Edit profile' }).press('Enter')
    await page.getByLabel('User name').press('Enter')
    await expect(toast(page, 'You are now gardener')).toBeVisible()
    await press(page, 'Stay here')
    await check('saved')
  },

  async notifications(page, check) {
    for (const name of [
      'Draft saved',
      'Draft saved',
      'New comment',
      'Storage is low',
      'Upload failed',
    ]) {
      await page.getByRole('button', { name }).press('Enter')
    }
    await expect(toast(page, 'Upload failed')).toBeVisible()
    await check('toasts')
    await press(page, 'Notifications, 4 unread')
    await toast(page, 'Draft saved ×2').click()
    await expect(toast(page, 'Draft saved')).toHaveClass('read')
    await check('open list')
    await page.keyboard.press('Escape')

    await page.getByRole('button', { name: 'Discard photo' }).press('Enter')
    await page.getByRole('button', { name: 'Undo' }).focus()
    await check('action')
    await page.keyboard.press('Enter')
    await expect(toast(page, 'The photo is back')).toBeVisible()
    await page.getByRole('button', { name: 'Publish album' }).press('Enter')
    await check('pending')
    await expect(page.locator('#notifications > li').first()).toHaveText('The album is public')
  },

  async 'auto-redirect'(page, check) {
    await page.clock.install()
    await press(page, 'Place order')
    await expect(page.getByRole('timer')).toBeVisible()
    await check('countdown')
    await page.clock.runFor(5000)
    await expect(page.getByRole('heading', { name: 'Your receipt' })).toBeVisible()
  },

  async 'asset-loader'(page, check) {
    const status = page.locator('#asset-status')
    await press(page, 'Stylesheet')
    await expect(status).toHaveCSS('rotate', '-1deg')
    await press(page, 'Slow script')
    await expect(toast(page, 'The slow script ran')).toBeVisible()
    await check('loaded')
    await press(page, 'Missing script')
    await expect(status).toContainText('missing.js" failed to load')
    await check('failed')
  },

  async 'form-values'(page, check) {
    await expect(page.locator('#values')).toContainText('2026-03-29T09:30:00+02:00')
    await check('values')
    await page.getByLabel('Time', { exact: true }).fill('02:30')
    await expect(page.locator('#values')).toContainText('The clocks skip 02:30')
    await check('error')
  },

  async bricks(page, check) {
    await expect(page.locator('#rendered li')).toHaveText(['Sweden (SE)', 'Switzerland (CH)'])
    await page.locator('#rendered').scrollIntoViewIfNeeded()
    await check('list')
    const description = page.locator('#description')
    const text = await description.inputValue()
    await description.fill(text.replace('=Sw', '=fail'))
    await expect(page.locator('#rendered [data-graft-state=failed]')).toBeVisible()
    await check('failed')
    await description.fill('{ "brick": "p", "transform": "innerHTML" }')
    await expect(page.locator('#rendered')).toContainText('data stays text')
  },

  async build(page, check) {
    await press(page, 'Add a stopwatch')
    await expect(page.locator('samp')).toHaveText(/\d\.\d/)
    await press(page, 'Pause or resume')
    const reading = await page.locator('samp').textContent()
    await check('paused')
    await expect(page.locator('samp')).toHaveText(reading)
  },
}
