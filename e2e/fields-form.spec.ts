import { focusAt, formWith, stateOf } from './support/fields.ts'
import { CLASSIC_SCRIPT, held, pageOf } from './support/site.ts'
import { expect, expectAccessible, logOf, settle, test } from './support/test.ts'

const CENTS = 'data-transform="cents"'
const bodiesOf = (site) => site.requestsTo('/save').map(({ body }) => decodeURIComponent(body))
const entriesOf = (page, change = '') =>
  page.evaluate(`${change}; [...new FormData($('form'))].join(' ')`)

test.beforeEach(({ site }) => site.route('/save', 'Saved'))

for (const [way, send, text] of [
  ['a button', (page) => page.getByText('Save').click(), '1,234.00'],
  ['Enter', (page) => page.keyboard.press('Enter'), '1,234.00'],
  ['requestSubmit()', (page) => page.evaluate(() => $('form').requestSubmit()), '1,234.00'],
  ['submit()', (page) => page.evaluate(() => $('form').submit()), '1,234'],
]) {
  test(`the value is sent once by ${way}`, async ({ page, open, site }) => {
    await open(formWith(CENTS))
    await page.locator('#field').pressSequentially('1234')
    await send(page)
    await expect.poll(() => bodiesOf(site)).toEqual([`text=${text}&value=123400`])
  })
}

test('it honours form=, disabled and a removal, within the same task', async ({ page, open }) => {
  await open(
    `<form id="f"></form><fieldset><input form="f" name="text" data-submit-as="value" ${CENTS} value="1"></fieldset>`,
  )
  const both = 'text,1.00 value,100'
  expect(await entriesOf(page)).toBe(both)
  expect(await entriesOf(page, "$('input').disabled = true")).toBe('')
  expect(await entriesOf(page, "$('input').disabled = false")).toBe(both)
  expect(await entriesOf(page, "$('fieldset').disabled = true")).toBe('')
  expect(await entriesOf(page, "$('form').append($('input'))")).toBe(both)
  expect(await entriesOf(page, "$('[type=hidden]').remove()")).toBe(both)
  expect(await entriesOf(page, "$('input').remove()")).toBe('')
})

test('repeated names keep their order', async ({ page, open }) => {
  const row = (text) => `<input name="t[]" data-submit-as="v[]" ${CENTS} value="${text}">`
  await open(`<form>${row(1)}${row('')}${row(3)}</form>`)
  expect(await entriesOf(page)).toBe('t[],1.00 v[],100 t[], v[], t[],3.00 v[],300')
})

test('it follows a script, a reset and a write past the value property', async ({ page, open }) => {
  await open(
    formWith(`${CENTS} value="9" data-value="123450"`, '<button type="reset">Reset</button>'),
  )
  const initial = 'text,1,234.50 value,123450'
  expect(await entriesOf(page, "$('#field').value = '12,50'")).toBe('text,12.50 value,1250')
  expect(await entriesOf(page, "$('#field').value = '100\\n200'")).toBe('text,100\t200 value,')
  expect(await entriesOf(page, "$('form').reset()")).toBe(initial)
  expect(await entriesOf(page, "$('#field').setRangeText('7', 0, 1)")).toBe(
    'text,7,234.50 value,723450',
  )
  await page.locator('#field').fill('abc')
  await page.getByText('Reset').press('Enter')
  await expect(page.locator('.graft-field-problem, [aria-invalid], :invalid')).toHaveCount(0)
  expect(await entriesOf(page)).toBe(initial)
})

test('it follows what Back restores, and agrees with the text after a reload', async ({
  page,
  site,
}) => {
  site.route('/', {
    headers: { 'Cache-Control': 'private, max-age=0' },
    body: pageOf(formWith(`${CENTS} data-value="500"`, '<input name="other">')),
  })
  site.route('/next', pageOf('Next'))
  await page.goto(site.origin)
  await page.locator('#field').fill('1234')
  await page.keyboard.press('Tab')
  await page.goto(`${site.origin}/next`)
  await page.goBack()
  await expect.poll(() => stateOf(page)).toMatchObject({ text: '1,234.00', value: '123400' })
  await page.reload()
  const { text, value } = await stateOf(page)
  expect(value).toBe(text.replace(/\D/g, ''))
})

test('what was typed before the script arrived wins, and attaching fires nothing', async ({
  page,
  site,
}) => {
  const script = held('')
  site.route('/slow.js', script)
  site.route(
    '/',
    pageOf(formWith(`${CENTS} data-value="500"`, `<input ${CENTS} value="7">`), {
      head: `<script defer src="/slow.js"></script>${CLASSIC_SCRIPT}`,
    }),
  )
  await page.goto(site.origin, { waitUntil: 'commit' })
  await page.locator('#field').pressSequentially('1234')
  await page.evaluate(() =>
    ['input', 'change', 'focusin'].forEach((type) => addEventListener(type, () => log.push(type))),
  )
  script.release()
  await expect(page.getByRole('textbox').last()).toHaveValue('7.00')
  expect(await logOf(page)).toEqual([])
  await page.keyboard.type('5')
  expect(await stateOf(page)).toMatchObject({ marked: '12,345|', value: '1234500' })
})

test('a problem shows after a commit, blocks the form, and goes when it is mended', async ({
  page,
  open,
  site,
}) => {
  await open(formWith(`${CENTS} data-min="10" aria-describedby="hint"`, '<p id="hint">Hint</p>'))
  const field = page.locator('#field')
  await field.pressSequentially('2')
  await page.evaluate(() => $('form').checkValidity())
  await expect(field).not.toHaveAttribute('aria-invalid')
  await page.keyboard.press('Enter')
  await expect(field).toHaveAttribute('aria-invalid', 'true')
  await expect(field).toHaveAccessibleDescription('Hint Enter 10.00 or more.')
  await expect(page.locator('.graft-field-problem')).toHaveCSS('color', 'rgb(179, 38, 30)')
  await expectAccessible(page)
  await focusAt(page, '2|.00')
  await page.keyboard.type('0')
  await expect(field).not.toHaveAttribute('aria-invalid')
  await expect(field).toHaveAttribute('aria-describedby', 'hint')
  await settle(page)
  expect(bodiesOf(site)).toEqual([])
})

test('a copy of the page has one value and one message, outside the label', async ({
  page,
  open,
}) => {
  await open(
    `<form><label>Price <input id="field" name="text" data-submit-as="value" ${CENTS} value="x"></label></form>`,
  )
  await page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true)))
  await expect(
    page.locator('label + .graft-field-problem, label .graft-field-problem'),
  ).toHaveCount(1)
  await expect(page.getByRole('textbox')).toHaveAccessibleName('Price')
  await page.getByRole('textbox').fill('5')
  expect(await entriesOf(page)).toBe('text,5 value,500')
  await expect(page.locator('.graft-field-problem, [aria-invalid]')).toHaveCount(0)
})

test('it works in a closed shadow root, and in a textarea', async ({ page, open }) => {
  await open('<div></div>')
  await page.evaluate(() => {
    window.root = $('div').attachShadow({ mode: 'closed' })
    root.append(html('<form><textarea data-submit-as="note"></textarea></form>'))
    const area = root.querySelector('textarea')
    Graft.transformField(area, [Graft.toTrimmed(), Graft.toUpperCase()])
    area.focus()
  })
  await page.keyboard.type(' a\nb ')
  const read = () =>
    page.evaluate(() => [
      root.querySelector('textarea').value,
      new FormData(root.firstChild).get('note'),
    ])
  expect(await read()).toEqual([' A\nB ', 'A\nB'])
  await page.keyboard.press('Tab')
  expect(await read()).toEqual(['A\nB', 'A\nB'])
})

test('each transform runs at its moment', async ({ page, open }) => {
  await open('<input id="field"><input id="later"><button>Next</button>')
  await page.evaluate(() => {
    const spy = (on) =>
      Graft.toCustom((text, event) => void log.push(`${on} ${event.currentTarget.id} ${text}`), {
        on,
      })
    Graft.transformField($('#field'), [
      spy('input'),
      Graft.toUpperCase({ on: 'change' }),
      spy('change'),
      spy('blur'),
    ])
    Graft.transformField($('#later'), Graft.toPhoneNumber({ on: 'blur' }))
  })
  await page.locator('#field').pressSequentially('a')
  await page.keyboard.press('Tab')
  await page.keyboard.type('2125550123')
  await expect(page.locator('#later')).toHaveValue('2125550123')
  await page.keyboard.press('Shift+Tab')
  await page.keyboard.press('Tab')
  await expect(page.locator('#later')).toHaveValue('(212) 555-0123')
  expect(await logOf(page)).toEqual([
    'input field a',
    'change field A',
    'blur field A',
    'blur field A',
  ])
})

test('a custom transform or a mask function keeps the caret', async ({ page, open }) => {
  await open(formWith('value="1234 5678"'))
  await page.evaluate(() => {
    const inFours = ({ currentTarget }) =>
      currentTarget.value.replace(/\D/g, '').replace(/\d{4}(?!$)/g, '$& ')
    Graft.transformField($('#field'), Graft.toInputMask(inFours))
  })
  await focusAt(page, '12|34 5678')
  await page.keyboard.type('009')
  expect((await stateOf(page)).marked).toBe('1200 9|345 678')
})

test.describe('data-country', () => {
  const UK = formWith('data-transform="phone" data-country="GB"')

  test('without the add-on is an error that names the file', async ({ open, expectError }) => {
    expectError(/fields: data-country .*graft-phone-intl\.js/)
    await open(UK)
  })

  test('with it formats as the country does', async ({ page, open }) => {
    await open(UK, { head: `${CLASSIC_SCRIPT}<script src="/dist/graft-phone-intl.js"></script>` })
    await page.locator('#field').pressSequentially('02079460958')
    expect(await stateOf(page)).toMatchObject({ marked: '020 7946 0958|', value: '+442079460958' })
    await page.locator('#field').fill('+33612345678')
    await page.keyboard.press('Tab')
    expect(await stateOf(page)).toMatchObject({ text: '+33 6 12 34 56 78', value: '+33612345678' })
  })
})

test('a message does not move a button from under the press that caused it', async ({
  page,
  open,
}) => {
  await open(formWith(CENTS, '<div><button type="button" id="cancel">Cancel</button></div>'))
  await page.evaluate(() => void ($('#cancel').onclick = () => log.push('click')))
  await page.locator('#field').pressSequentially('1x')
  await page.getByText('Cancel').click({ delay: 100 })
  await expect(page.locator('.graft-field-problem')).toBeVisible()
  expect(await logOf(page)).toEqual(['click'])
})

test('a listener that corrects the text, or writes the value back, disturbs nothing', async ({
  page,
  open,
}) => {
  await open(formWith(CENTS))
  await page.evaluate(() => {
    const handle = Graft.transformField($('#field'))
    $('#field').oninput = ({ target }) => {
      target.value = target.value.replace('x', '')
      const { value } = handle
      handle.value = value
    }
    $('#field').onchange = () => log.push(handle.value)
  })
  await page.locator('#field').pressSequentially('120x')
  await page.keyboard.press('Tab')
  expect(await logOf(page)).toEqual([12000])
})
