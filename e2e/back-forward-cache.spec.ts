import { pageOf } from './support/site.ts'
import { expect, test } from './support/test.ts'

// Playwright turns the cache off, and loses track of a page that comes out of it. So the pages
// drive themselves, and report to the server.
test.use({
  launchOptions: async ({ launchOptions, browserName }, use) =>
    use({
      ...launchOptions,
      firefoxUserPrefs: {},
      args: browserName === 'chromium' ? ['--enable-bfcache'] : [],
      ignoreDefaultArgs: ['--disable-back-forward-cache'],
    }),
})

const REPORT_ON_RETURN = `addEventListener('pageshow', ({ persisted }) => {
  if (persisted) setTimeout(() => fetch('/report', { method: 'POST', body: document.body.innerText }), 1500)
})`

for (const [name, script] of [
  ['after the redirect', ''],
  [
    'in the middle of the countdown',
    "onload = () => setTimeout(() => location.assign('/next'), 100)",
  ],
]) {
  test(`a page restored ${name} does not redirect again`, async ({ page, site }) => {
    site.route('/app.js', `${REPORT_ON_RETURN}\n${script}`)
    site.route(
      '/',
      pageOf(
        '<a class="auto-redirect" href="/next" data-delay="1">Continue</a><script src="/app.js"></script>',
      ),
    )
    site.route('/back.js', 'onload = () => setTimeout(() => history.back(), 100)')
    site.route('/next', pageOf('<script src="/back.js"></script>'))
    site.route('/report', { status: 204 })
    await page.goto(site.origin)
    await expect.poll(() => site.requestsTo('/report').length).toBe(1)
    expect(site.requestsTo('/report')[0].body).toMatch(/^Continue/)
    expect(site.requestsTo('/next')).toHaveLength(1)
  })
}
