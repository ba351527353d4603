// The record of what the kit added, and its undoing in a copy of the markup.
import { CONTROLS } from './support/every-behaviour.ts'
import { bundle } from './support/recipes.ts'
import { SINK } from './support/site.ts'
import { summaryOf, USERS } from './support/summary.ts'
import { expect, test } from './support/test.ts'

const SELECT =
  '<select aria-label="City" class="wide" tabindex="3"><option>Oslo<option>Rome</select>'

test('a copy that is let go is as its author wrote it', async ({ page, site, open }) => {
  site.route('/users', summaryOf(USERS))
  const [form] = /<form.*<\/form>/s.exec(
    CONTROLS.replace('id="price"', 'id="price" aria-invalid="false" aria-describedby="hint"'),
  )
  await open(`<main>${form}</main><p id="hint">Net</p>${SINK}`)
  await page.getByLabel('Price').fill('wrong')
  await page.getByLabel('Owner').fill('Al')
  await expect(page.locator('.graft-field-problem, .graft-autocomplete')).toHaveCount(2)
  await page.evaluate(() => $('main').replaceChildren($('form').cloneNode(true)))
  await page.evaluate(() => $('main').setAttribute('data-graft-ignore', ''))

  const shapeOf = (markup) =>
    page.evaluate(
      (text) =>
        [...html(text ?? $('main').innerHTML).querySelectorAll('*')].map((one) =>
          [one.localName, ...one.getAttributeNames().sort()].join(' '),
        ),
      markup,
    )
  expect(await shapeOf()).toEqual(await shapeOf(form))
  await expect(page.getByLabel('Price')).toHaveAttribute('aria-invalid', 'false')
  await expect(page.getByLabel('Price')).toHaveAttribute('aria-describedby', 'hint')
})

test('a script that attaches to a copy repairs it, with no register', async ({
  page,
  site,
  open,
}) => {
  site.route(
    '/app.js',
    await bundle({
      'app.js':
        "import { autocomplete } from 'graftkit/autocomplete/select'\nwindow.autocomplete = autocomplete",
    }),
  )
  await open(`<main><p>${SELECT}</p></main><input>`, {
    head: '<script type="module" src="/app.js"></script>',
  })
  await page.evaluate(() => void (autocomplete($('select')).choice = { id: 'Rome', label: 'Rome' }))
  await page.locator('input[role=combobox]').click()
  await expect(page.locator('.graft-autocomplete')).toBeVisible()
  await page.evaluate(() => {
    $('main').replaceChildren($('main p').cloneNode(true))
    window.handle = autocomplete($('select'))
  })
  await expect(page.locator('main input')).toHaveValue('Rome')
  await expect(page.locator('.graft-autocomplete')).toHaveCount(0)
  await page.evaluate(() => handle.destroy())
  expect(await page.locator('main p').innerHTML()).toBe(
    SELECT.replace('Oslo', 'Oslo</option>').replace('Rome', 'Rome</option>'),
  )
  await expect(
    page.evaluate(() => autocomplete($('main + input'), { source: '/users' })),
  ).rejects.toThrow(/takes only a single <select>/)
})

test('a record in a visitor’s markup sets no attribute of theirs', async ({ page, open }) => {
  await open(
    '<input data-transform="money" title="x" data-graft-lent="title=x&title=forged&onfocus=&onfocus=alert(1)">',
  )
  await expect(page.locator('input')).toHaveAttribute('inputmode', 'decimal')
  await expect(page.locator('[title], [onfocus]')).toHaveCount(0)
})
