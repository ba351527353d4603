// Markup that only looks like the kit's.
import { readFileSync } from 'node:fs'
import { readKit } from '../scripts/manifests.js'
import { BOOTSTRAP, hostPage, serveLibraries, UJS } from './support/recipes.ts'
import { CLASSIC_SCRIPT } from './support/site.ts'
import { expect, logOf, settle, test } from './support/test.ts'

async function host({ page, site }, body, ...libraries) {
  site.route('/', hostPage(body, serveLibraries(site, ...libraries) + CLASSIC_SCRIPT))
  await page.goto(site.origin)
}

const TAKEN = 'dialog[data-graft-wrapper], .graft-modal, [data-graft-scroll-lock]'

for (const isFilledLater of [false, true]) {
  test(`Bootstrap runs its own #modal${isFilledLater ? ', which is filled later' : ''}`, async ({
    page,
    site,
  }) => {
    const content =
      '<div class="modal-dialog"><form class="modal-content"><button>Theirs</button></form></div>'
    await host(
      { page, site },
      `<button id="open">Open</button><div class="modal" id="modal" tabindex="-1">${isFilledLater ? '' : content}</div>`,
      ...BOOTSTRAP,
    )
    await page.evaluate((markup) => {
      $('#modal').innerHTML ||= markup
      $('#open').onclick = () => bootstrap.Modal.getOrCreateInstance('#modal').show()
      addEventListener('submit', (event) => event.preventDefault())
    }, content)
    for (let round = 0; round < 2; round++) {
      await page.getByText('Open').click()
      await page.getByText('Theirs').click()
      await page.evaluate(() => Graft.rebuild())
      await settle(page)
      await expect(page.locator(TAKEN)).toHaveCount(0)
      await page.keyboard.press('Escape')
      await expect(page.getByText('Theirs')).toBeHidden()
    }
    await expect(page.locator('body > #modal')).toHaveCount(1)
  })
}

for (const markup of [
  '<div id="modal" style="display: none">Theirs</div>',
  '<div id="modal" style="visibility: hidden">Theirs</div>',
  '<div id="modal" style="opacity: 0; pointer-events: none">Theirs</div>',
  '<div id="modal" role="dialog" style="position: fixed">Theirs</div>',
  '<div id="modal" style="position: fixed; inset: 0; translate: 0 100%">Theirs</div>',
  '<div id="modal" style="position: absolute; left: -9999px">Theirs</div>',
  '<div id="modal" style="transform: scale(0)">Theirs</div>',
  '<div id="modal"><div style="position: fixed"><p role="dialog">Theirs</p></div></div>',
  '<turbo-frame id="modal"><div><dialog>Theirs</dialog></div></turbo-frame>',
  '<button onclick="modal.showModal()"></button><dialog id="modal">Theirs</dialog>',
  '<h2 id="modal">Theirs</h2>',
  '<button id="modal">Theirs</button>',
  '<div id="modal" class="modal is-active"><div class="modal-background"></div>Theirs</div>',
  '<button commandfor="modal" command="show-modal"></button><dialog id="modal">Theirs</dialog>',
]) {
  test(`not taken, even once it shows: ${markup}`, async ({ page, site }) => {
    await host({ page, site }, markup)
    await page.evaluate(() => $('#modal').removeAttribute('style'))
    await page.keyboard.press('Escape')
    await settle(page)
    await expect(page.locator(TAKEN)).toHaveCount(0)
    await expect(page.locator('body > #modal')).toHaveCount(1)
  })
}

for (const markup of [
  '<div id="modal" role="dialog" aria-modal="true">Ours</div>',
  '<style>#modal { display: none } dialog[open] #modal { display: block }</style><div id="modal">Ours</div>',
  '<button onclick="my_modal.showModal()"></button><dialog id="modal">Ours</dialog>',
]) {
  test(`taken: ${markup}`, async ({ page, site }) => {
    await host({ page, site }, markup)
    await expect(page.locator('dialog:modal').getByText('Ours')).toBeVisible()
  })
}

test('a #modal that is hidden only while it is empty is the kit’s', async ({ page, site }) => {
  await host({ page, site }, '<style>#modal:empty { display: none }</style><div id="modal"></div>')
  await page.evaluate(() => $('#modal').append('Ours'))
  await expect(page.locator('dialog:modal')).toHaveText('Ours')
})

test('a link does not take the fetched page’s Bootstrap modal for its content', async ({
  page,
  open,
  site,
}) => {
  site.route(
    '/edit',
    '<body><main>Wanted</main><div class="modal" id="modal"><div class="modal-dialog">Other</div></div>',
  )
  await open('<a href="/edit" data-modal-link>Edit</a>')
  await page.getByText('Edit').click()
  await expect(page.getByRole('dialog')).toHaveText('Wanted')
})

const boxes = (tag) => `<${tag}><input type="checkbox" name="box" checked> Mail</${tag}>`.repeat(6)

for (const markup of [
  `<div id="notifications"><h2>Notifications</h2>${boxes('label')}</div>`,
  `<div id="notifications">${boxes('div')}</div>`,
  `<ul id="notifications">${boxes('li')}</ul>`,
  `<section id="notifications"><h2>Notifications</h2>${'<p>Text</p>'.repeat(6)}</section>`,
  '<div id="notifications" role="tabpanel"><p>Text</p></div>',
  `<div id="notifications">${'<div><input name="address"></div>'.repeat(6)}</div>`,
  `<div id="notifications">${'<p>Mail <i role="switch">on</i></p>'.repeat(6)}</div>`,
  '<div id="notifications" class="card"><p>Text</p></div>',
  '<span id="notifications">3</span>',
  '<a href="/">Inbox <span id="notifications"><b>new</b></span></a>',
  '<input type="checkbox" id="notifications">',
  '<h2 id="notifications">Notifications</h2>',
  '<a href="/" data-notifications="3">Inbox</a>',
]) {
  test(`no list, for the script or the stylesheet: ${markup.slice(0, 60)}`, async ({
    page,
    open,
  }) => {
    await open(`<form>${markup}</form>`, { head: '' })
    const untouched = await page.locator('form').innerHTML()
    await expect(page.locator('form > *')).toHaveCSS('position', 'static')
    await open(`<form>${markup}</form>`)
    await page.evaluate(() => ['One', 'Two'].forEach((text) => Graft.notify(text)))
    await expect(page.locator('.graft-notifications > .new')).toHaveText(['Two', 'One'])
    expect(await page.locator('form').innerHTML()).toBe(untouched)
    await expect(page.locator('form > *')).toBeVisible()
    await expect(page.locator('form > *')).toHaveCSS('position', 'static')
  })
}

test('one message with a checkbox leaves a list a list', async ({ page, open }) => {
  await open(
    '<ol id="notifications"><li>Tip <label><input type="checkbox"> Never again</label></ol>',
  )
  await expect(page.locator('.graft-notifications > .new')).toHaveCount(1)
})

test('an empty <div id="notifications"> is a list, until it is filled with settings', async ({
  page,
  open,
}) => {
  await open('<div id="notifications"></div>')
  await page.evaluate(() => $('div').append(html('<div><h4>Saved</h4></div>')))
  await expect(page.locator('.new')).toHaveText('Saved')
  await page.evaluate((markup) => $('div').replaceChildren(html(markup)), boxes('label'))
  await expect(page.locator('label:visible')).toHaveCount(6)
  await expect(page.locator('.graft-notifications, button')).toHaveCount(0)
})

test('data-confirm asks nothing on a text, a password or with "false"', async ({ page, open }) => {
  await open(`<form data-confirm="false"><input data-confirm="x"><input type="password" data-confirm="#first">
    <span data-confirm><input></span><textarea data-confirm></textarea><button data-confirm="false">Go</button></form>`)
  await page.evaluate(() =>
    addEventListener('submit', (event) => (event.preventDefault(), log.push('sent'))),
  )
  for (const control of await page.locator('form > *').all()) await control.click()
  expect(await logOf(page)).toEqual(['sent'])
  await page.evaluate(() => void ($('button').dataset.confirm = 'Sure?'))
  await page.getByText('Go').click()
  await expect(page.getByRole('alertdialog')).toBeVisible()
})

for (const markup of [
  '<a href="/do" data-method="delete" data-confirm="Sure?">Go</a>',
  '<form method="post" action="/do" data-confirm="Sure?"><button>Go</button></form>',
  '<form method="post" action="/do" data-confirm="Other?"><input type="submit" value="Go" data-confirm="Sure?"></form>',
]) {
  test(`beside @rails/ujs the question is asked once: ${markup}`, async ({ page, site }) => {
    const native = []
    page.on('dialog', (dialog) => (native.push(dialog.message()), dialog.accept()))
    site.route('/do', 'Done')
    await host({ page, site }, markup, UJS)
    await page.getByText('Go').click()
    await page.getByRole('button', { name: 'OK' }).click()
    await expect(page.getByText('Done')).toBeVisible()
    expect([native, site.requestsTo('/do').map(({ method }) => method)]).toEqual([[], ['POST']])
  })
}

for (const [value, attached] of [
  ['modal notifications', ['fields', 'contenteditable']],
  ['fields', ['modal', 'notifications', 'contenteditable']],
  ['', []],
  ['true', []],
  ['modal typo', []],
]) {
  test(`data-graft-ignore="${value}" on <html>`, async ({ page, open }) => {
    const body =
      '<div id="modal">Hi</div><ol id="notifications"><li>Hi</ol><input data-transform="money"><p data-editable></p>'
    await open(body, { root: `lang="en" data-graft-ignore="${value}"` })
    const signs = {
      fields: '[inputmode]',
      modal: 'dialog',
      notifications: '.new',
      contenteditable: '[role=textbox]',
    }
    const found = () =>
      page.evaluate(
        (all) =>
          Object.keys(all)
            .filter((name) => $(all[name]))
            .sort(),
        signs,
      )
    expect(await found()).toEqual(attached.sort())
    if (!attached.includes('notifications'))
      await expect(page.locator('ol')).toHaveCSS('position', 'static')
  })
}

test('the manual lists every selector that the kit claims', async () => {
  const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8')
  const rows = read('docs/reference/setup.md').split('\n')
  for (const { name, parts } of (await readKit()).behaviours) {
    const claims = parts.flatMap((part) => part.claims ?? [])
    if (!claims.length) continue
    const selectors = claims.flatMap(({ selector }) => selector.split(', '))
    expect(selectors, name).not.toEqual([])
    for (const selector of selectors)
      expect(
        rows.find((row) => row.startsWith(`| \`${name}\``)),
        name,
      ).toContain(`\`${selector}\``)
  }
})
