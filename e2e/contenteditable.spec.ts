import { devTools, paste, perform } from './support/keyboard.ts'
import { pressToDrag } from './support/pointer.ts'
import { randomEdits } from './support/random-edits.ts'
import { SINK } from './support/site.ts'
import { expect, expectAccessible, logOf, settle, test } from './support/test.ts'

const editable = (content = '', attributes = '') =>
  `<div id="e" data-editable aria-label="Note" ${attributes}>${content}</div>`
const inForm = (markup) =>
  `<main><h1>Form</h1><form method="post" action="/save" target="sink">${markup}<button>Save</button><button type="reset">Reset</button></form></main>${SINK}`
const STYLE = '<link rel="stylesheet" href="/page.css">'
const MODES = ['normal', 'nowrap', 'pre', 'pre-line', 'pre-wrap', 'break-spaces']

const textOf = (page) => page.evaluate(() => $('#e').editable.text())
const htmlOf = (page) => page.locator('#e').innerHTML()
async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key)
}

test.beforeEach(({ site }) => {
  site.route(
    '/page.css',
    `${MODES.map((mode) => `.${mode} { white-space: ${mode} }`).join('')} .short { height: 60px; overflow: auto }`,
  )
  site.route('/save', 'Saved')
})

for (const mode of MODES) {
  const br = mode.startsWith('no') ? '<br>' : '\n'

  test(`under ${mode}, Enter inserts ${JSON.stringify(br)}, and a last break gets one filler`, async ({
    page,
    open,
  }) => {
    await open(STYLE + editable('', `class="${mode}"`))
    await page.locator('#e').pressSequentially('a')
    const { height } = await page.locator('#e').boundingBox()
    await press(page, 'Enter', 'Shift+Enter')
    expect(await htmlOf(page)).toBe(`a${br}${br}<br>`)
    expect((await page.locator('#e').boundingBox()).height).toBe(3 * height)
    const members = await page.evaluate(() => {
      const { editable } = $('#e')
      return [
        editable.br(),
        editable.brNode().outerHTML ?? editable.brNode().data,
        editable.value(),
      ]
    })
    expect(members).toEqual([br, br, `a${br}${br}`])
    await page.keyboard.type('b')
    expect(await htmlOf(page)).toBe(`a${br}${br}b`)
  })

  test(`under ${mode}, set then get is the identity`, async ({ page, open }) => {
    await open(STYLE + editable('', `class="${mode}"`))
    const texts = [
      '',
      ' ',
      '\n',
      '\n\n',
      '  a  b   ',
      'a \n b\n',
      '\ta\t\tb \t',
      '<b>&amp;</b>',
      '👩‍👩‍👧 é',
    ]
    const read = await page.evaluate(
      (all) => all.map((text) => ($('#e').editable.setText(text), $('#e').editable.text())),
      texts,
    )
    expect(read).toEqual(texts)
  })
}

for (const mode of ['normal', 'pre-wrap']) {
  test.describe(`under ${mode}`, () => {
    const start = async ({ page, open }, content = '', attributes = '') => {
      await open(STYLE + editable(content, `class="${mode}" ${attributes}`))
      await page.locator('#e').click()
    }

    test('paste and formatting shortcuts bring in text only', async ({ page, open }) => {
      await start({ page, open })
      await paste(page, '<b>  one\r\ntwo\rthree\u00a0', '<h1>Rich</h1>')
      await press(page, 'ControlOrMeta+a', 'ControlOrMeta+b', 'ControlOrMeta+i', 'ArrowRight')
      await page.keyboard.type('  x ')
      expect(await textOf(page)).toBe(
        `<b>  one\ntwo\nthree${mode === 'normal' ? ' ' : '\u00a0'}  x `,
      )
      await expect(page.locator('#e :not(br)')).toHaveCount(0)
    })

    test('emptied, it reads as nothing and shows its placeholder', async ({ page, open }) => {
      await start({ page, open }, 'a<br>b', 'data-placeholder="Write here"')
      await press(page, 'ControlOrMeta+a', 'Backspace')
      expect([await textOf(page), await htmlOf(page)]).toEqual(['', ''])
      expect(await page.evaluate(() => getComputedStyle($('#e'), '::before').content)).toMatch(
        /Write here|attr\(data-placeholder\)/,
      )
    })

    test('Enter and paste are undo steps, and fire a bubbling input', async ({ page, open }) => {
      await start({ page, open })
      await page.evaluate(() => addEventListener('input', () => log.push($('#e').editable.text())))
      await page.keyboard.type('ab\n')
      await paste(page, 'c\nd')
      await press(
        page,
        ...Array(4).fill('ControlOrMeta+z'),
        'ControlOrMeta+Shift+z',
        'ControlOrMeta+Shift+z',
        'x',
      )
      expect(await logOf(page)).toEqual([
        'a',
        'ab',
        'ab\n',
        'ab\nc\nd',
        'ab\n',
        'ab',
        '',
        'ab',
        'ab\n',
        'ab\nx',
      ])
    })

    test('Android’s Enter, which is only a beforeinput, gives the same DOM', async ({
      page,
      open,
    }) => {
      await start({ page, open }, 'a')
      await page.keyboard.press('Enter')
      const byKey = await htmlOf(page)
      await page.keyboard.press('Backspace')
      await page.evaluate(() =>
        $('#e').dispatchEvent(
          new InputEvent('beforeinput', {
            inputType: 'insertParagraph',
            bubbles: true,
            cancelable: true,
          }),
        ),
      )
      expect(await htmlOf(page)).toBe(byKey)
    })

    test('a composition, and the Enter that confirms it, add only their text', async ({
      page,
      open,
      browserName,
    }) => {
      test.skip(browserName !== 'chromium', 'Needs the DevTools protocol')
      await start({ page, open })
      const { compose, confirm, imeEnter, command } = await devTools(page)
      await page.keyboard.type('a\n')
      await compose('x')
      await compose('')
      expect(await textOf(page)).toBe('a\n')
      await compose('に')
      await compose('にほ')
      await imeEnter()
      await confirm('日本')
      // Safari's order.
      await imeEnter()
      await page.keyboard.type('!')
      expect(await textOf(page)).toBe('a\n日本!')
      for (const [name, text] of [
        ['undo', 'a\n日本'],
        ['undo', 'a\n'],
        ['redo', 'a\n日本'],
      ]) {
        await command(name)
        await page.evaluate(() => nextTask())
        expect(await textOf(page), `after the menu’s ${name}`).toBe(text)
      }
    })

    test('a drop brings in text only, and a drag inside moves it', async ({
      page,
      open,
      expectError,
      browserName,
    }) => {
      // Chromium parses the styled markup of a drop before the page hears of it.
      expectError(/^Applying inline style/, { required: false })
      test.skip(browserName !== 'chromium', 'Dragging a selection needs the DevTools protocol')
      await open(
        `${STYLE}<p id="source"><b>bold</b><br>text</p>${editable('one', `class="${mode}"`)}`,
      )
      async function dragToEnd(from) {
        const { x, y } = await page.locator(from).boundingBox()
        const target = await page.locator('#e').boundingBox()
        await page.mouse.move(x + 5, y + 8)
        await pressToDrag(page)
        await page.mouse.move(target.x + 300, target.y + target.height - 8, { steps: 5 })
        await page.mouse.up()
      }
      await page.locator('#source').selectText()
      await dragToEnd('#source')
      await expect.poll(() => textOf(page)).toBe('onebold\ntext')
      await expect(page.locator('#e :not(br)')).toHaveCount(0)
      await page.evaluate(() =>
        getSelection().setBaseAndExtent($('#e').firstChild, 0, $('#e').firstChild, 3),
      )
      await dragToEnd('#e')
      await expect.poll(() => textOf(page)).toBe('bold\ntextone')
    })

    for (const seed of [1, 2, 3]) {
      test(`random edits end as in a textarea, seed ${seed}`, async ({ page, open }) => {
        await open(`${STYLE}<textarea></textarea>${editable('', `class="${mode}"`)}`)
        const edits = randomEdits(seed, 120)
        for (const selector of ['textarea', '#e']) {
          await page.locator(selector).focus()
          await perform(page, edits)
        }
        expect(await textOf(page)).toBe(await page.locator('textarea').inputValue())
        await expect(page.locator('#e :not(br)')).toHaveCount(0)
      })
    }
  })
}

test('server markup reads as it is seen, and is flattened for editing', async ({ page, open }) => {
  await open(editable('\n    One <b>bold</b>\n    word<br>\n    <p>Two</p>\n    <p>Three</p>\n  '))
  expect(await textOf(page)).toBe('One bold word\nTwo\nThree')
  await page.locator('#e').click()
  await press(page, 'Control+End', '!')
  expect(await htmlOf(page)).toBe('One bold word<br>Two<br>Three!')
})

test('an equal setText() leaves the caret', async ({ page, open }) => {
  await open(editable('ac'))
  await page.locator('#e').press('Home')
  await page.keyboard.press('ArrowRight')
  await page.evaluate(() => $('#e').editable.setText('ac'))
  await page.keyboard.type('b')
  expect(await textOf(page)).toBe('abc')
})

test('Enter keeps the caret in view', async ({ page, open }) => {
  await open(STYLE + editable('', 'class="short"'))
  await page.locator('#e').pressSequentially('\n'.repeat(10))
  expect(
    await page.locator('#e').evaluate((box) => box.scrollHeight - box.scrollTop - box.clientHeight),
  ).toBeLessThan(3)
})

test('only data-editable is registered, and an element has one instance', async ({
  page,
  open,
}) => {
  await open(`<div id="rich" contenteditable></div>${editable()}`)
  const seen = await page.evaluate(() => {
    const { editable } = $('#e')
    return [
      'editable' in $('#rich'),
      editable.element === $('#e'),
      new Graft.ContentEditable($('#e')) === editable,
    ]
  })
  expect(seen).toEqual([false, true, true])
})

test('the methods and the attribute switch it on and off alike', async ({ page, open }) => {
  await open(`<div id="e" aria-label="Note">a<br></div>`)
  const after = (change) =>
    page.evaluate(
      `{ const e = $('#e'); ${change}; nextTask().then(() => [e.isContentEditable, e.getAttribute('contenteditable'), e.innerHTML]) }`,
    )
  expect(await after('new Graft.ContentEditable(e)')).toEqual([true, 'true', 'a'])
  expect(await after('e.append(e.editable.brNode()); e.editable.deactivate()')).toEqual([
    false,
    null,
    'a',
  ])
  expect(await after('e.editable.activate()')).toEqual([true, 'true', 'a'])
  expect(await after("e.append(e.editable.brNode()); e.contentEditable = 'false'")).toEqual([
    false,
    'false',
    'a',
  ])
  await after("e.setAttribute('contenteditable', '')")
  await page.locator('#e').click()
  await page.keyboard.press('Enter')
  expect(await after("e.removeAttribute('contenteditable')")).toEqual([false, null, 'a<br><br>'])
  await after('e.editable.activate(); e.editable.destroy()')
  expect(await page.locator('body').innerHTML()).toBe(
    '<div id="e" aria-label="Note">a<br><br></div>',
  )
})

test('onKeyDown can be wrapped or replaced on one instance', async ({ page, open }) => {
  await open(`${editable()}<div id="other" data-editable></div>`)
  await page.evaluate(() => {
    const { editable } = $('#e')
    const original = editable.onKeyDown
    editable.onKeyDown = function (event) {
      log.push(this.text())
      original.call(this, event)
      log.push(this.text())
      this.onKeyDown = (next) => next.preventDefault()
    }
  })
  for (const selector of ['#e', '#e', '#other']) await page.locator(selector).press('Enter')
  expect(await logOf(page)).toEqual(['', '\n'])
  expect([await htmlOf(page), await page.locator('#other').innerHTML()]).toEqual([
    '<br><br>',
    '<br><br>',
  ])
})

test('it works inside a shadow root', async ({ page, open }) => {
  await open('<div></div>')
  await page.evaluate(() => {
    const root = $('div').attachShadow({ mode: 'open' })
    root.append(html('<p id="e"></p>'))
    window.editable = new Graft.ContentEditable(root.firstChild)
  })
  await page.locator('#e').pressSequentially('ad')
  await press(page, 'ArrowLeft', 'Enter')
  await paste(page, 'b ')
  await page.keyboard.type('c')
  expect(await page.evaluate(() => editable.text())).toBe('a\nb cd')
})

test.describe('in a form', () => {
  const bodiesOf = (site) => site.requestsTo('/save').map(({ body }) => body)

  test('it is a textbox that submits, tells of a change and resets', async ({
    page,
    open,
    site,
  }) => {
    await open(inForm(editable('Hi', 'data-submit-as="note" data-placeholder="Write"')))
    await page.evaluate(() => addEventListener('change', () => log.push('change')))
    await page.getByRole('textbox', { name: 'Note' }).click()
    await page.keyboard.type('\n& bye')
    await expectAccessible(page)
    await page.getByText('Save').click()
    await expect.poll(() => bodiesOf(site)).toEqual(['note=Hi%0D%0A%26+bye'])
    expect(await logOf(page)).toEqual(['change'])
    expect(
      await page.evaluate(
        () => ($('form').reset(), [$('#e').innerHTML, new FormData($('form')).get('note')]),
      ),
    ).toEqual(['Hi', 'Hi'])
  })

  for (const [attribute, pasted, problem] of [
    ['data-required', '', /fill/i],
    ['data-maxlength="3"', 'abcde', 'Use at most 3 characters. This has 5.'],
    ['data-single-line', 'a\nb', 'Keep this to one line.'],
  ]) {
    test(`${attribute} keeps the text, and blocks the form until it is mended`, async ({
      page,
      open,
      site,
    }) => {
      await open(inForm(editable('', `data-submit-as="note" ${attribute}`)))
      await page.locator('#e').click()
      if (pasted) await paste(page, pasted)
      await page.getByText('Save').click()
      await expect(page.locator('#e')).toBeFocused()
      await expect(page.locator('#e')).toHaveAccessibleDescription(problem)
      expect(await textOf(page)).toBe(pasted)
      await expectAccessible(page)
      await press(page, 'ControlOrMeta+a', 'x')
      await expect(page.locator('#e')).not.toHaveAttribute('aria-invalid')
      await page.getByText('Save').click()
      await expect.poll(() => bodiesOf(site)).toEqual(['note=x'])
    })
  }

  test('Enter in a single line submits, and adds nothing', async ({ page, open, site }) => {
    await open(inForm(editable('', 'data-submit-as="note" data-single-line')))
    await page.locator('#e').pressSequentially('a\n')
    await expect.poll(() => bodiesOf(site)).toEqual(['note=a'])
  })

  test('a copy of the page has one set of helpers', async ({ page, open, site }) => {
    await open(inForm(editable('', 'data-submit-as="note" data-required')))
    await page.getByText('Save').click()
    await page.evaluate(() => $('form').replaceWith($('form').cloneNode(true)))
    await page.locator('#e').pressSequentially('a')
    await page.getByText('Save').click()
    await expect.poll(() => bodiesOf(site)).not.toEqual([])
    await settle(page)
    expect(bodiesOf(site)).toEqual(['note=a'])
    await expect(page.locator('.graft-field-problem')).toHaveCount(0)
  })
})

test('markup reads as it is seen, and the first click keeps its place', async ({ page, open }) => {
  await open(
    editable(
      '<div>a</div> <div>b<span>\n<b>c<br></b></span>d<i hidden>no</i></div><p id="target">world</p><section>end</section>',
    ),
  )
  await page.locator('#target').click({ position: { x: 1, y: 8 } })
  await page.keyboard.type('X')
  expect(await textOf(page)).toBe('a\nb c\nd\nXworld\nend')
})

test('a tab is a character like any other where white space collapses', async ({ page, open }) => {
  await open(editable())
  await page.locator('#e').click()
  await page.evaluate(() =>
    document.addEventListener('input', () => log.push($('#e').editable.text()), true),
  )
  await paste(page, 'a\n\tc')
  await settle(page)
  expect(await logOf(page)).toEqual(['a\n\tc'])
  await press(page, 'Backspace', 'd', 'ControlOrMeta+a', 'ControlOrMeta+x', 'ControlOrMeta+v')
  expect(await textOf(page)).toBe('a\n\td')
})

test('a disabled fieldset stops editing, and a reset survives a rebuild', async ({
  page,
  open,
}) => {
  await open(inForm(`<fieldset>${editable('first', 'data-submit-as="note"')}</fieldset>`))
  await page.locator('#e').click()
  await page.keyboard.type('x')
  await page.evaluate(() => (Graft.rebuild(), void ($('fieldset').disabled = true)))
  await page.locator('#e').focus()
  await page.keyboard.type('y\n')
  expect(await textOf(page)).toBe('firstx')
  await page.getByText('Reset').click()
  expect(await textOf(page)).toBe('first')
})

test('a selection that is begun just after an edit goes on growing backwards', async ({
  page,
  open,
}) => {
  await page.clock.install({ time: 0 })
  await open(editable())
  await page.clock.pauseAt(600_000)
  await page.locator('#e').focus()
  await paste(page, 'Plums')
  await press(page, 'Shift+ArrowLeft')
  await page.clock.runFor(2000)
  await press(page, 'Shift+ArrowLeft')
  expect(await page.evaluate(() => `${getSelection()}`)).toBe('ms')
})
