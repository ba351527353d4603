import { execFileSync } from 'node:child_process'
import { APP_SCRIPT, bundle, hostPage, recipesFor } from './support/recipes.ts'
import { summaryOf, USERS } from './support/summary.ts'
import { expect, test } from './support/test.ts'

const FRAMEWORKS = {
  React: {
    file: 'Order.jsx',
    client: `import { createElement, StrictMode } from 'react'
      import { createRoot } from 'react-dom/client'
      const root = createRoot(document.querySelector('#app'))
      root.render(createElement(StrictMode, null, createElement(Order)))
      window.unmount = () => root.unmount()`,
    server: `import { createElement } from 'react'
      import { renderToString } from 'react-dom/server.browser'
      console.log(renderToString(createElement(Order)))
      process.exit()`,
  },
  Vue: {
    file: 'Order.vue',
    client: `import { createApp } from 'vue'
      const app = createApp(Order)
      app.mount('#app')
      window.unmount = () => app.unmount()`,
    server: `import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      console.log(await renderToString(createSSRApp(Order)))`,
  },
}

for (const [name, { file, client, server }] of Object.entries(FRAMEWORKS)) {
  const bundleWith = (entry, options) =>
    bundle(
      { 'app.js': `import Order from './${file}'\n${entry}`, [file]: recipesFor(name)[0] },
      options,
    )

  test.describe(name, () => {
    async function mount({ page, site }) {
      site.route('/app.js', await bundleWith(client))
      site.route('/users', summaryOf(USERS))
      site.route('/', hostPage('<div id="app"></div>', APP_SCRIPT))
      await page.goto(site.origin)
    }

    test(
      'state, screen and submitted value agree, the caret stays, and unmounting leaves nothing',
      { tag: '@engine' },
      async ({ page, site }) => {
        await mount({ page, site })
        async function expectOrder(order, machine) {
          await expect(page.locator('output')).toHaveText(JSON.stringify(order))
          expect(await page.evaluate(() => [...new FormData($('form'))].sort())).toEqual(
            Object.entries({ ...order, ...machine }).sort(),
          )
        }
        await expectOrder(
          { price: '1,234.50', owner: '', note: '' },
          { cents: '123450', owner_id: '' },
        )
        await page.getByLabel('Price').press('Home')
        await page.keyboard.press('ArrowRight')
        await page.keyboard.type('789')
        await page.keyboard.press('Backspace')
        await expectOrder(
          { price: '178,234.50', owner: '', note: '' },
          { cents: '17823450', owner_id: '' },
        )
        await page.keyboard.press('ControlOrMeta+z')
        await expectOrder(
          { price: '1,789,234.50', owner: '', note: '' },
          { cents: '178923450', owner_id: '' },
        )

        await page.getByLabel('Price').fill('12,5')
        await page.getByRole('combobox').fill('An')
        await page.getByRole('option').last().click()
        await page.getByLabel('Note').pressSequentially('ad')
        await page.keyboard.press('ArrowLeft')
        await page.keyboard.type('b\nc')
        await expectOrder(
          { price: '12.50', owner: 'Ann', note: 'ab\ncd' },
          { cents: '1250', owner_id: '5' },
        )

        await page.getByLabel('Price').fill('x')
        await page.getByRole('combobox').click()
        await expect(page.getByRole('listbox')).toBeVisible()
        await page.evaluate(() => unmount())
        await expect(page.locator('body *:not(.graft-announcer)')).toHaveCount(1)
      },
    )

    if (name === 'React') {
      test('its modal opens and closes with the state', async ({ page, site }) => {
        await mount({ page, site })
        for (let round = 0; round < 2; round++) {
          await page.getByText('Help').click()
          await expect(page.getByRole('dialog', { name: 'Prices include tax' })).toBeVisible()
          await page.keyboard.press('Escape')
          await expect(page.getByText('Help')).toBeFocused()
        }
        await page.getByText('Help').click()
        await page.evaluate(() => unmount())
        await expect(page.locator('dialog, [data-graft-scroll-lock]')).toHaveCount(0)
      })
    }

    test('it renders on a server', async () => {
      const input = await bundleWith(
        `import 'graftkit/register'\nimport 'graftkit/phone-intl'\n${server}`,
        { ssr: true },
      )
      expect(execFileSync('node', ['--input-type=module'], { input, encoding: 'utf8' })).toContain(
        'value="1,234.50"',
      )
    })
  })
}

test('SortableJS: dragging a row with a half-edited field loses nothing', async ({
  page,
  site,
}) => {
  const row = (name) =>
    `<p><b class="handle">${name}</b> <input name="${name}" aria-label="${name}" data-transform="phone" data-submit-as="e164[]"></p>`
  // Sortable's own pointer handling, which also copies the row: a native drag cannot be driven in every engine.
  site.route(
    '/app.js',
    await bundle({
      'app.js': `${recipesFor('SortableJS')[0].replace('{ handle', '{ forceFallback: true, handle')}`,
    }),
  )
  site.route('/', hostPage(`<form id="rows">${row('a')}${row('b')}</form>`, APP_SCRIPT))
  await page.goto(site.origin)
  await page.getByLabel('a').pressSequentially('212555')
  await page.getByText('a', { exact: true }).hover()
  await page.mouse.down()
  const { x, y, height } = await page.getByLabel('b').boundingBox()
  // Sortable starts the drag on a timer, and takes no notice of the pointer's place until then.
  await page.mouse.move(x - 8, y - 15, { steps: 3 })
  await page.locator('.sortable-fallback').waitFor({ state: 'attached' })
  await page.mouse.move(x - 8, y + height - 2, { steps: 3 })
  await expect(page.locator('p:not(.sortable-fallback) > b')).toHaveText(['b', 'a'])
  await page.mouse.up()
  await expect(page.getByLabel('a')).toHaveValue('(212) 555')
  await page.getByLabel('a').press('ControlOrMeta+z')
  await page.keyboard.type('50123')
  expect(await page.evaluate(() => [...new FormData($('form')).values()])).toEqual([
    '',
    '',
    '(212) 555-0123',
    '+12125550123',
  ])
  await expect(page.locator('.graft-field-problem')).toHaveCount(0)
})
