import { expect, settle } from '../support/test.ts'
import { FRAMEWORKS, test, typeInto } from './servers.ts'

const LAMP = ['Lamp', 1234.5, null, '', '']
const DESK = ['Desk', 5, null, '', '']

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click()

async function logIn(scope, Password = 'correct horse') {
  await typeInto(scope, { Username: 'ada', Password })
  await press(scope, 'Log in')
}

for (const name of FRAMEWORKS) {
  test.describe(`a modal over ${name}`, () => {
    let backend

    test.beforeEach(async ({ page, backendOf }) => {
      backend = await backendOf(name)
      backend.store(LAMP, DESK)
      await page.goto(`${backend.origin}/products`)
    })

    test('shows a refused form with its input, and then the success once', async ({ page }) => {
      await page.evaluate(() =>
        addEventListener('graft:modal-success', () => (document.title = 'Success')),
      )
      await page.getByRole('link', { name: 'Edit' }).click()
      for (const Price of ['2000', '3000']) {
        await typeInto(page, { Name: 'Desk', Price })
        await press(page, 'Save')
        await expect(page.locator('dialog [data-graft-default*="' + Price + '"]')).toHaveCount(1)
        await expect(page.locator('dialog .errorlist li')).toContainText('already')
        await expect(page.getByLabel('Name')).toHaveValue('Desk')
      }
      expect([await page.title(), backend.stored()]).toEqual(['Shop', [LAMP, DESK]])

      await typeInto(page, { Name: 'Light' })
      await press(page, 'Save')
      await expect(page.locator('#notifications > .new')).toHaveText(['Light was saved'])
      await expect(page.locator('dialog')).toHaveCount(0)
      expect(backend.stored()).toEqual([['Light', 3000, null, '', ''], DESK])
      await page.reload()
      await settle(page)
      await expect(page.locator('#notifications > *')).toHaveCount(0)
    })

    // Without any cookie, each refuses the token before it asks who is there.
    for (const [ending, cookies] of [
      ['its session', { name: /session/i }],
      ['all its cookies', {}],
    ]) {
      test(`keeps a form that has lost ${ending}, and saves it after a login`, async ({
        page,
        context,
        expectFailedRequest,
      }) => {
        expectFailedRequest()
        await page.goto(`${backend.origin}/login`)
        await logIn(page)
        await page.getByRole('link', { name: 'Manage' }).click()
        await typeInto(page, { Name: 'Kept' })
        await context.clearCookies(cookies)
        await press(page, 'Save')
        const login = page.getByRole('dialog', { name: 'Log in' })
        await logIn(login, 'wrong')
        await expect(login).toContainText('Please enter a correct username')
        await logIn(login)
        await expect(page.getByText('You are logged in.')).toBeVisible()
        await expect(page.locator('dialog')).toHaveCount(1)
        await expect(page.getByLabel('Name')).toHaveValue('Kept')
        expect(backend.stored()).toEqual([LAMP, DESK])
        await press(page, 'Save')
        await expect(page.locator('#notifications > *')).toHaveText(['Kept was saved'])
        expect(backend.stored()).toEqual([LAMP.with(0, 'Kept'), DESK])
      })
    }

    test('renews the token of a public form that has expired', async ({
      page,
      context,
      expectFailedRequest,
    }) => {
      expectFailedRequest()
      await page.getByRole('link', { name: 'Edit' }).click()
      await typeInto(page, { Name: 'Kept' })
      await context.clearCookies()
      await press(page, 'Save')
      await expect(page.getByRole('alert')).toContainText('What you typed is still here')
      await press(page, 'Save')
      await expect(page.locator('#notifications > *')).toHaveText(['Kept was saved'])
    })
  })
}

test('Django’s sign-up goes on to the login page', async ({ page, backendOf }) => {
  const { origin } = await backendOf('Django')
  await page.goto(`${origin}/products`)
  await page.getByRole('link', { name: 'Sign up' }).click()
  await typeInto(page, {
    Username: 'bob',
    Password: 'tr0ub4dor',
    'Password confirmation': 'tr0ub4dor',
  })
  await press(page, 'Save')
  await expect(page).toHaveURL(`${origin}/login`)
})
