// The contract of `data-graft-type`. typed-twins.spec.ts holds it against native inputs under other libraries.
import { focusAt } from './support/fields.ts'
import { SINK } from './support/site.ts'
import { expect, expectAccessible, logOf, settle, test } from './support/test.ts'
import { formOf, GERMAN, postsOf, retype, stateOf, typed } from './support/typed.ts'

const fieldOf = (page) => page.locator('#field')
const assign = (page, value) => page.evaluate((given) => void ($('#field').value = given), value)

test.beforeEach(({ site }) => site.route('/save', 'Saved'))

const TYPES = [
  ['money', 'data-currency="EUR"', '1234.5', '1.234,50', '99,9', '99.90'],
  ['decimal', '', '48.137', '48,137', '1234,5', '1234.5'],
  ['date', '', '2027-03-04', '04.03.2027', '5.6.2028', '2028-06-05'],
  ['time', '', '21:30', '21:30', '9:05', '09:05'],
  ['phone', '', '+12125550123', '+1 (212) 555-0123', '+4930901820', '+4930901820'],
  ['card', '', '4242424242424242', '4242 4242 4242 4242', '378282246310005', '378282246310005'],
  ['expiry', '', '2031-03', '03/31', '1229', '2029-12'],
  [
    'iban',
    '',
    'DE89370400440532013000',
    'DE89 3704 0044 0532 0130 00',
    'gb82west12345698765432',
    'GB82WEST12345698765432',
  ],
  [
    'mask',
    'data-mask="999-999" maxlength="6" pattern="\\d{6}"',
    '123456',
    '123-456',
    '654321',
    '654321',
  ],
  ['mask', 'data-masks="99999 | 99999-9999"', '941031234', '94103-1234', '10001', '10001'],
]

for (const [type, attributes, written, shown, keys, value] of TYPES) {
  test(`${type} ${attributes} shows a text, and gives its plain value`, async ({
    page,
    site,
    open,
  }) => {
    await open(formOf(typed(type, `${attributes} value="${written}"`)), GERMAN)
    expect(await stateOf(page)).toMatchObject({ text: shown, value: written, sent: written })
    expect(await page.evaluate(() => [...$('form').elements].map(({ name }) => name))).toEqual([
      'v',
      '',
    ])
    await expect(fieldOf(page)).toHaveAttribute('value', written)
    await retype(fieldOf(page), keys)
    expect(await stateOf(page)).toMatchObject({ value, sent: value, isFlagged: false })
    await page.keyboard.press('Enter')
    await expect.poll(() => postsOf(site)).toEqual([`v=${value}`])
    await assign(page, written)
    expect(await stateOf(page)).toMatchObject({ text: shown, value: written })
  })
}

test('every way of sending has the plain values in their order', async ({ page, site, open }) => {
  const money = (attributes) => `<input data-graft-type="money" ${attributes}>`
  await open(
    `${money('name="a[]" value="1" form="order"')}<form id="order" method="post" action="/save" target="sink">
    <input name="a[]" value="2,00"><button name="a[]" value="go">Save</button>${money('name="a[]" value="2" dirname="a.dir"')}
    <input type="checkbox" name="a[]">${money('name="a[]" value="3" disabled')}${money('value="4"')}
    <select name="a[]" multiple><option selected>x<option selected>y</select>${money('name="b" value="1234.5" data-submit-as="c"')}</form>${SINK}`,
    GERMAN,
  )
  const all = (button) => `a[]=1&a[]=2,00&${button}a[]=2&a.dir=ltr&a[]=x&a[]=y&b=1234.5&c=1234.50`
  await page.getByText('Save').click()
  await expect.poll(() => postsOf(site)).toEqual([all('a[]=go&')])
  await page.evaluate(() => $('form').submit())
  await expect.poll(() => postsOf(site).at(-1)).toBe(all(''))
  expect(
    await page.evaluate(() => decodeURIComponent(new URLSearchParams(new FormData($('form'))))),
  ).toBe(all(''))
})

test('every listener reads the plain value, also one that was there before the kit', async ({
  page,
  site,
  open,
}) => {
  await open(formOf(''), GERMAN)
  await page.evaluate(
    (markup) => {
      for (const type of ['keydown', 'beforeinput', 'input', 'keyup', 'change', 'blur'])
        addEventListener(type, ({ target }) => log.push(`${type} ${target.value}`), true)
      $('form').prepend(html(markup))
    },
    typed('money', 'value="123"'),
  )
  await expect(fieldOf(page)).toHaveValue('123,00')
  await focusAt(page, '123|,00')
  await page.keyboard.type('4')
  expect((await stateOf(page)).marked).toBe('1.234|,00')
  await fieldOf(page).blur()
  expect([...new Set(await logOf(page))].sort()).toEqual(
    [
      'keydown 123',
      'beforeinput 123',
      'input 1234.00',
      'keyup 1234.00',
      'change 1234.00',
      'blur 1234.00',
    ].sort(),
  )
  expect(postsOf(site)).toEqual([])
})

test('a text that cannot be read is the value, and is no number', async ({ page, open }) => {
  await open(formOf(typed('money', 'value="7" max="10"')), GERMAN)
  const numberOf = () => page.evaluate(() => `${$('#field').valueAsNumber}`)
  expect(await numberOf()).toBe('7')
  await retype(fieldOf(page), '1,5k')
  expect(await stateOf(page)).toMatchObject({ text: '1,5k', value: '1,5k', isFlagged: true })
  expect(await numberOf()).toBe('NaN')
  await retype(fieldOf(page), '1234,5')
  expect(await stateOf(page)).toMatchObject({ value: '1234.50', isFlagged: true })
  expect(await numberOf()).toBe('1234.5')
  await page.evaluate(() => void ($('#field').valueAsNumber = 2.5))
  expect(await stateOf(page)).toMatchObject({ text: '2,50', value: '2.5', isFlagged: false })
  await page.evaluate(() => void ($('#field').valueAsNumber = NaN))
  expect([(await stateOf(page)).text, await numberOf()]).toEqual(['', 'NaN'])
})

for (const [lang, type, given, text, value] of [
  ['de', 'decimal', '48.137', '48,137', '48.137'],
  ['de', 'decimal', 48.137, '48,137', '48.137'],
  ['de', 'money', '48.137', '48,137', '48.137'],
  ['en', 'money', '48.137', '48.137', '48.137'],
  ['de', 'decimal', 1e21, '1.000.000.000.000.000.000.000', '1e+21'],
  ['de', 'money', '1.234,5 €', '1.234,50', '1234.50'],
  ['de', 'money', null, '', ''],
  ['de', 'date', '4.3.2027', '04.03.2027', '2027-03-04'],
  ['de', 'date', 'soon', 'soon', 'soon'],
]) {
  test(`assigning ${JSON.stringify(given)} to ${type} in ${lang} shows “${text}”`, async ({
    page,
    open,
  }) => {
    await open(formOf(typed(type, 'value="1"')), { root: `lang="${lang}"` })
    await assign(page, given)
    expect(await stateOf(page)).toMatchObject({ text, value, sent: value })
  })
}

test('writing the value back at each key changes neither text nor caret, nor undo', async ({
  page,
  open,
}) => {
  await open(formOf(typed('money')), GERMAN)
  await page.evaluate(() =>
    addEventListener('input', ({ target }) => {
      const { value } = target
      target.value = value
      target.value = value && Number(value)
    }),
  )
  await retype(fieldOf(page), '1234,0')
  expect((await stateOf(page)).marked).toBe('1.234,0|')
  await focusAt(page, '1.2|34,0')
  await page.keyboard.type('9')
  expect(await stateOf(page)).toMatchObject({ marked: '12.9|34,0', value: '12934.00' })
  await page.keyboard.press('ControlOrMeta+z')
  expect((await stateOf(page)).marked).toBe('1.2|34,0')
})

test('the value attribute is followed until a person or a script has given a value', async ({
  page,
  open,
}) => {
  await open(formOf(typed('decimal', 'value="1"')), GERMAN)
  const write = (value) => page.evaluate((given) => $('#field').setAttribute('value', given), value)
  await write('1.250')
  expect(await stateOf(page)).toMatchObject({ text: '1,25', value: '1.250' })
  await retype(fieldOf(page), '7')
  await write('2.500')
  expect((await stateOf(page)).value).toBe('7')
  await page.evaluate(() => $('form').reset())
  expect(await stateOf(page)).toMatchObject({ text: '2,5', value: '2.500' })
})

test('a new lang rewrites the text, and keeps the value', async ({ page, open }) => {
  await open(
    formOf(typed('decimal', 'value="1.250"') + typed('date').replace('"field"', '"day"')),
    GERMAN,
  )
  await page.locator('#day').fill('4.3.2027')
  await page.locator('#day').blur()
  await page.evaluate(() => void (document.documentElement.lang = 'en-US'))
  await expect(page.locator('#day')).toHaveValue('03/04/2027')
  expect(await stateOf(page)).toMatchObject({ text: '1.25', value: '1.250' })
  expect(await page.evaluate(() => $('#day').value)).toBe('2027-03-04')
})

for (const attributes of ['', 'novalidate']) {
  test(`a flagged field stops a form ${attributes} before the page’s listeners`, async ({
    page,
    site,
    open,
  }) => {
    await open(
      formOf(
        `${typed('money')}<input aria-label="Next"><button type="submit" formnovalidate>Draft</button>`,
        attributes,
      ),
    )
    await page.evaluate(() => document.addEventListener('submit', () => log.push('submit'), true))
    await retype(fieldOf(page), '1.5k')
    await page.getByText('Save').click()
    await expect(fieldOf(page)).toBeFocused()
    await expect(fieldOf(page)).toHaveAccessibleDescription(/“k” cannot be part/)
    await page.evaluate(() => $('form').requestSubmit())
    await settle(page)
    expect([postsOf(site), await logOf(page)]).toEqual([[], []])
    await page.getByText('Draft').click()
    await expect.poll(() => postsOf(site)).toEqual(['v=1.5k'])
  })

  test(`an untouched or disabled field never blocks a form ${attributes}`, async ({
    page,
    site,
    open,
  }) => {
    await open(
      formOf(
        typed('money', 'value="n/a"') +
          '<input name="w" id="w" data-graft-type="money" max="5"><input id="x" name="x" data-graft-type="date">',
        attributes,
      ),
    )
    await page.locator('#x').fill('never')
    await page.evaluate(() => {
      $('#w').value = '9'
      $('#x').disabled = true
    })
    await fieldOf(page).focus()
    await page.getByText('Save').click()
    await expect.poll(() => postsOf(site)).toEqual(['v=n/a&w=9'])
  })
}

for (const [type, attributes, inside, outside] of [
  ['money', 'min="0.5" max="1e3"', ['0,5', '1.000,00'], ['0,49', '1.000,01']],
  ['money', 'min="low" max=""', ['-5'], []],
  ['decimal', 'step="0.01"', ['1,25'], ['1,255']],
  ['money', 'step="0.0001"', ['1,2555'], ['1,25555']],
  ['decimal', 'max="5" data-max="7"', ['7'], ['8']],
  ['date', 'min="2027-03-04" max="4.3.2028"', ['4.3.2027', '1.1.2030'], ['3.3.2027']],
  ['time', 'min="22:00" max="06:00"', ['23:00', '5:00'], ['12:00']],
]) {
  test(`${type} heeds ${attributes} as a native input does`, async ({ page, open }) => {
    await open(formOf(typed(type, attributes)), GERMAN)
    for (const text of [...inside, ...outside]) {
      await retype(fieldOf(page), text)
      expect((await stateOf(page)).isFlagged, text).toBe(outside.includes(text))
    }
  })
}

test('a later max is followed, and data-transform goes on ignoring the attribute', async ({
  page,
  open,
}) => {
  await open(formOf(`${typed('money')}<input id="old" data-transform="money" max="5">`))
  for (const id of ['#old', '#field']) await page.locator(id).fill('9')
  await page.evaluate(() => void ($('#field').max = '5'))
  await expect(page.locator('input:invalid')).toHaveId('field')
})

for (const [native, type, value, text] of [
  ['number', 'money', '1234.5', '1.234,50'],
  ['date', 'date', '2027-03-04', '04.03.2027'],
  ['time', 'time', '09:30', '09:30'],
]) {
  test(`an input of type ${native} is a text box while the kit is attached`, async ({
    page,
    open,
  }) => {
    const markup = typed(type, `type="${native}" value="${value}"`)
    await open(formOf(markup), GERMAN)
    await expect(fieldOf(page)).toHaveAttribute('type', 'text')
    await page.evaluate(() => $('#field').replaceWith($('#field').cloneNode()))
    expect(await stateOf(page)).toMatchObject({ text, value })
    await page.evaluate(() => $('form').setAttribute('data-graft-ignore', ''))
    await expect(fieldOf(page)).toHaveValue(value)
    expect(
      await page.evaluate((given) => $('#field').isEqualNode(html(given).firstChild), markup),
    ).toBe(true)
  })
}

test('a copy and a rebuilt field keep a text that could pass for a plain value', async ({
  page,
  open,
}) => {
  await open(formOf(typed('decimal', 'max="1000"')), GERMAN)
  await retype(fieldOf(page), '1250')
  await page.evaluate(() => Graft.rebuild())
  const kept = { text: '1.250', value: '1250', isFlagged: true }
  expect(await stateOf(page)).toMatchObject(kept)
  await fieldOf(page).blur()
  await page.evaluate(() => $('#field').replaceWith($('#field').cloneNode()))
  expect(await stateOf(page)).toMatchObject(kept)
  await page.evaluate(() =>
    $('#field').replaceWith(Object.assign($('#field').cloneNode(), { value: '48.137' })),
  )
  expect(await stateOf(page)).toMatchObject({ text: '48,137', value: '48.137' })
})

test('typedField() gives the value and the text, and refuses what is no type', async ({
  page,
  open,
}) => {
  await open(
    formOf('<input id="field" name="v" aria-label="Field" value="1234.5"><input id="other">'),
    GERMAN,
  )
  const results = await page.evaluate(() => {
    const field = $('#field')
    const handle = Graft.typedField(field, Graft.toMoney())
    const seen = [handle.value, handle.text, field.value, Graft.typedField(field) === handle]
    handle.value = 7
    seen.push(handle.text, field.value)
    handle.destroy()
    seen.push(field.value, Object.hasOwn(field, 'value'))
    for (const format of [Graft.toCents(), Graft.toUpperCase()])
      try {
        Graft.typedField($('#other'), format)
      } catch ({ message }) {
        seen.push(message.includes('needs a format'))
      }
    return seen
  })
  expect(results).toEqual([
    1234.5,
    '1.234,50',
    '1234.5',
    true,
    '7,00',
    '7.00',
    '7.00',
    false,
    true,
    true,
  ])
})

test('a field that gains the attribute changes its spelling, and keeps its amount', async ({
  page,
  open,
}) => {
  await open(
    formOf('<input id="field" name="v" aria-label="Field" data-transform="money">'),
    GERMAN,
  )
  await retype(fieldOf(page), '1250')
  await page.evaluate(() => void ($('#field').dataset.graftType = 'money'))
  await expect(page.locator('[type=hidden]')).toHaveCount(0)
  await expect(fieldOf(page)).toHaveValue('1.250,00')
  expect(await stateOf(page)).toMatchObject({ value: '1250.00', sent: '1250.00' })
})

test.describe('data-picker', () => {
  async function openPicker(page, open, markup) {
    await open(formOf(markup), GERMAN)
    // A picker is outside the page, where no driver reaches. Its input is in it.
    await page.evaluate(() => {
      const { showPicker } = HTMLInputElement.prototype
      HTMLInputElement.prototype.showPicker = function () {
        log.push(`${this.type} ${this.value} ${this.min} ${this.max}`)
        if (!window.isQuiet) showPicker.call(this)
      }
      for (const type of ['input', 'change'])
        $('form').addEventListener(type, ({ target }) =>
          log.push(`${type} ${target.name}=${target.value}`),
        )
    })
  }
  const DATE = typed(
    'date',
    'data-picker value="2027-03-04" min="2027-01-01" data-max="2027-12-31"',
  )

  test('opens on Alt+Down within the range, and takes what is picked', async ({ page, open }) => {
    await openPicker(page, open, DATE)
    await expectAccessible(page)
    await fieldOf(page).press('Alt+ArrowDown')
    await page.evaluate(() => {
      $('.graft-picker').value = '2027-06-05'
      for (const type of ['input', 'change'])
        $('.graft-picker').dispatchEvent(new Event(type, { bubbles: true }))
    })
    expect(await logOf(page)).toEqual([
      'date 2027-03-04 2027-01-01 2027-12-31',
      'input v=2027-06-05',
      'change v=2027-06-05',
    ])
    expect(await stateOf(page)).toMatchObject({ text: '05.06.2027', sent: '2027-06-05' })
    expect(await page.evaluate(() => $('form').length)).toBe(2)
  })

  test('opens on its icon and not on its text, unless it is read-only', async ({ page, open }) => {
    await openPicker(page, open, typed('time', 'data-picker value="09:30"'))
    await page.evaluate(() => void (window.isQuiet = true))
    const { width } = await fieldOf(page).boundingBox()
    const clickAt = (x) => fieldOf(page).click({ position: { x, y: 8 } })
    await clickAt(20)
    expect(await logOf(page)).toEqual([])
    await clickAt(width - 14)
    await page.evaluate(() => void ($('#field').readOnly = true))
    await clickAt(width - 14)
    expect(await logOf(page)).toEqual(['time 09:30  '])
    await page.getByText('Save').focus()
    await expect(page.locator('.graft-picker')).toHaveCount(0)
  })
})

test('each event comes with a dash too, and cancelling either one cancels the action', async ({
  page,
  open,
}) => {
  await open('')
  const results = await page.evaluate(() =>
    ['graft:modal-close', 'graft-modal-close', undefined].map((cancelled) => {
      const heard = []
      const modal = Graft.openModal('Hello')
      for (const type of ['graft:modal-close', 'graft-modal-close'])
        modal.element.addEventListener(type, (event) => {
          heard.push(event.detail.reason)
          if (type === cancelled) event.preventDefault()
        })
      modal.close()
      return [...heard, modal.element.open]
    }),
  )
  expect(results).toEqual([
    ['script', 'script', true],
    ['script', 'script', true],
    ['script', 'script', false],
  ])
})

test('a close that the guard holds back is heard under neither name', async ({ page, open }) => {
  await open('<div id="modal"><form data-modal-guard><input aria-label="Name"></form></div>')
  await page.evaluate(() =>
    $('#modal').addEventListener('graft-modal-close', () => log.push('close')),
  )
  await expect(page.getByRole('dialog')).toBeVisible()
  await page.getByLabel('Name').fill('Ada')
  await page.keyboard.press('Escape')
  await expect(page.getByRole('alertdialog')).toHaveCount(1)
  expect(await logOf(page)).toEqual([])
  await page.getByRole('button', { name: 'Discard' }).click()
  await expect.poll(() => logOf(page)).toEqual(['close'])
})

test('a form that has just left the page, and a copy that has just come, send the plain value', async ({
  page,
  open,
}) => {
  await open(formOf(typed('decimal')), { ...GERMAN, isFresh: true })
  await retype(fieldOf(page), '1250')
  expect(
    await page.evaluate(() => {
      const form = $('form')
      const copy = form.cloneNode(true)
      form.replaceWith(copy)
      return [form, copy].map((one) => new FormData(one).getAll('v'))
    }),
  ).toEqual([['1250'], ['1250']])
})

for (const [order, change] of Object.entries({
  before: "field.value = '48.137'; field.dataset.graftType = 'decimal'",
  after: "field.dataset.graftType = 'decimal'; field.value = '48.137'",
})) {
  test(`a value that is assigned just ${order} a new type is a plain value of that type`, async ({
    page,
    open,
  }) => {
    await open(formOf(typed('date')), { ...GERMAN, isFresh: true })
    await page.evaluate(`{ const field = $('#field'); ${change} }`)
    await expect.poll(() => stateOf(page)).toMatchObject({ text: '48,137', sent: '48.137' })
  })
}

test('a page that clears its own custom validity leaves the field’s', async ({ page, open }) => {
  await open(formOf(typed('money', 'max="100"')))
  await page.evaluate(() =>
    $('#field').addEventListener('input', ({ target }) => target.setCustomValidity('')),
  )
  await retype(fieldOf(page), '500')
  expect((await stateOf(page)).isFlagged).toBe(true)
  await page.keyboard.press('Backspace')
  expect((await stateOf(page)).isFlagged).toBe(false)
})

test('a listener that reads the value ahead of the kit leaves undo and redo whole', async ({
  page,
  open,
}) => {
  await open(formOf(''), { ...GERMAN, isFresh: true })
  await page.evaluate((markup) => {
    addEventListener('input', ({ target }) => log.push(target.value), true)
    $('form').prepend(html(markup))
  }, typed('decimal'))
  await expect(fieldOf(page)).toHaveAttribute('data-graft-format')
  await fieldOf(page).pressSequentially('12')
  await page.keyboard.press('Control+z')
  await settle(page)
  await page.keyboard.press('Control+Shift+z')
  expect((await stateOf(page)).value).toBe('12')
  expect([...new Set(await logOf(page))].sort()).toEqual(['1', '12'])
})

test('a binding that makes 0 of an emptied field lets the person type on', async ({
  page,
  open,
}) => {
  await open(formOf(typed('money', 'value="5"')), GERMAN)
  await page.evaluate(() =>
    $('#field').addEventListener('input', ({ target }) => (target.value = +target.value)),
  )
  await fieldOf(page).press('Control+a')
  await page.keyboard.press('Delete')
  await page.keyboard.type('12')
  expect(await stateOf(page)).toMatchObject({ value: '12.00', isFlagged: false })
})
