import AxeBuilder from '@axe-core/playwright'
import { test as base, expect } from '@playwright/test'
import { pageOf, startSite } from './site.ts'

export { expect }

export const test = base.extend({
  /** Any console error fails the test, unless the test declares it with `expectError(pattern)`. */
  expectError: [
    async ({ context }, use) => {
      const errors = []
      const expected = []
      context.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
      context.on('weberror', (failure) => errors.push(failure.error().message))
      await use((pattern, { required = true } = {}) => expected.push({ pattern, required }))

      const seen = ({ pattern }) => errors.some((error) => pattern.test(error))
      await expect
        .poll(() => expected.filter((entry) => entry.required && !seen(entry)))
        .toEqual([])
      const surprises = errors.filter(
        (error) => !expected.some(({ pattern }) => pattern.test(error)),
      )
      expect(surprises, 'console errors').toEqual([])
    },
    { auto: true },
  ],

  /** Chromium logs each failed request as a console error. Other engines do not. */
  expectFailedRequest: ({ expectError }, use) =>
    use(() => expectError(/^Failed to load resource/, { required: false })),

  site: async ({}, use) => {
    const site = await startSite()
    await use(site)
    site.stop()
  },

  /** Serves a page with this body at `/`, and goes there. */
  open: ({ page, site }, use) =>
    use(async (body, options) => {
      site.route('/', pageOf(body, options))
      await page.goto(site.origin)
    }),
})

export async function expectAccessible(page) {
  // By default it opens a second page, which takes focus from this one.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze()
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
  expect(found, 'axe violations').toEqual([])
}

/** Long enough for a zero-delay timer and a navigation that it starts: to show that none did. */
export const settle = (page) => page.waitForTimeout(300)

export const logOf = (page) => page.evaluate(() => log)
