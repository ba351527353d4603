import { hostPage } from './support/recipes.ts'
import { CLASSIC_SCRIPT } from './support/site.ts'
import { formAround, ownerInput, ownerOf, summaryOf, USERS } from './support/summary.ts'
import { expect, logOf, settle, test } from './support/test.ts'

/** What a translator does to the text under an element. */
const translate = (locator) =>
  locator.evaluate((element) =>
    element.replaceChildren(html('<font><font>Übersetzt</font></font>')),
  )

test.beforeEach(({ site }) => site.route('/users', summaryOf(USERS)))

test('a translated option can be clicked, and gives its own label', async ({ page, open }) => {
  await open(formAround(ownerInput()))
  await page.getByRole('combobox').fill('Al')
  await translate(page.getByRole('option'))
  await page.getByText('Übersetzt').click()
  expect(await ownerOf(page)).toEqual(['Alice', '1', true])
})

test('an editable asks not to be translated, and submits no translation if it is', async ({
  page,
  open,
}) => {
  await open('<form><div data-editable data-submit-as="note">Hello</div></form>')
  const editable = page.getByRole('textbox')
  await expect(editable).toHaveJSProperty('translate', false)
  await translate(editable)
  await editable.press('End')
  await page.keyboard.type('!')
  await translate(editable)
  expect(await page.evaluate(() => new FormData($('form')).get('note'))).toBe('Hello!')
  await expect(editable).toHaveText('Hello!')
})

// A driver cannot reach a page while it is prerendered, so its state and its event are simulated.
test('a prerendered page neither redirects nor counts until it is shown', async ({
  page,
  open,
  site,
}) => {
  await page.clock.install({ time: 0 })
  await page.clock.pauseAt(1000)
  site.route(
    '/early.js',
    "Object.defineProperty(document, 'prerendering', { value: true, configurable: true })",
  )
  await open(
    '<a class="auto-redirect" href="/next">Go</a><ol id="notifications"><li>Saved</li></ol>',
    {
      head: `<script src="/early.js"></script>${CLASSIC_SCRIPT}`,
    },
  )
  await page.evaluate(
    () => void ($('a').onclick = (event) => (event.preventDefault(), log.push('go'))),
  )
  await page.clock.runFor(60_000)
  expect(await logOf(page)).toEqual([])
  await page.evaluate(() => {
    Object.defineProperty(document, 'prerendering', { value: false })
    document.dispatchEvent(new Event('prerenderingchange'))
  })
  await page.clock.runFor(6999)
  expect(await logOf(page)).toEqual(['go'])
  await expect(page.locator('li')).toHaveClass('new')
  await page.clock.runFor(1)
  await expect(page.locator('li')).toHaveClass('')
})

for (const rule of ['html { zoom: 1.5 }', 'body { zoom: 0.7 }', 'form { zoom: 2 }']) {
  test(`under ${rule}, a list stays at its input`, async ({ page, site }) => {
    site.route(
      '/',
      hostPage(
        `<style>${rule} form { margin: 80px }</style>${formAround(ownerInput())}`,
        CLASSIC_SCRIPT,
      ),
    )
    await page.goto(site.origin)
    await page.getByRole('combobox').press('ArrowDown')
    await expect(page.getByRole('option')).toHaveCount(5)
    await settle(page)
    const offsets = await page.evaluate(() => {
      const [input, list] = ['#owner', '.graft-autocomplete'].map((part) =>
        $(part).getBoundingClientRect(),
      )
      return [list.left - input.left, list.top - input.bottom]
    })
    expect(offsets.map((offset) => Math.round(Math.abs(offset)))).toEqual([0, 4])
  })
}

test('the loader takes no tag for the asset that does not apply it', async ({
  page,
  open,
  site,
}) => {
  for (const name of ['print', 'off']) site.route(`/${name}.css`, `body { --${name}: yes }`)
  for (const name of ['old', 'parked']) site.route(`/${name}.js`, `log.push('${name}')`)
  await open(`<link rel="stylesheet" href="/print.css" media="print"><link rel="stylesheet" href="/off.css" disabled>
    <script nomodule src="/old.js"></script><script type="text/plain" src="/parked.js"></script>
    <script type="text/plain" data-src="/unnamed.js"></script>`)
  const applied = await page.evaluate(async () => {
    await Promise.all([
      Graft.loadCss('/print.css'),
      Graft.loadCss('/off.css'),
      Graft.loadScript(scriptUrl('/old.js')),
    ])
    return ['--print', '--off'].map((name) =>
      getComputedStyle(document.body).getPropertyValue(name),
    )
  })
  expect(applied).toEqual(['yes', 'yes'])
  const loadParked = () =>
    page.evaluate(() => Graft.loadScript(scriptUrl('/parked.js')).then(() => 'loaded'))
  await expect(loadParked()).rejects.toThrow('is held back as type="text/plain"')
  await expect(page.evaluate(() => Graft.loadScript(scriptUrl('/unnamed.js')))).rejects.toThrow(
    'held back',
  )
  expect([await logOf(page), site.requestsTo('/parked.js')]).toEqual([['old'], []])
  await page.evaluate(() =>
    new Promise((onload) =>
      document.head.append(
        Object.assign(document.createElement('script'), { src: scriptUrl('/parked.js'), onload }),
      ),
    ).then(() => {}),
  )
  expect([await loadParked(), await logOf(page)]).toEqual(['loaded', ['old', 'parked']])
})
