import { expect, expectAccessible, logOf, test } from './support/test.ts'
import { swipe } from './support/touch.ts'

const PAGE = '<main><h1>Page</h1><button id="delete">Delete</button></main>'
const itemsOf = (page) => page.locator('#notifications > li')
const buttonOf = (page, name) => page.getByRole('button', { name, exact: true })
const offerUndo = (page, options = {}) =>
  page.evaluate(
    (more) =>
      void Graft.notify('Deleted', {
        action: { label: '<Undo>', run: () => log.push('undo') },
        ...more,
      }),
    options,
  )

test('an action runs once by keyboard, and focus goes back to where it was', async ({
  page,
  open,
}) => {
  await open(PAGE)
  await offerUndo(page)
  await expect(page.getByRole('status')).toHaveText('Deleted <Undo>')
  await expectAccessible(page)
  await page.evaluate(() => void (window.undo = $('.graft-notification-action')))
  await page.locator('#delete').focus()
  await buttonOf(page, '<Undo>').focus()
  await page.keyboard.press('Enter')
  await page.evaluate(() => undo.click())
  expect(await logOf(page)).toEqual(['undo'])
  await expect(page.locator('#delete')).toBeFocused()
  await expect(itemsOf(page)).toBeHidden()
  await expect(itemsOf(page)).toHaveText('Deleted')
})

test('an action submits no form around its list', async ({ page, open }) => {
  await open('<form><ol id="notifications"></ol></form>')
  await page.evaluate(() => addEventListener('submit', () => log.push('submit')))
  await offerUndo(page)
  await buttonOf(page, '<Undo>').click()
  expect(await logOf(page)).toEqual(['undo'])
})

for (const [where, markup] of Object.entries({
  'on the page': `${PAGE}<ol id="notifications" data-limit="1"></ol>`,
  'in a modal’s copy of a framework’s list': `<ol id="notifications" data-graft-owned></ol><dialog id="modal"><p>Edit</p></dialog>`,
})) {
  test(`a toast stays while its button has focus, ${where}`, async ({ page, open }) => {
    await page.clock.install()
    await open(markup)
    await offerUndo(page)
    const undo = page.locator('.graft-notification-action').last()
    if (markup.includes('modal')) await expect(page.locator('dialog .new')).toBeVisible()
    await undo.focus()
    await page.clock.runFor(60_000)
    await expect(itemsOf(page)).toHaveClass('new')
    await expect(undo).toBeFocused()
    await page.keyboard.press('Space')
    expect(await logOf(page)).toEqual(['undo'])
    await expect(itemsOf(page)).toHaveClass('read')
  })
}

test('a repeated key has the newest action, after its count', async ({ page, open }) => {
  await open(PAGE)
  await offerUndo(page, { key: 'one' })
  await page.evaluate(() => {
    Graft.notify('Gone', { key: 'one', action: { label: 'Back', run: () => log.push('back') } })
  })
  await expect(itemsOf(page)).toHaveText('Gone ×2 Back')
  await buttonOf(page, 'Back').click()
  expect(await logOf(page)).toEqual(['back'])
})

test('a copy of the page has no dead button, and no item that would load for ever', async ({
  page,
  open,
}) => {
  await open(PAGE)
  await offerUndo(page)
  await page.evaluate(() => {
    Graft.notify.promise(new Promise(() => {}), { loading: 'Saving' })
    document.body.replaceWith(document.body.cloneNode(true))
  })
  await expect(itemsOf(page)).toHaveText(['Deleted'])
  await expect(page.locator('li button')).toHaveCount(0)
})

test.describe('notify.promise()', () => {
  const start = (page, extra = '') =>
    page.evaluate(`{
      window.work = Promise.withResolvers()
      const options = { loading: 'Saving', success: (name) => name + ' saved', error: (error) => error.message, ${extra} }
      log.push(Graft.notify.promise(work.promise, options) === work.promise)
      window.item = $('#notifications li')
    }`)

  test('stays while it is pending, and is updated in place', async ({ page, open }) => {
    await page.clock.install()
    await open(`${PAGE}<ol id="notifications" data-limit="1"></ol>`)
    await start(page)
    await page.evaluate(() => void Graft.notify('Other'))
    await page.clock.runFor(60_000)
    await expect(page.getByRole('listitem')).toHaveText(['Saving'])
    await page.evaluate(() => work.resolve('Plan'))
    await expect(itemsOf(page)).toHaveText(['Plan saved'])
    await expect(itemsOf(page)).toHaveAttribute('data-level', 'success')
    await expect(page.getByRole('status')).toHaveText('Plan saved')
    expect(await page.evaluate(() => [...log, item.isConnected])).toEqual([true, true])
    await page.clock.runFor(7000)
    await expect(itemsOf(page)).toBeHidden()
  })

  test('shows a failure at once, even after its toast was dismissed', async ({ page, open }) => {
    await open(PAGE)
    await start(page)
    await expectAccessible(page)
    await buttonOf(page, 'Dismiss').click()
    await expect(itemsOf(page)).toBeHidden()
    await page.evaluate(() => work.reject(new Error('<b>Full</b>')))
    await expect(page.getByRole('alert')).toHaveText('<b>Full</b>')
    await expect(itemsOf(page)).toHaveClass('new')
    await expect(itemsOf(page)).toHaveAttribute('data-level', 'error')
    await expectAccessible(page)
  })

  test('leaves no item for an outcome with no words, or whose function throws', async ({
    page,
    open,
    expectError,
  }) => {
    await open(PAGE)
    await start(page, 'success: undefined')
    await page.evaluate(() => work.resolve())
    await expect(itemsOf(page)).toHaveCount(0)
    expectError(/Broken words/, { required: false })
    await start(page, 'success() { throw new Error("Broken words") }')
    await page.evaluate(() => work.resolve())
    await expect(itemsOf(page)).toHaveCount(0)
  })
})

test('a wrong option is named, and nothing is shown', async ({ page, open }) => {
  await open(PAGE)
  for (const [call, error] of [
    ["notify('x', { action: { label: 'Undo' } })", /action accepts a label and a function/],
    ["notify('x', { action: { label: ' ', run() {} } })", /action accepts/],
    ["notify.promise(async () => {}, { loading: 'x' })", /needs a promise/],
    ['notify.promise(Promise.resolve())', /loading must be a string or a node/],
    ["notify.promise(Promise.resolve(), { loading: 'x', error: 5 })", /error must be a string/],
  ])
    await expect(page.evaluate(`Graft.${call}`)).rejects.toThrow(error)
  await expect(itemsOf(page)).toHaveCount(0)
})

test('a toast’s button dismisses it, and it stays in the list as read', async ({ page, open }) => {
  await open(PAGE)
  await page.evaluate(() => void Graft.notify('Saved'))
  await page.locator('#delete').focus()
  for (const key of ['Tab', 'Tab', 'Tab']) await page.keyboard.press(key)
  await expect(buttonOf(page, 'Dismiss')).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(itemsOf(page)).toBeHidden()
  await expect(buttonOf(page, 'Notifications, 0 unread')).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(page.getByRole('listitem')).toHaveText('Saved')
  await expect(page.locator('li button')).toHaveCount(0)
})

test('data-dismissible gives the server’s items a button, unless they have one', async ({
  page,
  open,
}) => {
  await open(`<ol id="notifications" data-dismissible><li>One</li>
    <li>Two <button class="btn-close">Close</button></li></ol>`)
  await buttonOf(page, 'Dismiss').click()
  await expect(itemsOf(page)).toHaveClass(['read', 'new'])
})

test.describe('on a touch screen', () => {
  test.skip(({ browserName }) => browserName !== 'chromium', 'Touches need the DevTools protocol.')
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } })

  test('a swipe to either side dismisses, and a short or upright one does not', async ({
    page,
    open,
  }) => {
    await open('<ol id="notifications"><li>One</li><li>Two</li></ol>')
    await swipe(page, itemsOf(page).first(), 40, 0)
    await swipe(page, itemsOf(page).first(), 0, -120)
    await expect(itemsOf(page)).toHaveClass(['new', 'new'])
    await swipe(page, itemsOf(page).first(), 130, 6)
    await expect(itemsOf(page)).toHaveClass(['read', 'new'])
    await swipe(page, itemsOf(page).last(), -130, 0)
    await expect(itemsOf(page)).toHaveClass(['read', 'read'])
    await expect(page.locator('li[style]')).toHaveCount(0)
  })
})
