import { doubleClick } from './support/pointer.ts'
import { pageOf, SINK } from './support/site.ts'
import { expect, expectAccessible, logOf, settle, test } from './support/test.ts'

const accept = (page) => page.getByRole('button', { name: 'OK' }).click()
const bodiesSent = (site) => site.requestsTo('/do').map(({ body }) => body)
const form = (content, attributes = '') =>
  `<form method="post" action="/do" target="sink" ${attributes}>${content}</form>${SINK}`

test.beforeEach(({ site }) => site.route('/do', 'Done'))

test('confirmModal() resolves to true only for the accept button', async ({ page, open }) => {
  await open('<main><h1>Page</h1></main>')
  const answers = [
    () => accept(page),
    () => page.keyboard.press('Enter'),
    () => page.keyboard.press('Escape'),
    () => page.mouse.click(5, 5),
  ]
  for (const answer of answers) {
    await page.evaluate(
      () => void Graft.confirmModal('Drop <b>all</b>?').then((yes) => log.push(yes)),
    )
    await expect(page.getByRole('alertdialog', { name: 'Drop <b>all</b>?' })).toBeVisible()
    await expect(page.getByRole('button', { name: 'Cancel' })).toBeFocused()
    await answer()
  }
  expect(await logOf(page)).toEqual([true, false, false, false])
})

test('confirmModal() takes a title and the words of its buttons', async ({ page, open }) => {
  await open('<main><h1>Page</h1></main>')
  await page.evaluate(
    () => void Graft.confirmModal('For good?', { title: 'Delete', accept: 'Yes', cancel: 'No' }),
  )
  await expect(page.getByRole('alertdialog', { name: 'Delete' })).toHaveAccessibleDescription(
    'For good?',
  )
  await expect(page.getByRole('button')).toHaveText(['No', 'Yes'])
  await expectAccessible(page)
})

test('a link is followed only after a yes', async ({ page, open, site }) => {
  site.route('/next', pageOf('Arrived'))
  await open('<a href="/next" data-confirm="Leave?"><b>Go</b></a>')
  await page.getByText('Go').click()
  await page.getByText('Cancel').click()
  await expect(page.getByRole('link')).toBeFocused()
  expect(site.requestsTo('/next')).toEqual([])
  await page.keyboard.press('Enter')
  await accept(page)
  await expect(page.getByText('Arrived')).toBeVisible()
})

test('a middle click on a link asks too, and then opens a tab', async ({ page, open, site }) => {
  site.route('/next', pageOf('Arrived'))
  await open('<a href="/next" data-confirm>Go</a>')
  await page.getByText('Go').click({ button: 'middle' })
  await expect(page.getByRole('alertdialog', { name: 'Are you sure?' })).toBeVisible()
  await settle(page)
  expect(site.requestsTo('/next')).toEqual([])
  await accept(page)
  await expect.poll(() => site.requestsTo('/next').length).toBe(1)
  expect(page.url()).toBe(`${site.origin}/`)
})

test('a button’s listeners run once, after the yes', async ({ page, open }) => {
  await open('')
  await page.evaluate(() => {
    const button = html('<button data-confirm="Sure?">Wipe</button>').firstChild
    button.addEventListener('click', () => log.push('button'))
    document.addEventListener('click', (event) => event.target === button && log.push('document'))
    document.body.append(button)
  })
  await page.getByText('Wipe').click()
  expect(await logOf(page)).toEqual([])
  await accept(page)
  await expect.poll(() => logOf(page)).toEqual(['button', 'document'])
})

const GUARDS = {
  form: ['data-confirm="Sure?"', ''],
  button: ['', 'data-confirm="Sure?"'],
  'form and its button': ['data-confirm="Other?"', 'data-confirm="Sure?"'],
}
const WAYS = {
  'a click': (page) => page.getByText('Drop').click(),
  Enter: (page) => page.getByRole('textbox').press('Enter'),
  'requestSubmit()': (page) => page.evaluate(() => $('form').requestSubmit($('button'))),
}
for (const [guarded, [onForm, onButton]] of Object.entries(GUARDS)) {
  for (const [way, submit] of Object.entries(WAYS)) {
    test(`a guarded ${guarded} asks once on ${way}, and keeps the submitter`, async ({
      page,
      open,
      site,
    }) => {
      await open(
        form(
          `<input name="id" value="7"><button name="do" value="drop" ${onButton}>Drop</button>`,
          onForm,
        ),
      )
      await submit(page)
      await expect(page.getByRole('alertdialog')).toHaveAccessibleName('Sure?')
      expect(bodiesSent(site)).toEqual([])
      await accept(page)
      await expect.poll(() => bodiesSent(site)).toEqual(['id=7&do=drop'])
      await expect(page.getByRole('alertdialog')).toHaveCount(0)
    })
  }
}

for (const asker of ['form', 'button']) {
  test(`a ${asker} tells the server of the yes, and of no other submit`, async ({
    page,
    open,
    site,
  }) => {
    const question = (which) =>
      which === asker ? 'data-confirm="Sure?" data-confirm-submit-as="agreed"' : ''
    await open(
      form(
        `<input type="hidden" name="append" value="x"><button ${question('button')}>Go</button>`,
        question('form'),
      ),
    )
    await page.getByRole('button', { name: 'Go' }).click()
    await accept(page)
    await expect.poll(() => bodiesSent(site)).toEqual(['append=x&agreed=1'])
    await page.evaluate(() => $('form').submit())
    await expect.poll(() => bodiesSent(site)).toEqual(['append=x&agreed=1', 'append=x'])
  })
}

test('a form’s other button is not guarded', async ({ page, open, site }) => {
  await open(form('<button data-confirm="Sure?">Drop</button><button name="keep">Keep</button>'))
  await page.getByText('Keep').click()
  await expect.poll(() => bodiesSent(site)).toEqual(['keep='])
})

test('an invalid form is reported, not asked about', async ({ page, open }) => {
  await open(form('<input required><button data-confirm="Sure?">Drop</button>'))
  await page.getByText('Drop').click()
  await expect(page.getByRole('textbox')).toBeFocused()
  await expect(page.getByRole('alertdialog')).toHaveCount(0)
})

test('a control named requestSubmit or submit does no harm', async ({ page, open, site }) => {
  await open(
    form(
      '<button name="submit">Drop</button><input type="hidden" name="requestSubmit">',
      'data-confirm',
    ),
  )
  await page.getByText('Drop').click()
  await accept(page)
  await expect.poll(() => bodiesSent(site)).toEqual(['submit=&requestSubmit='])
})

test('a double click cannot answer the question that it raised', async ({ page, open, site }) => {
  await open(form('<button data-confirm="Sure?">Drop</button>'))
  await page.getByText('Drop').click()
  const { x, y } = await page.getByRole('button', { name: 'OK' }).boundingBox()
  await page.keyboard.press('Escape')
  await page.getByText('Drop').evaluate(({ style }, place) => Object.assign(style, place), {
    position: 'fixed',
    left: `${x}px`,
    top: `${y}px`,
  })
  await doubleClick(page, x + 15, y + 15)
  await settle(page)
  await expect(page.getByRole('alertdialog')).toBeVisible()
  expect(bodiesSent(site)).toEqual([])
})

test('the question goes with its element, and nothing happens', async ({ page, open, site }) => {
  await open('<a href="/do" data-confirm="Sure?">Go</a>')
  await page.getByText('Go').click()
  await page.evaluate(() => $('a').remove())
  await expect(page.locator('dialog')).toHaveCount(0)
  await settle(page)
  expect(bodiesSent(site)).toEqual([])
})
