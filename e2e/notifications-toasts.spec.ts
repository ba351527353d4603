import { toastsOf } from './support/modal-forms.ts'
import { doubleClick } from './support/pointer.ts'
import { APP_SCRIPT, bundle, hostPage } from './support/recipes.ts'
import { CLASSIC_SCRIPT, pageOf } from './support/site.ts'
import { expect, expectAccessible, logOf, settle, test } from './support/test.ts'

const bellOf = (page) => page.locator('.graft-notifications-toggle')
const shownOf = (page) => toastsOf(page).filter({ visible: true })

test('plain toasts leave nothing behind, and an error stays until it is dismissed', async ({
  page,
  open,
}) => {
  await open(
    '<main><h1>Page</h1><ol data-notifications="toasts" data-new-seconds="0.2"><li>Saved<li class="alert-danger">Failed</ol></main>',
  )
  await expect(toastsOf(page)).toHaveText(['Failed'])
  await expect(bellOf(page)).toBeHidden()
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Dismiss', exact: true }).click()
  await expect(toastsOf(page)).toHaveCount(0)
  await expect(page.getByRole('button')).toHaveCount(0)
})

test('an item has seconds of its own, and with Infinity it stays', async ({
  page,
  open,
  expectError,
}) => {
  expectError(/data-new-seconds accepts a number from 0 to 86400, or Infinity, not "soon"/)
  await open(
    '<ol id="notifications" data-new-seconds="0.1"><li data-new-seconds="Infinity">Stays<li data-new-seconds="soon">Goes</ol>',
  )
  await page.evaluate(() => {
    Graft.notify('Long', { seconds: 60 })
    Graft.notify('For ever', { seconds: Infinity })
    Graft.notify('Short')
  })
  await expect(shownOf(page)).toHaveText(['For ever', 'Long', 'Stays'])
  await shownOf(page).last().getByRole('button').click()
  await expect(shownOf(page)).toHaveCount(2)
  await expect(page.evaluate(() => Graft.notify('x', { seconds: -1 }))).rejects.toThrow(
    /seconds accepts/,
  )
})

test('a double click on Undo runs one action', async ({ page, open }) => {
  await open('')
  await page.evaluate(() => {
    for (const name of ['A', 'B', 'C'])
      Graft.notify(name, { action: { label: 'Undo', run: () => log.push(name) } })
  })
  const undo = page.getByRole('button', { name: 'Undo' }).last()
  await undo.hover()
  const { x, y } = await undo.boundingBox()
  await doubleClick(page, x + 10, y + 10)
  expect(await logOf(page)).toEqual(['A'])
  await expect(shownOf(page)).toHaveCount(2)
  await page.getByRole('button', { name: 'Undo' }).last().press('Enter')
  expect(await logOf(page)).toEqual(['A', 'B'])
})

test('the limit drops read items first, and no toast whose action is on offer', async ({
  page,
  open,
}) => {
  await open('<ol id="notifications" data-limit="2"></ol>')
  await page.evaluate(() => {
    Graft.notify('Unread')
    Graft.notify('Read').classList.add('read')
    Graft.notify('New')
  })
  await expect(toastsOf(page)).toHaveText(['New', 'Unread'])
  await page.evaluate(() => {
    Graft.notify('Deleted', { action: { label: 'Undo', run() {} } })
    Graft.notify('Stays', { seconds: Infinity })
    for (const text of ['One', 'Two', 'Three']) Graft.notify(text)
  })
  await expect(toastsOf(page)).toHaveText(['Three', 'Two', 'Stays', 'Deleted Undo'])
})

for (const host of ['afresh', 'under Turbo']) {
  test(`a flash that was seen does not pop up after Back, ${host}`, async ({ page, site }) => {
    const head = CLASSIC_SCRIPT + (host === 'afresh' ? '' : APP_SCRIPT)
    site.route(
      '/app.js',
      await bundle({ 'app.js': "import * as Turbo from '@hotwired/turbo'\nwindow.Turbo = Turbo" }),
    )
    site.route('/', hostPage('<ol id="notifications"><li>Saved</ol><a href="/away">On</a>', head))
    site.route('/away', hostPage('<a href="/">Again</a>', head))
    await page.goto(site.origin)
    await expect(toastsOf(page)).toHaveClass('new')
    for (const isCached of [true, false]) {
      await page.getByText('On').click()
      await page.getByText('Again').waitFor()
      if (!isCached) await page.evaluate(() => window.Turbo?.cache.clear())
      await page.goBack()
      await expect(toastsOf(page)).toHaveAttribute('data-graft-arrival')
      await expect(toastsOf(page)).not.toHaveClass('new', { timeout: 1000 })
    }
    await page.getByText('On').click()
    await page.getByText('Again').click()
    await expect(toastsOf(page)).toHaveClass('new')
  })
}

const flood = (page) =>
  page.evaluate(() => {
    for (let count = 1; count <= 300; count++)
      Graft.notify(`Error ${count}`, { level: 'error', seconds: Infinity })
  })

test('of a flood of errors, ten are toasts, and the list has them all', async ({ page, open }) => {
  await open('')
  await flood(page)
  await expect(shownOf(page)).toHaveCount(10)
  await expect(bellOf(page)).toHaveText('300')
  await shownOf(page).first().getByRole('button').click()
  await expect(shownOf(page).last()).toHaveText('Error 290')
  await bellOf(page).click()
  await expect(shownOf(page)).toHaveCount(299)
})

test('a flood of plain toasts can be dismissed at once', async ({ page, open }) => {
  await open('<ol data-notifications="toasts"></ol>')
  await flood(page)
  await page.getByRole('button', { name: 'Dismiss all (300)' }).click()
  await expect(toastsOf(page)).toHaveCount(0)
  await expect(bellOf(page)).toBeHidden()
})

test('a click outside closes the open list, and a page’s own switch still toggles it', async ({
  page,
  site,
}) => {
  site.route(
    '/',
    pageOf('<h1>Page</h1><a id="own">Switch</a><ol id="notifications"><li>Saved</ol>'),
  )
  await page.goto(site.origin)
  await page.evaluate(() => void ($('#own').onclick = () => $('ol').classList.toggle('visible')))
  for (const [opener, closer] of [
    [bellOf(page), page.getByText('Page')],
    [page.getByText('Switch'), page.getByText('Switch')],
  ]) {
    await opener.click()
    await toastsOf(page).click()
    await settle(page)
    await expect(page.locator('ol')).toContainClass('visible')
    await closer.click()
    await expect(page.locator('ol')).not.toContainClass('visible')
  }
})
