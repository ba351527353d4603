import { expect } from '../support/test.ts'
import { startBackend, test, typeInto } from './servers.ts'

const LAMP = ['Lamp', 1234.5, 48.137, '+12125551234', '123456']

/** The widgets are those that Django chooses, so the amounts are of `type="number"`. */
const DEFAULT_WIDGETS = `
from django import forms
from .models import Product

class ProductForm(forms.ModelForm):
    class Meta:
        model = Product
        fields = ['name', 'price', 'weight', 'phone', 'code']

    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        self.fields['price'].widget.attrs['data-graft-type'] = 'money'
        self.fields['weight'].widget.attrs['data-graft-type'] = 'decimal'
        self.fields['phone'].widget.attrs['data-graft-type'] = 'phone'
`

const shownTexts = (page) =>
  page
    .locator('[data-graft-type]')
    .evaluateAll((fields) =>
      fields.map((field) => Reflect.get(HTMLInputElement.prototype, 'value', field)),
    )

async function save(page) {
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByRole('heading', { name: 'Products', exact: true })).toBeVisible()
}

test.describe('Django’s default widgets, in German', () => {
  test.describe.configure({ mode: 'serial' })
  test.use({ locale: 'de-DE' })
  let backend

  test.beforeAll(async () => {
    backend = await startBackend('Django', { editRecipe: () => DEFAULT_WIDGETS })
  })
  test.afterAll(() => backend.stop())
  test.beforeEach(async ({ page }) => {
    backend.store(LAMP)
    await page.goto(`${backend.origin}/products/1/edit`)
  })

  test('show the page’s notation, and keep what nobody touched', async ({ page }) => {
    expect(await shownTexts(page)).toEqual(['1.234,50', '48,137', '+1 (212) 555-1234'])
    await save(page)
    expect(backend.stored()).toEqual([LAMP])
  })

  test('store what was typed', async ({ page }) => {
    await typeInto(page, { Price: '98.765,4', Weight: '1,125', Phone: '+12125550199' })
    await save(page)
    expect(backend.stored()).toEqual([['Lamp', 98765.4, 1.125, '+12125550199', '123456']])
  })

  test.describe('with script off', () => {
    test.use({ javaScriptEnabled: false })

    test('are native inputs, which post plain values', async ({ page }) => {
      await expect(page.getByLabel('Price')).toHaveAttribute('type', 'number')
      await page.getByLabel('Price').fill('98765.4')
      await save(page)
      expect(backend.stored()).toEqual([LAMP.with(1, 98765.4)])
    })
  })
})
