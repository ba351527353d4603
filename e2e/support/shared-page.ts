// For tables whose cases need one form each and never leave the page.
import { pageOf, startSite } from './site.ts'
import { test as base } from './test.ts'

/**
 * An `open` that puts a new body into the page that is there. It loads the page only for the first
 * case, for another `root`, and when it is asked with `isFresh`.
 */
export function openInPlace(page, site) {
  let loadedRoot
  return async (body, { root = 'lang="en"', isFresh = false } = {}) => {
    if (isFresh || root !== loadedRoot) {
      site.route('/', pageOf(body, { root }))
      await page.goto(site.origin)
      loadedRoot = root
    } else await page.evaluate((markup) => document.body.replaceChildren(html(markup)), body)
  }
}

/** A worker's tests share a page. A failure ends the worker, so it cannot spoil the next test. */
export const test = base.extend({
  shared: [
    async ({ browser }, use) => {
      const site = await startSite()
      const context = await browser.newContext()
      const page = await context.newPage()
      await use({ site, context, page, open: openInPlace(page, site) })
      await context.close()
      site.stop()
    },
    { scope: 'worker' },
  ],
  context: ({ shared }, use) => use(shared.context),
  page: ({ shared }, use) => use(shared.page),
  site: ({ shared }, use) => use(shared.site),
  open: ({ shared }, use) => use(shared.open),
})
