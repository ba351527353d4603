import { hostPage, libraryFile, serveLibraries } from './support/recipes.ts'
import { CLASSIC_SCRIPT } from './support/site.ts'
import { summaryOf, USERS } from './support/summary.ts'
import { expect, logOf, settle, test } from './support/test.ts'

const modalsOf = (page) => page.locator('dialog:modal')
const pressBackdrop = (page) => page.mouse.click(5, 5)
const pressEscape = (page) => page.keyboard.press('Escape')

const WIDGETS = {
  flatpickr: {
    files: ['flatpickr/dist/flatpickr.css', 'flatpickr/dist/flatpickr.js'],
    control: '<input id="widget" value="2027-03-01">',
    start: () => void flatpickr('#widget'),
    opener: '#widget',
    popup: '.flatpickr-calendar.open',
    use: (page) => page.getByLabel('March 15, 2027').click(),
    read: () => document.querySelector('#widget').value,
    value: '2027-03-15',
  },
  Select2: {
    files: ['select2/dist/css/select2.css', 'jquery/dist/jquery.js', 'select2/dist/js/select2.js'],
    control: '<select id="widget"><option>Oslo<option>Rome<option>Rotterdam</select>',
    start: () => void jQuery('#widget').select2(),
    opener: '.select2-selection',
    popup: '.select2-dropdown',
    async use(page) {
      await page.locator('.select2-search__field').click()
      await page.keyboard.type('rot')
      await page.locator('.select2-results__option', { hasText: 'Rotterdam' }).click()
    },
    read: () => document.querySelector('#widget').value,
    value: 'Rotterdam',
  },
  TinyMCE: {
    files: [
      'tinymce.js',
      'themes/silver/theme.js',
      'models/dom/model.js',
      'icons/default/icons.js',
    ].map((file) => `tinymce/${file}`),
    more: ['ui/oxide/skin', 'ui/oxide/content', 'content/default/content'].map(
      (file) => `tinymce/skins/${file}`,
    ),
    control: '<textarea id="widget">Hi</textarea>',
    start: () => tinymce.init({ selector: '#widget', license_key: 'gpl' }).then(() => {}),
    opener: '.tox-mbtn:has-text("Format")',
    popup: '.tox-menu',
    use: (page) => page.locator('.tox-collection__item', { hasText: 'Bold' }).click(),
    read: () => tinymce.activeEditor.getContent(),
    value: '<p><strong>Hi</strong></p>',
  },
}

for (const [
  name,
  { files, more = [], control, start, opener, popup, use, read, value },
] of Object.entries(WIDGETS)) {
  // flatpickr misplaces itself in a positioned body, with or without a modal.
  for (const position of name === 'flatpickr' ? ['static'] : ['static', 'relative']) {
    test(`${name} works in a modal over a scrolled, ${position} body`, async ({
      page,
      site,
      browserName,
    }) => {
      for (const file of more) site.route(`/lib/${file}.css`, libraryFile(`${file}.css`))
      const body = `<style>body { position: ${position}; height: 3000px; margin: 40px; --graft-modal-width: 44rem }</style>`
      site.route('/', hostPage(body, serveLibraries(site, ...files) + CLASSIC_SCRIPT))
      await page.goto(site.origin)
      await page.evaluate((markup) => {
        scrollTo(0, 700)
        Graft.openModal(
          html(`<form><h2>Edit</h2><input aria-label="First"><p>${markup}</p></form>`),
        )
      }, control)
      await page.evaluate(start)
      if (name === 'TinyMCE')
        await page.evaluate(() => tinymce.activeEditor.execCommand('SelectAll'))

      for (const dismiss of [pressBackdrop, pressEscape]) {
        await page.locator(opener).click()
        await expect(page.locator(popup)).toBeVisible()
        await settle(page)
        await dismiss(page)
        await expect(page.locator(popup), dismiss.name).toBeHidden()
        await expect(modalsOf(page)).toHaveCount(1)
        await page.getByLabel('First').focus()
      }
      await page.locator(opener).click()
      await settle(page)
      const [anchor, box] = await Promise.all(
        [opener, popup].map((part) => page.locator(part).boundingBox()),
      )
      const gap = Math.min(
        Math.abs(box.y - anchor.y - anchor.height),
        Math.abs(anchor.y - box.y - box.height),
      )
      expect([Math.abs(box.x - anchor.x) < 12, gap < 12]).toEqual([true, true])
      if (process.env.GRAFT_SCREENSHOTS)
        await page.screenshot({
          path: `${process.env.GRAFT_SCREENSHOTS}/${name} ${position} ${browserName}.png`,
        })
      await use(page)
      expect(await page.evaluate(read)).toBe(value)

      await page.getByLabel('First').focus()
      await pressBackdrop(page)
      await expect(page.locator('dialog, .graft-modal-popups')).toHaveCount(0)
      await expect(page.locator('body > :is(.flatpickr-calendar, .tox-tinymce-aux)')).toHaveCount(
        name === 'Select2' ? 0 : 1,
      )
    })
  }
}

test('a page names further popups, which follow the innermost modal and go back', async ({
  page,
  open,
  expectError,
}) => {
  expectError(/data-modal-popups accepts a selector, not "!"/)
  await open('<p data-modal-popups="!"></p><div id="modal" data-modal-popups=".menu">Hi</div>')
  await page.evaluate(() => {
    document.body.append(html('<button class="menu">Item</button>'))
    $('.menu').onclick = () => log.push('item')
  })
  await page.getByText('Item').click()
  await page.evaluate(() => void Graft.openModal('Above'))
  await page.getByText('Item').click()
  await pressEscape(page)
  await page.getByText('Item').click()
  await pressEscape(page)
  await expect(page.locator('body > .menu')).toHaveCount(1)
  expect(await logOf(page)).toEqual(['item', 'item', 'item'])
})

for (const [name, markup, show, layer] of [
  ['suggestions', '<input data-autocomplete="/users">', 'input', '.graft-autocomplete'],
  [
    'a popover',
    '<button popovertarget="p">Menu</button><p id="p" popover>Items</p>',
    '#modal button',
    '#p',
  ],
  ['the notifications', 'Hi', '.graft-notifications-toggle', '.visible'],
]) {
  test(`a press on the backdrop closes only ${name}`, async ({ page, open, site }) => {
    site.route('/users', summaryOf(USERS))
    await open(`<div id="modal">${markup}</div><ol id="notifications"><li>Saved</li></ol>`)
    await page.locator(show).click()
    await expect(page.locator(layer)).toBeVisible()
    await pressBackdrop(page)
    await expect(page.locator(layer)).toBeHidden()
    await expect(modalsOf(page)).toHaveCount(1)
    await pressBackdrop(page)
    await expect(modalsOf(page)).toHaveCount(0)
  })
}

for (const [name, control, role] of [
  ['an editable', '<div data-editable data-required></div>', 'textbox'],
  ['a searchable select', '<select data-autocomplete><option value=""></select>', 'combobox'],
]) {
  test(`focus starts on ${name}, however the modal comes`, async ({ page, open, site }) => {
    const form = `<form>${control}<button>Save</button></form>`
    site.route('/edit', form)
    await open(`<a href="/edit" data-modal-link>Edit</a><div id="modal" data-keep>${form}</div>`)
    for (const show of [
      () => {},
      (markup) => $('#modal').append(html(markup)),
      (markup) => void Graft.openModal(html(markup)),
      () => $('a').click(),
    ]) {
      await page.evaluate(show, form)
      await expect(page.getByRole(role)).toBeFocused()
      await expect(page.locator('.graft-field-problem')).toHaveCount(0)
      await pressEscape(page)
      await expect(modalsOf(page)).toHaveCount(0)
    }
  })
}

for (const tag of ['div', 'dialog']) {
  test.describe(`the native contract on <${tag} id="modal">`, () => {
    const modal = (attributes = '') =>
      `<${tag} id="modal" ${attributes}><h2>Title</h2><p id="about">About</p></${tag}>`

    for (const [closedBy, ...closes] of [
      ['none', false, false],
      ['closerequest', true, false],
      ['any', true, true],
    ]) {
      test(`closedby="${closedBy}"`, async ({ page, open }) => {
        for (const [index, dismiss] of [pressEscape, pressBackdrop].entries()) {
          await open(modal(`closedby="${closedBy}"`))
          await page.evaluate(() =>
            addEventListener('graft:modal-close', ({ detail }) => log.push(detail.reason)),
          )
          await dismiss(page)
          await settle(page)
          await expect(modalsOf(page)).toHaveCount(closes[index] ? 0 : 1)
          expect(await logOf(page)).toEqual(closes[index] ? [['escape', 'backdrop'][index]] : [])
        }
      })
    }

    test('a prevented cancel, aria-describedby and requestClose(value)', async ({ page, open }) => {
      await open(modal('aria-describedby="about"'))
      await expect(page.getByRole('dialog')).toHaveAccessibleDescription('About')
      await page.evaluate(() => {
        window.refuse = (event) => (event.preventDefault(), log.push('cancel'))
        $('#modal').addEventListener('cancel', refuse)
        $('dialog').addEventListener('close', ({ target }) => log.push(target.returnValue))
      })
      for (const dismiss of [pressEscape, pressEscape, pressEscape, pressBackdrop])
        await dismiss(page)
      await page.evaluate(() => $('dialog').requestClose('no'))
      await expect(modalsOf(page)).toHaveCount(1)
      await page.evaluate(
        () => ($('#modal').removeEventListener('cancel', refuse), $('dialog').requestClose('yes')),
      )
      await expect.poll(() => logOf(page)).toEqual([...Array(5).fill('cancel'), 'yes'])
      await expect(page.locator('#modal')).toHaveCount(0)
    })

    test('an iframe loads once', async ({ page, open, site }) => {
      site.route('/frame', 'Framed')
      site.route('/slow.js', () => new Promise((resolve) => setTimeout(resolve, 500, '')))
      await open(
        `<${tag} id="modal"><iframe src="/frame" title="Frame"></iframe></${tag}><script src="/slow.js"></script>`,
      )
      await expect(page.frameLocator('iframe').getByText('Framed')).toBeVisible()
      await page.evaluate(() => Graft.rebuild())
      await settle(page)
      expect(site.requestsTo('/frame')).toHaveLength(1)
    })
  })
}

test('requestClose(value) resolves closed, unless graft:modal-close is cancelled', async ({
  page,
  open,
}) => {
  await open('')
  const value = await page.evaluate(() => {
    const { element, closed } = Graft.openModal('Hi')
    addEventListener('graft:modal-close', (event) => event.preventDefault(), { once: true })
    element.requestClose('first')
    element.requestClose('second')
    return closed
  })
  expect(value).toBe('second')
})

test('a long modal prints whole', async ({ page, open, browserName }) => {
  test.skip(browserName !== 'chromium', 'Needs the DevTools protocol')
  await open(`<p>Behind</p><div id="modal">${'<p>Clause</p>'.repeat(200)}</div>`)
  await page.emulateMedia({ media: 'print' })
  await expect(page.getByText('Behind')).toBeHidden()
  const height = await page.locator('#modal').evaluate(({ offsetHeight }) => offsetHeight)
  const pages = (await page.pdf({ height: '1000px' })).toString('latin1').match(/\/Type \/Page\b/g)
  expect(pages.length).toBeGreaterThanOrEqual(Math.ceil(height / 1000))
})

test.describe('data-modal-guard', () => {
  const formWith = (value = '') => `<form method="post" action="/save" data-modal-guard>
    <input name="title" aria-label="Title" value="${value}"><input name="price" data-transform="money" value="1234.5">
    <input type="checkbox" aria-label="Done"><div data-editable aria-label="Note"></div>
    <button>Save</button><a href="about:blank">Cancel</a></form>`
  const pressClose = (page) => page.getByRole('button', { name: 'Close' }).click()

  test.beforeEach(async ({ page, open, site }) => {
    site.route('/edit', formWith())
    await open('<a href="/edit" data-modal-link>Edit</a>')
    await page.getByText('Edit').click()
    await expect(page.getByLabel('Title')).toBeFocused()
  })

  for (const [name, dismiss, edit] of [
    ['Escape', pressEscape, (page) => page.getByLabel('Title').fill('a')],
    ['the backdrop', pressBackdrop, (page) => page.getByLabel('Done').check()],
    ['the close button', pressClose, (page) => page.getByLabel('Note').fill('a')],
  ]) {
    test(`asks before ${name} throws away edits`, async ({ page }) => {
      await page.evaluate(() =>
        addEventListener('graft:modal-close', ({ target }) => target.role || log.push('close')),
      )
      await edit(page)
      await dismiss(page)
      await page.getByRole('button', { name: 'Keep editing' }).click()
      await expect(modalsOf(page)).toHaveCount(1)
      await dismiss(page)
      await page.getByRole('button', { name: 'Discard' }).click()
      await expect(modalsOf(page)).toHaveCount(0)
      expect(await logOf(page)).toEqual(['close'])
    })
  }

  test('asks nothing if the edit was taken back, or on Cancel', async ({ page }) => {
    await page.keyboard.type('a')
    await page.keyboard.press('Backspace')
    await pressEscape(page)
    await page.getByText('Edit').click()
    await page.getByLabel('Title').fill('a')
    await page.getByText('Cancel').click()
    await expect(modalsOf(page)).toHaveCount(0)
  })

  test('still asks when the server has sent the form back', async ({ page, site }) => {
    site.route('/save', `Wrong${formWith('a')}`)
    await page.getByText('Save').click()
    await page.getByText('Wrong').waitFor()
    await pressEscape(page)
    await expect(page.getByRole('alertdialog')).toHaveAccessibleName('Discard your changes?')
  })
})
