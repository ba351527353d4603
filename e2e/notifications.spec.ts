import { NO_SCRIPT } from './support/site.ts'
import { expect, expectAccessible, logOf, test } from './support/test.ts'

const listOf = (items, attributes = '') =>
  `<main><h1>Page</h1><ol id="notifications" ${attributes}>${items}</ol></main>`
const itemsOf = (page) => page.locator('#notifications > *')
const toggleOf = (page) => page.getByRole('button', { name: /^Notifications/ })

/** Time then stands still, but for `page.clock.runFor`. */
async function stopClock(page) {
  await page.clock.install({ time: 0 })
  await page.clock.pauseAt(1000)
}

test('server items show as toasts, and wait behind a button after 7 seconds', async ({
  page,
  open,
}) => {
  await stopClock(page)
  await open(listOf('<li>Saved</li><li> </li><li class="read">Old</li>'))
  await expect(itemsOf(page)).toHaveText(['Saved', 'Old'])
  await expect(page.getByText('Old')).toBeHidden()
  await page.clock.runFor(6999)
  await expect(itemsOf(page).first()).toBeVisible()
  await page.clock.runFor(1)
  await expect(itemsOf(page).first()).toBeHidden()
  await expect(toggleOf(page)).toHaveAccessibleName('Notifications, 1 unread')
  await toggleOf(page).click()
  await expect(toggleOf(page)).toHaveAttribute('aria-expanded', 'true')
  await expect(page.getByRole('listitem')).toHaveText(['Saved', 'Old'])
})

test('a click on the list toggles visible; one on an item toggles read and clears new', async ({
  page,
  open,
}) => {
  await open(listOf('<li>One</li><li><b>Two</b></li>'))
  const list = page.locator('#notifications')
  await list.click({ position: { x: 100, y: 3 } })
  await expect(list).toContainClass('visible')
  await itemsOf(page).getByText('Two').click()
  await expect(itemsOf(page)).toHaveClass(['new', 'read'])
  await expect(toggleOf(page)).toHaveText('1')
  await itemsOf(page).getByText('Two').click()
  await expect(itemsOf(page)).toHaveClass(['new', ''])
  await list.click({ position: { x: 100, y: 3 } })
  await expect(list).not.toContainClass('visible')
})

test('a link or button inside an item does its own job', async ({ page, open }) => {
  await open(listOf('<li><a href="#more"><b>More</b></a> <button>Undo</button></li>'))
  await page.evaluate(() =>
    $('li button').addEventListener('click', ({ target }) => (log.push('undo'), target.remove())),
  )
  await page.getByRole('link').click()
  await page.getByRole('button', { name: 'Undo' }).press('Space')
  await expect(page).toHaveURL(/#more$/)
  expect(await logOf(page)).toEqual(['undo'])
  await expect(itemsOf(page)).toHaveClass('new')
  await expect(page.locator('#notifications')).not.toContainClass('visible')
})

test('a nested list is not taken for the outer one', async ({ page, open }) => {
  await open(listOf(`<li id="outer">Errors<ul>${'<li>x</li>'.repeat(7)}<li></li></ul></li>`))
  await expect(page.locator('ul > li:not([class])')).toHaveCount(8)
  await page.locator('ul > li').first().click()
  await expect(page.locator('.read')).toHaveId('outer')
})

test('a nested list of notifications keeps its clicks', async ({ page, open }) => {
  await open(
    listOf('<li id="outer">Inbox<ul data-notifications="inline"><li id="inner">x</li></ul></li>'),
  )
  await page.locator('#inner').click()
  await expect(page.locator('.read')).toHaveId('inner')
})

test('all of it works by keyboard', async ({ page, open }) => {
  await open(listOf('<li>One</li><li>Two</li>', 'data-new-seconds="0"'))
  await page.keyboard.press('Tab')
  await expect(toggleOf(page)).toBeFocused()
  await page.keyboard.press('Enter')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Space')
  await expect(itemsOf(page)).toHaveClass(['read', 'read'])
  await expect(itemsOf(page).last()).toHaveAccessibleDescription('Read')
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await expect(toggleOf(page)).toBeFocused()
  await expect(toggleOf(page)).toHaveAttribute('aria-expanded', 'false')
})

test('the page’s own button is used, if it has one', async ({ page, open }) => {
  await open(`<button aria-controls="notifications">Inbox</button>${listOf('<li>One</li>')}`)
  await page.getByRole('button').click()
  await expect(page.locator('#notifications')).toContainClass('visible')
  await expect(page.getByRole('button')).toHaveAttribute('data-unread', '1')
})

test('arrivals are announced, an error at once', async ({ page, open }) => {
  await open(listOf('<li>Welcome</li>'))
  await expect(page.getByRole('status')).toHaveText('Welcome')
  await page.evaluate(() => void Graft.notify('<b>Failed</b>', { level: 'error' }))
  await expect(page.getByRole('alert')).toHaveText('<b>Failed</b>')
})

test('the list that notify() makes is a landmark', async ({ page, open }) => {
  await open('<main><h1>Page</h1></main>')
  await page.evaluate(() => void Graft.notify('Saved'))
  await expect(page.getByRole('region', { name: 'Notifications' }).getByText('Saved')).toBeVisible()
  await expectAccessible(page)
})

test('notify() from <head> waits for the page’s own list', async ({ page, open, site }) => {
  site.route('/app.js', "Graft.notify('Early')")
  await open(`<script src="/app.js"></script>${listOf('<li>Served</li>')}`)
  await expect(page.locator('ol')).toHaveCount(1)
  await expect(itemsOf(page)).toHaveText(['Early', 'Served'])
})

test.describe('the 7 seconds do not count while', () => {
  // Playwright keeps every page visible, so the tab's state is simulated.
  const setVisibility = (page, value) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'visibilityState', { value, configurable: true })
      document.dispatchEvent(new Event('visibilitychange'))
    }, value)
  const HOLDS = {
    'the item is hovered': [(page) => itemsOf(page).hover(), (page) => page.mouse.move(1, 1)],
    'the item is focused': [
      (page) => itemsOf(page).focus(),
      (page) => page.keyboard.press('Shift+Tab'),
    ],
    'a link in it is focused': [
      (page) => page.getByRole('link').focus(),
      (page) => toggleOf(page).focus(),
    ],
    'the tab is hidden': [
      (page) => setVisibility(page, 'hidden'),
      (page) => setVisibility(page, 'visible'),
    ],
  }
  for (const [name, [hold, letGo]] of Object.entries(HOLDS)) {
    test(name, async ({ page, open }) => {
      await stopClock(page)
      await open(listOf('<li>Saved <a href="#">Undo</a></li>'))
      await page.clock.runFor(3000)
      await hold(page)
      await page.clock.runFor(20_000)
      await letGo(page)
      await page.clock.runFor(3999)
      await expect(itemsOf(page)).toHaveClass('new')
      await page.clock.runFor(1)
      await expect(itemsOf(page)).toHaveClass('')
    })
  }
})

test.describe('while a modal is open', () => {
  const PAGE = `${listOf('<li class="read">Old</li>')}<div id="modal" data-keep><h2>Edit</h2><input aria-label="Name"></div>`
  const toastOf = (page) => page.getByRole('listitem').filter({ hasText: 'Saved' })

  test('a new item is above it, can be clicked, and leaves it open', async ({ page, open }) => {
    await open(PAGE)
    await page.evaluate(() => void Graft.notify('Saved'))
    await expect(page.getByLabel('Name')).toBeFocused()
    await expect(page.locator('dialog').getByRole('status')).toHaveText('Saved')
    await expectAccessible(page)
    await toastOf(page).click()
    await expect(itemsOf(page)).toHaveClass(['read', 'read'])
    await toggleOf(page).click()
    await page.keyboard.press('Escape')
    await expect(toggleOf(page)).toHaveAttribute('aria-expanded', 'false')
    await expect(page.getByRole('dialog', { name: 'Edit' })).toBeVisible()
  })

  test('the list follows the topmost one, whoever opened it', async ({ page, open }) => {
    await open(`<dialog id="foreign"><button>x</button></dialog>${PAGE}`)
    await page.evaluate(() => void Graft.notify('Saved'))
    await page.evaluate(() => $('#foreign').showModal())
    await expect(page.locator('#foreign #notifications')).toHaveCount(1)
    await toastOf(page).hover()
    await page.evaluate(() => $('#foreign').close())
    await expect(page.locator('dialog:modal #notifications')).toHaveCount(1)
    await toastOf(page).click()
  })

  const ENDINGS = {
    closed: (page) => page.keyboard.press('Escape'),
    emptied: (page) =>
      page.evaluate(() => $('#modal > h2').remove() ?? $('#modal > input').remove()),
    removed: (page) => page.evaluate(() => $('dialog').remove()),
    refilled: (page) =>
      page.evaluate(() => void ($('#modal').innerHTML = trusted('<h2>Next</h2>'))),
  }
  for (const tag of ['div', 'dialog']) {
    for (const [name, end] of Object.entries(ENDINGS)) {
      test(`the list keeps its items and timers when a <${tag}> modal is ${name}`, async ({
        page,
        open,
      }) => {
        await stopClock(page)
        await open(PAGE.replaceAll('div', tag))
        await page.evaluate(() => void Graft.notify('Saved'))
        await page.clock.runFor(3000)
        await expect(page.locator('dialog #notifications')).toHaveCount(1)
        await end(page)
        await expect(page.locator('dialog:modal')).toHaveCount(name === 'refilled' ? 1 : 0)
        await expect(itemsOf(page)).toHaveText(['Saved', 'Old'])
        await page.clock.runFor(3999)
        await expect(toastOf(page)).toBeVisible()
        await page.clock.runFor(1)
        await expect(toastOf(page)).toBeHidden()
        await page.keyboard.press('Escape')
        await expect(page.locator('h1 + button + #notifications')).toHaveCount(1)
        await expect(toggleOf(page)).toHaveCount(1)
      })
    }
  }

  test('a heading or a form in a toast is not the modal’s own', async ({ page, open }) => {
    await open('<dialog id="modal"><p>Plain</p></dialog>')
    await page.evaluate(() => {
      Graft.notify(html('<h3>Toast</h3><form><button>Undo</button></form>'))
      addEventListener('submit', (event) => (event.preventDefault(), log.push('submit')))
    })
    await page.getByRole('button', { name: 'Undo' }).click()
    await page.evaluate(() => nextTask())
    expect(await logOf(page)).toEqual(['submit'])
    await expect(page.getByRole('dialog')).toHaveAccessibleName('Dialog')
  })
})

test('a copy of the page has one button, and shows no old toast', async ({ page, open }) => {
  await open(listOf('<li>Saved</li>'))
  await expect(itemsOf(page)).toHaveClass('new')
  await page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true)))
  await expect(itemsOf(page)).toHaveClass('')
  await toggleOf(page).click()
  await expect(itemsOf(page)).toBeVisible()
})

test('long items stay inside a narrow window', async ({ page, open }) => {
  await page.setViewportSize({ width: 320, height: 400 })
  await open(listOf(`<li>${'W'.repeat(200)}</li>`.repeat(5)), { root: 'lang="ar" dir="rtl"' })
  await expect(page.locator('#notifications')).toBeInViewport({ ratio: 1 })
  expect(await page.locator('ol').evaluate((list) => list.scrollWidth - list.clientWidth)).toBe(0)
})

test.describe('with script off', () => {
  test.use({ javaScriptEnabled: false })

  test('the items are readable', async ({ page, open }) => {
    await open(listOf('<li>Saved</li>'), NO_SCRIPT)
    await expect(itemsOf(page)).toBeVisible()
  })
})

test('a list that is swapped while it is in a modal is not lost', async ({ page, open }) => {
  await open(listOf(''))
  const isBackAtOnce = await page.evaluate(async () => {
    const modal = Graft.openModal('Edit')
    Graft.notify('Old')
    await nextTask()
    $('#notifications').outerHTML = trusted('<ol id="notifications"><li>Fresh</li></ol>')
    await nextTask()
    modal.close()
    return !!$('main > #notifications')
  })
  expect(isBackAtOnce).toBe(true)
  await expect(page.getByRole('listitem')).toHaveText('Fresh')
  await expect(page.locator('button')).toHaveCount(1)
})

test('the page’s own buttons may come, go and be several', async ({ page, open }) => {
  await open(`<header></header>${listOf('<li>One</li>')}`)
  const own = '<button aria-controls="notifications">Inbox</button>'
  await page.evaluate((markup) => $('header').append(html(markup)), own + own)
  await expect(toggleOf(page)).toHaveCount(0)
  await page.getByText('Inbox').last().click()
  await expect(page.getByRole('button', { expanded: true })).toHaveCount(2)
  await page.evaluate(() => $('header').remove())
  await expect(toggleOf(page)).toBeVisible()
})

test('two lists do not cover each other', async ({ page, open }) => {
  await open(`${listOf('<li>One</li>')}<ul data-notifications><li>Two</li></ul>`)
  for (const target of await page.locator('li, button').all()) await target.click({ trial: true })
  await expect(toggleOf(page)).toHaveCount(2)
})

test('a guarded button in a toast asks once, and gets focus back', async ({ page, open }) => {
  await open(listOf('<li>Saved <button data-confirm="Sure?">Undo</button></li>'))
  await page.getByRole('button', { name: 'Undo' }).click()
  await page.getByRole('button', { name: 'Undo' }).click()
  await expect(page.locator('dialog')).toHaveCount(1)
  await page.keyboard.press('Escape')
  await expect(page.getByRole('button', { name: 'Undo' })).toBeFocused()
})
