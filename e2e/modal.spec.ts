import { doubleClick } from './support/pointer.ts'
import { pageOf, SINK } from './support/site.ts'
import { expect, expectAccessible, logOf, settle, test } from './support/test.ts'

const FORM = `<form method="post" action="/save"><h2>Rename</h2>
  <input name="title" aria-label="Title" required value="Draft">
  <button name="do" value="save">Save</button> <a href="about:blank">Cancel</a></form>`

const intoSink = (markup) => markup.replace('<form', '<form target="sink"') + SINK

const modalsOf = (page) => page.locator('dialog:modal')

/** Makes the Open button fill #modal, as a page's own script would. */
async function fillOnClick(page, content = FORM) {
  await page.evaluate((markup) => {
    $('#open').addEventListener('click', () => ($('#modal').innerHTML = trusted(markup)))
  }, content)
  await page.getByRole('button', { name: 'Open' }).press('Enter')
  await expect(modalsOf(page)).toHaveCount(1)
}

for (const tag of ['div', 'dialog']) {
  const container = (content = '', attributes = '') =>
    `<${tag} id="modal" ${attributes}>${content}</${tag}>`
  const withOpener = (attributes) =>
    `<main><h1>Page</h1><button id="open">Open</button><input aria-label="Behind"></main>${container('', attributes)}`

  test.describe(`<${tag} id="modal">`, () => {
    test('is a true modal: named, page inert, focus moved in and given back', async ({
      page,
      open,
    }) => {
      await open(withOpener())
      await expect(modalsOf(page)).toHaveCount(0)
      await fillOnClick(page)
      await expect(page.getByRole('dialog', { name: 'Rename' })).toBeVisible()
      await expect(page.getByLabel('Title')).toBeFocused()
      await page.getByLabel('Behind').focus()
      await expect(page.getByLabel('Title')).toBeFocused()
      await expectAccessible(page)
      await page.keyboard.press('Escape')
      await expect(page.locator('#modal, dialog')).toHaveCount(0)
      await expect(page.locator('#open')).toBeFocused()
    })

    test('a submit closes it, and the request still leaves', async ({ page, open, site }) => {
      site.route('/save', 'Saved')
      await open(intoSink(container(FORM)))
      await page.getByLabel('Title').fill('Final')
      await page.keyboard.press('Enter')
      await expect(page.locator('#modal, dialog')).toHaveCount(0)
      await expect
        .poll(() => site.requestsTo('/save').map(({ body }) => body))
        .toEqual(['title=Final&do=save'])
    })

    test('the about:blank link closes it, in a form or not, and never navigates', async ({
      page,
      open,
      site,
    }) => {
      for (const content of [FORM, 'Done. <a href="about:blank"><b>Cancel</b></a>']) {
        await open(container(content))
        await page.getByText('Cancel').click()
        await expect(page.locator('#modal')).toHaveCount(0)
        await settle(page)
        expect(page.url()).toBe(`${site.origin}/`)
      }
    })

    test('with data-keep it is emptied, and opens again when filled', async ({ page, open }) => {
      await open(withOpener('data-keep'))
      await fillOnClick(page)
      await page.getByText('Cancel').click()
      await expect(modalsOf(page)).toHaveCount(0)
      expect(await page.locator('#modal').innerHTML()).toBe('')
      await page.keyboard.press('Enter')
      await expect(page.getByLabel('Title')).toBeFocused()
    })

    test('a refill renames it and moves focus in; emptying closes it', async ({ page, open }) => {
      await open(withOpener())
      await fillOnClick(page)
      await page.evaluate(
        () =>
          ($('#modal').innerHTML = trusted(
            '<h2>Step two</h2><input aria-label="First"><input aria-label="Wrong" aria-invalid="true">',
          )),
      )
      await expect(page.getByRole('dialog', { name: 'Step two' })).toBeVisible()
      await expect(page.getByLabel('Wrong')).toBeFocused()
      await page.evaluate(() => ($('#modal').innerHTML = trusted(' <!-- nothing --> ')))
      await expect(modalsOf(page)).toHaveCount(0)
      await expect(page.locator('#modal')).toHaveCount(1)
      await expect(page.locator('#open')).toBeFocused()
    })

    test('a swap of the element itself leaves one live modal', async ({ page, open }) => {
      await open(withOpener())
      await fillOnClick(page)
      await page.evaluate(
        (markup) => ($('#modal').outerHTML = trusted(markup)),
        container('<h2>Other</h2><button>Fine</button>'),
      )
      await expect(page.getByRole('dialog', { name: 'Other' })).toBeVisible()
      await expect(page.locator('dialog')).toHaveCount(1)
      await page.keyboard.press('Escape')
      await expect(page.locator('#open')).toBeFocused()
    })

    test('it stays modal when moved, and in a copy of the page', async ({ page, open }) => {
      await open(`<section>${container(FORM)}</section><footer></footer>`)
      const changes = [
        () => $('footer').append($('section')),
        () => document.body.append($('#modal')),
        () => document.body.replaceWith(document.body.cloneNode(true)),
        () => $('dialog').removeAttribute('open'),
        () => Graft.rebuild(),
      ]
      for (const change of changes) {
        await page.evaluate(change)
        await expect(page.getByRole('dialog', { name: 'Rename' })).toBeVisible()
        await expect(modalsOf(page)).toHaveCount(1)
        await expect(page.locator('dialog')).toHaveCount(1)
      }
      await page.keyboard.press('Escape')
      await expect(page.locator('#modal, dialog')).toHaveCount(0)
    })

    test('closing the dialog natively closes it too', async ({ page, open }) => {
      await open(container('<form method="dialog" data-modal-stay><button>Done</button></form>'))
      await page.getByText('Done').click()
      await expect(page.locator('#modal, dialog')).toHaveCount(0)
    })

    for (const removed of ['#modal', 'section']) {
      test(`modalForm() alone is enough, and removing ${removed} leaves the page usable`, async ({
        page,
        open,
      }) => {
        await open(
          '<button id="open">Open</button><section></section><pre>' + '\n'.repeat(200) + '</pre>',
          { head: '' },
        )
        await page.getByText('Open').focus()
        await page.evaluate(async (markup) => {
          const { modalForm } = await import('/dist/modal/index.js')
          $('section').append(html(markup))
          modalForm($('form'))
        }, container(FORM))
        await expect(page.getByRole('dialog', { name: 'Rename' })).toBeVisible()
        await expect(page.getByLabel('Title')).toBeFocused()
        await page.evaluate((selector) => $(selector).remove(), removed)
        await expect(page.locator('dialog')).toHaveCount(0)
        await expect(page.locator('#open')).toBeFocused()
        await page.getByText('Open').click()
        await page.mouse.wheel(0, 300)
        await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0)
      })
    }
  })
}

test.describe('submitting', () => {
  const MODAL = `<div id="modal">${FORM}</div>`

  test('closes it when a listener prevents the submit, and stops it too', async ({
    page,
    open,
  }) => {
    await open(MODAL)
    await page.evaluate(() =>
      $('form').addEventListener('submit', (event) => {
        event.preventDefault()
        event.stopPropagation()
        log.push(event.target.isConnected)
      }),
    )
    await page.getByText('Save').click()
    await expect(page.locator('#modal')).toHaveCount(0)
    expect(await logOf(page)).toEqual([true])
  })

  test('does not close what a listener put in the form’s place', async ({ page, open }) => {
    await open(MODAL)
    await page.evaluate(() =>
      $('form').addEventListener('submit', (event) => {
        event.preventDefault()
        $('#modal').replaceChildren('Step two')
      }),
    )
    await page.getByText('Save').click()
    await settle(page)
    await expect(modalsOf(page)).toHaveText('Step two')
  })

  test('does not close it when validation fails', async ({ page, open }) => {
    await open(MODAL)
    await page.getByLabel('Title').clear()
    await page.getByText('Save').click()
    await settle(page)
    await expect(modalsOf(page)).toHaveCount(1)
  })

  test('does not close it with data-modal-stay', async ({ page, open, site }) => {
    site.route('/save', 'Saved')
    await open(intoSink(MODAL.replace('<form', '<form data-modal-stay')))
    await page.getByText('Save').click()
    await expect.poll(() => site.requestsTo('/save')).not.toEqual([])
    await settle(page)
    expect(site.requestsTo('/save')).toHaveLength(1)
    await expect(modalsOf(page)).toHaveCount(1)
  })

  test('does not close it while a data-confirm is pending or refused', async ({
    page,
    open,
    site,
  }) => {
    site.route('/save', 'Saved')
    await open(intoSink(MODAL.replace('<form', '<form data-confirm="Sure?"')))
    await page.getByText('Save').click()
    await settle(page)
    await expect(modalsOf(page)).toHaveCount(2)
    await page.keyboard.press('Escape')
    await settle(page)
    await expect(page.getByText('Save')).toBeFocused()
    await page.keyboard.press('Enter')
    await page.getByRole('button', { name: 'OK' }).click()
    await expect(page.locator('dialog')).toHaveCount(0)
    await expect.poll(() => site.requestsTo('/save').length).toBe(1)
  })

  test('navigates when the server answers with a page', async ({ page, open, site }) => {
    site.route('/save', pageOf('Saved'))
    await open(MODAL)
    await page.getByText('Save').click()
    await expect(page).toHaveURL(/save$/)
  })
})

test('modalForm() does nothing outside #modal', async ({ page, open, site }) => {
  site.route('/save', 'Saved')
  await open(intoSink(`<div id="other">${FORM}</div>`))
  const before = await page.locator('body').innerHTML()
  await page.evaluate(() => void Graft.modalForm($('form')))
  await page.getByText('Save').click()
  await settle(page)
  expect(await page.locator('body').innerHTML()).toBe(before)
})

test('modalForm() attaches once, works before insertion and on reuse, and cleans up', async ({
  page,
  open,
}) => {
  await open('', { head: '' })
  await page.evaluate(async (markup) => {
    const { modalForm } = await import('/dist/modal/index.js')
    const modal = html(markup).firstChild
    window.show = () => {
      window.cleanup = modalForm(modal.firstChild)
      document.body.append(modal)
      return cleanup === modalForm(modal.firstChild)
    }
  }, `<div id="modal" aria-label="Own name">${FORM}</div>`)
  expect(await page.evaluate(() => show())).toBe(true)
  await page.getByText('Cancel').click()
  await page.evaluate(() => show())
  await expect(page.getByRole('dialog', { name: 'Own name' })).toBeVisible()
  await page.evaluate(() => cleanup())
  await expect(page.locator('body > #modal')).toBeVisible()
  await expect(page.locator('dialog, [data-graft-scroll-lock]')).toHaveCount(0)
})

test('a bad flag is an error that names the attribute', async ({ open, expectError }) => {
  expectError(/Graft modal: data-keep accepts no value, "true" or "false", not "yes"/)
  await open('<div id="modal" data-keep="yes"></div>')
})

test.describe('dismissal', () => {
  test('Escape closes one layer at a time, even if no gesture opened them', async ({
    page,
    open,
    site,
  }) => {
    site.route('/app.js', "for (const text of ['One', 'Two', 'Three']) Graft.openModal(text)")
    await open('<script src="/app.js"></script>')
    for (const left of [['One', 'Two'], ['One'], []]) {
      await page.keyboard.press('Escape')
      await expect(modalsOf(page)).toHaveText(left)
    }
  })

  test('Escape goes first to a popover, a search box, another dialog or a listener', async ({
    page,
    open,
  }) => {
    await open(`<div id="modal"><button popovertarget="menu">Menu</button><div id="menu" popover>Items</div>
      <input type="search" aria-label="Find"><input id="own"></div><dialog id="foreign"><button>Theirs</button></dialog>`)
    await page.getByText('Menu').click()
    await page.keyboard.press('Escape')
    await expect(page.getByText('Items')).toBeHidden()
    await page.evaluate(() => $('#foreign').showModal())
    await page.keyboard.press('Escape')
    await expect(page.locator('#foreign')).toBeHidden()
    await page.evaluate(() =>
      $('#own').addEventListener('keydown', (event) => event.preventDefault()),
    )
    await page.locator('#own').press('Escape')
    await page.getByLabel('Find').fill('text')
    await page.keyboard.press('Escape')
    await expect(page.getByLabel('Find')).toHaveValue('')
    await expect(page.locator('#modal')).toBeVisible()
    await page.keyboard.press('Escape')
    await expect(page.locator('#modal')).toHaveCount(0)
  })

  test('the backdrop closes it only when press and release were both there', async ({
    page,
    open,
  }) => {
    await open(`<div id="modal">${FORM}</div>`)
    await settle(page)
    const { x, y } = await page.locator('dialog').boundingBox()
    const padding = [x + 8, y + 8]
    const backdrop = [5, 5]
    const drag = async (from, to) => {
      await page.mouse.move(...from)
      await page.mouse.down()
      await page.mouse.move(...to)
      await page.mouse.up()
    }
    for (const [from, to] of [
      [padding, backdrop],
      [backdrop, padding],
      [padding, padding],
    ]) {
      await drag(from, to)
      await expect(modalsOf(page)).toHaveCount(1)
    }
    await drag(backdrop, backdrop)
    await expect(modalsOf(page)).toHaveCount(0)
  })

  test('a double click on the opener leaves it open', async ({ page, open }) => {
    await open('<button>Open</button>')
    await page.evaluate(() => Graft.build('body > button', 'click', () => Graft.openModal('Hello')))
    await doubleClick(page, 20, 18)
    await expect(modalsOf(page)).toHaveCount(1)
  })

  test('a file picker’s cancel does not close it, but the dialog’s own does', async ({
    page,
    open,
  }) => {
    await open('<div id="modal"><input type="file" aria-label="File"></div>')
    // A headless browser has no picker to dismiss. This is the event that it would send.
    await page.getByLabel('File').dispatchEvent('cancel', { bubbles: true })
    await expect(modalsOf(page)).toHaveCount(1)
    await page.evaluate(() => $('dialog').requestClose())
    await expect(page.locator('#modal')).toHaveCount(0)
  })

  test('graft:modal-close gives the reason, and can be cancelled again and again', async ({
    page,
    open,
  }) => {
    await open('<div id="modal"></div>')
    await page.evaluate((markup) => {
      document.addEventListener('graft:modal-open', (event) => log.push(`open ${event.target.id}`))
      document.addEventListener('graft:modal-close', (event) => {
        log.push(event.detail.reason)
        event.preventDefault()
      })
      $('#modal').append(html(markup))
    }, FORM)
    for (let presses = 0; presses < 3; presses++) await page.keyboard.press('Escape')
    await page.mouse.click(5, 5)
    await page.getByText('Cancel').click()
    await expect(modalsOf(page)).toHaveCount(1)
    expect(await logOf(page)).toEqual([
      'open modal',
      'escape',
      'escape',
      'escape',
      'backdrop',
      'link',
    ])
  })
})

test.describe('layout', () => {
  const PAGE_STYLES = {
    'a long page': 'main { height: 3000px }',
    'a short page': '',
    'a page that always shows its scrollbar': 'html { overflow-y: scroll } main { height: 3000px }',
    'a page whose body hides overflow':
      'html, body { height: 100% } body { overflow-x: hidden } main { height: 3000px }',
  }
  for (const [name, style] of Object.entries(PAGE_STYLES)) {
    test(`${name} neither scrolls nor shifts`, async ({ page, open, site }) => {
      site.route(
        '/page.css',
        `${style} p { position: fixed; right: 0 } h1 { position: sticky; top: 0 }`,
      )
      await open('<link rel="stylesheet" href="/page.css"><main><h1>Sticky</h1></main><p>Fixed</p>')
      await page.evaluate(() => scrollTo(0, 500))
      const measure = () =>
        page.evaluate(() => [
          scrollY,
          ...['main', 'h1', 'body > p'].map((part) => $(part).getBoundingClientRect().toJSON()),
        ])
      const before = await measure()
      await page.evaluate(() => void Graft.openModal('Hello'))
      await page.mouse.move(20, 20)
      await page.mouse.wheel(0, 400)
      await page.keyboard.press('PageDown')
      await settle(page)
      expect(await measure()).toEqual(before)
      await page.keyboard.press('Escape')
      expect(await measure()).toEqual(before)
    })
  }

  test('tall content starts at its top, and scrolls inside', async ({ page, open }) => {
    await page.setViewportSize({ width: 320, height: 480 })
    await open(
      `<div id="modal"><h2>Terms</h2>${'<p>Clause</p>'.repeat(80)}<button>Agree</button></div>`,
    )
    await expect(page.getByText('Terms')).toBeInViewport()
    await expect(page.locator('dialog')).toBeInViewport({ ratio: 1 })
    await page.keyboard.press('End')
    await expect(page.getByText('Agree')).toBeInViewport()
    expect(await page.evaluate(() => scrollY)).toBe(0)
  })
})

test.describe('when the opener is gone, focus goes', () => {
  const CASES = {
    'to its replacement with the same id': [
      '<p><button id="open">Open</button></p>',
      () => $('p').replaceWith($('p').cloneNode(true)),
      '#open',
    ],
    'to the nearest ancestor that is left': [
      '<ul><li><button id="open">Open</button></li><li>Other</li></ul>',
      () => $('li').remove(),
      'ul',
    ],
    'to its container if it was disabled': [
      '<p><button id="open">Open</button></p>',
      () => ($('#open').disabled = true),
      'p',
    ],
    'to the first control of the page otherwise': [
      '<a href="/">Home</a><button id="open">Open</button>',
      () => $('#open').remove(),
      'a',
    ],
  }
  for (const [name, [body, change, expected]] of Object.entries(CASES)) {
    test(name, async ({ page, open }) => {
      await open(`${body}<div id="modal"></div>`)
      await fillOnClick(page)
      await page.evaluate(change)
      await page.keyboard.press('Escape')
      await expect(page.locator(expected)).toBeFocused()
      await page.evaluate(() => document.activeElement.blur())
      await expect(page.locator('[tabindex]')).toHaveCount(0)
    })
  }

  test('to the opener of the modal below, if that has closed', async ({ page, open }) => {
    await open('<a href="/">Home</a><button>Open</button>')
    await page.getByText('Open').focus()
    await page.evaluate(() => {
      const first = Graft.openModal('One')
      Graft.openModal('Two')
      first.close()
    })
    await page.keyboard.press('Escape')
    await expect(page.getByText('Open')).toBeFocused()
  })
})

test.describe('openModal()', () => {
  test('shows a string as text, and close() resolves closed', async ({ page, open }) => {
    await open('')
    await page.evaluate(() => {
      window.modal = Graft.openModal('<b>Hi</b>', { title: '<i>Title</i>' })
      modal.closed.then((value) => log.push(value, modal.element.isConnected))
    })
    await expect(page.getByRole('dialog', { name: '<i>Title</i>' })).toContainText('<b>Hi</b>')
    await page.evaluate(() => modal.close('later'))
    expect(await logOf(page)).toEqual(['later', false])
  })

  test('resolves closed however the modal goes', async ({ page, open }) => {
    await open('<template><form method="dialog"><button value="red">Red</button></form></template>')
    const show = () =>
      page.evaluate(
        () =>
          void Graft.openModal($('template'), { label: 'Colour' }).closed.then((value) =>
            log.push(value),
          ),
      )
    await show()
    await page.getByRole('dialog', { name: 'Colour' }).getByText('Red').click()
    await show()
    await page.getByRole('button', { name: 'Close' }).click()
    await show()
    await page.evaluate(() => $('dialog').remove())
    await expect.poll(() => logOf(page)).toEqual(['red', '', ''])
    await expect(page.locator('dialog, [data-graft-scroll-lock]')).toHaveCount(0)
  })

  test('refuses content that is not there', async ({ page, open }) => {
    await open('')
    await expect(page.evaluate(() => Graft.openModal($('#missing')))).rejects.toThrow(
      'must be a node',
    )
  })
})

for (const [name, listener] of Object.entries({
  'stops the click': "$('#modal').onclick = (event) => event.stopPropagation()",
  'removes the modal first': "$('a').onclick = () => $('#modal').remove()",
})) {
  test(`the about:blank link does not navigate when a listener ${name}`, async ({
    page,
    open,
    site,
  }) => {
    await open(`<div id="modal">${FORM}</div>`)
    await page.evaluate(`void (${listener})`)
    await page.getByText('Cancel').click()
    await settle(page)
    await expect(page).toHaveURL(site.origin)
    await expect(page.locator('dialog')).toHaveCount(0)
  })
}

test('a script’s choice of focus stands, and an opener that was disabled gets it back', async ({
  page,
  open,
}) => {
  await open('<button id="open">Open</button>')
  await page.locator('#open').focus()
  await page.evaluate(async () => {
    $('#open').disabled = true
    await new Promise((resolve) => setTimeout(resolve, 100))
    document.body.append(html('<div id="modal"><input><input id="chosen"></div>'))
    $('#chosen').focus()
    $('#open').disabled = false
  })
  await expect(page.getByRole('dialog')).toBeVisible()
  await expect(page.locator('#chosen')).toBeFocused()
  await page.keyboard.press('Escape')
  await expect(page.locator('#open')).toBeFocused()
})

test('focus starts on the checked radio, whatever the controls are named', async ({
  page,
  open,
}) => {
  await open(
    '<div id="modal"><form><input type="radio" name="matches"><input type="radio" name="matches" checked></form></div>',
  )
  await expect(page.locator(':checked')).toBeFocused()
})

for (const [markup, reveal] of [
  ['<div id="modal" hidden>Hi</div>', "$('#modal').hidden = false"],
  ['<details><div id="modal">Hi</div></details>', "$('details').open = true"],
  ['<p hidden><span id="modal">Hi</span></p>', "$('p').hidden = false"],
]) {
  test(`it waits closed while it cannot be seen: ${markup}`, async ({ page, open }) => {
    await open(markup)
    await expect(modalsOf(page)).toHaveCount(0)
    await page.evaluate(reveal)
    await expect(modalsOf(page)).toBeVisible()
  })
}
