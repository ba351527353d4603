// A typed field that the server wrote as an input of type number, date or time loses nothing that it had as one.
import { AUTO_SCRIPT, CLASSIC_SCRIPT, held, pageOf } from './support/site.ts'
import { expect, test } from './support/test.ts'
import { formOf, GERMAN, postsOf, retype, stateOf, typed } from './support/typed.ts'

const fieldOf = (page) => page.locator('#field')
const attached = (page, count = 1) => expect(page.locator('[data-graft-format]')).toHaveCount(count)
const entriesOf = (page) => page.evaluate(() => `${new URLSearchParams(new FormData($('form')))}`)

test.beforeEach(({ site }) => {
  site.route('/save', 'Saved')
  site.route('/away', 'Away')
})

for (const [script, head] of Object.entries({
  'graft.js': CLASSIC_SCRIPT,
  'graft-auto.js': AUTO_SCRIPT,
})) {
  test(`under ${script}, Back gives each input its own value, whoever entered it`, async ({
    page,
    site,
  }) => {
    const controls = `<input id="a" name="x" type="number" value="1" data-graft-type="decimal">
      <input id="b" name="x" value="2" data-graft-type="decimal"><input id="c" name="x" type="number" value="3">
      <input id="d" name="day" type="date" data-graft-type="date"><input id="e" name="note">
      <input id="f" name="price" value="5" data-graft-type="money">`
    site.route('/', pageOf(formOf(controls), { head, ...GERMAN }))
    await page.goto(site.origin)
    await attached(page, 4)
    for (const [id, text] of Object.entries({
      a: '1.250',
      b: '2,5',
      c: '30',
      d: '4.3.2027',
      e: 'soon',
    }))
      await retype(page.locator(`#${id}`), text)
    await page.evaluate(() => void ($('#f').value = '1099.5'))
    for (let visits = 2; visits--;) {
      await page.goto(`${site.origin}/away`)
      await page.goBack()
      await attached(page, 4)
      await expect
        .poll(() => entriesOf(page))
        .toBe('x=1250&x=2.5&x=30&day=2027-03-04&note=soon&price=1099.50')
      await expect(page.locator('#d')).toHaveValue('04.03.2027')
    }
  })
}

test('a page that comes out of the page cache has its texts again', async ({ page, open }) => {
  await open(formOf(typed('money', 'type="number"')), { ...GERMAN, isFresh: true })
  for (const text of ['1.250,00', '1.5k']) {
    await retype(fieldOf(page), text)
    await fieldOf(page).blur()
    const before = await stateOf(page)
    const typeWhileAway = await page.evaluate(() => {
      document.dispatchEvent(
        new PageTransitionEvent('pagehide', { persisted: true, bubbles: true }),
      )
      const { type } = $('#field')
      document.dispatchEvent(
        new PageTransitionEvent('pageshow', { persisted: true, bubbles: true }),
      )
      return type
    })
    expect(typeWhileAway).toBe('number')
    expect(await stateOf(page)).toMatchObject({
      text,
      value: before.value,
      isFlagged: before.isFlagged,
    })
  }
})

for (const [native, type, early, late, text, value] of [
  ['number', 'money', '12', '34', '1.234,00', '1234'],
  ['date', 'date', '0303', '2027', '03.03.2027', '2027-03-03'],
]) {
  test(`a ${native} input stays native until the person who is typing in it leaves`, async ({
    page,
    site,
  }) => {
    const part = held(undefined)
    site.route('/dist/auto/typed.js', part)
    const other = '<input id="other" data-graft-type="money">'
    site.route(
      '/',
      pageOf(formOf(typed(type, `type="${native}"`) + other), { head: AUTO_SCRIPT, ...GERMAN }),
    )
    await page.goto(site.origin, { waitUntil: 'domcontentloaded' })
    await fieldOf(page).click({ position: { x: 8, y: 8 } })
    await page.keyboard.type(early)
    part.release()
    await attached(page)
    await page.keyboard.type(late)
    await page.locator('#other').click()
    await attached(page, 2)
    expect(await stateOf(page)).toMatchObject({ text, value, sent: value })
  })
}

test('a text that the server refused is shown again', async ({ page, open }) => {
  await open(formOf(typed('money', 'type="number" value="1234k"')))
  expect(await stateOf(page)).toMatchObject({ text: '1234k', sent: '1234k' })
})

test('a time with seconds stays native', async ({ page, open }) => {
  await open(
    formOf(
      `${typed('time', 'type="time" step="1"')}<input type="time" step="900" data-graft-type="time">`,
    ),
  )
  await attached(page)
  await expect(fieldOf(page)).toHaveAttribute('type', 'time')
})

for (const [native, type, attributes] of [
  ['number', 'decimal', 'value="1250" step="5" min="0"'],
  ['date', 'date', 'value="2027-03-04" step="7"'],
  ['time', 'time', 'value="09:30" step="900"'],
]) {
  test(`a ${native} input keeps its valueAsNumber, valueAsDate and steps`, async ({
    page,
    open,
  }) => {
    await open(
      formOf(
        `${typed(type, `type="${native}" ${attributes}`)}<input id="twin" type="${native}" ${attributes}>`,
      ),
      GERMAN,
    )
    await attached(page)
    const [ours, natives] = await page.evaluate(() =>
      [$('#field'), $('#twin')].map((input) => {
        const first = [input.valueAsNumber, input.valueAsDate]
        const after = (change) => (change(), input.value)
        return [
          first,
          after(() => input.stepUp(2)),
          after(() => input.stepDown()),
          after(() => (input.valueAsNumber = NaN)),
          after(() =>
            first[1] ? (input.valueAsDate = first[1]) : (input.valueAsNumber = first[0]),
          ),
        ]
      }),
    )
    expect(ours).toEqual(natives)
  })
}

for (const [type, attributes, between, onStep] of [
  ['decimal', 'step="5" min="1"', '5', '11'],
  ['money', 'step="0.05" value="1.01"', '2,02', '2,05'],
  ['time', 'step="900"', '9:20', '9:45'],
]) {
  test(`${type} with ${attributes} stops a value between two steps`, async ({
    page,
    site,
    open,
  }) => {
    await open(formOf(typed(type, attributes), 'novalidate'), GERMAN)
    await retype(fieldOf(page), between)
    await page.getByText('Save').click()
    await expect(fieldOf(page)).toHaveAttribute('aria-invalid', 'true')
    expect(postsOf(site)).toEqual([])
    await retype(fieldOf(page), onStep)
    expect((await stateOf(page)).isFlagged).toBe(false)
  })
}
