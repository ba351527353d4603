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
