import { toastsOf } from './support/modal-forms.ts'
import { pageOf } from './support/site.ts'
import { expect, settle, test } from './support/test.ts'

const blockOf = (rules) =>
  `<script type="application/json" data-graft-rules>${typeof rules === 'string' ? rules : JSON.stringify(rules)}</script>`
const MONEY = { 'input.float': { 'data-graft-type': 'money' } }
const PRICE = '<input class="float" name="price" value="1234.5">'
const pricesOf = (page) => page.locator('.float')

test('present and future matches get the attributes, and an element’s own wins', async ({
  page,
  open,
}) => {
  await open(
    `${blockOf(MONEY)}${PRICE}${PRICE.replace('>', ' data-graft-type="decimal">')}<input id="late" value="5">`,
  )
  await page.evaluate((markup) => {
    document.body.append(html(markup))
    $('#late').className = 'float'
  }, PRICE)
  for (const [index, text] of ['1,234.50', '1,234.5', '5.00', '1,234.50'].entries())
    await expect(pricesOf(page).nth(index)).toHaveValue(text)
})

test('they survive a redraw, a clone, a morph, and a behaviour that changes what matched', async ({
  page,
  open,
}) => {
  const row =
    '<p id="row"><input class="float" type="number" step="any" name="price" value="1234.5"><select name="by"><option>Ann</select></p>'
  await open(`${blockOf({ '#row [type=number]': { 'data-graft-type': 'money' }, '#row select': { 'data-autocomplete': true } })}
    <form>${row}</form>`)
  async function expectRows(count) {
    await expect(page.locator('input[role=combobox]')).toHaveCount(count)
    await expect(pricesOf(page).last()).toHaveValue('1,234.50')
    await settle(page)
    expect(await page.evaluate(() => [...new FormData($('form')).values()].join())).toBe(
      Array(count).fill('1234.5,Ann').join(),
    )
  }
  await expectRows(1)
  await page.evaluate(() => $('select').removeAttribute('data-autocomplete'))
  await expectRows(1)
  await page.evaluate(() =>
    $('form').append(Object.assign($('#row').cloneNode(true), { id: 'other' })),
  )
  await expectRows(2)
  await page.evaluate((markup) => $('form').replaceChildren(html(markup)), row)
  await expectRows(1)
})

test('each mistake names its place, and the other rules apply', async ({
  page,
  open,
  expectError,
}) => {
  expectError(/in the rule "a", "onclick" is not one of the kit's attributes/)
  expectError(/in the rule "a", data-confirm accepts a text, a number, true or false, not null/)
  expectError(/"b!" is not a selector/)
  expectError(/in the rule "c", the attributes have to be an object/)
  expectError(/the JSON is not valid at line 2: oops/)
  const mistakes = {
    a: { onclick: 'log.push(1)', 'data-confirm': null, 'data-delay': 3 },
    'b!': {},
    c: 'x',
  }
  await open(
    `${blockOf(mistakes)}${blockOf(JSON.stringify(MONEY).replace('{', '{\noops\n'))}${PRICE}<a>Link</a>`,
  )
  await expect(pricesOf(page)).toHaveValue('1,234.50')
  expect(await page.evaluate(() => $('a').outerHTML)).toBe('<a data-delay="3">Link</a>')
})

test('a block under data-graft-ignore or in a fetched modal is not read, but the page’s reaches in', async ({
  page,
  open,
  site,
}) => {
  const stray = blockOf({ h1: { 'data-confirm': 'Sure?' } })
  site.route('/edit', `${stray}<form id="issue">${PRICE}</form>`)
  await open(`${blockOf({ '#issue .float': MONEY['input.float'], a: { 'data-modal-link': '' } })}
    <div data-graft-ignore>${stray}</div><h1 id="issue">Page</h1><a href="/edit">Edit</a>`)
  await page.locator('a[data-modal-link]').click()
  await expect(pricesOf(page)).toHaveValue('1,234.50')
  await expect(page.locator('[data-confirm]')).toHaveCount(0)
})

test('applyRules() returns its undo, and removing a block is one', async ({ page, open }) => {
  await open(`${blockOf({ p: { 'data-delay': '1' } })}<p>${PRICE}</p>`)
  await page.evaluate((rules) => void (window.undo = Graft.applyRules(rules)), MONEY)
  await expect(pricesOf(page)).toHaveValue('1,234.50')
  await expect(page.locator('p')).toHaveAttribute('data-delay')
  await page.evaluate((markup) => {
    undo()
    $('[data-graft-rules]').remove()
    $('p').append(html(markup))
  }, PRICE)
  await expect(pricesOf(page).first()).toHaveValue('1234.5')
  await expect(page.locator('[data-graft-type], [data-delay]')).toHaveCount(0)
})

test('data-graft-toast shows an element’s text once, and again when it is new', async ({
  page,
  open,
  site,
}) => {
  site.route('/away', pageOf('Away'))
  await open(`${blockOf({ '.flash': { 'data-graft-toast': 'error' } })}
    <div class="flash"><p>Not <b>&lt;saved></b></p><p>Try again</p><button>Dismiss this</button></div><p class="flash" id="live"></p>`)
  await expect(toastsOf(page)).toHaveText(['Not <saved> Try again'])
  await expect(toastsOf(page)).toHaveAttribute('data-level', 'error')
  await expect(page.locator('div.flash')).toBeHidden()
  await page.evaluate(() => {
    $('div.flash').replaceWith($('div.flash').cloneNode(true))
    $('#live').textContent = 'Later'
  })
  await expect(toastsOf(page)).toHaveText(['Later', 'Not <saved> Try again'])
  await expect(page.locator('.graft-notifications-toggle')).toBeHidden()
})

test('the list’s limit drops no message whose element has been hidden', async ({ page, open }) => {
  await open([...'abcdefg'].map((text) => `<p data-graft-toast>${text}</p>`).join(''))
  await expect(page.locator('.graft-notifications > .new')).toHaveCount(7)
})

test('a message that the site keeps for later waits, and a box that is used again gets its new level', async ({
  page,
  open,
}) => {
  await open(
    `${blockOf({ '.ok': { 'data-graft-toast': 'success' }, '.bad': { 'data-graft-toast': 'error' } })}<p class="ok" hidden>Back online</p>`,
  )
  await expect(page.locator('.ok')).toHaveAttribute('data-graft-toast')
  await settle(page)
  await expect(toastsOf(page)).toHaveCount(0)
  await page.evaluate(() => void ($('.ok').hidden = false))
  await expect(toastsOf(page)).toHaveText(['Back online'])
  await page.evaluate(
    () => void Object.assign($('.ok'), { className: 'bad', textContent: 'Offline' }),
  )
  await expect(toastsOf(page).first()).toHaveAttribute('data-level', 'error')
  // A morph to markup with the same message takes the kit's attributes away.
  await page.evaluate(() => $('.bad').removeAttribute('data-graft-toasted'))
  await expect(toastsOf(page)).toHaveText(['Offline', 'Offline', 'Back online'])
})
