import { findFullBrowser } from '../../scripts/browser.js'
import { expect, test } from '../support/test.ts'

test.use({ launchOptions: { executablePath: findFullBrowser() } })

const ADDRESS = {
  NAME_FULL: 'Ada Example',
  ADDRESS_HOME_STREET_ADDRESS: '1 Main St',
  ADDRESS_HOME_CITY: 'New York',
  ADDRESS_HOME_COUNTRY: 'US',
  PHONE_HOME_WHOLE_NUMBER: '+12125550123',
}

for (const [clue, field] of Object.entries({
  'its autocomplete': '<input name="x" autocomplete="tel" KIT>',
  'its label': '<label>Phone <input name="x" KIT></label>',
  'its id': '<input id="id_phone" name="x" KIT>',
  'its name alone': '<input name="phone" KIT>',
})) {
  test(`Chromium fills a phone that it knows by ${clue}`, async ({ page, open }) => {
    await open(`<form><input name="name" autocomplete="name"><input name="street" autocomplete="street-address">
      <input name="city" autocomplete="address-level2">${field.replace('KIT', 'data-transform="phone" data-submit="value"')}</form>`)
    const session = await page.context().newCDPSession(page)
    const { result } = await session.send('Runtime.evaluate', { expression: "$('input')" })
    const { node } = await session.send('DOM.describeNode', { objectId: result.objectId })
    const fields = Object.entries(ADDRESS).map(([name, value]) => ({ name, value }))
    await page.locator('input').first().click()
    // Chromium ignores the command until it has parsed the form, and no event says when that is.
    await expect(async () => {
      await session.send('Autofill.trigger', { fieldId: node.backendNodeId, address: { fields } })
      await expect(page.locator('input').first()).toHaveValue('Ada Example', { timeout: 1000 })
    }).toPass({ timeout: 20_000 })
    await expect(page.locator('[data-transform]')).toHaveValue('(212) 555-0123', { timeout: 3000 })
    expect(await page.evaluate(() => [...new FormData($('form')).values()].slice(3))).toEqual([
      '+12125550123',
    ])
  })
}

for (const [kit, value] of [
  ['data-mask="99/99" data-submit="value"', '0331'],
  ['data-transform="expiry"', '2031-03'],
]) {
  test(`Chromium fills a card, and its expiry into ${kit}`, async ({ page, open }) => {
    await open(`<form><input name="holder" autocomplete="cc-name"><input name="number" autocomplete="cc-number" data-transform="card">
      <input name="expiry" autocomplete="cc-exp" ${kit}></form>`)
    const session = await page.context().newCDPSession(page)
    const { result } = await session.send('Runtime.evaluate', { expression: "$('input')" })
    const { node } = await session.send('DOM.describeNode', { objectId: result.objectId })
    const card = {
      name: 'Ada Example',
      number: '4242424242424242',
      expiryMonth: '03',
      expiryYear: '2031',
      cvc: '123',
    }
    await page.locator('input').first().click()
    // As above, the command can come before Chromium has parsed the form.
    await expect(async () => {
      await session.send('Autofill.trigger', { fieldId: node.backendNodeId, card })
      await expect(page.locator('[autocomplete=cc-exp]')).toHaveValue('03/31', { timeout: 1000 })
    }).toPass({ timeout: 20_000 })
    expect(
      await page.evaluate(() => [$('form').checkValidity(), ...new FormData($('form')).values()]),
    ).toEqual([true, card.name, card.number, value])
  })
}

test('Chromium fills typed fields, which scripts and the form read as plain values', async ({
  page,
  open,
}) => {
  await open(`<form><input name="holder" autocomplete="cc-name"><input name="number" autocomplete="cc-number" data-graft-type="card">
    <input name="expiry" autocomplete="cc-exp" data-graft-type="expiry"></form>
    <form><input name="name" autocomplete="name"><input name="street" autocomplete="street-address">
    <input name="city" autocomplete="address-level2"><input name="phone" data-graft-type="phone"></form>`)
  await page.evaluate(() => {
    window.heard = {}
    addEventListener('change', ({ target }) => (heard[target.name] = target.value))
  })
  const session = await page.context().newCDPSession(page)
  const card = {
    name: 'Ada Example',
    number: '4242424242424242',
    expiryMonth: '03',
    expiryYear: '2031',
    cvc: '123',
  }
  const fields = Object.entries(ADDRESS).map(([name, value]) => ({ name, value }))
  for (const [name, data] of [
    ['holder', { card }],
    ['name', { address: { fields } }],
  ]) {
    const { result } = await session.send('Runtime.evaluate', { expression: `$('[name=${name}]')` })
    const { node } = await session.send('DOM.describeNode', { objectId: result.objectId })
    await page.locator(`[name=${name}]`).click()
    // As above, the command can come before Chromium has parsed the form.
    await expect(async () => {
      await session.send('Autofill.trigger', { fieldId: node.backendNodeId, ...data })
      await expect(page.locator(`[name=${name}]`)).toHaveValue('Ada Example', { timeout: 1000 })
    }).toPass({ timeout: 20_000 })
  }
  const states = () =>
    page
      .locator('[data-graft-type]')
      .evaluateAll((inputs) =>
        inputs.map((input) => [
          Reflect.get(HTMLInputElement.prototype, 'value', input),
          ...new Set([input.value, heard[input.name], new FormData(input.form).get(input.name)]),
        ]),
      )
  await expect.poll(states).toEqual([
    ['4242 4242 4242 4242', card.number],
    ['03/31', '2031-03'],
    ['(212) 555-0123', '+12125550123'],
  ])
})
