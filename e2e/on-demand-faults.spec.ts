// dist/graft-auto.js where its files are late, blocked or missing, and under strict headers.
import { readdirSync } from 'node:fs'
import { boxOf, optionsOf, PLACES } from './support/choices.ts'
import { PART_FILES as FILES } from './support/on-demand.ts'
import { AUTO_SCRIPT, held, pageOf, SINK, startSite } from './support/site.ts'
import { expect, settle, test } from './support/test.ts'

const STYLES = FILES.filter((file) => file.endsWith('.css'))
const GERMAN = { head: AUTO_SCRIPT, root: 'lang="de"' }
const PRICE = '<input name="price" aria-label="Price" value="1" data-transform="money">'
const NOTE = '<div data-editable data-submit-as="note" aria-label="Note">Hi</div>'

const formOf = (controls, button = '') =>
  `<form method="post" action="/save" target="sink">${controls}<button ${button}>Save</button></form>${SINK}`
const postsOf = (site) => site.requestsTo('/save').map(({ body }) => body)
const answer = (site, files, given) =>
  files.forEach((file) => site.route(`/dist/auto/${file}`, given))

/** The load event waits for stylesheets, which may be held. */
async function visit(page, site, given) {
  site.route('/', given)
  await page.goto(site.origin, { waitUntil: 'domcontentloaded' })
}

test.beforeEach(({ site, expectError }) => {
  site.route('/save', 'Saved')
  expectError(/Failed to load|Loading failed|Content.Security.Policy|blocked a style|MIME type/, {
    required: false,
  })
})

const WITHOUT_STYLES = {
  missing: { given: { status: 404 } },
  'never answered': { given: held(undefined) },
  'blocked by the page’s policy': {
    headers: { 'Content-Security-Policy': "script-src 'self'; style-src 'none'" },
  },
}

for (const [name, { given, headers }] of Object.entries(WITHOUT_STYLES)) {
  test(`a field and a confirmation work when their styles are ${name}`, async ({ page, site }) => {
    answer(site, STYLES, given)
    await visit(page, site, { headers, body: pageOf(formOf(PRICE, 'data-confirm'), GERMAN) })
    await expect(page.getByLabel('Price')).toHaveValue('1,00')
    await page.getByLabel('Price').fill('1.250')
    await page.getByText('Save').click({ noWaitAfter: true })
    await page.getByRole('button', { name: 'OK' }).click()
    await expect.poll(() => postsOf(site)).toEqual(['price=1250.00'])
  })
}

async function expectStyledQuestion(page) {
  await page.getByText('Save').click()
  await expect(page.getByRole('alertdialog')).toHaveCSS('border-top-left-radius', '12px')
}

test('the parts and their styles pass a policy that takes only the script’s nonce', async ({
  page,
  site,
}) => {
  await visit(page, site, {
    headers: { 'Content-Security-Policy': "script-src 'nonce-abc123'; style-src 'nonce-abc123'" },
    body: `<!doctype html>${AUTO_SCRIPT.replace('<script', '<script nonce="abc123"')}${formOf('', 'data-confirm')}`,
  })
  await expectStyledQuestion(page)
})

test('they come from a CORS origin under require-corp', async ({ page, site }) => {
  const cdn = await startSite({ 'Access-Control-Allow-Origin': '*' })
  await visit(page, site, {
    headers: {
      'Content-Security-Policy': `default-src 'self' ${cdn.origin}`,
      'Cross-Origin-Embedder-Policy': 'require-corp',
    },
    body: `<!doctype html>${AUTO_SCRIPT.replace('/dist/', `${cdn.origin}/dist/`)}<button data-confirm>Save</button>`,
  })
  await expectStyledQuestion(page)
  cdn.stop()
})

test('an import map leads to parts that were renamed', async ({ page, site }) => {
  const names = readdirSync(new URL('../dist/auto', import.meta.url))
  const imports = Object.fromEntries(
    names.map((name) => [`/moved/auto/${name}`, `/dist/auto/${name}`]),
  )
  site.route(
    '/moved/graft-auto.js',
    await (await fetch(`${site.origin}/dist/graft-auto.js`)).text(),
  )
  await visit(page, site, {
    headers: { 'Content-Security-Policy': "default-src 'self' 'unsafe-inline'" },
    body: `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>
      ${AUTO_SCRIPT.replace('/dist/', '/moved/')}<button data-confirm>Save</button>`,
  })
  await expectStyledQuestion(page)
})

const SCRIPT_ONLY = {
  'an editable': [NOTE, 'editable.js', 'note=Hi'],
  'a field’s second name': [
    '<input name="price" value="12.50" data-transform="cents" data-submit-as="cents">',
    'number.js',
    'price=12.50&cents=1250',
  ],
  'a list’s id': [
    '<input name="owner" value="Bob" data-autocomplete="/users" data-submit-as="id" data-value="2">',
    'input.js',
    'owner=Bob&id=2',
  ],
}

for (const [name, [control, part, post]] of Object.entries(SCRIPT_ONLY)) {
  test(`a form with ${name} is not sent without its part, and says why`, async ({ page, site }) => {
    answer(site, [part], { status: 503 })
    await visit(page, site, pageOf(formOf(control), GERMAN))
    const why = page.getByRole('alert')
    await page.getByText('Save').click()
    await expect(why).toHaveText(/^Das Formular wurde nicht gesendet/)
    await why.evaluate((element) => element.append('!'))
    await page.evaluate(() => $('form').requestSubmit())
    await expect(why).toHaveText(/erneut\.$/)
    await settle(page)
    expect(postsOf(site)).toEqual([])

    answer(site, [part], undefined)
    await page.getByText('Save').click()
    await expect
      .poll(() => postsOf(site).map(decodeURIComponent))
      .toEqual([post.replace('12.50', '12,50')])
    await expect(why).toHaveCount(0)
  })
}

test('with no file at all it says so in English, for any button that may send the form', async ({
  page,
  site,
}) => {
  answer(site, FILES, { status: 404 })
  const buttons = '<button type="button">Draft</button><button formmethod="dialog">Cancel</button>'
  await visit(
    page,
    site,
    pageOf(
      `<dialog open>${formOf(NOTE + buttons)}</dialog>${formOf('<input name="q">').replace('Save', 'Find')}`,
      GERMAN,
    ),
  )
  await page.evaluate(() =>
    $('[type=button]').addEventListener('click', () => log.push('sent by script')),
  )
  for (const text of ['Save', 'Draft']) {
    await page.getByText(text).click()
    await expect(page.getByRole('alert')).toHaveText(/^This form was not sent/)
    await expect(page.getByRole('alert')).toBeInViewport()
  }
  await page.getByText('Cancel').click()
  await expect(page.locator('dialog')).toBeHidden()
  await page.getByText('Find').click()
  await expect.poll(() => postsOf(site)).toEqual(['q='])
  expect(await page.evaluate(() => log)).toEqual([])
})

test.describe('while a field’s part is slow', () => {
  let late
  async function start(page, site, body) {
    answer(site, ['number.js'], (late = held(undefined)))
    await visit(page, site, pageOf(body, GERMAN))
    await page.getByLabel('Price').fill('1.250')
  }
  async function expectSentOnce(page, site) {
    await settle(page)
    expect(postsOf(site)).toEqual([])
    late.release()
    await expect.poll(() => postsOf(site)).toEqual(['price=1250.00'])
    await settle(page)
    expect(postsOf(site)).toHaveLength(1)
  }

  test('a submit that a confirmed button sets off waits too', async ({ page, site }) => {
    await start(page, site, `${formOf(PRICE)}<button id="outside" data-confirm>Send</button>`)
    await page.evaluate(() => {
      $('#outside').addEventListener('click', () => $('form').requestSubmit())
      $('#outside').click()
    })
    await page.getByRole('button', { name: 'OK' }).click()
    await expectSentOnce(page, site)
  })

  test('two clicks on a button are one, though it is redrawn and disabled', async ({
    page,
    site,
  }) => {
    await start(page, site, formOf(PRICE).replace('Save', '<i>+</i><b>Save</b>'))
    await page.evaluate(() => {
      for (const part of ['i', 'b']) $(part).click()
      Object.assign($('button'), { textContent: 'Saving', disabled: true })
    })
    await expectSentOnce(page, site)
  })

  test('a form’s question is the kit’s own', async ({ page, site }) => {
    answer(site, ['number.js'], (late = held(undefined)))
    await visit(page, site, pageOf(formOf(PRICE).replace('<form', '<form data-confirm'), GERMAN))
    await page.evaluate(() => $('button').click())
    late.release()
    await page.getByRole('button', { name: 'OK' }).click()
    await expect.poll(() => postsOf(site)).toEqual(['price=1'])
  })
})

test('a confirmation is asked once, though its form waits for a part that never comes', async ({
  page,
  site,
}) => {
  answer(site, ['number.js'], { status: 503 })
  await visit(
    page,
    site,
    pageOf(formOf(PRICE).replace('<form', '<form data-confirm'), { head: AUTO_SCRIPT }),
  )
  await page.getByText('Save').click()
  await page.getByRole('button', { name: 'OK' }).click()
  await expect.poll(() => postsOf(site)).toEqual(['price=1'])
  await expect(page.locator('dialog')).toHaveCount(0)
})

const ORDER = formOf(
  `${PRICE}<select name="city" aria-label="Owner" data-autocomplete>${PLACES}</select>${NOTE}`,
  'data-confirm',
)
const ORDER_FILES =
  `core.js base.css de.js control.js control.css carrier.js engine.js field.js number.js choice.js choice.css
  box.js select.js editable.js editable.css dialog.js dialog.css confirm.js`.split(/\s+/)

for (const file of ORDER_FILES) {
  test(`what was typed and pressed before ${file} came is stored`, async ({ page, site }) => {
    const late = held(undefined)
    answer(site, [file], late)
    await visit(page, site, pageOf(ORDER, GERMAN))
    await page.getByLabel('Price').fill('1.250,5')
    await page.getByText('Save').click({ noWaitAfter: true })
    late.release()
    await page.getByRole('button', { name: 'OK' }).click()
    await expect.poll(() => postsOf(site)).toEqual(['price=1250.50&city=2&note=Hi'])
    await expect(page.getByLabel('Price')).toHaveValue('1.250,50')
    expect(site.parts().sort()).toEqual(ORDER_FILES.toSorted())
  })
}

test('a list that is given parents later follows them', async ({ page, site, open }) => {
  const country = '<select name="country" aria-label="Country"><option>CH<option>NO</select>'
  await open(
    formOf(
      `${country}<select name="city" aria-label="Owner" data-autocomplete><option value="">${PLACES}</select>`,
    ),
    { head: AUTO_SCRIPT },
  )
  await expect(boxOf(page)).toHaveValue('Oslo')
  expect(site.parts()).not.toContain('parents.js')
  await page.evaluate(() => void ($('[name=city]').dataset.dependsOn = 'country'))
  await expect.poll(() => site.parts()).toContain('parents.js')
  await page.locator('input[role=combobox]').fill('Ber')
  await optionsOf(page).click()
  await page.getByLabel('Country').selectOption('NO')
  await expect(page.locator('[name=city]')).toHaveValue('')
})

for (const spelling of ['data-transform', 'data-graft-type']) {
  test(`a text that was selected before its ${spelling} field came is still replaced`, async ({
    page,
    site,
  }) => {
    const late = held(undefined)
    answer(site, ['number.js'], late)
    await visit(page, site, pageOf(formOf(PRICE.replace('data-transform', spelling)), GERMAN))
    await page.getByLabel('Price').selectText()
    late.release()
    await expect(page.getByLabel('Price')).toHaveValue('1,00')
    await page.keyboard.type('25')
    await expect(page.getByLabel('Price')).toHaveValue('25')
  })
}
