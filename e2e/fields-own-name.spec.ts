import { perform } from './support/keyboard.ts'
import { APP_SCRIPT, bundle, hostPage, libraryFile } from './support/recipes.ts'
import { CLASSIC_SCRIPT, pageOf, SINK } from './support/site.ts'
import { expect, expectAccessible, logOf, settle, test } from './support/test.ts'

const MONEY = 'data-transform="money"'
const VALUE = 'data-submit="value"'
const DECIMAL = `data-transform="decimal" ${VALUE}`
const PHONE = `data-transform="phone" ${VALUE}`
const CODE = `data-mask="999-999" ${VALUE}`

const formWith = (attributes, form = 'target="sink"') =>
  `<main><h1>Form</h1><form method="post" action="/save" ${form}><input type="hidden" name="a" value="1">
  <label for="field">Field</label><input id="field" name="price" ${attributes}>
  <input type="hidden" name="z" value="2"><button>Save</button><button type="reset">Reset</button></form></main>${SINK}`

/** The shown text, what the field's own name sends, and whether the form can be sent. */
const stateOf = (page, change = '') =>
  page.evaluate(`${change};
    [$('#field').value, ...new FormData($('form')).getAll('price'), $('form').matches(':valid')]`)

const sentTo = (site) =>
  site
    .requestsTo('/save')
    .map(({ search, body }) => decodeURIComponent(`${search.slice(1)}${body}`))

function warningsOf(page) {
  const warnings = []
  page.on('console', (entry) => /Graft fields/.test(entry.text()) && warnings.push(entry.text()))
  return warnings
}

test.beforeEach(({ site }) => site.route('/save', { body: 'Saved' }))

// Language, attributes, keys, shown, sent, valid.
for (const [lang, attributes, keys, ...state] of [
  ['en', MONEY, '1234.5', '1,234.50', '1234.50', true],
  ['de', MONEY, '1234,5', '1.234,50', '1234.50', true],
  ['en', MONEY, '(7)', '-7.00', '-7.00', true],
  ['en', `${MONEY} data-currency="JPY"`, '1234', '1,234', '1234', true],
  ['de', `${MONEY} data-currency="KWD"`, '1,25', '1,250', '1.250', true],
  ['en', `${MONEY} type="number"`, '1234.5', '1234.50', '1234.50', true],
  ['en', `${MONEY} data-submit="text"`, '1234.5', '1,234.50', '1,234.50', true],
  ['de', DECIMAL, '1250', '1.250', '1250', true],
  ['en', PHONE, '2125551234', '(212) 555-1234', '+12125551234', true],
  ['en', `data-transform="trim upper" ${VALUE}`, ' ab ', 'AB', 'AB', true],
  // The limits and the pattern are the column's, and so the value's.
  ['en', `${CODE} maxlength="6"`, '123456', '123-456', '123456', true],
  ['en', `${CODE} minlength="7"`, '123456', '123-456', '123456', false],
  ['en', `${MONEY} maxlength="7"`, '1234.5', '1,234.50', '1234.50', true],
  ['en', `${MONEY} maxlength="6"`, '1234.5', '1,234.50', '1234.50', false],
  ['en', `data-transform="upper" ${VALUE} maxlength="2"`, 'abc', 'AB', 'AB', true],
  ['en', `${CODE} pattern="\\d{6}"`, '123456', '123-456', '123456', true],
  ['en', `${CODE} pattern="\\d{3}-\\d{3}"`, '123456', '123-456', '123456', true],
  ['en', `${CODE} pattern="9\\d{5}"`, '123456', '123-456', '123456', false],
  // An amount that was understood is sent plain even if it is refused. Any other is sent as typed.
  ['en', `${MONEY} data-max="1000"`, '1234.5', '1,234.50', '1234.50', false],
  ['en', MONEY, '1234.567', '1,234.567', '1234.567', false],
  ['en', MONEY, '1,23,4', '1,23,4', '1,23,4', false],
  ['de', MONEY, '1234 oder so', '1234 oder so', '1234 oder so', false],
  ['en', CODE, '1234', '123-4', '123-4', false],
]) {
  test(`${lang} ${attributes}: ${keys}`, async ({ page, open }) => {
    await open(formWith(attributes), { root: `lang="${lang}"` })
    await page.getByLabel('Field').focus()
    await perform(page, [
      ['type', keys],
      ['press', 'Tab'],
    ])
    expect(await stateOf(page)).toEqual(state)
  })
}

// Language, attributes, what the server wrote, shown.
for (const [lang, attributes, written, shown] of [
  ['en', MONEY, '1234.5', '1,234.50'],
  ['en', MONEY, '0.12345e4', '1,234.50'],
  ['en', MONEY, '12.5000', '12.50'],
  ['de', DECIMAL, '1.250', '1,25'],
  ['de', DECIMAL, '1250', '1.250'],
  ['de', MONEY, '1234,5', '1.234,50'],
  ['en', PHONE, '212.555.1234', '(212) 555-1234'],
  ['en', `${CODE} maxlength="6"`, '123456', '123-456'],
  // These break the field's rules.
  ['en', MONEY, 'on request', 'on request'],
  ['de', MONEY, '12.345', '12,345'],
  ['en', `${MONEY} data-min="10"`, '5', '5.00'],
  ['en', PHONE, '555-1234 (home)', '555-1234 (home)'],
  ['en', `${CODE} maxlength="6" pattern="\\d+"`, 'A1234567', 'A1234567'],
]) {
  test(`untouched, ${lang} ${attributes} sends ${written}`, async ({ page, open }) => {
    await open(formWith(`${attributes} value="${written}"`), { root: `lang="${lang}"` })
    const untouched = [shown, written, true]
    expect(await stateOf(page)).toEqual(untouched)
    await page.getByLabel('Field').press('Tab')
    expect(await stateOf(page)).toEqual(untouched)
    await expect(page.locator('.graft-field-problem, [aria-invalid]')).toHaveCount(0)

    for (const copy of [
      "$('form').replaceWith($('form').cloneNode(true))",
      "$('form').replaceWith(html($('form').outerHTML))",
      'Graft.rebuild()',
    ]) {
      await page.evaluate(copy)
      expect(await stateOf(page), copy).toEqual(untouched)
    }
    await page.getByLabel('Field').fill('9x')
    await page.getByText('Reset').press('Enter')
    expect(await stateOf(page)).toEqual(untouched)
    await expect(page.locator('.graft-field-problem, [aria-invalid]')).toHaveCount(0)
  })
}

test('an edit makes the rules apply, even one that is taken back', async ({ page, open }) => {
  await open(formWith(`${MONEY} data-min="10" value="5"`))
  await page.getByLabel('Field').press('End')
  await page.keyboard.type('0')
  await page.keyboard.press('Backspace')
  await page.keyboard.press('Tab')
  expect(await stateOf(page)).toEqual(['5.00', '5.00', false])
  await expect(page.getByLabel('Field')).toHaveAccessibleDescription('Enter 10.00 or more.')
  await expectAccessible(page)
  const refuseReset = "addEventListener('reset', (event) => event.preventDefault(), { once: true })"
  expect(await stateOf(page, `${refuseReset}; $('form').reset()`)).toEqual(['5.00', '5.00', false])
  expect(await stateOf(page, "$('form').reset()")).toEqual(['5.00', '5', true])
})

test('a typed amount survives a copy, a rebuild and Back', async ({ page, site }) => {
  site.route('/', {
    headers: { 'Cache-Control': 'private, max-age=0' },
    body: pageOf(formWith(`${DECIMAL} value="1.250"`), { root: 'lang="de"' }),
  })
  site.route('/next', pageOf('Next'))
  await page.goto(site.origin)
  await page.getByLabel('Field').fill('')
  await page.keyboard.type('2250')
  await page.keyboard.press('Tab')
  const typed = ['2.250', '2250', true]
  await page.goto(`${site.origin}/next`)
  await page.goBack()
  await expect.poll(() => stateOf(page)).toEqual(typed)
  await page.getByLabel('Field').fill('1250')
  await page.evaluate(() => $('form').replaceWith($('form').cloneNode(true)))
  expect(await stateOf(page)).toEqual(['1.250', '1250', true])
  expect(await stateOf(page, 'Graft.rebuild()')).toEqual(['1.250', '1250', true])
  expect(await stateOf(page, "$('form').reset()")).toEqual(['1,25', '1.250', true])
})

test('with validation off, a text that cannot be read goes as typed', async ({
  page,
  open,
  site,
}) => {
  await open(formWith(MONEY, 'target="sink" novalidate'))
  await page.getByLabel('Field').pressSequentially('1234x\n')
  await expect.poll(() => sentTo(site)).toEqual(['a=1&price=1234x&z=2'])
})

test.describe('the name is sent once, in its place, and the text stays still, by', () => {
  const HTMX = { 2: 'htmx2/dist/htmx.js', 4: 'htmx.org/dist/htmx.js' }
  const click = (page) => page.getByText('Save').click()
  const run = (code) => (page) => page.evaluate(`void ${code}`)
  const post = (body) => run(`fetch('/save', { method: 'POST', body: ${body} })`)
  const leave = (page) => page.keyboard.press('Tab')
  const SWAP = 'hx-swap="none"'
  const WAYS = {
    'a button': { send: click },
    Enter: { send: (page) => page.keyboard.press('Enter') },
    'submit()': { send: run("$('form').submit()") },
    FormData: { send: post("new URLSearchParams(new FormData($('form')))") },
    jQuery: { script: 'jquery/dist/jquery.js', send: post("jQuery('form').serialize()") },
    Turbo: { script: '@hotwired/turbo/dist/turbo.es2017-umd.js', form: '', send: click },
    '@rails/ujs': {
      script: '@rails/ujs/app/assets/javascripts/rails-ujs.js',
      form: 'data-remote="true"',
      send: click,
    },
  }
  for (const [version, script] of Object.entries(HTMX)) {
    const alone = 'price=1234.50'
    Object.assign(WAYS, {
      [`htmx ${version}`]: { script, form: `hx-post="/save" ${SWAP}`, send: click },
      [`htmx ${version}, posting from the field`]: {
        script,
        field: `hx-post="/save" ${SWAP}`,
        send: leave,
      },
      [`htmx ${version}, getting from the field`]: {
        script,
        field: `hx-get="/save" ${SWAP}`,
        send: leave,
        sent: alone,
      },
      [`htmx ${version}, including the field as the previous input`]: {
        script,
        more: `<button hx-get="/save" hx-include="previous [data-transform]" ${SWAP}>Ask</button>`,
        send: (page) => page.getByText('Ask').click(),
        sent: alone,
      },
      [`htmx ${version}, from a field that includes a namesake`]: {
        script,
        field: `hx-get="/save" hx-include="#other" ${SWAP}`,
        more: '<input id="other" name="price" value="7">',
        send: leave,
        sent: `price=7&${alone}`,
      },
      [`htmx ${version}, including the field by its id`]: {
        script,
        more: `<button hx-get="/save" hx-include="#field" ${SWAP}>Ask</button>`,
        send: (page) => page.getByText('Ask').click(),
        sent: alone,
      },
    })
  }

  for (const [name, way] of Object.entries(WAYS)) {
    const { script, form, field = '', more = '', send, sent = 'a=1&price=1234.50&z=2' } = way
    test(name, async ({ page, site }) => {
      // Turbo leaves the page alone only for this answer.
      if (name === 'Turbo') site.route('/save', { status: 204 })
      site.route('/library.js', script ? libraryFile(script) : '')
      const head = `<script src="/library.js"></script>${CLASSIC_SCRIPT}`
      site.route('/', hostPage(formWith(`${MONEY} ${field}`, form) + more, head))
      await page.goto(site.origin)
      await page.getByLabel('Field').pressSequentially('1234.50')
      await page.evaluate(() => {
        const native = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')
        Object.defineProperty(HTMLInputElement.prototype, 'value', {
          ...native,
          set(text) {
            if (this.id === 'field') log.push(text)
            native.set.call(this, text)
          },
        })
      })
      await send(page)
      await expect.poll(() => sentTo(site)).toEqual([sent])
      await expect(page.getByLabel('Field')).toHaveValue('1,234.50')
      expect(await logOf(page)).toEqual([])
    })
  }
})

test('the field keeps its id and label, and its name leads to the value', async ({
  page,
  open,
}) => {
  await open(
    formWith(`${MONEY} value="1234.5" autocomplete="transaction-amount" data-submit-as="total"`),
  )
  await page.getByText('Field').click()
  await expect(page.locator('#field[autocomplete=transaction-amount]')).toBeFocused()
  expect(await page.evaluate(() => [$('form').price.value, Graft.formValues($('form'))])).toEqual([
    '1234.5',
    { a: '1', price: '1234.5', total: '1234.50', z: '2' },
  ])
  expect(await stateOf(page, "$('form').price.value = '2000'")).toEqual([
    '2,000.00',
    '2000.00',
    true,
  ])
  expect(await stateOf(page, "$('#field').disabled = true")).toEqual(['2,000.00', true])
  await page.evaluate(() => {
    $('#field').disabled = false
    const schema = { '~standard': { validate: () => ({ issues: [{ message: 'No' }] }) } }
    Graft.formValues($('form'), { total: { schema } })
  })
  await expect(page.locator('#field')).toHaveJSProperty('validationMessage', 'No')
})

test('taking the behaviour off leaves a field that sends the same', async ({ page, open }) => {
  await open(formWith('value="1234.5" maxlength="9" pattern="[\\d.]+"'))
  const markup = await page.locator('form').innerHTML()
  const attach = "window.handle = Graft.transformField($('#field'), Graft.toMoney())"
  expect(await stateOf(page, attach)).toEqual(['1,234.50', '1234.5', true])
  expect(await page.evaluate(() => handle.value)).toBe(1234.5)
  expect(await stateOf(page, 'handle.destroy()')).toEqual(['1234.5', '1234.5', true])
  expect(await page.locator('form').innerHTML()).toBe(markup)
  const typed = `${attach}; handle.value = 2000; handle.destroy()`
  expect(await stateOf(page, typed)).toEqual(['2000.00', '2000.00', true])
})

test('a JavaScript number is an amount, and a string is a text', async ({ page, open }) => {
  await open(formWith(DECIMAL), { root: 'lang="de"' })
  for (const [value, shown, sent] of [
    ['48.137', '48,137', '48.137'],
    ['48137', '48.137', '48137'],
    ['48.137', '48,137', '48.137'],
    ["'48.137'", '48.137', '48137'],
    ['1e-7', '0,0000001', '0.0000001'],
    ['-1234n', '-1.234', '-1234'],
    ['0', '0', '0'],
  ])
    expect(await stateOf(page, `$('#field').value = ${value}`)).toEqual([shown, sent, true])
  expect(await stateOf(page, "$('#field').value = NaN")).toEqual(['NaN', 'NaN', false])

  await page.evaluate(() => {
    $('#field').value = ''
    $('#field').oninput = ({ target }) => (target.value = Graft.transformField(target).value)
  })
  await page.getByLabel('Field').pressSequentially('1,05')
  expect(await stateOf(page)).toEqual(['1,05', '1.05', true])
})

test('a morph brings the server’s plain value', async ({ page, site }) => {
  const head = `<meta name="turbo-refresh-method" content="morph">${APP_SCRIPT}`
  const show = (attributes) =>
    site.route('/', hostPage(`<div lang="de">${formWith(`${DECIMAL} ${attributes}`)}</div>`, head))
  site.route(
    '/app.js',
    await bundle({ 'app.js': "import '@hotwired/turbo'\nimport 'graftkit/register'" }),
  )
  show('value="7"')
  await page.goto(site.origin)
  for (const [attributes, ...state] of [
    ['value="1.250"', '1,25', '1.250', true],
    ['value="1.250"', '1,25', '1.250', true],
    ['data-value="2.500"', '2,5', '2.500', true],
    ['data-value="2.500"', '2,5', '2.500', true],
  ]) {
    await page.getByLabel('Field').fill('99')
    await page.getByLabel('Field').blur()
    show(attributes)
    await page.evaluate(() => Turbo.visit(location.href, { action: 'replace' }))
    await expect.poll(() => stateOf(page)).toEqual(state)
    expect(await page.evaluate(() => [...new FormData($('form')).keys()])).toEqual([
      'a',
      'price',
      'z',
    ])
  }
})

test('React may render a field again, controlled or not', async ({ page, site }) => {
  const app = `import { useState } from 'react'
    import { createRoot } from 'react-dom/client'
    import 'graftkit/register'
    function App() {
      const [text, setText] = useState('')
      const markup = { 'data-transform': 'decimal', 'data-submit': 'value' }
      return <form lang="de">
        <input id="field" name="price" {...markup} value={text} onChange={(event) => setText(event.target.value)} />
        <input name="price" {...markup} defaultValue="1.250" />
      </form>
    }
    createRoot(document.querySelector('#app')).render(<App />)`
  site.route('/app.js', await bundle({ 'app.jsx': app }))
  site.route('/', hostPage('<div id="app"></div>', APP_SCRIPT))
  await page.goto(site.origin)
  await page.locator('#field').pressSequentially('1250')
  expect(await stateOf(page)).toEqual(['1.250', '1250', '1.250', true])
  await page.keyboard.type(',5')
  await page.keyboard.press('Tab')
  expect(await stateOf(page)).toEqual(['1.250,5', '1250.5', '1.250', true])
  await expect(page.getByRole('textbox').last()).toHaveValue('1,25')
})

test('cents never go under the own name', async ({ page, open, expectError }) => {
  expectError(/data-submit="value" is not for cents.*"money".*data-submit-as/)
  expectError(/a name other than the control's own.*"money".*data-submit-as/)
  await open(
    `${formWith(`data-transform="cents" ${VALUE} value="1234.5"`)}<input name="b" data-submit-as="b" data-transform="cents">`,
  )
  expect(await stateOf(page)).toEqual(['1234.5', '1234.5', true])
})

test('a number that is sent as shown gets one warning for the page', async ({ page, open }) => {
  const warnings = warningsOf(page)
  await open(`<input data-transform="cents"><input name="a" data-transform="cents" data-submit="text">
    <input name="b" data-transform="cents" data-submit-as="c"><input name="d" ${MONEY}>
    <input name="e" type="number" data-transform="decimal"><input name="f" data-transform="phone">
    <div class="graft-form-field"><input name="g" data-transform="cents"></div>`)
  await settle(page)
  expect(warnings).toEqual([])
  await page.evaluate(() =>
    document.body.append(
      html(
        '<input lang="de" name="price" data-transform="cents"><input name="h" data-transform="decimal">',
      ),
    ),
  )
  await settle(page)
  expect(warnings).toEqual([expect.stringMatching(/"price".*"1\.234,56".*data-transform="money"/)])
})

test('another data-submit is ignored, with a warning', async ({ page, open }) => {
  const warnings = warningsOf(page)
  await open(formWith(`${MONEY} data-submit="ajax"`))
  expect(await stateOf(page, "$('#field').value = 1234")).toEqual(['1,234.00', '1234.00', true])
  await page.evaluate(() => void ($('#field').dataset.transform = 'decimal'))
  expect(await stateOf(page)).toEqual(['1,234', '1,234', true])
  await expect
    .poll(() => warnings)
    .toEqual([expect.stringMatching(/data-submit .*"ajax" is ignored/)])
})

test('a page’s own "money" wins, also when it is defined late', async ({ page, open }) => {
  await open(formWith(`${MONEY} value="1234.5"`))
  const define = "Graft.defineFieldTransform('money', Graft.toCustom((text) => `${text} EUR`))"
  expect(await stateOf(page, `${define}; new FormData($('form'))`)).toEqual([
    '1234.5 EUR',
    '1234.5 EUR',
    true,
  ])
})

test('a copy keeps the amount after its original has left the page, and in another lang', async ({
  page,
  open,
}) => {
  await open(formWith(DECIMAL), { root: 'lang="de"' })
  await page.getByLabel('Field').pressSequentially('1,125')
  // Turbo takes its snapshot a task after it has replaced the page.
  await page.evaluate(async () => {
    const form = $('form')
    form.remove()
    await nextTask()
    $('main').append(form.cloneNode(true))
  })
  expect(await stateOf(page)).toEqual(['1,125', '1.125', true])
  await page.evaluate(() =>
    $('form').replaceWith(Object.assign($('form').cloneNode(true), { lang: 'en' })),
  )
  expect(await stateOf(page)).toEqual(['1.125', '1.125', true])
})

test('a typed text that is put back is the person’s, even if the server wrote the same', async ({
  page,
  open,
}) => {
  await open(formWith(`${DECIMAL} value="1.250"`), { root: 'lang="de"' })
  const change = "$('#field').value = ''; $('#field').value = '1.250'"
  expect(await stateOf(page, change)).toEqual(['1.250', '1250', true])
})

test('disabling reaches the field by its name, and its name by the field at once', async ({
  page,
  open,
}) => {
  await open(formWith(`${MONEY} value="5"`))
  expect(await stateOf(page, "$('[name=price]').disabled = true")).toEqual(['5.00', true])
  await expect(page.locator('#field')).toBeDisabled()
  expect(
    await page.evaluate(() => (($('#field').disabled = false), $('[name=price]').disabled)),
  ).toBe(false)
  await page.evaluate(() => void ($('#field').disabled = true))
  await page.evaluate(() => void ($('[name=price]').disabled = false))
  await expect(page.locator('#field')).toBeEnabled()
})

test('a form that htmx 4 swaps and settles keeps its name and its plain value', async ({
  page,
  site,
}) => {
  const form = (value) =>
    formWith(
      `${DECIMAL} value="${value}"`,
      'lang="de" hx-post="/save" hx-swap="outerHTML" hx-select="form"',
    )
  site.route('/htmx.js', libraryFile('htmx.org/dist/htmx.js'))
  site.route('/', hostPage(form('1'), `<script src="/htmx.js"></script>${CLASSIC_SCRIPT}`))
  site.route('/save', form('2.250'))
  await page.goto(site.origin)
  await page.getByText('Save').click()
  await expect.poll(() => stateOf(page)).toEqual(['2,25', '2.250', true])
  await settle(page)
  await page.getByLabel('Field').fill('3333')
  await page.getByText('Save').click()
  await expect.poll(() => sentTo(site)).toEqual(['a=1&price=1&z=2', 'a=1&price=3333&z=2'])
})
