import { focusAt, formWith, runCase, stateOf } from './support/fields.ts'
import { devTools, paste, stepsOf } from './support/keyboard.ts'
import { pressToDrag } from './support/pointer.ts'
import { test as sharedTest } from './support/shared-page.ts'
import { expect, logOf, settle, test } from './support/test.ts'

const CENTS = 'data-transform="cents"'
const PHONE = 'data-transform="phone"'
const DATE = 'data-mask="99/99/9999"'
const UNDO = '{ControlOrMeta+z}'
const REDO = '{ControlOrMeta+Shift+z}'

// Attributes, start, keys, text, value.
const CASES = [
  [CENTS, '1|,234.00', '{Delete}', '1|34.00', '13400'],
  [CENTS, '1,234.|00', '{Backspace}', '123,4|00', '12340000'],
  [CENTS, '1,2|34.00', '.', '12.|34.00', null],
  [CENTS, '1,2|34,5|67.00', '{ControlOrMeta+x}', '1,2|67.00', '126700'],
  [CENTS, '1|,|234.00', '{Backspace}', '1|,234.00', '123400'],
  [CENTS, '1,2|34.00', '[99]', '129,9|34.00', '12993400'],
  [CENTS, '|1,234.00|', '[5,60]', '5,60|', '560'],
  [CENTS, '|1,234.00', '-', '-|1,234.00', '-123400'],
  [CENTS, '|', '1234,5', '1234,5|', '123450'],
  [CENTS, '|', '1234,{Backspace}5', '12345|', '1234500'],
  [CENTS, '|', '1234,5{Enter}{Home}9', '9|1,234.50', '9123450'],
  [CENTS, '|', '[1,234]{Backspace}', '123|', '12300'],
  [CENTS, '|', '0123', '0123|', '12300'],
  [CENTS, '|', '$1234', '$1,234|', '123400'],
  [CENTS, '|', '(1234){Tab}', '-1,234.00', '-123400'],
  [CENTS, '|', '[1234.567]{Tab}', '1234.567', null],
  [CENTS, '|', '[100\n200]{Tab}', '100\t200', null],
  [CENTS, '|', '[100\t200]{Tab}', '100\t200', null],
  [CENTS, '|', '[1,200\r\n]{Tab}', '1,200.00', '120000'],
  [CENTS, '|', `1234${UNDO}`, '123|', '12300'],
  [CENTS, '|', `1234{Enter}${UNDO}${UNDO}${REDO}${REDO}`, '1,234.00|', '123400'],
  [CENTS, '1,2|34.00', `5${UNDO}${UNDO}`, '1,2|34.00', '123400'],
  [CENTS, '|1,234.00|', `[7]${UNDO}`, '|1,234.00|', '123400'],
  [`${CENTS} maxlength="8"`, '|', '[USD 1,234.50]{Tab}', '1,234.50', '123450'],
  [`${CENTS} maxlength="8"`, '|', '1234567890{Tab}', '1,234,567,890.00', null],
  [`${CENTS} readonly`, '1,|234.00', `{Backspace}5[6]${UNDO}{Tab}`, '1,234.00', '123400'],
  [`${CENTS} type="number"`, undefined, '1234.5{Tab}', '1234.50', '123450'],
  [
    `${CENTS} type="number" lang="de" data-currency="KWD" data-value="1234"`,
    undefined,
    '{Tab}',
    '1.234',
    '1234',
  ],
  [PHONE, '(212|) 555-0123', '{Delete}', '(212|) 550-123', null],
  [PHONE, '(212) 555|-0123', '{Control+Backspace}', '(212) |012-3', null],
  [PHONE, '(|212) 555-0123', '{Backspace}', '|(212) 555-0123', '+12125550123'],
  [PHONE, '(212) |555|-0123', '867', '(212) 867|-0123', '+12128670123'],
  [PHONE, '(212) 5|55-0123', '9', '(212) 59|55-0123', null],
  [PHONE, '|', '(212) 555-0123 ext. 45', '(212) 555-0123 ext. 45|', '+12125550123;ext=45'],
  [PHONE, '|', '2125550123x4{Backspace}{Backspace}', '(212) 555-0123|', '+12125550123'],
  [PHONE, '|', '2125550123x{Tab}', '(212) 555-0123', '+12125550123'],
  [PHONE, '|', '212555x', '212555x|', null],
  [PHONE, '|', '212555012345', '212555012345|', null],
  [PHONE, '|', '1-212-555-012{Tab}', '1 (212) 555-012', null],
  [PHONE, '|', '+44 (0)20 7946 0958{Tab}', '+44 (0)20 7946 0958', '+442079460958'],
  [PHONE, '|', '[Tel: 212.555.0123]', '(212) 555-0123|', '+12125550123'],
  [PHONE, '|', '[1-800-FLOWERS]{Tab}', '1-800-FLOWERS', null],
  [PHONE, '|', '[212\n5550123]{Tab}', '212\t5550123', null],
  [PHONE, '(212) 555-0123 ext. |45', '{Backspace}', '(212) 555-012| ext. 45', null],
  [PHONE, '(212) 555-0123| ext. 45', '{Delete}', '(212) 555-0123| ext. 5', '+12125550123;ext=5'],
  [PHONE, '|', '2125550123 cell 2', '2125550123  2|', null],
  [
    `${CENTS} data-currency="JPY" data-max="5000"`,
    '|',
    '10,000{Enter}{Backspace}',
    '1,000|',
    '1000',
  ],
  [`${CENTS} type="number"`, undefined, '12,50{Tab}', '12.50', '1250'],
  [`${CENTS} type="number"`, undefined, '[(1.234,5)]{Tab}', '-1234.50', '-123450'],
  [`${CENTS} type="number"`, undefined, '[12\n34][5%]{Tab}', '', ''],
  ['data-transform="decimal" type="number"', undefined, '1,000{Tab}', '1.000', null],
  [
    'data-transform="decimal" type="number"',
    undefined,
    '1,2{ControlOrMeta+a}1.234{Tab}',
    '1.234',
    '1.234',
  ],
  ['data-mask="a9a 9a9"', '|K1A| 0B1', 'M5V', 'M5V| 0B1', 'M5V0B1'],
  ['data-transform="upper" minlength="3"', '|', 'ab{Tab}', 'AB', null],
  ['data-transform="lower"', '|', 'ΣΩΣΤΟΣ', 'σωστος|', 'σωστος'],
  [DATE, '|', '12/', '12/|', null],
  [DATE, '|', '12.05.2024', '12/05/2024|', '12052024'],
  [DATE, '|', '1/5/2024{Tab}', '1/5/2024', null],
  [DATE, '|', '2024-01-02{Tab}', '2024-01-02', null],
  [DATE, '|', '1/5/2024{Home}0{ArrowRight}{ArrowRight}0', '01/0|5/2024', '01052024'],
  [DATE, '|', '12x05', '12/05|', null],
  [DATE, '|', '[12x05]{Tab}', '12x05', null],
  [DATE, '|', '120520245', '120520245|', null],
  [DATE, '12/|05/2024', '{Backspace}', '1|0/52/024', null],
  [DATE, '12|/05/2024', '{Delete}1', '12/1|5/2024', '12152024'],
  [DATE, '|12/05/2024', '03/04', '03/04/|2024', '03042024'],
  [DATE, '12/|05|/2024', '31', '12/31/|2024', '12312024'],
  [DATE, '12/05/2024|', '{Backspace}'.repeat(8), '|', ''],
  [`${CENTS} data-entry="till"`, '|', '19x{Backspace}95', '19.95|', '1995'],
  [PHONE, '|', '+44 2O 7946 0958', '+44 2O 7946 0958|', null],
  ['data-mask="(99)"', '(12)|', '{Backspace}', '(1|', null],
  ['data-mask="+1 (999) 999"', '|', '212555', '+1 (212) 555|', '212555'],
  ['data-mask="+1 (999) 999"', '|', '123456', '+1 (123) 456|', '123456'],
  ['data-mask="\\9\\a-**"', '|', 'x1', '9a-x1|', 'x1'],
  ['data-mask="a9a 9a9"', 'K1|A 0B1', '{Backspace}2', 'K2|A 0B1', 'K2A0B1'],
  ['data-transform="upper" maxlength="3"', '|', 'abcd', 'ABC|', 'ABC'],
  ['data-transform="upper trim" maxlength="3"', '|', '[  abc ]{Tab}', 'ABC', 'ABC'],
  ['data-transform="upper" maxlength="3"', '|', '[abcd]{Tab}', 'ABCD', null],
  ['data-transform="upper"', '|', `ab cd${UNDO}`, 'AB |', 'AB '],
  ['data-transform="upper" lang="tr"', '|', 'izmir', 'İZMİR|', 'İZMİR'],
  ['data-transform="lower" lang="tr" type="email"', undefined, 'I@X.IO{Tab}', 'i@x.io', 'i@x.io'],
]

test.beforeEach(({ site }) => site.route('/save', 'Saved'))

for (const [attributes, start, keys, text, value] of CASES) {
  sharedTest(`${attributes}: ${start ?? ''} ${JSON.stringify(keys)}`, ({ page, open }) =>
    runCase({ page, open }, { attributes, start, steps: stepsOf(keys), text, value }),
  )
}

const logEvents = (page) =>
  page.evaluate(() => {
    for (const type of ['input', 'change']) {
      document.addEventListener(type, ({ target }) => log.push(`${type} ${target.value}`), true)
    }
  })

test('one edit gives one input with the final text, and one commit gives one change', async ({
  page,
  open,
}) => {
  await open(formWith(`${CENTS} value="1"`))
  await logEvents(page)
  await focusAt(page, '|1.00|')
  await paste(page, '123')
  await page.keyboard.type('4')
  await page.keyboard.press('Enter')
  await page.keyboard.press('Enter')
  await page.keyboard.press('Home')
  await page.keyboard.type('9')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Shift+Tab')
  await page.keyboard.press('Home')
  await page.keyboard.type('9')
  await page.keyboard.press('Backspace')
  await page.keyboard.press('Tab')
  expect(await logOf(page)).toEqual([
    'input 123',
    'input 1,234',
    'input 1,234.00',
    'change 1,234.00',
    'input 91,234.00',
    'change 91,234.00',
    'input 991,234.00',
    'input 91,234.00',
  ])
})

test('a refused key gives an event and an announcement, and no input', async ({ page, open }) => {
  await open(formWith(DATE))
  await logEvents(page)
  await page.evaluate(() =>
    addEventListener('graft:fields-refused', ({ detail }) => log.push(detail.text)),
  )
  await page.locator('#field').pressSequentially('x')
  await expect(page.getByRole('status')).toHaveText('“x” does not fit here.')
  expect(await logOf(page)).toEqual(['x'])
})

test('an Android keyboard, which sends key 229 and cannot be prevented, edits the same', async ({
  page,
  open,
}) => {
  await open(formWith(`${PHONE} value="2125550123"`))
  await focusAt(page, '(212) 555-|0123')
  const press = (inputType, data) =>
    page.evaluate(
      ([inputType, data]) => {
        const field = $('#field')
        const init = { inputType, data, bubbles: true, cancelable: false }
        field.dispatchEvent(
          new KeyboardEvent('keydown', { key: 'Unidentified', keyCode: 229, bubbles: true }),
        )
        field.dispatchEvent(new InputEvent('beforeinput', init))
        field.setRangeText(
          data ?? '',
          field.selectionStart - (data ? 0 : 1),
          field.selectionEnd,
          'end',
        )
        field.dispatchEvent(new InputEvent('input', init))
      },
      [inputType, data],
    )
  await press('deleteContentBackward', null)
  await press('insertText', 'q')
  expect((await stateOf(page)).marked).toBe('(212) 55|0-123')
  await press('insertText', '7')
  expect((await stateOf(page)).marked).toBe('(212) 557|-0123')
})

test('autofill, which has no inputType, reads like a paste', async ({ page, open }) => {
  await open(formWith(`${CENTS} value="12,000"`))
  await page.evaluate(() => {
    Reflect.set(HTMLInputElement.prototype, 'value', '12,50', $('#field'))
    for (const type of ['input', 'change'])
      $('#field').dispatchEvent(new Event(type, { bubbles: true }))
  })
  expect(await stateOf(page)).toMatchObject({ text: '12.50', value: '1250' })
})

test('a megabyte is kept and flagged', async ({ page, open }) => {
  await open(formWith(CENTS))
  await page.evaluate(() => void ($('#field').value = '1'.repeat(1e6)))
  await expect(page.locator('.graft-field-problem')).toHaveText('Use at most 1000 characters.')
  expect(await page.evaluate(() => $('#field').value.length)).toBe(1e6)
})

test.describe('through the DevTools protocol', () => {
  test.skip(({ browserName }) => browserName !== 'chromium', 'Needs the DevTools protocol')

  test('nothing is rewritten during a composition', async ({ page, open }) => {
    await open(formWith(`${CENTS} value="1,234.00"`))
    await focusAt(page, '1,234|.00')
    await logEvents(page)
    const { compose, confirm, imeEnter } = await devTools(page)
    await compose('５')
    await compose('５６')
    await imeEnter()
    expect(await stateOf(page)).toMatchObject({ marked: '1,234５６|.00', value: '12345600' })
    await confirm('５６')
    expect(await stateOf(page)).toMatchObject({ marked: '123,456|.00', value: '12345600' })
    expect((await logOf(page)).at(-1)).toBe('input 123,456.00')
    await page.keyboard.press('ControlOrMeta+z')
    expect((await stateOf(page)).marked).toBe('1,234|.00')
  })

  test('the menu’s Undo and Redo work, also after the keys’', async ({ page, open }) => {
    await open(formWith(PHONE))
    await page.locator('#field').pressSequentially('21255')
    const { command } = await devTools(page)
    const texts = []
    for (const name of ['undo', 'undo', 'redo', 'key', 'redo', 'redo', 'redo']) {
      await (name === 'key' ? page.keyboard.press('ControlOrMeta+z') : command(name))
      await page.evaluate(() => nextTask())
      texts.push((await stateOf(page)).marked)
    }
    expect(texts).toEqual([
      '(212) 5|',
      '(212|',
      '(212) 5|',
      '(212|',
      '(212) 5|',
      '(212) 55|',
      '(212) 55|',
    ])
  })

  async function dragTo(page, from, to) {
    await page.mouse.move(from.x, from.y)
    await pressToDrag(page)
    await page.mouse.move(to.x, to.y, { steps: 5 })
    await page.mouse.up()
  }

  test('text dropped from outside, or dragged inside, is formatted where it lands', async ({
    page,
    open,
  }) => {
    await open(
      formWith(
        'data-transform="cents" data-currency="JPY" value="12,345"',
        '<input id="source" value="6789">',
      ),
    )
    const edgesOf = async (selector) => {
      const { x, y, width, height } = await page.locator(selector).boundingBox()
      return [
        { x: x + 7, y: y + height / 2 },
        { x: x + width - 10, y: y + height / 2 },
      ]
    }
    const [start, end] = await edgesOf('#field')
    await page.locator('#source').selectText()
    await dragTo(page, (await edgesOf('#source'))[0], end)
    await expect
      .poll(() => stateOf(page))
      .toMatchObject({ marked: '123,456,789|', value: '123456789' })
    await focusAt(page, '|12|3,456,789')
    await dragTo(page, start, end)
    await expect
      .poll(() => stateOf(page))
      .toMatchObject({ marked: '345,678,912|', value: '345678912' })
  })
})

test('execCommand’s undo and redo, which send only `input`, work too', async ({ page, open }) => {
  await open(formWith(CENTS))
  await page.locator('#field').pressSequentially('1234')
  for (const [name, text] of [
    ['undo', '123|'],
    ['redo', '1,234|'],
  ]) {
    await settle(page)
    await page.evaluate((name) => document.execCommand(name), name)
    expect((await stateOf(page)).marked).toBe(text)
  }
})

test('a selection that is begun just after an edit goes on growing backwards', async ({
  page,
  open,
}) => {
  await page.clock.install({ time: 0 })
  await open(formWith(CENTS))
  await page.clock.pauseAt(600_000)
  await page.locator('#field').pressSequentially('1234')
  await page.keyboard.press('Shift+ArrowLeft')
  await page.clock.runFor(2000)
  await page.keyboard.press('Shift+ArrowLeft')
  const selection = await page.evaluate(() => [
    $('#field').selectionStart,
    $('#field').selectionEnd,
  ])
  expect(selection).toEqual([3, 5])
})
