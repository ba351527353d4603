import { readFileSync } from 'node:fs'
import { CONTROLS, expectOneLiveCopy } from './support/every-behaviour.ts'
import { hostPage, recipesFor } from './support/recipes.ts'
import { CLASSIC_SCRIPT, SINK } from './support/site.ts'
import { summaryOf, USERS } from './support/summary.ts'
import { expect, test } from './support/test.ts'

const [config, opener, form] = recipesFor('htmx')
const pageWith = (content) =>
  hostPage(SINK + content, `${config}<script src="/htmx.js"></script>${CLASSIC_SCRIPT}`)
const pings = (site) => site.requestsTo('/ping').length

for (const [version, name] of [
  [2, 'htmx2'],
  [4, 'htmx.org'],
]) {
  test.describe(`htmx ${version}`, () => {
    test.beforeEach(({ site }) => {
      site.route(
        '/htmx.js',
        readFileSync(new URL(`../node_modules/${name}/dist/htmx.js`, import.meta.url), 'utf8'),
      )
      site.route('/users', summaryOf(USERS))
      site.route('/ping', 'Pong')
      site.route('/edit', '<h2>Editing</h2>')
    })

    test('a swap over elements with the same ids', async ({ page, site }) => {
      site.route('/part', CONTROLS)
      site.route(
        '/',
        pageWith(`<button hx-get="/part" hx-target="main">Swap</button><main>${CONTROLS}</main>`),
      )
      await page.goto(site.origin)
      await expectOneLiveCopy(page)
      site.route('/ping', 'Pong again')
      await page.getByText('Swap').click()
      await expect.poll(() => pings(site)).toBe(2)
      // Keys are sent only once the frame has stopped loading.
      await expect(page.frameLocator('[name=sink]').locator('body')).toHaveText('Pong again')
      await expect(page.locator('.htmx-settling')).toHaveCount(0)
      await expectOneLiveCopy(page)
    })

    test('a boosted link, and Back', { tag: '@engine' }, async ({ page, site }) => {
      site.route('/', pageWith('<a hx-boost="true" href="/controls">Visit</a>'))
      site.route('/controls', pageWith(`<a hx-boost="true" href="/away">Away</a>${CONTROLS}`))
      site.route('/away', pageWith('<h1>Elsewhere</h1>'))
      await page.goto(site.origin)
      await page.evaluate(() => log.push('same document'))
      await page.getByText('Visit').click()
      await expectOneLiveCopy(page)
      await page.getByText('Away').click()
      await expect(page.getByText('Elsewhere')).toBeVisible()
      await page.goBack()
      await expectOneLiveCopy(page)
      expect(await page.evaluate(() => log)).toEqual(['same document'])
      expect(pings(site)).toBe(1)
    })

    test('a form in #modal that the server answers with errors', async ({ page, site }) => {
      site.route('/', pageWith(opener))
      site.route('GET /profile', form)
      site.route('POST /profile', ({ body }) =>
        body.includes('cents=100') ? '' : form.replace('<button', '<p>Too high</p><button'),
      )
      await page.goto(site.origin)
      await page.getByRole('button', { name: 'Edit profile' }).press('Enter')
      await page.getByLabel('Rate').pressSequentially('9999\n')
      await expect(page.locator('dialog:modal')).toContainText('Too high')
      await expect(page.getByLabel('Rate')).toBeFocused()
      await expect(page.locator('.htmx-settling')).toHaveCount(0)
      await page.keyboard.type('1\n')
      await expect(page.locator('dialog:modal')).toHaveCount(0)
      await expect(page.getByRole('button', { name: 'Edit profile' })).toBeFocused()
      const posts = site.requestsTo('/profile').filter(({ method }) => method === 'POST')
      expect(posts.map(({ body }) => decodeURIComponent(body))).toEqual([
        'rate=9,999.00&cents=999900',
        'rate=1.00&cents=100',
      ])
    })
  })
}
