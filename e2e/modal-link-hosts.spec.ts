// data-modal-link among the page's own listeners, and with answers that are not plain fragments.
import { downloadedBy } from './support/pointer.ts'
import { expect, settle, test } from './support/test.ts'

const LINK = '<a href="/edit" data-modal-link>Edit</a>'
const formOf = (method, controls = '') =>
  `<form method="${method}" action="/save"><input type="hidden" name="token">${controls}<button>Save</button></form>`

test('a delegated listener runs before the post, and can prevent it', async ({
  page,
  open,
  site,
}) => {
  site.route('/edit', formOf('post'))
  site.route('/save', { status: 204 })
  await open(LINK)
  await page.evaluate(() =>
    document.addEventListener('submit', (event) => {
      if (log.push('submit') === 1) event.preventDefault()
      event.target.token.value = 'abc'
    }),
  )
  await page.getByText('Edit').click()
  await page.getByText('Save').click()
  await settle(page)
  expect(site.requestsTo('/save')).toEqual([])
  await page.evaluate(() => ($('form').token.value = ''))
  await page.getByText('Save').click()
  await expect.poll(() => site.requestsTo('/save').map(({ body }) => body)).toEqual(['token=abc'])
})

test('a delegated listener can prevent the link, and one that only stops it cannot', async ({
  page,
  open,
  site,
}) => {
  site.route('/edit', 'Content')
  await open(LINK)
  await page.evaluate(() => void (document.onclick = (event) => event.preventDefault()))
  await page.getByText('Edit').click()
  await expect(page.locator('dialog')).toHaveCount(0)
  await page.evaluate(() => void ($('a').onclick = (event) => event.stopPropagation()))
  await page.getByText('Edit').click()
  await expect(page.getByRole('dialog')).toHaveText('Content')
})

for (const [method, disposition, name] of [
  ['post', 'attachment; filename="a b.csv"', 'a b.csv'],
  ['get', "attachment; filename=x.csv; filename*=UTF-8''a%20+b.csv", 'a +b.csv'],
]) {
  test(`an attachment in answer to a ${method} is downloaded`, async ({ page, open, site }) => {
    site.route('/edit', formOf(method))
    site.route('/save', {
      headers: { 'Content-Type': 'text/csv', 'Content-Disposition': disposition },
      body: '1,2',
    })
    await open(LINK)
    await page.getByText('Edit').click()
    expect(await downloadedBy(page, () => page.getByText('Save').click())).toBe(name)
    await expect(page.getByRole('dialog')).toHaveCount(method === 'get' ? 1 : 0)
    await expect(page.getByRole('alert')).toHaveCount(0)
  })
}

test('a fragment keeps its leading stylesheet, and a control named "before" hides no failure', async ({
  page,
  open,
  site,
  expectFailedRequest,
}) => {
  expectFailedRequest()
  site.route(
    '/edit',
    `<link rel="stylesheet" href="form.css">${formOf('post', '<input name="before">')}`,
  )
  site.route('/form.css', 'form { order: 7 }')
  site.route('/save', { status: 500 })
  await open(LINK)
  await page.getByText('Edit').click()
  await expect(page.locator('form')).toHaveCSS('order', '7')
  await page.getByText('Save').click()
  await expect(page.getByRole('alert')).toContainText('error 500')
})

test('a link to an attachment downloads it, and shows none of its markup', async ({
  page,
  open,
  site,
}) => {
  site.route('/edit', {
    headers: { 'Content-Disposition': 'attachment; filename=up.html' },
    body: '<p>Uploaded</p>',
  })
  await open(LINK)
  expect(await downloadedBy(page, () => page.getByText('Edit').click())).toBe('up.html')
  await expect(page.locator('dialog')).toHaveCount(0)
})
