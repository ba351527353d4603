import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { createServer } from 'vite'
import { projectRoot } from '../scripts/run.js'
import { copyOfSample, importSample, lookAt, RUNS, test } from './support/sample.ts'
import { expect, expectAccessible } from './support/test.ts'

for (const { name, hasScript, ...display } of RUNS) {
  test.describe(name, () => {
    test.use({ javaScriptEnabled: hasScript })

    test('from sign-up, through a forgotten password, to making, editing and deleting an invoice', async ({
      page,
      sample,
      browserName,
      expectFailedRequest,
    }) => {
      test.skip(
        !hasScript && browserName !== 'chromium',
        'Switching script off needs the DevTools protocol',
      )
      expectFailedRequest()
      if (display.viewport) await page.setViewportSize(display.viewport)
      if (display.colorScheme) await page.emulateMedia({ colorScheme: display.colorScheme })
      const link = (text) => page.getByRole('link', { name: text, exact: true })
      const button = (text) => page.getByRole('button', { name: text, exact: true })
      const form = page.locator(hasScript ? 'dialog' : 'main')
      const arrive = async (title) => {
        await expect(page.getByRole('heading', { level: 1 })).toHaveText(title)
        await page.waitForLoadState()
      }
      const toast = page.locator('#notifications > li')
      const look = (state) => lookAt(page, { name, hasScript, browserName }, state)
      async function enter(password, action) {
        await page.getByLabel('E-mail').fill('ada@example.com')
        if (password) await page.getByLabel('Password').fill(password)
        await button(action).click()
      }

      await page.goto(sample.url)
      await look('login')
      await link('Create an account').click()
      await arrive('Create an account')
      await enter('the first password', 'Create account')
      await arrive('Invoice')
      await expect(page.getByRole('row', { name: /INV-1002/ })).toContainText('$12,750.50')
      await look('list')
      await button('Log out').click()
      await arrive('Log in')

      await link('Forgot your password?').click()
      await arrive('Forgot your password?')
      await enter('', 'Send a link')
      await arrive('Check your mail')
      await expect.poll(() => sample.inbox).toHaveLength(1)
      await page.goto(sample.inbox[0].link)
      await page.getByLabel('New password').fill('the second password')
      await button('Change password').click()
      await arrive('Your password is changed')
      if (!hasScript) await link('Log in').click()
      await arrive('Log in')
      await enter('the first password', 'Log in')
      await expect(page.getByRole('alert')).toHaveText(/is wrong/)
      await look('refused')
      await expect(page.getByLabel('E-mail')).toHaveValue('ada@example.com')
      await page.getByLabel('Password').fill('the second password')
      await button('Log in').click()
      await arrive('Invoice')

      await page.getByRole('navigation').getByRole('link', { name: 'Customer' }).click()
      await arrive('Customer')
      await link('New').click()
      await form.getByLabel('Name').fill('Zoë <& Sons>')
      await form.getByLabel('Phone').pressSequentially('2125550199')
      await expect(form.getByLabel('Phone')).toHaveValue(
        hasScript ? '(212) 555-0199' : '2125550199',
      )
      await form.locator(hasScript ? '[data-editable][contenteditable]' : 'textarea').click()
      await expect(page.locator(':focus')).toHaveCSS('white-space', 'pre-wrap')
      await page.keyboard.type('one\n<b>two')
      await look('customer form')
      await button('Save').click()
      await arrive('Zoë <& Sons>')
      await expect(page.locator('dd')).toHaveText(
        ['Zoë <& Sons>', '', '(212) 555-0199', 'one\n<b>two'],
        { useInnerText: true },
      )

      await page.getByRole('navigation').getByRole('link', { name: 'Invoice' }).click()
      await arrive('Invoice')
      await link('New').click()
      await form.getByLabel('Number').fill(' ')
      await form
        .getByRole(hasScript ? 'combobox' : 'textbox', { name: 'Customer' })
        .fill(hasScript ? 'zo' : 'zoë <& sons>')
      if (hasScript) await expect(page.getByRole('option', { name: 'Zoë <& Sons>' })).toBeVisible()
      await look('invoice form')
      if (hasScript) await page.getByRole('option', { name: 'Zoë <& Sons>' }).click()
      await form.getByLabel('Amount').pressSequentially('$1234,5')
      await form.getByLabel('Issued').fill('2027-01-31')
      await button('Save').click()
      await expect(form.getByLabel('Number')).toHaveAccessibleDescription('Fill this in.')
      await look('errors')
      await form.getByLabel('Number').fill('INV-2000')
      await button('Save').click()
      await arrive('INV-2000')
      await expect(toast).toHaveText('Saved INV-2000')
      await expect(page.locator('dd')).toHaveText([
        'INV-2000',
        'Zoë <& Sons>',
        '$1,234.50',
        'Jan 31, 2027',
        '',
        'Draft',
      ])
      await look('view')

      await link('Edit').click()
      await form.getByLabel('Amount').fill('99')
      await form.getByLabel('Status').selectOption('Paid')
      await button('Save').click()
      await expect(page.locator('dd')).toHaveText([
        'INV-2000',
        'Zoë <& Sons>',
        '$99.00',
        'Jan 31, 2027',
        '',
        'Paid',
      ])
      await page.waitForLoadState()

      await button('Delete').click()
      await expect(form).toContainText('Delete INV-2000?')
      await look('confirmation')
      await form.getByRole('button', { name: 'Delete' }).click()
      await arrive('Invoice')
      await expect(toast).toHaveText('Deleted INV-2000')
      await expect(page.locator('tbody th')).toHaveText([
        'INV-1001',
        'INV-1002',
        'INV-1003',
        'INV-1004',
        'INV-1005',
      ])
    })
  })
}

test('the server of npm start runs it beside the gallery, on loopback', async ({
  page,
  folder,
}) => {
  // A root of its own, so that the clone's sample data is left alone.
  copyOfSample(join(folder, 'demo/invoicing'))
  symlinkSync(join(projectRoot, '.sample'), join(folder, '.sample'), 'junction')
  const server = await createServer({
    root: folder,
    configFile: join(projectRoot, 'vite.config.ts'),
    mode: 'sample',
    logLevel: 'error',
    server: { port: 0, watch: null },
  })
  await server.listen()
  await page.goto(`${server.resolvedUrls.local[0]}invoicing`)
  await expect(page).toHaveURL(/^http:\/\/127\.0\.0\.1:\d+\/user\/login/)
  await expect(page).toHaveTitle('Log in · Invoices')
  const url = page.url()
  await server.close()
  await expect(fetch(url)).rejects.toThrow()
})

test('a form whose session has ended is kept, and saved after a login above it', async ({
  page,
  context,
  sample,
  expectFailedRequest,
}) => {
  expectFailedRequest()
  async function enter(scope, button) {
    await scope.getByLabel('E-mail').fill('ada@example.com')
    await scope.getByLabel('Password').fill('correct horse')
    await scope.getByRole('button', { name: button }).click()
  }
  await page.goto(`${sample.url}/user/signup`)
  await enter(page, 'Create account')
  await page.getByRole('navigation').getByRole('link', { name: 'Customer' }).click()
  await page.getByRole('link', { name: 'New' }).click()
  await page.getByRole('dialog').getByLabel('Name').fill('Late & Co')
  await context.clearCookies()
  await page.getByRole('button', { name: 'Save' }).click()
  const login = page.getByRole('dialog', { name: 'Log in' })
  await expect(login).toContainText('Your session has ended.')
  await expectAccessible(page)
  if (process.env.GRAFT_SCREENSHOTS)
    await page.screenshot({
      path: `${process.env.GRAFT_SCREENSHOTS}/sample login.png`,
      animations: 'disabled',
    })
  await enter(login, 'Log in')
  await expect(page.getByText('You are logged in.')).toBeVisible()
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByRole('main')).toContainText('Late & Co')
})

for (const { name, hasScript, ...display } of RUNS) {
  test.describe(name, () => {
    test.use({ javaScriptEnabled: hasScript })

    test('a project is found, sorted, given invoices and edited by two, and a password is changed', async ({
      page,
      context,
      sample,
      browserName,
      expectFailedRequest,
    }) => {
      test.skip(
        browserName !== 'chromium' && name !== RUNS[0].name,
        'One run is enough for what the server writes',
      )
      expectFailedRequest()
      if (display.viewport) await page.setViewportSize(display.viewport)
      if (display.colorScheme) await page.emulateMedia({ colorScheme: display.colorScheme })
      const look = (state) => lookAt(page, { name, hasScript, browserName }, state)
      const form = page.locator(hasScript ? 'dialog' : 'main')
      const labels = page.locator('tbody th')
      await page.goto(`${sample.url}/user/signup`)
      await page.getByLabel('E-mail').fill('ada@example.com')
      await page.getByLabel('Password').fill('correct horse')
      await page.getByRole('button', { name: 'Create account' }).click()
      await page.getByRole('navigation').getByRole('link', { name: 'Project' }).click()

      await expect(page.locator('thead th')).toHaveText([
        'Project',
        'Customer',
        'Budget',
        'Invoices',
      ])
      const budget = page.getByRole('columnheader', { name: 'Budget' })
      for (const direction of ['ascending', 'descending']) {
        await budget.getByRole('link').click()
        await expect(budget).toHaveAttribute('aria-sort', direction)
      }
      await expect(labels).toHaveText(['Fleet livery', 'Spring catalogue', 'Shop sign and menus'])
      await look('sorted list')
      await page.getByRole('searchbox').fill('menus')
      await page.getByRole('button', { name: 'Search' }).click()
      await expect(labels).toHaveText(['Shop sign and menus'])
      await page.waitForLoadState()

      // A project takes only its own customer's invoices.
      const { Customer, Invoice } = await importSample('models')
      const third = await sample.source.read(Invoice, 3)
      await sample.source.save(
        Object.assign(third, { customer: await sample.source.read(Customer, 1) }),
      )
      await page.getByRole('link', { name: 'Edit Shop sign' }).click()
      if (hasScript) {
        await form.getByRole('button', { name: /INV-1001/ }).click()
        await form.getByRole('combobox', { name: 'Invoices' }).fill('INV-1003')
        await page.getByRole('option', { name: 'INV-1003' }).click()
      } else await form.getByLabel('Invoices').selectOption(['INV-1003', 'INV-1005'])
      await form.getByLabel('Budget').fill('1500')
      await look('collection')

      const other = await context.newPage()
      await other.goto(`${sample.url}/project/1/edit`)
      await other.getByLabel('Name').fill('Signs')
      await other.getByLabel('Budget').fill('900')
      await other.getByRole('button', { name: 'Save' }).click()
      await expect(other.getByRole('heading', { level: 1 })).toHaveText('Signs')
      await other.close()

      await form.getByRole('button', { name: 'Save' }).click()
      await expect(form.getByRole('row', { name: 'Budget' })).toHaveText('Budget$900.00$1,500.00')
      await look('clash')
      await form.getByLabel('Overwrite it with mine').check()
      await form.getByRole('button', { name: 'Save' }).click()
      await expect(page).toHaveURL(/project\?search=menus&sort=-budget$/)
      await expect(page.locator('#notifications > li')).toHaveText('Saved Signs')
      await page.goto(`${sample.url}/project/1`)
      await expect(page.locator('dd')).toHaveText([
        'Signs',
        'Birch Bakery',
        'Aug 17, 2026',
        '$1,500.00',
        'INV-1005, INV-1003',
      ])

      await page.getByRole('link', { name: 'Password' }).click()
      await page.getByLabel('Current password').fill('correct horse')
      await page.getByLabel('New password').fill('another horse')
      await look('password')
      await page.getByRole('button', { name: 'Change password' }).click()
      await expect(page.locator('#notifications > li')).toHaveText('Your password is changed')
    })
  })
}

test(
  'Back to an edit form brings what was typed, but never undoes a change made meanwhile',
  { tag: '@engine' },
  async ({ page, context, sample, browserName }) => {
    await page.goto(`${sample.url}/user/signup`)
    await page.getByLabel('E-mail').fill('ada@example.com')
    await page.getByLabel('Password').fill('correct horse')
    await page.getByRole('button', { name: 'Create account' }).click()
    await page.waitForURL(/invoice$/)
    const edit = `${sample.url}/invoice/5/edit`
    async function leaveAndReturn(meanwhile) {
      await page.getByRole('link', { name: 'Cancel' }).click()
      await page.waitForURL(/invoice\/5$/)
      await meanwhile?.()
      await page.goBack()
      await page.waitForURL(edit)
    }
    await page.goto(edit)
    await page.getByLabel('Number').fill('Typed')
    await leaveAndReturn()
    // Firefox restores nothing into a page that may not be stored.
    if (browserName === 'chromium') await expect(page.getByLabel('Number')).toHaveValue('Typed')

    await leaveAndReturn(async () => {
      const other = await context.newPage()
      await other.goto(edit)
      await other.getByLabel('Status').selectOption('Paid')
      await other.getByLabel('Due').fill('2027-03-01')
      await other.getByRole('button', { name: 'Save' }).click()
      await other.waitForURL(/invoice\/5$/)
      await other.close()
    })
    await page.getByLabel('Number').fill('INV-9')
    await page.getByRole('button', { name: 'Save' }).click()
    await expect(page.locator('dd')).toContainText(['INV-9', 'Mar 1, 2027', 'Paid'])
  },
)
