import AxeBuilder from '@axe-core/playwright'
import { BOOTSTRAP, hostPage, serveLibraries } from './support/recipes.ts'
import { CLASSIC_SCRIPT } from './support/site.ts'
import { STYLESHEETS } from './support/stylesheets.ts'
import { expect, test } from './support/test.ts'

const KIT = '<link rel="stylesheet" href="/dist/graft.css">'
const THEIRS = '<link rel="stylesheet" href="/theirs.css">'
const ORDERS = { before: THEIRS + KIT, after: KIT + THEIRS }

const OPTIONS = '<option>Oslo<option>Rome<option>Riga'

function formOf({ label = '', input = '', select = '', wrapper = '', button = '' }, id) {
  const labelled = (name, control) =>
    `<label class="${label}" for="${id}-${name}">${name}</label>${control(`${id}-${name}`)}`
  const choice = (attributes) => (name) =>
    `<div class="${wrapper}"><select id="${name}" class="${select}" ${attributes}>${OPTIONS}</select></div>`
  return `<form>${labelled('Price', (name) => `<input id="${name}" class="${input}" data-transform="money" data-submit="text" value="12x">`)}
    ${labelled('Plain', choice(''))}${labelled('City', choice('data-autocomplete'))}
    <div data-editable data-placeholder="Write a note" aria-label="Note"></div><button class="${button}">Save</button></form>`
}

async function show({ page, site }, { links, root = '', classes = {} }) {
  site.route('/edit', `<h2>Edit order</h2>${formOf(classes, 'modal')}`)
  const items = ['info', 'success', 'warning', 'error'].map(
    (level) => `<li data-level="${level}">A toast of the ${level} kind</li>`,
  )
  const body = `<main>${formOf(classes, 'page')}<p><a href="/edit" data-modal-link>Edit</a> <a href="/" data-confirm="Delete this draft?">Delete</a>
    <a class="auto-redirect" href="/next" data-delay="900">Go on</a></p></main>
    <ol id="notifications" data-new-seconds="900">${items.join('')}</ol>`
  const answer = hostPage(body, CLASSIC_SCRIPT)
  answer.body = answer.body
    .replace(KIT, links)
    .replace('<html', `<html ${root}`)
    .replace('<body', `<body class="${classes.body ?? ''}"`)
  site.route('/', answer)
  await page.goto(site.origin)
}

const styleOf = (page, selector, names, pseudo) =>
  page
    .locator(selector)
    .first()
    .evaluate(
      (element, [names, pseudo]) =>
        Object.fromEntries(
          names.map((name) => [name, getComputedStyle(element, pseudo).getPropertyValue(name)]),
        ),
      [names, pseudo],
    )

/** Lengths in rem, since Pico changes the root's size with the window's. */
async function remsOf(page, selector, names, pseudo) {
  const rem = parseFloat((await styleOf(page, 'html', ['font-size']))['font-size'])
  return Object.values(await styleOf(page, selector, names, pseudo)).map(
    (length) => +(parseFloat(length) / rem).toFixed(2),
  )
}

const LOOK = [
  'color',
  'background-color',
  'border-top',
  'border-radius',
  'font-size',
  'padding-left',
  'margin-bottom',
]

for (const [name, { css, classes, dark }] of Object.entries(STYLESHEETS)) {
  for (const [order, links] of Object.entries(ORDERS)) {
    for (const colorScheme of ['light', 'dark']) {
      test(`under ${name}, loaded ${order} the kit, ${colorScheme}`, async ({
        page,
        site,
        browserName,
      }) => {
        test.skip(
          colorScheme === 'dark' && browserName !== 'chromium',
          'Needs the DevTools protocol',
        )
        const isNarrow = (order === 'after') === (colorScheme === 'dark')
        await page.setViewportSize(
          isNarrow ? { width: 400, height: 900 } : { width: 1100, height: 800 },
        )
        await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
        site.route('/theirs.css', await css())
        await show({ page, site }, { links, classes, root: colorScheme === 'dark' ? dark : '' })
        async function check(state) {
          const folder = process.env.GRAFT_SCREENSHOTS
          if (folder && browserName === 'chromium')
            await page.screenshot({
              path: `${folder}/${name} ${order} ${colorScheme} ${state}.png`,
            })
          const { violations } = await new AxeBuilder({ page })
            .setLegacyMode()
            .withRules('color-contrast')
            .exclude('main > p > a')
            .analyze()
          expect(
            violations.flatMap(({ nodes }) => nodes.map(({ html }) => html)),
            state,
          ).toEqual([])
        }

        expect(
          await remsOf(page, 'li.new', ['padding-left', 'padding-top', 'margin-bottom']),
        ).toEqual([2.88, 0.75, 0])
        expect(await styleOf(page, 'li.new', ['border-top-width', 'list-style-type'])).toEqual({
          'border-top-width': '1px',
          'list-style-type': 'none',
        })
        expect(
          await remsOf(page, '.graft-notifications-toggle', [
            'height',
            'padding-left',
            'margin-bottom',
          ]),
        ).toEqual([2.75, 0.88, 0])
        expect(await styleOf(page, '.graft-field-problem', ['border-left-width'])).toEqual({
          'border-left-width': '3px',
        })
        const box = '[data-graft-combobox]'
        expect(await styleOf(page, box, LOOK)).toEqual(await styleOf(page, '#page-Plain', LOOK))
        const [ours, theirs] = await Promise.all(
          [box, '#page-Plain'].map((part) => page.locator(part).boundingBox()),
        )
        expect(Math.abs(ours.height - theirs.height)).toBeLessThan(2.5)
        const hasArrow =
          (await styleOf(page, box, ['background-image']))['background-image'] !== 'none'
        expect(hasArrow).toBe(!classes.wrapper)
        await page.locator(box).press('ArrowDown')
        await expect(page.locator('.graft-autocomplete li')).toHaveCount(3)
        expect(
          await remsOf(page, '.graft-autocomplete li', ['padding-left', 'margin-bottom']),
        ).toEqual([0.63, 0])
        await check('page')

        await page.evaluate(
          () => (document.activeElement.blur(), $('#notifications').replaceChildren()),
        )
        await page.getByRole('link', { name: 'Edit' }).click()
        await page.getByText('Edit order').waitFor()
        expect(await remsOf(page, 'dialog', ['padding-top', 'padding-left'])).toEqual([1.5, 1.5])
        expect(
          await remsOf(page, '.graft-modal-close', ['width', 'height', 'padding-left']),
        ).toEqual([2.25, 2.25, 0])
        expect(await styleOf(page, '.graft-modal-close', ['border-top-width'], '::before')).toEqual(
          { 'border-top-width': '2px' },
        )
        expect(await styleOf(page, '.graft-modal-close', ['background-color'])).toEqual({
          'background-color': 'rgba(0, 0, 0, 0)',
        })
        await expect(page.locator('dialog')).toHaveCSS(
          'background-color',
          colorScheme === 'dark' ? 'rgb(29, 34, 32)' : 'rgb(255, 255, 255)',
        )
        await check('modal')

        await page.keyboard.press('Escape')
        await page.getByRole('link', { name: 'Delete' }).click()
        const [width, height] = await remsOf(page, 'dialog', ['width', 'height'])
        expect([width <= 30, height < 10]).toEqual([true, true])
        expect(
          await remsOf(page, '.graft-modal-accept', ['padding-left', 'margin-bottom']),
        ).toEqual([1, 0])
        await check('confirm')
      })
    }
  }
}

for (const [order, links] of Object.entries(ORDERS)) {
  test(`a page’s class, id and properties win when they are loaded ${order} the kit`, async ({
    page,
    site,
  }) => {
    site.route(
      '/theirs.css',
      `:root { --graft-radius: 3px } .graft-modal { padding: 5px; width: 200px }
      #notifications > li { padding: 6px } .graft-modal-close { background: rgb(1, 2, 3) } body dialog { padding: 0; color: red }`,
    )
    await show({ page, site }, { links })
    await page.getByRole('link', { name: 'Edit' }).click()
    expect(await styleOf(page, 'dialog', ['padding', 'width', 'border-radius', 'color'])).toEqual({
      padding: '5px',
      width: '200px',
      'border-radius': '3px',
      color: 'rgb(26, 33, 30)',
    })
    await expect(page.locator('li').first()).toHaveCSS('padding', '6px')
    await expect(page.locator('.graft-modal-close')).toHaveCSS('background-color', 'rgb(1, 2, 3)')
  })
}

for (const name of ['Tailwind 3', 'Tailwind 4']) {
  test(`the utilities of ${name} win on the page’s own dialog`, async ({ page, site }) => {
    site.route('/theirs.css', await STYLESHEETS[name].css())
    site.route(
      '/',
      hostPage('<dialog id="modal" class="w-64 p-1">Hi</dialog>', THEIRS + CLASSIC_SCRIPT),
    )
    await page.goto(site.origin)
    expect(await remsOf(page, 'dialog:modal', ['width', 'padding-top'])).toEqual([16, 0.25])
  })
}

test('on a page with no reset, the unlayered twins change nothing', async ({ page, site }) => {
  await show({ page, site }, { links: KIT })
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await page.getByRole('link', { name: 'Edit' }).click()
  await page.locator('dialog [role=combobox]').press('ArrowDown')
  await expect(page.locator('[aria-selected=true]')).toHaveCount(1)
  const changes = await page.evaluate(() => {
    $('#notifications').classList.add('visible')
    $('#notifications > li').classList.add('read')
    Graft.confirmModal('Sure?')
    const styles = () =>
      [...document.querySelectorAll('body *')].flatMap((element) =>
        [null, '::before', '::after'].flatMap((pseudo) => {
          const style = getComputedStyle(element, pseudo)
          return [...style].map(
            (name) =>
              `${element.localName}.${element.className} ${pseudo} ${name}: ${style.getPropertyValue(name)}`,
          )
        }),
      )
    const before = styles()
    const [sheet] = document.styleSheets
    const twins = [...sheet.cssRules].flatMap((rule, index) =>
      rule instanceof CSSLayerBlockRule ? [] : index,
    )
    for (const index of twins.toReversed()) sheet.deleteRule(index)
    return [twins.length > 50, ...styles().filter((entry, index) => entry !== before[index])]
  })
  expect(changes).toEqual([true])
})

test('a message goes after a Bootstrap input group, which keeps its corners', async ({
  page,
  site,
}) => {
  const body = `<form><div class="input-group"><span class="input-group-text">$</span><input name="a" class="form-control" data-transform="money"></div></form>`
  site.route('/', hostPage(body, serveLibraries(site, BOOTSTRAP[0]) + CLASSIC_SCRIPT))
  await page.goto(site.origin)
  await page.getByRole('textbox').fill('12x')
  await page.keyboard.press('Tab')
  await page.evaluate(() => $('form').replaceWith($('form').cloneNode(true)))
  await expect(page.locator('.graft-field-problem')).toHaveCount(1)
  await expect(page.locator('.input-group + .graft-field-problem')).toBeVisible()
  await expect(page.getByRole('textbox')).toHaveCSS('border-radius', '0px 6px 6px 0px')
})

test('a searchable select follows its select, and controls only a list that is there', async ({
  page,
  site,
}) => {
  const body = `<style>select { color: rgb(1, 2, 3) } .dark select { color: rgb(4, 5, 6) } select.gone { display: none }</style>
    <select aria-label="City" data-autocomplete>${OPTIONS}</select><p id="hint">Hint</p>`
  site.route('/', hostPage(body, CLASSIC_SCRIPT))
  await page.goto(site.origin)
  const box = page.locator('input')
  const change = (code) => page.evaluate(`{ const select = $('select'); ${code} }`)
  await expect(box).not.toHaveAttribute('aria-controls')
  await box.fill('x')
  await expect(page.locator(`#${await box.getAttribute('aria-controls')}`)).toHaveCount(1)
  await box.blur()
  await expect(box).not.toHaveAttribute('aria-controls')

  await change(
    "select.className = 'is-invalid'; select.ariaInvalid = 'true'; select.setAttribute('aria-describedby', 'hint')",
  )
  await expect(box).toHaveClass('is-invalid')
  await expect(box).toHaveAccessibleDescription('Hint Choose one from the list.')
  await change("select.value = 'Rome'")
  await expect(box).toHaveAccessibleDescription('Hint')
  await expect(box).toHaveAttribute('aria-invalid', 'true')
  await change("select.ariaInvalid = null; document.body.className = 'dark'")
  await expect(box).not.toHaveAttribute('aria-invalid')
  await expect(box).toHaveCSS('color', 'rgb(4, 5, 6)')
  for (const [hide, reveal] of [
    ['select.hidden = true', 'select.hidden = false'],
    ["select.style.display = 'none'", "select.style.display = ''"],
    ["select.style.visibility = 'hidden'", "select.style.visibility = ''"],
    ["select.classList.add('gone')", "select.classList.remove('gone')"],
  ]) {
    await change(hide)
    await expect(box, hide).toBeHidden()
    await change(reveal)
    await expect(box, reveal).toBeVisible()
  }
})
