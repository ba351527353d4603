// What a field holds before the kit arrives, what Back restores, and formats that come late.
import { AUTO_SCRIPT, CLASSIC_SCRIPT, held, pageOf } from './support/site.ts'
import { expect, settle, test } from './support/test.ts'
import { formOf, postsOf, retype, stateOf, typed } from './support/typed.ts'

const SCRIPTS = { 'graft.js': CLASSIC_SCRIPT, 'graft-auto.js': AUTO_SCRIPT }
const attached = (page, count = 1) => expect(page.locator('[data-graft-format]')).toHaveCount(count)

test.beforeEach(({ site }) => {
  site.route('/save', 'Saved')
  site.route('/away', 'Away')
})

/** The kit does not attach until the result is called. */
async function openEarly(page, site, body) {
  const late = held(undefined)
  site.route('/dist/auto/typed.js', late)
  site.route('/', pageOf(formOf(body), { head: AUTO_SCRIPT, root: 'lang="de"' }))
  await page.goto(site.origin, { waitUntil: 'domcontentloaded' })
  return async () => {
    late.release()
    await attached(page)
  }
}

test('what a script gave a field before the kit is plain, even with the focus there', async ({
  page,
  site,
}) => {
  const arrive = await openEarly(page, site, typed('decimal'))
  await page.locator('#field').click()
  await page.evaluate(() => void ($('#field').value = '48.137'))
  await arrive()
  expect(await stateOf(page)).toMatchObject({ text: '48,137', value: '48.137' })
})

for (const [name, listener] of Object.entries({
  'a page that only listens': '',
  'a framework that copies it into the attribute': 'target.defaultValue = target.value',
})) {
  test(`what a person typed before the kit is their text, also for ${name}`, async ({
    page,
    site,
  }) => {
    const arrive = await openEarly(page, site, typed('money'))
    await page.evaluate(
      `addEventListener('input', ({ target }) => { window.model = target.value; ${listener} })`,
    )
    await page.locator('#field').pressSequentially('1.250')
    await page.keyboard.press('Tab')
    await arrive()
    expect(await stateOf(page)).toMatchObject({ text: '1.250,00', value: '1250.00' })
    expect(await page.evaluate(() => model)).toBe('1250.00')
  })
}

test('a correction of the server’s plain value before the kit is flagged if it reads two ways', async ({
  page,
  site,
}) => {
  const arrive = await openEarly(page, site, typed('decimal', 'value="1.234"'))
  for (const key of ['End', 'Backspace', '5', 'Tab']) await page.locator('#field').press(key)
  await arrive()
  expect(await stateOf(page)).toMatchObject({ text: '1.235', isFlagged: true })
})

test('a hidden input is left as it is', async ({ page, open }) => {
  await open(
    formOf(
      `${typed('date', 'type="hidden" value="2027-03-04"')}<input name="a" data-graft-type="money">`,
    ),
  )
  await attached(page)
  expect(await stateOf(page)).toMatchObject({ sent: '2027-03-04' })
})

test('a binding that falls back on 0 does not wipe out a number that is being typed', async ({
  page,
  open,
}) => {
  await open(formOf(typed('decimal')))
  await page.evaluate(
    () => void ($('#field').oninput = ({ target }) => (target.value = Number(target.value) || 0)),
  )
  await page.locator('#field').pressSequentially('1,234,567')
  expect(await stateOf(page)).toMatchObject({ value: '1234567', isFlagged: false })
})

/** Each takes the field out of the page, and gives what comes back. */
const RETURNS = {
  'as itself': () => $('#field'),
  'as a copy': () => $('#field').cloneNode(),
  'drawn anew with its value': (markup) =>
    Object.assign(html(markup).querySelector('input') ?? html(markup), {
      value: $('#field').value,
    }),
}

for (const [problem, field, keys] of [
  ['a mark with two meanings', typed('decimal'), '1.2505'],
  [
    'a mark with two meanings under data-transform',
    typed('decimal').replace('graft-type', 'transform'),
    '1.2505',
  ],
  ['a text that looks like a plain value', typed('money'), '1.2345'],
  ['a value out of range', typed('money', 'max="100"'), '500'],
]) {
  async function flag(page, open) {
    await open(formOf(field), { root: 'lang="de"', isFresh: true })
    await retype(page.locator('#field'), keys)
    await page.keyboard.press('Tab')
    const { text, isFlagged } = await stateOf(page)
    expect(isFlagged).toBe(true)
    return { text, isFlagged }
  }

  for (const [how, returning] of Object.entries(RETURNS)) {
    test(`${problem} stays flagged when the field comes back ${how}`, async ({ page, open }) => {
      const flagged = await flag(page, open)
      const next = await page.evaluateHandle(returning, field)
      await page.evaluate(() => $('#field').remove())
      await settle(page)
      await next.evaluate((one) => $('form').prepend(one))
      await attached(page)
      await expect.poll(() => stateOf(page)).toMatchObject(flagged)
    })
  }

  test(`${problem} stays flagged after Back`, async ({ page, open, site }) => {
    const flagged = await flag(page, open)
    await goBackTo(page, site, '')
    await attached(page)
    await expect.poll(() => stateOf(page)).toMatchObject(flagged)
  })
}

test('a person who is still typing goes on from their caret', async ({ page, site }) => {
  const arrive = await openEarly(page, site, typed('money'))
  await page.locator('#field').pressSequentially('1234')
  await arrive()
  await page.keyboard.type(',5')
  expect(await stateOf(page)).toMatchObject({ marked: '1.234,5|', value: '1234.50' })
})

for (const [text, isFlagged] of [
  ['1.250', true],
  ['12.5', false],
]) {
  test(`“${text}” that came with Back, from a visit without the kit, is ${isFlagged ? 'flagged' : 'read'}`, async ({
    page,
    site,
  }) => {
    site.route('/', pageOf(formOf(typed('money')), { head: '', root: 'lang="de"' }))
    await page.goto(site.origin)
    await page.locator('#field').fill(text)
    await page.goto(`${site.origin}/away`)
    await page.goBack()
    await expect(page.locator('#field')).toHaveValue(text)
    // A browser may or may not remember that the text was typed, so a script writes it once more.
    await page.evaluate((given) => {
      $('#field').value = ''
      $('#field').value = given
      document.head.append(
        Object.assign(document.createElement('script'), { src: scriptUrl('/dist/graft.js') }),
      )
    }, text)
    await attached(page)
    expect(await stateOf(page)).toMatchObject(
      isFlagged ? { text, isFlagged } : { value: '12.50', isFlagged },
    )
  })
}

/** Leaves the page and comes back. A script gives it another language, or another value, by then. */
async function goBackTo(page, site, script) {
  await page.evaluate((code) => sessionStorage.setItem('change', code), script)
  await page.goto(`${site.origin}/away`)
  await page.goBack()
}
const CHANGE = `const change = sessionStorage.getItem('change')
  if (change === 'lang') document.documentElement.lang = 'en-US'
  if (change === 'value') $('#field').defaultValue = '2030-01-02'`

for (const [script, head] of Object.entries(SCRIPTS)) {
  async function visit(page, site, controls) {
    site.route('/change.js', CHANGE)
    site.route(
      '/',
      pageOf(`${formOf(controls)}<script src="/change.js"></script>`, { head, root: 'lang="de"' }),
    )
    await page.goto(site.origin)
    await attached(page)
  }
  async function expectPost(page, site, body) {
    await attached(page)
    await page.getByText('Save').click()
    await expect.poll(() => postsOf(site)).toEqual([body])
  }

  test(`under ${script}, Back gives a data-transform field its own text`, async ({
    page,
    site,
  }) => {
    await visit(
      page,
      site,
      '<input id="field" name="price" value="10" data-transform="money"><input id="behind">',
    )
    await page.locator('#field').fill('1250')
    await goBackTo(page, site, '')
    await expect(page.locator('#field')).toHaveValue('1.250,00')
    await expect(page.locator('#behind')).toHaveValue('')
    await expect(page.locator('[name=price]')).toHaveAttribute('type', 'hidden')
    await expectPost(page, site, 'price=1250.00')
  })

  for (const spelling of ['data-graft-type', 'data-transform']) {
    test(`under ${script}, a ${spelling} text that is restored in another language keeps its meaning`, async ({
      page,
      site,
    }) => {
      await visit(page, site, `<input id="field" name="day" ${spelling}="date">`)
      await page.locator('#field').fill('4.3.2027')
      await page.keyboard.press('Tab')
      await goBackTo(page, site, 'lang')
      await expect(page.locator('#field')).toHaveValue('03/04/2027')
      await expectPost(page, site, 'day=2027-03-04')
      expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain('2027')
    })
  }

  for (const [change, value] of [
    ['lang', '2027-03-04'],
    ['value', '2030-01-02'],
  ]) {
    test(`under ${script}, an untouched typed field follows the page’s new ${change} after Back`, async ({
      page,
      site,
    }) => {
      await visit(page, site, typed('date', 'value="2027-03-04"'))
      await page.locator('#field').click()
      await goBackTo(page, site, change)
      await expectPost(page, site, `v=${value}`)
    })
  }
}

const LENGTH = `toFormat({
  dataOptions: ['lengthUnit'],
  read(text, locale, { lengthUnit = 'cm' }) {
    const [, digits, unit = lengthUnit] = /^(\\d+) ?([a-z]+)?$/.exec(text) ?? []
    if (!digits) return { code: 'numberMissing' }
    return unit === lengthUnit ? Number(digits) : { message: 'wrongUnit' }
  },
  write: (length, locale, { lengthUnit = 'cm' }) => length + ' ' + lengthUnit,
})`

test('a format of one’s own costs the engine alone, has options, and says what its problem is', async ({
  page,
  site,
  open,
}) => {
  site.route(
    '/app.js',
    `const { defineFieldTransform, toFormat } = await Graft.load('custom-format')\ndefineFieldTransform('length', ${LENGTH})`,
  )
  await open(formOf(typed('length', 'value="12" data-length-unit="mm"')), {
    head: `${AUTO_SCRIPT}<script type="module" src="/app.js"></script>`,
  })
  const field = page.locator('#field')
  await expect(field).toHaveValue('12 mm')
  expect(
    site
      .parts()
      .filter((file) => file.endsWith('.js'))
      .sort(),
  ).toEqual([
    'control.js',
    'core.js',
    'custom-format.js',
    'engine.js',
    'format.js',
    'modules.js',
    'typed.js',
  ])
  await page.evaluate(() => void ($('#field').dataset.lengthUnit = 'm'))
  await expect(field).toHaveValue('12 m')
  for (const [text, problem] of [
    ['x', 'Enter a number.'],
    ['3 km', 'wrongUnit'],
    ['3', ''],
  ]) {
    await field.fill(text)
    await expect(field).toHaveJSProperty('validationMessage', problem)
  }
  expect((await stateOf(page)).sent).toBe('3')
})

test('a typed money field comes without the hidden input’s code, and the readers can be loaded', async ({
  page,
  site,
  open,
}) => {
  await open(formOf(typed('money')), { head: AUTO_SCRIPT })
  await attached(page)
  expect(
    site
      .parts()
      .filter((file) => file.endsWith('.js'))
      .sort(),
  ).toEqual(['control.js', 'core.js', 'engine.js', 'number.js', 'typed.js'])
  expect(
    await page.evaluate(async () => (await Graft.load('formats')).readCents('19.99').value),
  ).toBe(1999)
})

for (const [script, head] of Object.entries(SCRIPTS)) {
  test(`under ${script}, fields wait for a format that is defined late`, async ({
    page,
    open,
    expectError,
  }) => {
    expectError(/data-transform accepts .* not "length"/)
    await page.clock.install()
    await page.clock.pauseAt(Date.now() + 1000)
    await open(
      formOf(
        `${typed('length', 'value="12"')}<input id="old" name="old" value="7" data-transform="length">${typed('money').replace('field', 'price')}`,
      ),
      { head },
    )
    await attached(page)
    await page.evaluate(`(async () => {
      const { defineFieldTransform, toFormat } = Graft.toFormat ? Graft : await Graft.load('custom-format')
      defineFieldTransform('length', ${LENGTH})
    })()`)
    await expect(page.locator('#field')).toHaveValue('12 cm')
    await expect(page.locator('#old')).toHaveValue('7 cm')
    await page.clock.runFor(10_000)
    await page.evaluate(() => (window.left = $('#field')).remove())
    await expect.poll(() => page.evaluate(() => Object.hasOwn(left, 'value'))).toBe(false)
  })
}

test('a type that never comes is named in the console, with those that there are', async ({
  page,
  open,
  expectError,
}) => {
  expectError(/data-graft-type accepts .*money.*mask, not "mony"/)
  await page.clock.install()
  await open(formOf(typed('mony')))
  await page.clock.runFor(3000)
  await expect(page.locator('[data-graft-format]')).toHaveCount(0)
})

test('graft.js has the readers and the writers', async ({ page, open }) => {
  await open('', { head: CLASSIC_SCRIPT })
  expect(await page.evaluate(() => Graft.writeCents(Graft.readCents('$19.9').value))).toBe('19.90')
})
