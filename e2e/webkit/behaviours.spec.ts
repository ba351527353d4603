import { expect } from '@playwright/test'
import { select2Of, selectWith } from '../support/choices.ts'
import { perform } from '../support/keyboard.ts'
import { randomEdits } from '../support/random-edits.ts'
import { AUTO_SCRIPT, pageOf } from '../support/site.ts'
import { formAround, ownerInput, ownerOf, summaryOf, USERS } from '../support/summary.ts'
import { test } from './driver.ts'

const textOf = (page, selector) =>
  expect.poll(() => page.evaluate((one) => $(one)?.textContent ?? null, selector))
const focusOf = (page) => expect.poll(() => page.evaluate(() => document.activeElement.id))

for (const mode of ['normal', 'pre-wrap']) {
  for (const seed of [1, 2, 3]) {
    test(`an editable under ${mode} ends as a textarea does, seed ${seed}`, async ({
      page,
      open,
      site,
    }) => {
      site.route('/page.css', `div { white-space: ${mode} }`)
      await open(
        '<link rel="stylesheet" href="/page.css"><textarea></textarea><div data-editable></div>',
      )
      for (const selector of ['textarea', 'div']) {
        await page.evaluate((one) => $(one).focus(), selector)
        await perform(page, randomEdits(seed, 120))
      }
      const [text, expected, strays] = await page.evaluate(() => [
        $('div').editable.text(),
        $('textarea').value,
        $('div :not(br)'),
      ])
      expect(expected).toMatch(/x\n?.*y/s)
      expect([text, strays]).toEqual([expected, null])
    })
  }
}

test('an editable in a shadow root takes Enter and undo', async ({ page, open }) => {
  await open('<div></div>')
  await page.evaluate(() => {
    const element = $('div').attachShadow({ mode: 'open' }).appendChild(document.createElement('p'))
    window.editable = new Graft.ContentEditable(element)
    element.focus()
  })
  await perform(page, [
    ['type', 'ad'],
    ['press', 'ArrowLeft'],
    ['type', '\nb\n'],
    ['press', 'Control+z'],
    ['type', 'c'],
  ])
  expect(await page.evaluate(() => editable.text())).toBe('a\nbcd')
})

test('build() follows insertions, attributes and removals', async ({ page, open }) => {
  await open('<div></div>')
  const log = await page.evaluate(async () => {
    Graft.build('.on p', () => (log.push('+'), () => log.push('-')))
    for (const change of [
      () => $('div').append(html('<p></p>')),
      () => ($('div').className = 'on'),
      () => $('p').remove(),
    ]) {
      change()
      await nextTask()
    }
    return log
  })
  expect(log).toEqual(['+', '-'])
})

test('a modal link posts in place, under a confirm, and gives focus back', async ({
  page,
  open,
  site,
}) => {
  const form = (heading) =>
    `<h2>${heading}</h2><form method="post" action="/save" data-confirm><input id="name" name="name"></form>`
  site.route('/edit', form('Edit'))
  site.route('/save', { status: 422, body: form('Again') })
  await open('<a id="opener" href="/edit" data-modal-link>Edit</a>')
  await page.click('a')
  await focusOf(page).toBe('name')
  await page.keyboard.type('Ann\n')
  await page.click('.graft-modal-accept')
  await textOf(page, 'dialog:modal h2').toBe('Again')
  expect(site.requestsTo('/save').map(({ body }) => body)).toEqual(['name=Ann'])
  await page.keyboard.press('Escape')
  await focusOf(page).toBe('opener')
})

test('a toast can be clicked above #modal, which its link closes', async ({ page, open }) => {
  await open(
    '<ol id="notifications"><li>Saved</li></ol><div id="modal"><a href="about:blank">Close</a></div>',
  )
  await page.click('dialog:modal li.new')
  await page.click('a')
  await textOf(page, 'body > #notifications > .read').toBe('Saved')
  await textOf(page, 'dialog').toBe(null)
})

test('an auto-redirect fires, and not again after Back', async ({ page, open, site }) => {
  site.route('/next', pageOf('<h1>Arrived</h1>'))
  await open('<h1>Start</h1><a class="auto-redirect" href="/next" data-delay="1">On</a>')
  // WebKit skips, on Back, a page that never had a gesture.
  await page.click('h1')
  await textOf(page, 'h1').toBe('Arrived')
  await page.back()
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1500)))
  await textOf(page, 'h1').toBe('Start')
})

test('the asset loader loads once, and tries again after a failure', async ({
  page,
  open,
  site,
}) => {
  await open('')
  const load = () =>
    page.evaluate(() =>
      Promise.all([Graft.loadCss('/a.css'), Graft.loadScript(scriptUrl('/a.js'))]).then(
        () => log,
        () => 'failed',
      ),
    )
  site.route('/a.css', 'p {}')
  expect(await load()).toBe('failed')
  site.route('/a.js', "log.push('ran')")
  expect([await load(), await load()]).toEqual([['ran'], ['ran']])
})

test('an autocomplete is chosen by keys', async ({ page, open, site }) => {
  site.route('/users', summaryOf(USERS))
  await open(formAround(ownerInput()))
  await page.click('#owner')
  await page.keyboard.type('b')
  await textOf(page, '[role=listbox]').toBe('BobbyBob')
  await perform(
    page,
    ['ArrowDown', 'ArrowDown', 'Enter'].map((key) => ['press', key]),
  )
  expect(await ownerOf(page)).toEqual(['Bob', '2', true])
})

const press = (page, ...keys) =>
  perform(
    page,
    keys.map((key) => ['press', key]),
  )

test('several choices are taken and removed by keys, past groups and disabled options', async ({
  page,
  open,
}) => {
  await open(selectWith('multiple'))
  await page.click('.graft-chip-search')
  await page.keyboard.type('maine')
  await textOf(page, '[role=listbox]').toBe('MainePortlandBangor')
  await press(page, 'ArrowDown', 'ArrowDown', 'Enter', 'ArrowUp', 'Enter')
  await page.keyboard.type('salem\n')
  await expect.poll(() => ownerOf(page)).toEqual(['', '2,3,6', true])
  await press(page, 'Backspace')
  await textOf(page, '.graft-chip:has(:focus)').toBe('Salem')
  await press(page, 'ArrowLeft', 'Backspace', 'b')
  expect(await ownerOf(page)).toEqual(['b', '2,6', false])
})

test('a dependent select searches a server by keys, in German', async ({ page, open, site }) => {
  site.route('/users', select2Of(USERS))
  const rules = 'data-protocol="select2" data-depends-on="team" data-min-length="2"'
  const form = selectWith(rules, '<option disabled selected>Choose</option>', '/users')
  await open(
    `${form.replace('<label', '<input name="team"><label')}<script src="/dist/graft-de.js"></script>`,
    { root: 'lang="de"' },
  )
  await page.click('[name=team]')
  await press(page, 'x', 'Tab', 'a')
  await textOf(page, '.graft-autocomplete').toBe('Geben Sie mindestens 2 Zeichen ein.')
  await press(page, 'l')
  await textOf(page, '[role=listbox]').toBe('Alice')
  await press(page, 'ArrowDown', 'Enter')
  expect(await ownerOf(page)).toEqual(['Alice', '1', true])
  expect(site.requestsTo('/users')[0].search).toBe('?team=x&term=al&page=1')
  await press(page, 'Shift+Tab', 'y', 'Tab')
  expect(await ownerOf(page)).toEqual(['', '', true])
})

test('a toast’s action and its dismiss button work by keys', async ({ page, open }) => {
  await open('<input id="start"><ol id="notifications"></ol>')
  await page.click('#start')
  async function tabTo(selector) {
    const isThere = () => page.evaluate((one) => document.activeElement.matches(one), selector)
    for (let stop = 0; stop < 6 && !(await isThere()); stop++) await press(page, 'Tab')
    await press(page, 'Enter')
  }
  await page.evaluate(
    () =>
      void Graft.notify('Deleted', { action: { label: 'Undo', run: () => log.push('undone') } }),
  )
  await tabTo('.graft-notification-action')
  expect(await page.evaluate(() => log)).toEqual(['undone'])
  await page.click('#start')
  await page.evaluate(
    () => void Graft.notify.promise(Promise.resolve(), { loading: 'Saving', success: 'Saved' }),
  )
  await textOf(page, '.new').toBe('Saved')
  await tabTo('.graft-notification-dismiss')
  await textOf(page, '.new').toBe(null)
})

test('form values are nested and transformed', async ({ page, open }) => {
  await open(
    '<form><input name="at[date]" value="2026-07-01"><input name="at[time]" value="09:30"></form>',
  )
  const config = { at: { transforms: { dateTime: { timeZone: 'Europe/Paris' } } } }
  expect(await page.evaluate((given) => Graft.formValues($('form'), given), config)).toEqual({
    at: '2026-07-01T09:30:00+02:00',
  })
})

test('bricks render in place', async ({ page, open }) => {
  const bricks = {
    useBrick: { brick: 'p', transform: { textContent: '@{a} <% DATA.a + 1 %>' } },
    data: { a: 1 },
  }
  await open(
    `<script type="application/json" data-bricks>${JSON.stringify(bricks)}</script><script src="/dist/graft-bricks.js"></script>`,
  )
  await textOf(page, 'p').toBe('1 2')
})

test('money sends its plain value, under a name that a script has changed', async ({
  page,
  open,
}) => {
  await open(
    '<form lang="de"><input name="a" data-transform="money" value="1.250"><input name="z"></form>',
  )
  const entries = () =>
    page.evaluate(() => [$('input').value, `${new URLSearchParams(new FormData($('form')))}`])
  expect(await entries()).toEqual(['1,25', 'a=1.250&z='])
  await page.click('input')
  await perform(page, [
    ['press', 'Control+a'],
    ['type', '1234,5'],
  ])
  await page.evaluate(() => void ($('input').name = 'b'))
  expect(await entries()).toEqual(['1.234,5', 'b=1234.50&z='])
})

test('the on-demand script fetches a field and a question', async ({ page, open }) => {
  await open(
    '<input data-transform="money" value="1234.5"><a href="#gone" data-confirm="Sure?">Delete</a>',
    { head: AUTO_SCRIPT },
  )
  await page.click('a')
  await textOf(page, '.graft-modal-question').toBe('Sure?')
  await expect.poll(() => page.evaluate(() => $('input').value)).toBe('1,234.50')
})
