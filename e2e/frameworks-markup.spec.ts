// The markup behaviours, in a DOM that a framework owns.
import { compile } from 'svelte/compiler'
import { entriesOf, reactApp, setState, stateOf, test, vueApp } from './support/packed.ts'
import {
  APP_SCRIPT,
  bundle,
  hostPage,
  recipesFor,
  serveLibraries,
  TRANSFORM_RECIPES,
} from './support/recipes.ts'
import { CLASSIC_SCRIPT } from './support/site.ts'
import { expect, expectAccessible, logOf, settle } from './support/test.ts'

const IN_EFFECT = 'useEffect(() => register(), [])'
const ON_MOUNT = 'onMounted(() => register())'
const ITEMS = ['a', 'b', 'c', 'd', 'e', 'f']
const CITIES =
  '<option value="">None</option><option value="be">Bern</option><option value="os">Oslo</option>'
const FIELDS = (first) =>
  `<form><input aria-label="Price" name="price" data-transform="money" ${first}="1234.5" /><input aria-label="Next" name="next" /></form>`
const [NEXT, NUXT] = recipesFor('After hydration', 'docs/reference/register.md')

async function runSvelte({ page, site, folder }, source) {
  const files = {
    'app.js':
      "import { mount } from 'svelte'\nimport App from './App.js'\nmount(App, { target: $('#app') })",
    'App.js': compile(source, { runes: true }).js.code,
  }
  site.route('/app.js', await bundle(files, { folder }))
  site.route('/', hostPage('<div id="app"></div>', APP_SCRIPT))
  await page.goto(site.origin)
}

const OWNED = { items: ITEMS, div: false, dialog: false }
const OWNERS = {
  React: ({ run }) =>
    run(
      reactApp(
        OWNED,
        `<button>Behind</button>
      <ol id="notifications">{state.items.map((item) => <li key={item}>{item} <b onClick={() => set({ clicked: item })}>!</b></li>)}</ol>
      {state.div && <div id="modal"><h2>In a div</h2><input aria-label="Name" /></div>}
      {!state.div && <dialog id="modal" data-keep>{state.dialog && <h2>In a dialog</h2>}</dialog>}`,
        IN_EFFECT,
      ),
    ),
  Vue: ({ run }) =>
    run(
      vueApp(
        OWNED,
        `<button>Behind</button>
      <ol id="notifications"><li v-for="item in state.items" :key="item">{{ item }} <b @click="state.clicked = item">!</b></li></ol>
      <div v-if="state.div" id="modal"><h2>In a div</h2><input aria-label="Name" /></div>
      <dialog v-else id="modal" data-keep><h2 v-if="state.dialog">In a dialog</h2></dialog>`,
        ON_MOUNT,
      ),
    ),
  Svelte: (fixtures) =>
    runSvelte(
      fixtures,
      `<script>
        import { register } from 'graftkit'
        const model = $state(${JSON.stringify(OWNED)})
        globalThis.set = (changes) => void Object.assign(model, changes)
        $effect(() => register())
      </script>
      <button>Behind</button>
      <ol id="notifications">{#each model.items as item (item)}<li>{item} <b onclick={() => (model.clicked = item)}>!</b></li>{/each}</ol>
      {#if model.div}<div id="modal"><h2>In a div</h2><input aria-label="Name" /></div>
      {:else}<dialog id="modal" data-keep>{#if model.dialog}<h2>In a dialog</h2>{/if}</dialog>{/if}
      <output>{JSON.stringify(model)}</output>`,
    ),
}

for (const [name, start] of Object.entries(OWNERS)) {
  test(`${name} keeps its list and its modals`, async ({ page, site, folder, run }) => {
    await start({ page, site, folder, run })
    const items = page.locator('#notifications > li')
    await expect(items.filter({ visible: true })).toHaveCount(5)
    await expect(items).toHaveCount(6)
    await setState(page, { items: ITEMS.slice(1) })
    await expect(items.filter({ visible: true })).toHaveCount(5)
    await setState(page, { items: [] })
    await expect(items).toHaveCount(0)

    for (let round = 0; round < 2; round++) {
      await setState(page, { dialog: true })
      await expect(page.getByRole('dialog', { name: 'In a dialog' })).toBeVisible()
      await page.keyboard.press('Escape')
      await expect(page.locator('#modal > h2')).toBeAttached()
      await expect(page.locator('#modal')).toBeHidden()
      await setState(page, { dialog: false })
      await expect(page.locator('h2')).toHaveCount(0)
    }

    const leftovers = page.locator('[inert], [data-graft-scroll-lock], .graft-notifications-tray')
    const ways = [() => page.keyboard.press('Escape'), () => page.mouse.click(20, 15), undefined]
    for (const dismiss of ways) {
      await page.getByText('Behind').focus()
      await setState(page, { div: true })
      await expect(page.getByRole('dialog', { name: 'In a div' })).toBeVisible()
      await expect(page.locator('#app > #modal input')).toBeFocused()
      await expect(page.getByText('Behind')).toHaveAttribute('inert')
      if (dismiss) {
        await dismiss()
        await expect(page.locator('#app > #modal')).toBeHidden()
      } else {
        await setState(page, { items: ['g'] })
        await page.locator('#modal li b').click()
        await expect.poll(() => stateOf(page)).toMatchObject({ clicked: 'g' })
        await expect(page.locator('#app > ol > li')).toHaveClass('read')
      }
      await setState(page, { div: false })
      await expect(leftovers).toHaveCount(0)
      await expect(page.getByText('Behind')).toBeFocused()
    }
  })
}

test('a modal that stays in its place looks and reads like any other', async ({ page, open }) => {
  const boxOf = async (attribute) => {
    await open(
      `<main ${attribute}><h1>Page</h1><div id="modal"><h2>Edit</h2><input aria-label="Name"></div></main>`,
    )
    await settle(page)
    return page.getByRole('dialog', { name: 'Edit' }).boundingBox()
  }
  const wrapped = await boxOf('')
  expect(await boxOf('data-graft-owned')).toEqual(wrapped)
  await expect(page.locator('dialog')).toHaveCount(0)
  await expectAccessible(page)
})

for (const [name, source] of Object.entries({
  React: `${NEXT.replace('export default ', '')}\nexport default () => <>${FIELDS('defaultValue')}<Graft /></>`,
  Vue: `${NUXT}<template><div>${FIELDS('value')}<div id="modal"></div></div></template>`,
})) {
  test(`register() after ${name}’s hydration`, async ({ page, run, warnings }) => {
    await run(source, { fromServer: true })
    await page.evaluate(() => hydrate())
    await expect(page.getByLabel('Price')).toHaveValue('1,234.50')
    await page.getByLabel('Next').fill('Kept')
    expect([await entriesOf(page), warnings]).toEqual([{ price: '1234.5', next: 'Kept' }, []])
    await expect(page.locator('dialog')).toHaveCount(0)
  })
}

for (const [name, value, second] of [
  [
    'controlled',
    'value={state.text} onChange={({ target }) => set({ text: target.value })}',
    'Cy,6',
  ],
  ['uncontrolled', 'defaultValue="Alice"', 'Alice,1'],
]) {
  test(`a text and its id agree after a form action resets a ${name} input`, async ({
    page,
    run,
  }) => {
    await run(
      reactApp(
        { text: 'Alice' },
        `<form action={async (data) => void log.push([...data.values()].join())}>
      <input name="owner" data-autocomplete="/users" data-submit-as="id" data-value="1" ${value} /><button>Save</button></form>`,
        IN_EFFECT,
      ),
    )
    await page.getByRole('combobox').fill('C')
    await page.getByRole('option').click()
    for (let round = 0; round < 2; round++) {
      await page.getByText('Save').click()
      await settle(page)
    }
    expect(await logOf(page)).toEqual(['Cy,6', second])
  })
}

for (const [name, source] of Object.entries({
  React: reactApp(
    { city: 'os' },
    `<select data-autocomplete value={state.city} onChange={({ target }) => set({ city: target.value })}>${CITIES}</select>`,
    IN_EFFECT,
  ),
  Vue: vueApp(
    { city: 'os' },
    `<select data-autocomplete v-model="state.city">${CITIES}</select>`,
    ON_MOUNT,
  ),
})) {
  test(`a render in ${name} leaves a select’s search alone`, async ({ page, run }) => {
    await run(source)
    const input = page.getByRole('combobox')
    for (const tick of ['B', 'bern']) {
      await input.fill(tick)
      await page.locator('li[role=option]').waitFor()
      await setState(page, { tick })
      await expect.poll(() => stateOf(page)).toEqual({ city: 'os', tick })
      await expect(input).toHaveValue(tick)
    }
    await page.locator('li[role=option]').click()
    await expect.poll(() => stateOf(page)).toMatchObject({ city: 'be' })
    await setState(page, { city: 'os' })
    await expect(input).toHaveValue('Oslo')
  })
}

test('leaving a searchable select is a blur for react-hook-form, and entering it is none', async ({
  page,
  run,
}) => {
  await run(
    reactApp(
      {},
      `<label htmlFor="city">City</label><select id="city" data-autocomplete {...form.register('city', { required: true })}>${CITIES}</select>
    <button>Next</button><p>{form.formState.errors.city ? 'Missing' : 'Fine'}</p>`,
      `const form = useForm({ mode: 'onBlur' }); ${IN_EFFECT}`,
    ),
  )
  await page.getByText('City').click()
  await expect(page.getByRole('combobox')).toBeFocused()
  await settle(page)
  await expect(page.locator('#app > p')).toHaveText('Fine')
  await page.keyboard.press('Tab')
  await expect(page.locator('#app > p')).toHaveText('Missing')
})

test('v-model.number gets one warning, when it misreads', async ({ page, run, warnings }) => {
  await run(
    vueApp(
      { price: '' },
      '<input data-transform="money" v-model.number="state.price" />',
      ON_MOUNT,
    ),
  )
  await page.getByRole('textbox').pressSequentially('123')
  expect(warnings).toEqual([])
  await page.keyboard.type('45')
  await expect
    .poll(() => warnings)
    .toEqual([expect.stringMatching(/read "1,234" as 1\. Use Field/)])
})

const RECIPES = {
  Svelte: (fixtures, recipe) => runSvelte(fixtures, recipe),
  async Lit({ page, site, folder }, recipe) {
    site.route('/app.js', await bundle({ 'app.js': recipe }, { folder }))
    site.route('/', hostPage('<price-box price="1234.5"></price-box>', APP_SCRIPT))
    await page.goto(site.origin)
  },
  async Alpine({ page, site }, recipe) {
    const alpine = serveLibraries(site, 'alpinejs/dist/cdn.js').replace('<script', '<script defer')
    site.route('/', hostPage(recipe, CLASSIC_SCRIPT + alpine))
    await page.goto(site.origin)
  },
}

test('the recipe for Lit binds a typed field in a shadow root', async ({ page, site, folder }) => {
  await RECIPES.Lit({ page, site, folder }, recipesFor('Lit')[0])
  const price = page.getByLabel('Price')
  await expect(price).toHaveValue('1,234.50')
  await price.selectText()
  await page.keyboard.type('12345.6')
  await expect(page.locator('output')).toHaveText('12345.60')
  await expect(price).toHaveValue('12,345.6')
  await page.getByText('Five').click()
  await expect(price).toHaveValue('5.00')
})

for (const [name, start] of Object.entries(RECIPES)) {
  test(`the recipe for ${name} binds the amount`, async ({ page, site, folder }) => {
    await start({ page, site, folder }, recipesFor(name, TRANSFORM_RECIPES)[0])
    const price = page.getByLabel('Price')
    await expect(price).toHaveValue('1,234.50')
    await price.selectText()
    await page.keyboard.type('12345.6')
    await expect(page.locator('output')).toHaveText('12345.6')
    await page.keyboard.type('78')
    await expect(page.locator('output')).toHaveText('')
    await expect(price).toHaveValue('12,345.678')
    await page.getByText('Five').click()
    await expect(price).toHaveValue('5.00')
  })
}
