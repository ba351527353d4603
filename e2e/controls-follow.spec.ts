import { focusAt } from './support/fields.ts'
import { hostPage, libraryFile } from './support/recipes.ts'
import { CLASSIC_SCRIPT } from './support/site.ts'
import { summaryOf, USERS } from './support/summary.ts'
import { expect, logOf, test } from './support/test.ts'

/** What the form sends, in the same task as a change. */
const entriesOf = (page, change = '') =>
  page.evaluate(`{ const field = $('#field'); ${change} }
    [...new FormData($('form'))].map((entry) => entry.join('=')).join('&')`)

/** What a library that walks the form's elements finds, which FormData's event cannot correct. */
const walked = (page) =>
  page.evaluate(() =>
    [...$('form').elements]
      .flatMap(({ name, value }) => (name ? `${name}=${value}` : []))
      .join('&'),
  )

/** The focused control's text, with `|` at the caret. */
const markedText = (page) =>
  page.evaluate(() => {
    const { value, selectionStart, editable } = document.activeElement
    const [text, caret] = editable
      ? [editable.text(), getSelection().focusOffset]
      : [value, selectionStart]
    return `${text.slice(0, caret)}|${text.slice(caret)}`
  })

const formOf = (control) => `<form>${control}<button type="button">Next</button></form>`
const input = (attributes) => formOf(`<input id="field" aria-label="Field" ${attributes}>`)

test.beforeEach(({ site }) => site.route('/users', summaryOf(USERS)))

test.describe('a field', () => {
  test('follows its names and options under the person’s hands', async ({ page, open }) => {
    await open(input('name="price" data-transform="money"'))
    await page.locator('#field').pressSequentially('1234.5')
    await focusAt(page, '1,2|34.5')
    for (const [change, entries] of [
      ["field.name = 'cost'", 'cost=1234.50'],
      ["field.dataset.submitAs = 'total'", 'cost=1234.50&total=1234.50'],
      ["field.dataset.currency = 'KWD'", 'cost=1234.500&total=1234.500'],
      ["field.dataset.max = '5'", 'cost=1234.500&total='],
      ['delete field.dataset.max; delete field.dataset.submitAs', 'cost=1234.500'],
      ["field.dataset.submit = 'text'", 'cost=1,234.5'],
      ['delete field.dataset.submit', 'cost=1234.500'],
      ["field.removeAttribute('name')", ''],
      ["field.name = 'again'", 'again=1234.500'],
    ]) {
      expect(await entriesOf(page, change), change).toBe(entries)
      expect(await markedText(page), change).toBe('1,2|34.5')
    }
    await page.keyboard.press('ControlOrMeta+z')
    expect(await markedText(page)).toBe('1,234.|')
  })

  test('needs no reader of the form to notice a change', async ({ page, open }) => {
    await open(input('name="price" data-transform="money" value="5"'))
    await page.evaluate(() => void Object.assign($('#field'), { name: 'cost', value: '1234' }))
    expect(await walked(page)).toBe('cost=1234.00')
    await page.evaluate(() => void ($('#field').maxLength = 4))
    await expect(page.locator('#field:invalid')).toHaveCount(1)
    await page.evaluate(() => $('#field').removeAttribute('maxlength'))
    await expect(page.locator('#field:invalid')).toHaveCount(0)
  })

  test(
    'keeps its amount and caret when the nearest lang changes',
    { tag: '@engine' },
    async ({ page, open }) => {
      await open(`${input('name="n" data-transform="decimal" data-submit="value" value="1,500"')}`)
      await page.evaluate(() => void (document.documentElement.lang = 'de'))
      await expect(page.locator('#field')).toHaveValue('1.500')
      expect(await walked(page)).toBe('n=1,500')
      await page.locator('#field').fill('')
      await page.keyboard.type('1234,0')
      await page.evaluate(() => void ($('form').lang = 'es'))
      expect(await markedText(page)).toBe('1234,0|')
      await page.evaluate(() => void ($('form').lang = 'en'))
      await page.keyboard.type('5')
      expect([await markedText(page), await walked(page)]).toEqual(['1,234.05|', 'n=1234.05'])
      await page.evaluate(() => {
        $('form').append(html('<p lang="fr"></p>'))
        $('p').append($('#field'))
      })
      await expect(page.locator('#field')).toHaveValue('1\u202f234,05')
      await page.evaluate(() => $('form').reset())
      await expect(page.locator('#field')).toHaveValue('1\u202f500')
    },
  )

  test('in a shadow root follows the page’s lang', async ({ page, open }) => {
    await open('<div></div>')
    await page.evaluate(() => {
      const root = $('div').attachShadow({ mode: 'open' })
      root.append(html('<input value="1234.5">'))
      Graft.transformField(root.firstChild, Graft.toMoney())
    })
    await page.evaluate(() => void (document.body.lang = 'de'))
    await expect(page.locator('input')).toHaveValue('1.234,50')
  })

  test('shows a new data-value, unless that repeats what is typed', async ({ page, open }) => {
    await open(input('data-transform="cents" data-submit-as="cents" data-value="500"'))
    await page.locator('#field').fill('12')
    expect(await entriesOf(page, "field.dataset.value = '1200'")).toBe('cents=1200')
    expect(await markedText(page)).toBe('12|')
    expect(await entriesOf(page, "field.dataset.value = '123450'")).toBe('cents=123450')
    await expect(page.locator('#field')).toHaveValue('1,234.50')
    expect(await entriesOf(page, "field.value = '1'; $('form').reset()")).toBe('cents=123450')
    expect(await entriesOf(page, "field.dataset.value = ''")).toBe('cents=')
  })

  test('that goes from cents to phone sends a phone', async ({ page, open }) => {
    await open(input('data-transform="cents" data-submit-as="value"'))
    await page.evaluate(() => void (window.handle = Graft.transformField($('#field'))))
    const change = "field.dataset.transform = 'phone'; field.value = '2125550123'"
    expect(await entriesOf(page, change)).toBe('value=+12125550123')
    await expect(page.locator('#field')).toHaveAttribute('inputmode', 'tel')
    await page.locator('#field').fill('')
    await page.keyboard.type('2125550199')
    expect(await page.evaluate(() => [$('#field').value, handle.value])).toEqual([
      '(212) 555-0199',
      '+12125550199',
    ])
  })

  test('reports a bad option, and goes on as it was', async ({ page, open, expectError }) => {
    expectError(/data-currency accepts an ISO 4217 code/)
    await open(input('name="price" data-transform="money"'))
    await page.locator('#field').fill('1234')
    const change = "field.dataset.currency = '$'; field.name = 'cost'"
    expect(await entriesOf(page, change)).toBe('cost=1234.00')
    expect(await entriesOf(page, "field.dataset.currency = 'JPY'")).toBe('cost=1234')
  })
})

test.describe('an autocomplete', () => {
  const OWNER =
    'name="owner" data-autocomplete="/users" data-submit-as="id" value="Bob" data-value="2"'

  test('follows its names, options and lang', async ({ page, open, site }) => {
    await open(input(OWNER))
    await page.evaluate(() => Graft.setMessages({ autocompleteChoose: (_, locale) => locale }))
    await page.locator('#field').fill('Zed')
    await expect(page.locator('.graft-autocomplete')).toHaveText('No matches')
    await focusAt(page, 'Z|ed')
    expect(await entriesOf(page, "field.name = 'who'; field.dataset.submitAs = 'who_id'")).toBe(
      'who=Zed&who_id=',
    )
    await page.evaluate(() => void ($('form').lang = 'de'))
    await expect(page.locator('#field')).toHaveJSProperty('validationMessage', 'de')
    await page.evaluate(() => void ($('#field').dataset.freeText = ''))
    await expect(page.locator('#field')).toHaveJSProperty('validationMessage', '')
    site.route(
      '/others',
      summaryOf([
        [8, 'Zeda'],
        [9, 'Zedb'],
      ]),
    )
    await page.evaluate(
      () => void Object.assign($('#field').dataset, { autocomplete: '/others', limit: 1 }),
    )
    await expect(page.getByRole('option')).toHaveText(['Zeda'])
    expect(await markedText(page)).toBe('Z|ed')
  })

  test('shows a new data-value, and never under another record’s label', async ({ page, open }) => {
    await open(input(OWNER))
    const change = "field.defaultValue = 'Cy'; field.dataset.value = '7'"
    expect(await entriesOf(page, change)).toBe('owner=Cy&id=7')
    expect(await entriesOf(page, "field.value = 'Di'; field.dataset.value = '8'")).toBe(
      'owner=Di&id=8',
    )
    expect(await entriesOf(page, "field.dataset.value = '1'")).toBe('owner=1&id=1')
    await expect.poll(() => entriesOf(page)).toBe('owner=Alice&id=1')
    expect(await entriesOf(page, "field.value = ''; $('form').reset()")).toBe('owner=Alice&id=1')
    expect(await entriesOf(page, "field.dataset.value = ''")).toBe('owner=&id=')
  })

  test('over a select follows them too', async ({ page, open }) => {
    await open(
      formOf(
        '<select id="field" name="city" data-autocomplete><option>Oslo<option>Rome<option>Riga</select>',
      ),
    )
    const change = "field.name = 'town'; field.dataset.value = 'Rome'; field.dataset.limit = 1"
    expect(await entriesOf(page, change)).toBe('town=Rome')
    await expect(page.getByRole('combobox')).toHaveValue('Rome')
    await page.getByRole('combobox').fill('r')
    await page.evaluate(() => void ($('#field').lang = 'de'))
    await expect(page.getByRole('option')).toHaveCount(1)
    await expect(page.getByRole('combobox')).toHaveAttribute('lang', 'de')
    expect(await markedText(page)).toBe('r|')
  })
})

test('an editable follows its names, options, lang and data-value', async ({ page, open }) => {
  await open(formOf('<div id="field" data-editable data-submit-as="note" aria-label="Note"></div>'))
  const field = page.locator('#field')
  await page.evaluate(() => Graft.setMessages({ editableTooLong: (_, locale) => locale }))
  await field.pressSequentially('abc')
  await page.keyboard.press('ArrowLeft')
  const options =
    "{ submitAs: 'memo', maxlength: 2, required: '', singleLine: '', placeholder: 'A & B' }"
  expect(await entriesOf(page, `Object.assign(field.dataset, ${options})`)).toBe('memo=abc')
  await expect(
    page.locator('[aria-required=true][aria-multiline=false][aria-placeholder="A & B"]'),
  ).toHaveCount(1)
  expect(await markedText(page)).toBe('ab|c')
  await page.keyboard.press('Tab')
  await expect(field).toHaveAccessibleDescription('en')
  await page.evaluate(() => void ($('form').lang = 'de'))
  await expect(field).toHaveAccessibleDescription('de')
  const change =
    "field.dataset.value = 'x'; delete field.dataset.required; delete field.dataset.placeholder"
  expect(await entriesOf(page, change)).toBe('memo=x')
  await expect(page.locator('[aria-required], [aria-placeholder], [aria-invalid]')).toHaveCount(0)
  await expect(field).toHaveText('x')
})

test.describe('a form set', () => {
  const ROW = `<div class="row">
    <input name="row-0-price" aria-label="Price" data-transform="cents" data-submit-as="row-0-cents" data-value="500">
    <label for="id_row-0-tip">Tip</label><input id="id_row-0-tip" name="row-0-tip" data-transform="money" value="1234.5">
    <input name="row-0-owner" aria-label="Owner" data-autocomplete="/users" data-submit-as="row-0-id" value="Bob" data-value="2">
    <label>City <select name="row-0-city" data-autocomplete><option value=""><option>Rome</select></label>
    <div data-editable data-submit-as="row-0-note" data-maxlength="3" aria-label="Note">Hi</div></div>`
  const entriesOfRow = (number, values) =>
    ['price', 'cents', 'tip', 'owner', 'id', 'city', 'note']
      .map((name, index) => `row-${number}-${name}=${values[index] ?? ''}`)
      .join('&')

  const CLONERS = {
    'by property': () => {
      const row = $('.row').cloneNode(true)
      for (const control of row.querySelectorAll('[name]')) {
        control.name = control.name.replace('row-0-', 'row-1-')
        control.value = ''
      }
      row.querySelector('[for]').htmlFor = row.querySelector('#id_row-0-tip').id = 'id_row-1-tip'
      $('.row').after(row)
    },
    'and emptied by its old names, with new names built from their ends': () => {
      const row = jQuery('.row').clone()
      row.find('[name^="row-0-"], [role=combobox]').val('')
      for (const control of row.find('[name]'))
        control.name = `row-1-${control.name.split('-').pop()}`
      row.find('[for]').attr('for', (row.find('#id_row-0-tip')[0].id = 'id_row-1-tip'))
      row.find('[data-editable]').empty()
      jQuery('.row').after(row)
    },
    'with jQuery, and ids made from names': () => {
      const row = jQuery('.row').clone()
      row.find('[name]').each(function () {
        const name = jQuery(this).attr('name').replace('-0-', '-1-')
        jQuery(this)
          .attr({ name, id: `id_${name}` })
          .val('')
      })
      row.find('[for]').attr('for', 'id_row-1-tip')
      row.find('[data-editable]').empty()
      jQuery('.row').after(row)
    },
  }

  for (const [way, clone] of Object.entries(CLONERS)) {
    test(`a row that is cloned ${way} has its own names, and no message`, async ({
      page,
      site,
    }) => {
      site.route('/jquery.js', libraryFile('jquery/dist/jquery.js'))
      // The page's own helpers come last, so that `$` is theirs.
      const head = `<script src="/jquery.js"></script><script>jQuery.noConflict()</script>${CLASSIC_SCRIPT}`
      site.route('/', hostPage(formOf(ROW), head))
      await page.goto(site.origin)
      const [first, second] = [0, 1].map((index) => page.locator('.row').nth(index))
      await first.getByRole('combobox', { name: 'City' }).fill('Ro')
      await page.getByRole('option', { name: 'Rome' }).click()
      for (const label of ['Price', 'Tip', 'Note', 'Owner'])
        await first.getByLabel(label).fill('wrong')
      await page.getByText('Next').focus()
      await expect(page.locator('.graft-field-problem')).toHaveCount(4)

      await page.evaluate(clone)
      await expect(
        second.locator('.graft-field-problem, [aria-invalid], [aria-describedby], :invalid'),
      ).toHaveCount(0)
      await expect(first.locator('.graft-field-problem')).toHaveCount(4)
      await expect(first.getByLabel('Tip')).toHaveAccessibleDescription('Enter a number.')
      const old = entriesOfRow(0, ['wrong', '', 'wrong', 'wrong', '', 'Rome', 'wrong'])
      expect(await entriesOf(page)).toBe(`${old}&${entriesOfRow(1, [])}`)

      const texts = { Price: '7', Tip: '2000', Note: 'Yo', Owner: 'Alice' }
      for (const [label, text] of Object.entries(texts)) await second.getByLabel(label).fill(text)
      await expect
        .poll(() => walked(page))
        .toBe(`${old}&${entriesOfRow(1, ['7.00', '700', '2000.00', 'Alice', '1', '', 'Yo'])}`)
    })
  }

  test('a row that is renumbered in place keeps its values', async ({ page, open }) => {
    await open(formOf(ROW))
    const renumber = (from, to) =>
      `for (const one of $('form').elements) one.name = one.name.replace('-${from}-', '-${to}-')`
    const values = ['5.00', '500', '1234.5', 'Bob', '2', '', 'Hi']
    expect(await entriesOf(page, renumber(0, 3))).toBe(entriesOfRow(3, values))
    await page.evaluate(renumber(3, 2))
    await page.evaluate(() => Graft.rebuild())
    expect(await walked(page)).toBe(entriesOfRow(2, values))
  })
})

test('reordered controls are sent in their new order', async ({ page, open }) => {
  await open(`<form><input id="a" name="v" data-transform="money" value="1">
    <input id="b" name="b" data-autocomplete="/users" data-submit-as="v" value="Bob" data-value="2">
    <input type="checkbox" name="off"><input type="hidden" name="v" value="mine">
    <div id="c" data-editable data-submit-as="v">3</div></form>`)
  await page.evaluate(() => addEventListener('input', () => log.push('input')))
  expect(await entriesOf(page, "$('form').append($('#a')); $('form').prepend($('#c'))")).toBe(
    'v=3&b=Bob&v=2&v=mine&v=1',
  )
  await page.evaluate(() => $('form').prepend($('#b'), $('#a')))
  expect(await walked(page)).toBe('b=Bob&v=2&v=1&v=3&off=on&v=mine')
  expect(await logOf(page)).toEqual([])
})

test('a field works in each page of a frame, also after the one before has let go', async ({
  page,
  site,
  open,
}) => {
  site.route('/inner', '<!doctype html><form><input name="a" value="1234.5"></form>')
  await open('<iframe title="Inner"></iframe>')
  await page.evaluate(async () => {
    const frame = $('iframe')
    const handles = []
    for (const visit of [1, 2]) {
      frame.src = `/inner?${visit}`
      await new Promise((resolve) => (frame.onload = resolve))
      handles.push(
        Graft.transformField(frame.contentDocument.querySelector('input'), Graft.toMoney()),
      )
    }
    handles[0].destroy()
  })
  const field = page.frameLocator('iframe').locator('input:not([type=hidden])')
  await field.clear()
  await field.pressSequentially('98765')
  await expect(field).toHaveValue('98,765')
  await field.evaluate((input) => input.remove())
  await expect(page.frameLocator('iframe').locator('input')).toHaveCount(0)
})
