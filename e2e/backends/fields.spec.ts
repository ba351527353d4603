import { expect } from '../support/test.ts'
import { FRAMEWORKS, startBackend, test, typeInto } from './servers.ts'

const LAMP = ['Lamp', 1234.5, 1250, '+12125551234', '123456']
const DESK = ['Desk', 5, 1.125, 'ask at the desk', 'A-1']

const LANGUAGES = {
  'en-US': { shown: ['1,234.50', '1,250'], Price: '98765.4', Weight: '1.125', typed: '98,765.40' },
  'de-DE': { shown: ['1.234,50', '1.250'], Price: '98765,4', Weight: '1,125', typed: '98.765,40' },
}
const TYPED = ['Lamp', 98765.4, 1.125, '+12125550199', '654321']

const FORMS = FRAMEWORKS.flatMap((name) => [
  { name, isTyped: true, title: `${name} with typed fields` },
  { name, isTyped: false, title: `${name} with data-transform` },
])

const textsOf = (page) =>
  page
    .getByRole('textbox')
    .evaluateAll((fields) =>
      fields.map((field) => Reflect.get(HTMLInputElement.prototype, 'value', field)),
    )

async function save(page) {
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByRole('heading', { name: 'Products', exact: true })).toBeVisible()
}

for (const { name, isTyped, title } of FORMS) {
  for (const [locale, { shown, Price, Weight, typed }] of Object.entries(LANGUAGES)) {
    test.describe(`${title} in ${locale}`, () => {
      test.use({ locale })
      // A typed field on a German page does not take a number for an American one.
      const country = isTyped && locale === 'de-DE' ? '+1 ' : ''
      const Phone = `${country}2125550199`
      let backend

      test.beforeEach(async ({ page, backendOf }) => {
        backend = await backendOf(name, isTyped)
        backend.store(LAMP, DESK)
        await page.goto(`${backend.origin}/products/1/edit`)
      })

      test('stores what was typed', async ({ page }) => {
        await typeInto(page, { Price, Weight, Phone, Code: '654321' })
        await save(page)
        expect(backend.stored()).toEqual([TYPED, DESK])
      })

      test('stores emptied fields as empty', async ({ page }) => {
        await typeInto(page, { Price: '', Weight: '', Phone: '', Code: '' })
        await save(page)
        expect(backend.stored()).toEqual([['Lamp', null, null, '', ''], DESK])
      })

      test('keeps what nobody touched, even what breaks the rules', async ({ page }) => {
        expect(await textsOf(page)).toEqual([
          'Lamp',
          ...shown,
          `${country}(212) 555-1234`,
          '123-456',
        ])
        for (const [id, Name] of [
          [1, 'Light'],
          [2, 'Table'],
        ]) {
          await page.goto(`${backend.origin}/products/${id}/edit`)
          await typeInto(page, { Name })
          for (let stops = 5; stops--;) await page.keyboard.press('Tab')
          await save(page)
        }
        expect(backend.stored()).toEqual([LAMP.with(0, 'Light'), DESK.with(0, 'Table')])
      })

      test('shows a refused form’s values again, and then stores them', async ({ page }) => {
        await typeInto(page, { Name: 'Desk', Price, Weight, Phone, Code: '654321' })
        await page.getByRole('button', { name: 'Save' }).click()
        await expect(page.locator('.errorlist li')).toHaveCount(1)
        await page.waitForLoadState()
        expect(await textsOf(page)).toEqual([
          'Desk',
          typed,
          Weight,
          `${country}(212) 555-0199`,
          '654-321',
        ])
        expect(backend.stored()).toEqual([LAMP, DESK])
        await typeInto(page, { Name: 'Lamp' })
        await save(page)
        expect(backend.stored()).toEqual([TYPED, DESK])
      })

      test('with validation off, gets a text that cannot be read, and shows it again', async ({
        page,
      }) => {
        await page.locator('form').evaluate((form) => (form.noValidate = true))
        // `novalidate` alone does not let a flagged typed field through.
        if (isTyped)
          await page
            .getByRole('button', { name: 'Save' })
            .evaluate((button) => (button.formNoValidate = true))
        await typeInto(page, { Price: '1234k' })
        await page.getByRole('button', { name: 'Save' }).click()
        await expect(page.locator('.errorlist li')).toHaveCount(1)
        await expect(page.getByLabel('Price')).toHaveValue('1234k')
        expect(backend.stored()).toEqual([LAMP, DESK])
      })

      test.describe('with script off', () => {
        test.use({ javaScriptEnabled: false })

        test('is the stock form', async ({ page }) => {
          await expect(page.getByLabel('Code')).toHaveValue('123456')
          await save(page)
          expect(backend.stored()).toEqual([LAMP, DESK])
          await page.goto(`${backend.origin}/products/1/edit`)
          const texts = { Price: '98765.4', Weight: '1.125', Phone: '+12125550199', Code: '654321' }
          await typeInto(page, texts)
          await save(page)
          expect(backend.stored()).toEqual([TYPED, DESK])
        })
      })

      if (name !== 'Django') return

      test('stores a form set, with rows that a script adds', async ({ page }) => {
        await page.goto(`${backend.origin}/products/all`)
        const rows = page.locator('form fieldset')
        await typeInto(rows.nth(1), { Price })
        await page.evaluate(() => {
          function add(source, from, number) {
            const row = Object.assign(source.cloneNode(true), { hidden: false, id: '' })
            for (const element of row.querySelectorAll('input, label')) {
              for (const key of ['name', 'id', 'htmlFor'])
                element[key] &&= element[key].replace(`form-${from}-`, `form-${number}-`)
              element.value &&= ''
            }
            document.querySelector('form button').before(row)
            document.querySelector('#id_form-TOTAL_FORMS').value = number + 1
          }
          add(document.querySelector('#empty'), '__prefix__', 2)
          add(document.querySelector('fieldset'), 0, 3)
          // Django skips an extra row only if all of it comes back empty.
          add(document.querySelector('fieldset'), 0, 4)
        })
        await typeInto(rows.nth(2), { Name: 'Rug', Price, Code: '111222' })
        await typeInto(rows.nth(3), { Name: 'Vase', Weight: '2500', Phone })
        await save(page)
        expect(backend.stored()).toEqual([
          LAMP,
          DESK.with(1, 98765.4),
          ['Rug', 98765.4, null, '', '111222'],
          ['Vase', null, 2500, '+12125550199', ''],
        ])
      })
    })
  }
}

test.describe('Django with USE_THOUSAND_SEPARATOR, in German', () => {
  test.use({ locale: 'de-DE' })

  for (const [remedy, from, to, isTyped] of [
    ['a typed field', '', '', true],
    ['a field that is not localized', "localized_fields = ['weight']", ''],
    ['data-submit="text"', "'decimal', **VALUE", "'decimal', 'data-submit': 'text'"],
  ]) {
    test(`stores three decimals through ${remedy}`, async ({ page }) => {
      const backend = await startBackend('Django', {
        env: { USE_THOUSAND_SEPARATOR: '1' },
        isTyped,
        editRecipe: (code) => code.replace(from, to),
      })
      try {
        backend.store(LAMP)
        for (const [texts, weight] of [
          [{}, 1250],
          [{ Weight: '1,125' }, 1.125],
        ]) {
          await page.goto(`${backend.origin}/products/1/edit`)
          await typeInto(page, texts)
          await save(page)
          expect(backend.stored()).toEqual([LAMP.with(2, weight)])
        }
      } finally {
        await backend.stop()
      }
    })
  }
})

for (const { name, isTyped, title } of FORMS) {
  test(`${title} stores what was typed, with the on-demand script`, async ({ page }) => {
    const backend = await startBackend(name, { isTyped, isOnDemand: true })
    try {
      backend.store(LAMP, DESK)
      await page.goto(`${backend.origin}/products/1/edit`)
      await expect(page.locator('[data-graft-format]')).toHaveCount(4)
      const { Price, Weight } = LANGUAGES['en-US']
      await typeInto(page, { Price, Weight, Phone: '2125550199', Code: '654321' })
      await save(page)
      expect(backend.stored()).toEqual([TYPED, DESK])
    } finally {
      // The list that follows may still be fetching its parts.
      await page.goto('about:blank')
      await backend.stop()
    }
  })
}
