import { CONTROLS } from './support/every-behaviour.ts'
import { summaryOf, USERS } from './support/summary.ts'
import { expect, expectAccessible, test } from './support/test.ts'

test('an autocomplete, a money field and a toast in a modal: right-to-left, 320 px, keyboard alone', async ({
  page,
  open,
  site,
}) => {
  site.route('/users', summaryOf([...USERS, [6, 'دانة']]))
  site.route(
    '/edit',
    `<h2>فاتورة</h2><form method="post" action="/save">
    <p><label>المالك <input name="owner" data-autocomplete="/users" data-submit-as="owner_id"></label></p>
    <p><label>المبلغ <input name="amount" data-transform="cents" data-currency="KWD" data-submit-as="fils"></label></p>
    <button>حفظ</button></form>`,
  )
  site.route('/save', { status: 204 })
  await page.setViewportSize({ width: 320, height: 568 })
  await open('<main><h1>فواتير</h1><a href="/edit" data-modal-link>تعديل</a></main>', {
    root: 'lang="ar" dir="rtl"',
  })
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('combobox')).toBeFocused()
  await page.evaluate(() => void Graft.notify('تم حفظ المسودة'))
  await page.keyboard.type('د')
  await expect(page.getByRole('option')).toHaveText(['دانة'])
  await page.keyboard.press('ArrowDown')
  for (const part of ['dialog', '.graft-autocomplete', '#notifications']) {
    await expect(page.locator(part)).toBeInViewport({ ratio: 1 })
  }
  if (process.env.GRAFT_SCREENSHOTS)
    await page.screenshot({ path: `${process.env.GRAFT_SCREENSHOTS}/together.png` })
  await page.keyboard.press('Tab')
  await page.keyboard.type('١٢٣٤٫٥')
  // Save, the close button, the list's button and the toast.
  for (let stops = 4; stops--;) await page.keyboard.press('Tab')
  await page.keyboard.press('Space')
  await expect(page.locator('#notifications > li')).toHaveClass('read')
  await expectAccessible(page)
  for (let stops = 3; stops--;) await page.keyboard.press('Shift+Tab')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('link')).toBeFocused()
  expect(site.requestsTo('/save').map(({ body }) => decodeURIComponent(body))).toEqual([
    'owner=دانة&owner_id=6&amount=1,234.500&fils=1234500',
  ])
})

test('1,000 cycles of every behaviour leave as many nodes and listeners as there were', async ({
  page,
  open,
  browserName,
}) => {
  test.skip(browserName !== 'chromium', 'Counting listeners needs the DevTools protocol')
  await open('<div id="stage"></div>')
  const markup = `${CONTROLS.replace('target="sink"', 'data-delay="60"')}<input data-mask="99" value="x"><div id="modal"><form><input></form></div>
    <script type="application/json" data-graft-rules>{ "#whole": { "data-graft-validate": "summary" } }</script>
    <form id="whole" data-graft-guard><input required></form>`
  const cycle = (count) =>
    page.evaluate(
      async ([content, cycles]) => {
        for (let done = 0; done < cycles; done++) {
          $('#stage').append(html(content))
          await nextTask()
          if (!$('dialog:modal') || !$('#note').editable)
            throw new Error('The behaviours did not attach')
          $('#stage').replaceChildren()
          await nextTask()
        }
        // Announcements linger for five seconds.
        await timersDueBy(Date.now() + 5500)
      },
      [markup, count],
    )
  const session = await page.context().newCDPSession(page)
  async function counts() {
    await session.send('HeapProfiler.collectGarbage')
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters')
    return { nodes, jsEventListeners }
  }
  await cycle(1)
  await counts()
  const before = await counts()
  await cycle(1000)
  await expect.poll(counts).toEqual(before)
})
