// A language that the engine lacks is not American.
import { cldrLocales } from '../scripts/locale-table.js'
import * as formats from '../src/formats/index.ts'
import { AUTO_SCRIPT, CLASSIC_SCRIPT, held } from './support/site.ts'
import { expect, test } from './support/test.ts'
import { formOf, retype, stateOf, typed } from './support/typed.ts'

/** It runs here and in the page. Each locale gives what it writes, and what it makes of ambiguous texts. */
function sample(locales, kit = Graft) {
  const dates = ['4.3.2027', '13/4/2027', '2027/3/4', '15/06/1448']
  const numbers = ['1.500', '1,500', '1 500', '1.234,5']
  return locales.map((locale) =>
    [
      locale,
      kit.writeDate('2027-03-04', { locale }),
      ...[1500, 1_234_567.5].map((number) =>
        kit
          .writeDecimal(number, { locale })
          .replace(/\s/g, ' ')
          // Engines differ in their CLDR, whose Swiss French has gone from spaces to apostrophes.
          .replace(/[’']/g, locale === 'fr-CH' ? ' ' : "'"),
      ),
      ...dates.map((text) => kit.readDate(text, { locale }).value),
      ...numbers.map((text) => kit.readDecimal(text, { locale }).value),
      kit.readCents('1.500', { locale, currency: 'EUR' }).value,
      kit.readTime('9:30 pm', { locale }).value,
    ].join(' | '),
  )
}

test('every locale of CLDR reads and writes as it does in Node', async ({ page, open }) => {
  await open('')
  const locales = cldrLocales()
  const inNode = sample(locales, formats)
  const inBrowser = await page.evaluate(sample, locales)
  expect(locales.length).toBeGreaterThan(700)
  expect(inBrowser.filter((row) => !inNode.includes(row))).toEqual([])
})

for (const [name, head] of [
  ['graft.js', CLASSIC_SCRIPT],
  ['graft-auto.js', AUTO_SCRIPT],
]) {
  test(`under ${name}, an Icelandic page shows and posts Icelandic`, async ({ page, open }) => {
    const old = '<input id="old" name="old" aria-label="Old" data-transform="money" value="1500">'
    await open(formOf(typed('date') + old), { root: 'lang="is"', head })
    await expect(page.locator('#old')).toHaveValue('1.500,00')
    await expect(page.locator('#field')).toHaveAttribute('placeholder', /^DD\.MM\.\p{L}{4}$/u)
    await retype(page.locator('#field'), '4.3.2027')
    await retype(page.locator('#old'), '2.500')
    expect(await page.evaluate(() => [...new FormData($('form')).values()])).toEqual([
      '2027-03-04',
      '2500.00',
    ])
  })
}

test('on demand, the table comes only for such a language, and a text keeps its meaning meanwhile', async ({
  page,
  site,
  open,
}) => {
  const table = held(undefined)
  site.route('/dist/auto/locale-table.js', table)
  await open(formOf(typed('decimal', 'value="1"')), { root: 'lang="de-AT"', head: AUTO_SCRIPT })
  await expect(page.locator('#field')).toHaveAttribute('inputmode', 'decimal')
  await retype(page.locator('#field'), '48,137')
  expect(site.parts()).not.toContain('locale-table.js')
  const valueAtOnce = await page.evaluate(() => {
    document.documentElement.lang = 'cy'
    return $('#field').value
  })
  expect(valueAtOnce).toBe('48.137')
  await page.evaluate(() => void (document.documentElement.lang = 'is'))
  expect(await stateOf(page)).toMatchObject({ sent: '48.137' })
  table.release()
  await expect.poll(() => stateOf(page)).toMatchObject({ text: '48,137', sent: '48.137' })
})

test('with the add-on, a typed phone takes its country from the language', async ({
  page,
  open,
}) => {
  const head = `${CLASSIC_SCRIPT}<script src="/dist/graft-phone-intl.js"></script>`
  await open(formOf(typed('phone')), { root: 'lang="en-IN"', head })
  await retype(page.locator('#field'), '98765 43210')
  expect(await stateOf(page)).toMatchObject({ sent: '+919876543210', isFlagged: false })
  await page.evaluate(() => void (document.documentElement.lang = 'en-US'))
  expect(await stateOf(page)).toMatchObject({ text: '+91 98765 43210', sent: '+919876543210' })
})

test('without it, the field asks for the country code', async ({ page, open }) => {
  await open(formOf(typed('phone')), { root: 'lang="en-IN"' })
  await retype(page.locator('#field'), '98765 43210')
  await page.keyboard.press('Enter')
  await expect(page.locator('#field')).toHaveAccessibleDescription(
    'Start this phone number with + and its country code.',
  )
})
