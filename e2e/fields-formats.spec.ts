// What the table of cases cannot say of the formats: layout, composition and reset.
import { formWith, stateOf } from './support/fields.ts'
import { devTools } from './support/keyboard.ts'
import { hostPage } from './support/recipes.ts'
import { CLASSIC_SCRIPT } from './support/site.ts'
import { expect, test } from './support/test.ts'

test('a card’s groups keep their order on a page that is right-to-left by CSS alone', async ({
  page,
  site,
}) => {
  const field = formWith('data-transform="card" value="4242424242424242"')
  site.route(
    '/',
    hostPage(
      `<style>.page, .page input { direction: rtl }</style><div class="page">${field}</div>`,
      CLASSIC_SCRIPT,
    ),
  )
  await page.goto(site.origin)
  await page.locator('#field').click({ position: { x: 3, y: 8 } })
  expect((await stateOf(page)).marked).toBe('|4242 4242 4242 4242')
  await expect(page.locator('#field')).toHaveCSS('direction', 'ltr')
})

// The attributes, the first value and its text, and then what is composed, its text and its value.
for (const [attributes, first, shown, composed, text, value] of [
  [
    'data-transform="date"',
    '2027-03-04',
    '03/04/2027',
    '１２／２５／２０２７',
    '12/25/2027',
    '2027-12-25',
  ],
  ['data-transform="time"', '09:30:00', '9:30 AM', '２１：１５', '9:15 PM', '21:15'],
  [
    'data-transform="card"',
    '378282246310005',
    '3782 822463 10005',
    '４２'.repeat(8),
    '4242 4242 4242 4242',
    '42'.repeat(8),
  ],
  ['data-transform="expiry"', '2031-03', '03/31', '１２３０', '12/30', '2030-12'],
  [
    'data-transform="iban"',
    'BE68539007547034',
    'BE68 5390 0754 7034',
    'ｎｏ９３８６０１１１１７９４７',
    'NO93 8601 1117 947',
    'NO9386011117947',
  ],
]) {
  test(`${attributes} sends its value under its own name, through a composition and a reset`, async ({
    page,
    open,
    browserName,
  }) => {
    await open(formWith(`${attributes} value="${first}"`))
    const field = page.locator('#field')
    const sent = () => page.evaluate(() => new FormData($('form')).get('text'))
    await expect(field).toHaveValue(shown)
    await field.selectText()
    if (browserName === 'chromium') {
      const { compose, confirm } = await devTools(page)
      await compose(composed)
      await expect(field).toHaveValue(composed)
      await confirm(composed)
    } else await field.fill(composed)
    await page.keyboard.press('Tab')
    expect([await field.inputValue(), await sent()]).toEqual([text, value])
    await page.evaluate(() => $('form').reset())
    expect([await field.inputValue(), await sent()]).toEqual([shown, first])
  })
}
