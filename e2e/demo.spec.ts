import { SECTIONS } from '../demo/render.ts'
import { test } from './support/demo.ts'
import { expect, expectAccessible } from './support/test.ts'
import { TOURS } from './support/tours.ts'

const PHONE = { width: 360, height: 740 }
const DESKTOP = { width: 1280, height: 800 }

/** Set GRAFT_SCREENSHOTS to a folder, to get a picture of each state. */
const checker = (page, name) => async (state) => {
  const folder = process.env.GRAFT_SCREENSHOTS
  if (folder)
    await page.screenshot({ path: `${folder}/${name} ${state}.png`, animations: 'disabled' })
  await test.step(state, () => expectAccessible(page))
  const overflow = await page
    .locator('html')
    .evaluate((root) => root.scrollWidth - root.clientWidth)
  expect(overflow, `sideways overflow when ${state}`).toBeLessThanOrEqual(0)
}

for (const name of Object.keys(SECTIONS)) {
  test(`${name} in the gallery, light and wide`, async ({ page, expectFailedRequest }) => {
    expectFailedRequest()
    await page.setViewportSize(DESKTOP)
    await page.goto('/')
    await TOURS[name](page, checker(page, `light ${name}`))
  })

  test(`${name} from the built files under a strict CSP, dark and narrow`, async ({
    page,
    expectFailedRequest,
  }) => {
    expectFailedRequest()
    await page.setViewportSize(PHONE)
    await page.emulateMedia({ colorScheme: 'dark' })
    const response = await page.goto(`/demo/${name}`)
    expect(response.headers()['content-security-policy']).toBe(
      "default-src 'self'; require-trusted-types-for 'script'",
    )
    await expect(page.locator('script[src="/dist/graft.js"]')).toHaveCount(1)
    await TOURS[name](page, checker(page, `dark ${name}`))
  })
}

test('the gallery shows the source of each example, in both themes and at both widths', async ({
  page,
}) => {
  await page.goto('/')
  await expect(page.locator('.example:not(:has(.source code))')).toHaveCount(0)
  for (const viewport of [DESKTOP, PHONE]) {
    await page.setViewportSize(viewport)
    for (const scheme of ['dark', 'light']) {
      await page.getByRole('button', { name: 'Dark theme' }).click()
      await expect(page.locator('html')).toHaveCSS('color-scheme', scheme)
      await checker(page, 'gallery')(`${scheme} ${viewport.width}`)
    }
  }
})

test('the theme and the language outlast a page, and a result leads back to its example', async ({
  page,
}) => {
  await page.goto('/demo/modal')
  await page.getByRole('button', { name: 'Dark theme' }).click()
  await page.getByLabel('Language of the examples').selectOption('de')
  await page.getByRole('link', { name: 'Edit profile' }).click()
  await page.getByLabel('User name').press('Enter')
  await expect(page.getByRole('timer')).toContainText('Sekunden')
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark')
  await page.getByRole('link', { name: 'Back to the example' }).click()
  await expect(page.getByRole('link', { name: 'Edit profile' })).toBeInViewport()
  await expect(page.locator('.live').first()).toHaveAttribute('lang', 'de')
})

test('every form example has Send and Reset, and shows only what was posted', async ({ page }) => {
  await page.goto('/')
  await expect(page.locator('form.stack:not(:has([type=reset])), .posted:not(:empty)')).toHaveCount(
    0,
  )
  const rent = page.locator('#rent')
  await rent.getByRole('textbox').fill('2.000,5')
  await page.keyboard.press('Enter')
  await expect(rent.locator('.posted')).toHaveText('The server gotrent=2000.50')
  await expect(rent.getByRole('textbox')).toHaveValue('2.000,50')
  await rent.getByText('Reset').click()
  await expect(rent.locator('.posted')).toBeEmpty()
  await expect(rent.getByRole('textbox')).toHaveValue('1.234,50')
})

test('the examples refuse what cannot be', async ({ page }) => {
  await page.goto('/demo/fields')
  for (const [name, text] of [
    ['weight', '-5'],
    ['vintage', '19.5'],
    ['vintage', '2019.5'],
    ['expiry', '13/99'],
    ['until', '13/99'],
  ]) {
    const field = page.locator(`:is([name=${name}], [data-graft-name=${name}]):visible`)
    await field.clear()
    await field.pressSequentially(text)
    await field.blur()
    await expect(field, `${name} ${text}`).toHaveAttribute('aria-invalid', 'true')
  }
})
