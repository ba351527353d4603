// Keeping books in the sample: what is typed is stored or flagged, and nothing is lost or done unasked.
import { sql } from 'kysely'
import { createApp, User } from '../dist/server/index.js'
import { Cents, Phone, Precision, PropertyType, Store } from '../dist/model/index.js'
import { copyOfSample, importSample, lookAt, RUNS, test as base } from './support/sample.ts'
import { expect, settle } from './support/test.ts'

async function signUp(page, url) {
  await page.goto(`${url}/user/signup`)
  await page.getByLabel('E-mail').fill('ada@example.com')
  await page.getByLabel('Password').fill('correct horse')
  await page.getByRole('button', { name: 'Create account' }).click()
  await expect(page.getByRole('button', { name: 'Log out' })).toBeVisible()
  await page.waitForLoadState()
}

const test = base.extend({
  books: async ({ page, sample, expectFailedRequest, browserName }, use) => {
    expectFailedRequest()
    await signUp(page, sample.url)
    const models = await importSample('models')
    const form = page.locator('dialog').last()
    const field = (name) =>
      form.getByLabel(new RegExp(`^${name}`)).and(page.locator('input,select'))
    const save = () => form.getByRole('button', { name: 'Save' }).click()
    await use({
      form,
      field,
      save,
      go: (path) => page.goto(sample.url + path),
      all: (name) => sample.source.search(models[name]),
      look: (state) => lookAt(page, { ...RUNS[0], browserName }, state),
      async fillInvoice(texts) {
        await page.getByRole('link', { name: 'New' }).click()
        const usual = {
          Number: 'INV-2000',
          Customer: 'Birch Bakery',
          Amount: '5',
          Issued: '1/31/2027',
        }
        for (const [name, text] of Object.entries({ ...usual, ...texts }))
          await field(name).fill(text)
      },
    })
  },
})

test(
  'a short year, a long paste, a repeat and an early due date are kept and flagged',
  { tag: '@engine' },
  async ({ page, books }) => {
    const { form, field, save, all, look } = books
    const summary = form.locator('.graft-error-summary:visible')
    await books.fillInvoice({ Number: '', Issued: '' })
    await field('Issued').pressSequentially('01 05 27')
    await save()
    await expect(summary.getByRole('link')).toHaveText([/^Number: /, /^Issued: /])
    await look('summary')
    await summary.getByRole('link', { name: 'Number' }).click()
    await page.keyboard.insertText('INV-2000 for the spring catalogue')
    await field('Issued').fill('1/5/2027')
    await save()
    await expect(summary.getByRole('link')).toHaveText(['Number: Use at most 20 characters.'])
    await expect(field('Number')).toHaveValue('INV-2000 for the spring catalogue')
    await look('server summary')
    await summary.getByRole('link').click()
    await expect(field('Number')).toBeFocused()

    for (const [name, text] of [
      ['Number', 'inv-1001 '],
      ['Due', '1/4/2027'],
    ])
      await field(name).fill(text)
    await save()
    await expect(field('Due')).toHaveAccessibleDescription(
      'The due date cannot be before the issue date.',
    )
    await field('Due').fill('1/5/2027')
    await save()
    await expect(field('Number')).toHaveAccessibleDescription('This is already in use.')
    expect(await all('Invoice')).toHaveLength(5)
    await field('Number').fill('INV-2000')
    await save()
    await expect(page.locator('dd')).toHaveText([
      'INV-2000',
      'Birch Bakery',
      '$5.00',
      'Jan 5, 2027',
      'Jan 5, 2027',
      'Draft',
    ])
  },
)

test('Escape and a stray click ask about a filled form, and only about that', async ({
  page,
  books,
}) => {
  await page.getByRole('link', { name: 'Edit INV-1002' }).click()
  await expect(books.field('Issued')).toHaveValue('10/12/2026')
  await page.keyboard.press('Escape')
  await expect(page.getByRole('dialog')).toHaveCount(0)
  await books.fillInvoice({})
  await books.field('Number').focus()
  for (const dismiss of [() => page.keyboard.press('Escape'), () => page.mouse.click(5, 5)]) {
    await dismiss()
    await page.getByRole('button', { name: 'Keep editing' }).click()
    await expect(books.field('Amount')).toHaveValue('5.00')
  }

  const questions = []
  page.on('dialog', (dialog) => (questions.push(dialog.type()), dialog.accept()))
  await books.save()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('INV-2000')
  expect(questions).toEqual([])
  await books.go('/customer/new')
  await expect(page.locator('form[novalidate]')).toBeVisible()
  await page.getByLabel('Name').pressSequentially('Half', { delay: 50 })
  await page.getByRole('navigation').getByRole('link', { name: 'Invoice' }).click()
  await expect.poll(() => questions).toEqual(['beforeunload'])
})

test(
  'a held Enter does not overwrite another tab’s amount',
  { tag: '@engine' },
  async ({ page, books, sample }) => {
    await page.getByRole('link', { name: 'Edit INV-1001' }).click()
    await books.field('Amount').fill('7')
    const [first] = await books.all('Invoice')
    await sample.source.save(Object.assign(first, { amount: 600 }))
    while (!(await books.form.getByRole('table').isVisible())) await page.keyboard.down('Enter')
    for (let repeat = 0; repeat < 10; repeat++) await page.keyboard.down('Enter')
    await page.keyboard.up('Enter')
    await expect(books.form.locator('.graft-error-summary')).toContainText('Value to keep')
    expect((await books.all('Invoice'))[0].amount).toBe(600)
    await books.form.getByLabel('Overwrite it with mine').check()
    await books.save()
    await expect(page.getByRole('row', { name: /INV-1001/ })).toContainText('$7.00')
  },
)

test('an invoice whose answer was lost is changed, and not made twice', async ({ page, books }) => {
  await books.fillInvoice({})
  await page.route('**/invoice/new', async (route) => (await route.fetch(), route.abort()), {
    times: 1,
  })
  await books.save()
  await expect(books.form.getByRole('alert')).toBeVisible()
  await books.field('Amount').fill('7')
  await books.save()
  await expect(books.form).toContainText('This form was already saved, as INV-2000.')
  await books.look('saved before')
  await books.form.getByLabel('Change INV-2000').check()
  await books.save()
  await expect(page.locator('dd')).toContainText(['INV-2000', '$7.00'])
  expect(await books.all('Invoice')).toHaveLength(6)
})

test(
  'a customer is found by any word, or added from the invoice',
  { tag: '@engine' },
  async ({ page, books }) => {
    await books.fillInvoice({})
    for (const [text, name] of [
      ['emeraude', 'Émeraude Fleurs'],
      ['heron', 'Blue Heron Books'],
    ]) {
      await books.field('Customer').fill(text)
      await expect(page.getByRole('option', { name })).toBeVisible()
    }
    await books.field('Customer').fill('Zoë & Sons')
    await page.getByRole('option', { name: /Create/ }).click()
    await expect(books.field('Name')).toHaveValue('Zoë & Sons')
    await books.look('nested form')
    await books.save()
    await expect(page.locator('dialog')).toHaveCount(1)
    await expect(books.form.locator('[name=customer_id]')).toHaveValue('5')
    await books.save()
    await expect(page.locator('dd')).toContainText(['INV-2000', 'Zoë & Sons', '$5.00'])
    await expect(page.locator('#notifications > li')).toHaveText('Saved INV-2000')
  },
)

test('a project and its invoices keep to one customer, from either side', async ({
  page,
  books,
}) => {
  await page.getByRole('link', { name: 'Edit INV-1001' }).click()
  await books.field('Customer').fill('Blue Heron Books')
  await books.save()
  await expect(books.field('Customer')).toHaveAccessibleDescription(/is in Shop sign and menus/)
  await books.go('/project/2')
  await page.getByRole('link', { name: 'Edit' }).click()
  await books.form.getByRole('combobox', { name: 'Invoices' }).fill('1003')
  await page.getByRole('option', { name: 'INV-1003' }).click()
  await books.save()
  await expect(books.form.locator('.graft-error-summary')).toContainText('Take out INV-1003.')
  expect((await books.all('Project'))[1].invoices).toHaveLength(1)
})

test('Delete asks once with the script, and the server asks without it', async ({
  page,
  books,
}) => {
  const loss = 'It will be taken out of Project (Invoices): Shop sign and menus.'
  await books.go('/customer/1')
  await books.look('referrers')
  await page.getByRole('link', { name: 'INV-1001' }).click()
  await page.getByRole('button', { name: 'Delete' }).click()
  await expect(books.form).toContainText(loss)
  await books.form.getByRole('button', { name: 'Delete' }).click()
  await expect(page.locator('#notifications > li')).toHaveText('Deleted INV-1001')

  await page.route('**/graft-auto.js', (route) => route.fulfill({ contentType: 'text/javascript' }))
  await page.route('**/notes.js', (route) => route.fulfill({ contentType: 'text/javascript' }))
  await books.go('/invoice/5')
  await page.getByRole('button', { name: 'Delete' }).click()
  await expect(page.getByRole('main')).toContainText(loss)
  expect(await books.all('Invoice')).toHaveLength(4)
})

test('a form outlives its record, and Log out works from an older tab', async ({
  page,
  context,
  books,
  sample,
}) => {
  await page.getByRole('link', { name: 'Edit INV-1003' }).click()
  await books.field('Amount').fill('7')
  await sample.source.delete((await books.all('Invoice'))[2])
  await books.save()
  await expect(books.form.getByRole('alert')).toContainText('This was deleted')
  await expect(books.field('Amount')).toHaveValue('7.00')
  await books.look('deleted')
  await page.keyboard.press('Escape')
  await page.getByRole('button', { name: 'Keep editing' }).click()
  await books.form.getByLabel('Add this as a new record').check()
  await books.save()
  await expect(page.getByRole('row', { name: /INV-1003/ })).toContainText('$7.00')

  const newer = await context.newPage()
  await newer.goto(`${sample.url}/user/login`)
  await newer.getByLabel('E-mail').fill('ada@example.com')
  await newer.getByLabel('Password').fill('correct horse')
  await newer.getByRole('button', { name: 'Log in' }).click()
  await newer.waitForURL(/invoice$/)
  await page.getByRole('button', { name: 'Log out' }).click()
  await expect(page).toHaveURL(/login$/)
  await newer.reload()
  await expect(newer).toHaveURL(/login/)
})

test('a page asks about a form that came back unsaved, and about text from before the script', async ({
  page,
  books,
  sample,
}) => {
  const questions = []
  page.on('dialog', (dialog) => (questions.push(dialog.type()), dialog.accept()))
  async function leave() {
    await settle(page)
    await page.getByRole('navigation').getByRole('link', { name: 'Customer' }).click()
    await page.waitForURL(/customer$/)
  }
  await books.go('/invoice/1/edit')
  await page.getByLabel('Amount').focus()
  await leave()
  expect(questions).toEqual([])

  await books.go('/invoice/3/edit')
  await sample.source.delete((await books.all('Invoice'))[2])
  await page.getByRole('button', { name: 'Save' }).click()
  await page.getByText('This was deleted').click()
  await expect(page.locator('form[novalidate]')).toBeVisible()
  await leave()
  expect(questions).toHaveLength(1)

  let release
  const typed = new Promise((resolve) => (release = resolve))
  await page.route('**/graft-auto.js', async (route) => (await typed, route.continue()))
  await page.goto(`${sample.url}/invoice/new`, { waitUntil: 'commit' })
  await page.getByLabel('Number').pressSequentially('Early')
  await page.keyboard.press('Tab')
  release()
  await expect(page.locator('form[novalidate]')).toBeVisible()
  await leave()
  expect(questions).toHaveLength(2)
})

test('on a phone, every amount and status is in view', async ({ page, books }) => {
  await books.go('/invoice?search=paid')
  await expect(page.locator('tbody th')).toHaveText(['INV-1001', 'INV-1002'])
  for (const width of [320, 740]) {
    await page.setViewportSize({ width, height: 900 })
    for (const name of ['$12,750.50', 'Paid'])
      await expect(page.getByRole('cell', { name, exact: true }).last()).toBeInViewport({
        ratio: 1,
      })
    expect(await page.locator('.table').evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(
      0,
    )
    await books.look(`cards ${width}`)
  }
})

for (const hasScript of [true, false]) {
  base.describe(`script ${hasScript ? 'on' : 'off'}`, () => {
    base.use({ javaScriptEnabled: hasScript })

    base('a German form stores what it shows and what is typed', async ({ page, folder }) => {
      class Parcel {
        weight = 1.234
        count = 1234
        price = 123400
        sent = null
        phone = '+12125550142'
      }
      const rules = {
        weight: Precision(0, 3),
        price: Cents('EUR'),
        sent: PropertyType(Date),
        phone: Phone(),
      }
      for (const [name, rule] of Object.entries(rules)) rule(Parcel.prototype, name)
      Store(Parcel)
      const app = await createApp({
        models: [Parcel],
        directory: folder,
        config: { port: 0, environment: 'development', signUp: true, locales: ['de'] },
      })
      const url = await app.run()
      await signUp(page, url)
      const typed = {
        Weight: '48,137',
        Count: '2.500',
        Price: '1.250',
        Sent: hasScript ? '4.3.2027' : '2027-03-04',
        Phone: '415 555 0117',
      }
      for (const texts of [{}, typed]) {
        await page.goto(`${url}/parcel/new`)
        await expect(page.getByLabel('Weight')).toHaveValue('1,234')
        for (const [name, text] of Object.entries(texts)) await page.getByLabel(name).fill(text)
        await page.getByRole('button', { name: 'Save' }).click()
        await page.waitForURL(/parcel\/\d$/)
      }
      expect(await app.dataSource.search(Parcel)).toMatchObject([
        { ...new Parcel() },
        {
          weight: 48.137,
          count: 2500,
          price: 125000,
          sent: new Date('2027-03-04'),
          phone: '+14155550117',
        },
      ])
      await page.close()
      await app.stop()
    })
  })
}

base(
  'books that break the rules still open, and deleted records stay deleted',
  async ({ folder }) => {
    const [{ invoicing }, { Customer, Invoice, Project }] = [
      await importSample('app'),
      await importSample('models'),
    ]
    async function withBooks(use) {
      const app = await invoicing(copyOfSample(folder), { port: 0 })
      const run = (text) => sql.raw(text).execute(app.dataSource.engine.db)
      await use(app.dataSource, run).finally(app.stop)
    }
    await withBooks(async (_, run) => {
      const { rows } = await run("select name from sqlite_master where name like 'graft_single_%'")
      await run(`drop index ${rows[0].name}`)
      await run(
        "update Invoice set number = 'Same', due = '2020-01-01 00:00:00.000', customer_id = 2",
      )
    })
    await withBooks(async (source) => {
      expect((await source.search(Invoice)).map(({ number }) => number)).toEqual(
        Array(5).fill('Same'),
      )
      for (const type of [Project, Invoice, Customer])
        for (const one of await source.search(type)) await source.delete(one)
    })
    await withBooks(async (source, run) => {
      expect(await source.search(Customer)).toEqual([])
      // As an earlier release leaves it, once somebody has deleted everything.
      await run('drop table SampleData')
      await source.save(
        Object.assign(new User(), { email: 'ada@example.com', password: 'correct horse' }),
      )
    })
    await withBooks(async (source) => expect(await source.search(Customer)).toEqual([]))
  },
)
