import AxeBuilder from '@axe-core/playwright'
import { test as base, expect } from '@playwright/test'
import { diagnoseFailure } from './diagnosis.ts'
import { delayParts, followParts } from './on-demand.ts'
import { AUTO_SCRIPT, pageOf, startSite } from './site.ts'

export { expect }
export { settle } from './settle.ts'

/** The browser asks for an icon by itself, at times after a test has stopped its server. */
const isPageError = (message) =>
  message.type() === 'error' && !message.location().url.endsWith('/favicon.ico')

export const test = base.extend({
  diagnosis: [diagnoseFailure, { auto: true }],

  /** Any console error fails the test, unless the test declares it with `expectError(pattern)`. */
  expectError: [
    // It names the site so that the site outlasts it. A page may still be loading when its test ends.
    async ({ context, site: _site }, use) => {
      const errors = []
      const expected = []
      const onConsole = (message) => isPageError(message) && errors.push(message.text())
      const onError = (failure) => errors.push(failure.error().message)
      context.on('console', onConsole).on('weberror', onError)
      await use((pattern, { required = true } = {}) => expected.push({ pattern, required }))

      const seen = ({ pattern }) => errors.some((error) => pattern.test(error))
      await expect
        .poll(() => expected.filter((entry) => entry.required && !seen(entry)))
        .toEqual([])
      context.off('console', onConsole).off('weberror', onError)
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

  /** Whether `open` loads the on-demand script, in place of the classic one. */
  isOnDemand: [false, { option: true }],

  /** Serves a page with this body at `/`, and goes there. */
  open: async ({ page, site, isOnDemand }, use, { title }) => {
    const partsArrived = isOnDemand && followParts(page)
    if (isOnDemand) delayParts(site, title)
    await use(async (body, options) => {
      const isSwapped = isOnDemand && options?.head === undefined
      site.route('/', pageOf(body, isSwapped ? { ...options, head: AUTO_SCRIPT } : options))
      await page.goto(site.origin)
      if (isSwapped) await partsArrived()
    })
  },
})

export async function expectAccessible(page) {
  // By default it opens a second page, which takes focus from this one.
  const axe = new AxeBuilder({ page }).setLegacyMode()
  // Every rule still runs. Describing each element that passes would take most of the time.
  const { violations } = await axe.options({ resultTypes: ['violations'] }).analyze()
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
  expect(found, 'axe violations').toEqual([])
}

export const logOf = (page) => page.evaluate(() => log)
