import { NO_SCRIPT, pageOf } from './support/site.ts'
import { expect, expectAccessible, logOf, settle, test } from './support/test.ts'

const link = (attributes = '', href = '/next') =>
  `<a class="auto-redirect" href="${href}" ${attributes}>Continue</a>`
const insert = (page, markup) => page.evaluate((text) => document.body.append(html(text)), markup)

test.beforeEach(({ site }) => site.route('/next', pageOf('Arrived')))

test('a link that came with the page is followed', async ({ page, site }) => {
  site.route('/', pageOf(link()))
  await page.goto(site.origin, { waitUntil: 'commit' })
  await expect(page.getByText('Arrived')).toBeVisible()
})

test('it clicks once, on the next task, and the click does not bubble', async ({ page, open }) => {
  await open('<p><a href="#end">Continue</a></p>')
  await page.evaluate(async () => {
    $('p').addEventListener('click', () => log.push('bubbled'))
    $('a').addEventListener('click', () => log.push('click'))
    Graft.autoRedirect($('a'))
    Graft.autoRedirect($('a'))
    $('a').className = 'auto-redirect'
    await Promise.resolve()
    log.push('same task')
    await nextTask()
    Graft.rebuild()
    $('a').removeAttribute('data-graft-redirect')
    Graft.rebuild()
  })
  await settle(page)
  await expect(page).toHaveURL(/#end$/)
  await page.getByRole('link').click()
  expect(await logOf(page)).toEqual(['same task', 'click', 'click', 'bubbled'])
})

test('it honours target', async ({ page, open, site }) => {
  await open(`<iframe name="pane" title="Pane"></iframe>${link('target="pane"')}`)
  await expect(page.frameLocator('iframe').getByText('Arrived')).toBeVisible()
  await expect(page).toHaveURL(site.origin)
})

test('it does not fire if the link was removed first', async ({ page, open, site }) => {
  await open('<a href="/next">Direct</a>')
  await page.evaluate(async (markup) => {
    Graft.autoRedirect($('a'))
    $('a').remove()
    document.body.append(html(markup))
    await Promise.resolve()
    $('a').remove()
  }, link())
  await settle(page)
  expect(site.requestsTo('/next')).toEqual([])
})

test('it refuses javascript: and data: URLs, however they are spelt', async ({ page, open }) => {
  const hrefs = ['javascript:void 0', ' JaVa&#9;Script:void 0', 'data:text/html,hi']
  const warnings = []
  page.on('console', (message) => warnings.push(message.text()))
  await open('')
  await page.evaluate(() => addEventListener('click', () => log.push('click'), true))
  await insert(page, hrefs.map((href) => link('', href)).join(' '))
  await settle(page)
  expect(await logOf(page)).toEqual([])
  await expect(page.getByRole('link')).toHaveCount(3)
  expect(warnings.map((text) => /it is a (\w+): URL/.exec(text)?.[1])).toEqual([
    'javascript',
    'javascript',
    'data',
  ])
})

test.describe('a link to the page itself', () => {
  for (const [href, attributes] of [
    ['/', ''],
    ['', 'target="_self"'],
    ['./', 'target="_top"'],
  ]) {
    test(`is refused if it came with the page: href="${href}" ${attributes}`, async ({
      page,
      open,
      site,
    }) => {
      await open(link(attributes, href))
      await settle(page)
      expect(site.requestsTo('/')).toHaveLength(1)
      await expect(page.getByRole('link')).toBeVisible()
    })
  }

  test('reloads the page if it came later', async ({ page, open, site }) => {
    await open('')
    await insert(page, link('', '/'))
    await expect.poll(() => site.requestsTo('/').length).toBe(2)
  })

  test('is followed if it targets another window', async ({ page, open, site }) => {
    site.route('/inner', () =>
      pageOf(site.requestsTo('/inner').length > 1 ? 'Again' : link('target="b"', '/inner')),
    )
    await open('<iframe name="b"></iframe><iframe name="a" src="/inner"></iframe>')
    await expect(page.frameLocator('[name=b]').getByText('Again')).toBeVisible()
  })

  test('does not loop if the page’s script adds it on every load', async ({ page, site }) => {
    site.route('/app.js', `onload = () => document.body.append(html('${link('', '/')}'))`)
    site.route(
      '/',
      pageOf('<meta name="referrer" content="no-referrer"><script src="/app.js"></script>'),
    )
    const refusal = page.waitForEvent('console', (message) => /for ever/.test(message.text()))
    await page.goto(site.origin, { waitUntil: 'commit' })
    await refusal
    expect(site.requestsTo('/').length).toBeLessThanOrEqual(2)
  })
})

test.describe('data-delay', () => {
  test.beforeEach(async ({ page }) => {
    await page.clock.install({ time: 0 })
    await page.clock.pauseAt(1000)
  })

  test('counts down, and then goes', async ({ page, open, site }) => {
    await open(link('data-delay="3"'))
    await expect(page.getByRole('timer')).toHaveText('Continuing in 3 s')
    await page.clock.runFor(2999)
    await expect(page.getByRole('timer')).toHaveText('Continuing in 1 s')
    await expect(page.getByRole('status')).toHaveText('Continue. Continuing in 3 s. Stay here')
    expect(site.requestsTo('/next')).toEqual([])
    await page.clock.runFor(1)
    await expect(page.getByText('Arrived')).toBeVisible()
  })

  const STOPS = {
    'its button': async (page) => {
      await page.getByRole('button', { name: 'Stay here' }).press('Enter')
      await expect(page.getByRole('link')).toBeFocused()
    },
    Escape: (page) => page.keyboard.press('Escape'),
    'a copy of the page': (page) =>
      page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true))),
  }
  for (const [name, stop] of Object.entries(STOPS)) {
    test(`is stopped by ${name}, and the link still works`, async ({ page, open, site }) => {
      await open(link('data-delay="3"'))
      await stop(page)
      await expect(page.getByRole('timer')).toHaveCount(0)
      await page.clock.runFor(10_000)
      await page.clock.resume()
      await settle(page)
      expect(site.requestsTo('/next')).toEqual([])
      await page.getByRole('link').click()
      await expect(page.getByText('Arrived')).toBeVisible()
    })
  }

  test('names a bad value, and leaves the link alone', async ({ page, open, expectError }) => {
    expectError(/auto-redirect: data-delay accepts a number of seconds, 0 or more, not "soon"/)
    await open(link('data-delay="soon"'))
    await page.clock.runFor(1000)
    await expect(page.getByRole('link')).toBeVisible()
  })
})

test('the countdown passes axe', async ({ page, open }) => {
  await open(`<main><h1>Thanks</h1>${link('data-delay="60"')}</main>`)
  await expectAccessible(page)
})

test('going Back to a page that loads again does not throw the visitor forward', async ({
  page,
  site,
}) => {
  // Without a pause, the browser replaces the history entry and there is nothing to go back to.
  site.route('/', {
    headers: { 'Cache-Control': 'no-store' },
    body: pageOf(link('data-delay="0.3"')),
  })
  await page.goto(site.origin)
  await expect(page.getByText('Arrived')).toBeVisible()
  await page.goBack()
  await settle(page)
  expect(site.requestsTo('/')).toHaveLength(2)
  await expect(page).toHaveURL(site.origin)
  await expect(page.getByRole('timer')).toHaveCount(0)
  await page.getByRole('link').click()
  await expect(page.getByText('Arrived')).toBeVisible()
})

test('nor does a link that a slow script adds again', async ({ page, site }) => {
  site.route(
    '/app.js',
    `setTimeout(() => {
      document.body.append(html('${link()}'))
      if (performance.getEntriesByType('navigation')[0].type === 'back_forward') setTimeout(fetch, 0, '/added')
    }, 1300)`,
  )
  site.route('/added', { status: 204 })
  site.route('/', {
    headers: { 'Cache-Control': 'no-store' },
    body: pageOf('<script src="/app.js"></script>'),
  })
  // Playwright's own calls count as a gesture, so the pages drive themselves.
  site.route('/back.js', 'onload = () => setTimeout(() => history.back(), 100)')
  site.route('/next', pageOf('<script src="/back.js"></script>'))
  await page.goto(site.origin)
  await expect.poll(() => site.requestsTo('/').length).toBe(2)
  // Any call to the page before it has its link would be such a gesture.
  await expect.poll(() => site.requestsTo('/added').length).toBe(1)
  await settle(page)
  expect(site.requestsTo('/next')).toHaveLength(1)
  await expect(page.getByRole('link')).toBeVisible()
})

test.describe('with script off', () => {
  test.use({ javaScriptEnabled: false })

  test('the link is visible and usable', async ({ page, open }) => {
    await open(link(), NO_SCRIPT)
    await page.getByRole('link').click()
    await expect(page.getByText('Arrived')).toBeVisible()
  })
})
