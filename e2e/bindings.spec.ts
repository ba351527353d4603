// graftkit/react and graftkit/vue, from a tarball, in the real frameworks.
import { execFileSync } from 'node:child_process'
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { projectRoot } from '../scripts/run.js'
import { entriesOf, reactApp, setState, stateOf, test, vueApp } from './support/packed.ts'
import { bundle, recipesFor } from './support/recipes.ts'
import { expect, logOf, settle } from './support/test.ts'

const CITIES =
  '<option value="">None</option><option value="be">Bern</option><option value="os">Oslo</option>'
const STATE = { price: 1234.5, owner: '2', label: 'Bob', city: 'os', note: 'Hi', currency: 'USD' }

const FRAMEWORKS = {
  React: {
    form: reactApp(
      STATE,
      `<form>
      <Field name="price" aria-label="Price" className="wide" ref={(element) => { globalThis.price = element }}
        transform={toMoney({ currency: state.currency })} value={state.price} onValueChange={(price) => set({ price })} />
      <Autocomplete submitAs="owner" aria-label="Owner" source="/users" debounce={0} label={state.label}
        value={state.owner} onValueChange={(owner) => set({ owner })} />
      <Autocomplete name="city" aria-label="City" value={state.city} onValueChange={(city) => set({ city })}>${CITIES}</Autocomplete>
      <Editable name="note" aria-label="Note" data-maxlength="5" value={state.note} onValueChange={(note) => set({ note })} />
      </form>`,
    ),
    uncontrolled: reactApp(
      {},
      `<form>
      <Field name="text" submitAs="cents" aria-label="Price" transform={toCents()} defaultValue={123450} onValueChange={(price) => set({ price })} />
      <Autocomplete submitAs="owner" aria-label="Owner" source="/users" defaultValue={2} />
      <Autocomplete name="city" aria-label="City" defaultValue="os">${CITIES}</Autocomplete>
      <Editable name="note" aria-label="Note" defaultValue="Hi" />
      </form>`,
    ),
    choosy: reactApp(
      { price: 5 },
      `<Field aria-label="Price" transform={toMoney()} value={state.price}
      onValueChange={(price) => price < 1000 && queue.push(price)} />`,
      'globalThis.queue ??= []',
    ),
    altering:
      reactApp(
        { price: 5, city: 'b', label: null, isOff: false },
        `<form>
      <Field aria-label="Price" transform={toMoney()} value={state.price} onValueChange={(price) => set({ price: Math.trunc(price) })} />
      <Autocomplete aria-label="City" value={state.city} onValueChange={(city) => set({ city })}><Options /></Autocomplete>
      <Autocomplete aria-label="Owner" source="/users" freeText label={state.label} onValueChange={(id, label) => set({ label })} />
      <Editable name="note" aria-label="Note" required disabled={state.isOff} /></form>`,
      ) +
      `
      function Options() {
        const [options, setOptions] = useState([])
        globalThis.setOptions = setOptions
        return options.map((one) => <option key={one}>{one}</option>)
      }`,
    modals: reactApp(
      { open: false },
      `<button onClick={() => set({ open: true })}>Open</button>
      <Modal open={state.open} className="wide" onClose={(reason) => set({ reason, open: !!state.stays })}>
        <h2>Edit</h2><input aria-label="First" /><input aria-label="Second" autoFocus /><form method="dialog"><button>Done</button></form>
      </Modal>
      {state.loose && <Modal defaultOpen><h2>Loose</h2></Modal>}`,
    ),
  },
  Vue: {
    form: vueApp(
      STATE,
      `<form>
      <Field name="price" aria-label="Price" class="wide" :ref="keep" :transform="toMoney({ currency: state.currency })" v-model="state.price" />
      <Autocomplete submit-as="owner" aria-label="Owner" source="/users" :debounce="0" :label="state.label" v-model="state.owner" />
      <Autocomplete name="city" aria-label="City" v-model="state.city">${CITIES}</Autocomplete>
      <Editable name="note" aria-label="Note" data-maxlength="5" v-model="state.note" />
      </form>`,
      'const keep = (element) => (globalThis.price = element)',
    ),
    uncontrolled: vueApp(
      {},
      `<form>
      <Field name="text" submit-as="cents" aria-label="Price" :transform="toCents()" :default-value="123450" @update:model-value="set({ price: $event })" />
      <Autocomplete submit-as="owner" aria-label="Owner" source="/users" :default-value="2" />
      <Autocomplete name="city" aria-label="City" default-value="os">${CITIES}</Autocomplete>
      <Editable name="note" aria-label="Note" default-value="Hi" />
      </form>`,
    ),
    choosy: vueApp(
      { price: 5 },
      `<Field aria-label="Price" :transform="toMoney()" :model-value="state.price"
      @update:model-value="$event < 1000 && queue.push($event)" />`,
      'const queue = (globalThis.queue = [])',
    ),
    altering: vueApp(
      { price: 5, city: 'b', label: null, isOff: false },
      `<form>
      <Field aria-label="Price" :transform="toMoney()" :model-value="state.price" @update:model-value="state.price = Math.trunc($event)" />
      <Autocomplete aria-label="City" v-model="state.city"><Options /></Autocomplete>
      <Autocomplete aria-label="Owner" source="/users" free-text v-model:label="state.label" />
      <Editable name="note" aria-label="Note" required :disabled="state.isOff" /></form>`,
      `const options = ref([])
      globalThis.setOptions = (given) => void (options.value = given)
      const Options = () => options.value.map((one) => h('option', { key: one }, one))`,
    ),
    modals: vueApp(
      { open: false },
      `<button @click="state.open = true">Open</button>
      <Modal :open="state.open" class="wide" @close="set({ reason: $event, open: !!state.stays })">
        <h2>Edit</h2><input aria-label="First" /><input aria-label="Second" autofocus /><form method="dialog"><button>Done</button></form>
      </Modal>
      <Modal v-if="state.loose" default-open><h2>Loose</h2></Modal>`,
    ),
  },
}

const box = (page, name) => page.locator(`[aria-label=${name}]:not(select,ul)`)
const expectState = (page, part) => expect.poll(() => stateOf(page)).toMatchObject(part)
const expectEntries = (page, part) => expect.poll(() => entriesOf(page)).toMatchObject(part)
const expectTexts = (page, texts) =>
  expect
    .poll(() =>
      page
        .locator('form [aria-label]:not(select,ul)')
        .evaluateAll((all) => all.map((one) => one.value ?? one.textContent)),
    )
    .toEqual(texts)

async function choose(page, name, text) {
  await box(page, name).fill(text)
  await page.locator('li[role=option]').last().click()
}

async function editAll(page) {
  await box(page, 'Price').fill('12,5')
  await choose(page, 'Owner', 'An')
  await choose(page, 'City', 'b')
  await box(page, 'Note').fill('Hey')
}

for (const [name, apps] of Object.entries(FRAMEWORKS)) {
  test.describe(name, () => {
    for (const fromServer of [false, true]) {
      test(`the manual’s example works${fromServer ? ' from a server' : ''}`, async ({
        page,
        run,
        warnings,
      }) => {
        await run(recipesFor(`${name}\n`, 'docs/guide/bundler.md')[0], { fromServer })
        if (fromServer) {
          await expectTexts(page, ['1234.5', 'Bob', 'Fragile'])
          await page.evaluate(() => hydrate())
        }
        await expectTexts(page, ['1,234.50', 'Bob', 'Fragile'])
        expect(await entriesOf(page)).toEqual({ price: '1234.5', owner: '2', note: 'Fragile' })
        await box(page, 'Price').fill('12,5')
        await choose(page, 'Owner', 'An')
        await box(page, 'Note').fill('')
        await expect(page.locator('output')).toHaveText('[12.5,"5",null]')
        expect(await entriesOf(page)).toEqual({ price: '12.50', owner: '5', note: '' })
        await page.getByText('Help').click()
        await expect(page.getByRole('dialog', { name: 'Prices include tax' })).toBeVisible()
        await page.keyboard.press('Escape')
        await expect(page.getByText('Help')).toBeFocused()
        expect(warnings).toEqual([])
      })
    }

    test('values go both ways, a reset keeps them, and unmounting leaves nothing', async ({
      page,
      run,
      warnings,
    }) => {
      await run(apps.form)
      await expectTexts(page, ['1,234.50', 'Bob', 'Oslo', 'Hi'])
      expect(await page.evaluate(() => price === $('input.wide'))).toBe(true)
      await editAll(page)
      await expectState(page, { price: 12.5, owner: '5', city: 'be', note: 'Hey' })
      await page.evaluate(() => $('form').reset())
      await settle(page)
      await expectTexts(page, ['12.50', 'Ann', 'Bern', 'Hey'])
      await expectEntries(page, { owner: '5', city: 'be', note: 'Hey' })

      // The label is still Bob's, and must not name the new id.
      await setState(page, { price: 48.13, owner: 1, city: 'os', note: 'a\nb' })
      await expectTexts(page, ['48.13', 'Alice', 'Oslo', 'ab'])
      await expectEntries(page, { price: '48.13', owner: '1', city: 'os', note: 'a\nb' })
      await setState(page, { owner: '99', label: 'Zoe' })
      await expect(box(page, 'Owner')).toHaveValue('Zoe')
      await setState(page, { price: null, owner: null, city: null, note: null })
      await expectTexts(page, ['', '', '', ''])
      expect(await entriesOf(page)).toEqual({ price: '', owner: '', city: '', note: '' })
      await page.evaluate(() => unmount())
      await expect(page.locator('body *:not(.graft-announcer)')).toHaveCount(1)
      expect(warnings).toEqual([])
    })

    test('a null from the model wipes no half-typed text', async ({ page, run }) => {
      await run(apps.form)
      const texts = { Price: '12.345', Owner: 'Bo x', City: 'Ber x', Note: 'Too long' }
      for (const [label, text] of Object.entries(texts)) {
        await box(page, label).fill('')
        await page.keyboard.type(text)
        await setState(page, { tick: label })
      }
      await page.keyboard.press('Tab')
      await expectState(page, { price: null, owner: null, city: null, note: null })
      await settle(page)
      await expectTexts(page, Object.values(texts))
      // This is the last text that was valid.
      await setState(page, { note: 'Too l' })
      await expect(box(page, 'Note')).toHaveText('Too l')
    })

    test('an inline transform keeps caret and history through renders, and follows its options', async ({
      page,
      run,
    }) => {
      await run(apps.form)
      await box(page, 'Price').press('Home')
      await page.evaluate(() => void (window.carrier = $('[name=price]')))
      await page.keyboard.press('ArrowRight')
      await page.keyboard.type('789')
      await expectState(page, { price: 1789234.5 })
      await page.keyboard.press('ControlOrMeta+z')
      await expectState(page, { price: 178234.5 })
      expect(
        await page.evaluate(() => [carrier.isConnected, price.value, price.selectionStart]),
      ).toEqual([true, '178,234.50', 3])
      await page.keyboard.press('Tab')
      await setState(page, { currency: 'KWD' })
      await expect(box(page, 'Price')).toHaveValue('178,234.500')
      await setState(page, { currency: 'JPY' })
      await expectState(page, { price: null })
      await setState(page, { currency: 'USD' })
      await box(page, 'Price').fill('1.5')
      await setState(page, { currency: 'JPY' })
      await expectState(page, { price: null })
      await setState(page, { currency: 'USD' })
      await expectState(page, { price: 1.5 })
    })

    test('without a model, the controls keep their values, and a reset goes back to the defaults', async ({
      page,
      run,
    }) => {
      await run(apps.uncontrolled)
      await expectTexts(page, ['1,234.50', 'Bob', 'Oslo', 'Hi'])
      await editAll(page)
      await setState(page, { tick: 1 })
      await expectState(page, { price: 1250, tick: 1 })
      await expectEntries(page, { cents: '1250', owner: '5', city: 'be', note: 'Hey' })
      await page.evaluate(() => $('form').reset())
      await expectTexts(page, ['1,234.50', 'Bob', 'Oslo', 'Hi'])
      await expectEntries(page, { cents: '123450', owner: '2', city: 'os', note: 'Hi' })
      await expectState(page, { price: 123450 })
    })

    test('a late echo leaves the text alone, and a refused value goes at the blur', async ({
      page,
      run,
    }) => {
      await run(apps.choosy)
      await box(page, 'Price').selectText()
      await page.keyboard.type('123')
      for (const price of [1, 12, 123]) {
        await page.evaluate(() => set({ price: queue.shift() }))
        await expectState(page, { price })
        await expect(box(page, 'Price')).toHaveValue('123')
      }
      await page.keyboard.type('4')
      await expect(box(page, 'Price')).toHaveValue('1,234')
      await box(page, 'Price').blur()
      await expect(box(page, 'Price')).toHaveValue('123.00')
    })

    test('a state that alters the value waits until the person has finished', async ({
      page,
      run,
    }) => {
      await run(apps.altering)
      await box(page, 'Price').fill('')
      await expectState(page, { price: 0 })
      await page.keyboard.type('-12.5')
      await expectState(page, { price: -12 })
      await expect(box(page, 'Price')).toHaveValue('-12.5')
      await box(page, 'Price').blur()
      await expect(box(page, 'Price')).toHaveValue('-12.00')
    })

    test('a select holds the state’s option or none, as its options come and go', async ({
      page,
      run,
    }) => {
      await run(apps.altering)
      for (const [options, text] of [
        ['a', ''],
        ['ab', 'b'],
        ['ac', ''],
        ['cb', 'b'],
      ]) {
        await page.evaluate((given) => setOptions([...given]), options)
        await expect(box(page, 'City')).toHaveValue(text)
        await expect(page.locator('select')).toHaveValue(text)
      }
      await expectState(page, { city: 'b' })
    })

    test('free text is bound as the label, and an editable takes a textarea’s flags', async ({
      page,
      run,
    }) => {
      await run(apps.altering)
      await box(page, 'Owner').pressSequentially('Zed')
      await expectState(page, { label: 'Zed' })
      await setState(page, { label: 'Yan' })
      await expect(box(page, 'Owner')).toHaveValue('Yan')
      await expect(box(page, 'Note')).toHaveAttribute('aria-required', 'true')
      await box(page, 'Note').pressSequentially('Hi')
      await expectEntries(page, { note: 'Hi' })
      await setState(page, { isOff: true })
      await expect.poll(() => entriesOf(page)).not.toHaveProperty('note')
    })

    test('an edit of the server’s amount keeps its point on a German page', async ({
      page,
      run,
    }) => {
      await run(apps.form.replace('<form>', '<form lang="de">').replace('USD', 'KWD'), {
        fromServer: true,
      })
      await box(page, 'Price').fill('1.235')
      await page.evaluate(() => hydrate())
      await expectState(page, { price: 1.235 })
    })

    test('what is typed before hydration reaches the state', async ({ page, run, warnings }) => {
      await run(apps.form, { fromServer: true })
      await expect(page.locator('select')).toHaveValue('os')
      await box(page, 'Price').fill('2500')
      await box(page, 'Owner').fill('Alice')
      await page.locator('select').selectOption('be')
      await page.evaluate(() => hydrate())
      await expectState(page, { price: 2500, owner: '1', city: 'be' })
      await expectTexts(page, ['2,500.00', 'Alice', 'Bern', 'Hi'])
      expect(warnings).toEqual([])
    })

    test('a modal follows its state, or without one closes by itself', async ({ page, run }) => {
      await run(apps.modals)
      const ways = {
        escape: () => page.keyboard.press('Escape'),
        backdrop: () => page.mouse.click(5, 200),
        submit: () => page.getByText('Done').click(),
      }
      for (const [reason, close] of Object.entries(ways)) {
        await page.getByText('Open', { exact: true }).click()
        await expect(page.getByLabel('Second')).toBeFocused()
        await expect(page.locator('dialog:modal')).toHaveClass(/wide.*graft-modal/)
        await close()
        await expectState(page, { open: false, reason })
        await expect(page.getByText('Open', { exact: true })).toBeFocused()
      }
      await setState(page, { open: true, stays: true })
      await page.getByLabel('First').press('Escape')
      await expectState(page, { reason: 'escape' })
      await page.getByText('Done').click()
      await expectState(page, { reason: 'submit' })
      await setState(page, { loose: true })
      await expect(page.locator('dialog:modal')).toHaveCount(2)
      await page.keyboard.press('Escape')
      await setState(page, { tick: 1 })
      await expect(page.locator('dialog:modal h2')).toHaveText(['Edit'])
      await page.evaluate(() => unmount())
      await expect(page.locator('dialog, [data-graft-scroll-lock]')).toHaveCount(0)
    })
  })
}

test('controls that Activity hides stay in their form, even if they were never shown', async ({
  page,
  run,
}) => {
  await run(
    FRAMEWORKS.React.form
      .replace('<form>', "<form><Activity mode={state.mode ?? 'hidden'}>")
      .replace('</form>', '</Activity></form>'),
  )
  await expectEntries(page, { price: '1234.5', owner: '2', city: 'os', note: 'Hi' })
  await setState(page, { mode: 'visible' })
  await editAll(page)
  await setState(page, { mode: 'hidden', price: 7 })
  await expectEntries(page, { price: '7', owner: '5', city: 'be', note: 'Hey' })
  await page.evaluate(() => unmount())
  await expect(page.locator('body *:not(.graft-announcer)')).toHaveCount(1)
})

test('a React modal whose content suspends keeps its text, and opens again', async ({
  page,
  run,
}) => {
  await run(`${reactApp({}, '<Suspense fallback="Waiting"><Modal open><input aria-label="Name" />{state.isLate && <Late />}</Modal></Suspense>')}
    const arrival = new Promise((resolve) => (globalThis.arrive = resolve))
    const Late = () => use(arrival)`)
  await page.getByLabel('Name').fill('Ada')
  await setState(page, { isLate: true })
  await expect(page.getByText('Waiting')).toBeVisible()
  await expect(page.locator(':modal')).toHaveCount(0)
  await page.evaluate(() => arrive('Here'))
  await expect(page.locator(':modal')).toHaveText('Here')
  await expect(page.getByLabel('Name')).toHaveValue('Ada')
})

test('a Vue modal comes back with its KeepAlive', async ({ page, run }) => {
  await run(
    vueApp(
      { isOn: true },
      '<KeepAlive><Part v-if="state.isOn" /></KeepAlive>',
      "const Part = { render: () => h('p', h(Modal, { open: true }, () => 'Kept')) }",
    ),
  )
  for (const isOn of [true, false, true]) {
    await setState(page, { isOn })
    await expect(page.locator(':modal, [data-graft-scroll-lock]')).toHaveCount(isOn ? 2 : 0)
  }
})

test('a React form action gets the same values each time', async ({ page, run }) => {
  const action =
    '<form action={async (data) => void log.push([...data.values()].join())}><button>Save</button>'
  await run(FRAMEWORKS.React.form.replace('<form>', action))
  await editAll(page)
  for (const count of [1, 2]) {
    await page.getByText('Save').click()
    await expect.poll(async () => (await logOf(page)).length).toBe(count)
    await settle(page)
  }
  // After React's reset the field is untouched, and so sends the value as it was given.
  expect(await logOf(page)).toEqual(['12.50,5,be,Hey', '12.5,5,be,Hey'])
})

test('react-hook-form’s Controller gets the number, and can focus the field', async ({
  page,
  run,
}) => {
  await run(recipesFor('react-hook-form', 'docs/reference/bindings.md')[0])
  await expect(box(page, 'Price')).toHaveValue('1,234.50')
  await box(page, 'Price').fill('')
  await box(page, 'Price').blur()
  await page.evaluate(() => $('form').requestSubmit())
  await expect(box(page, 'Price')).toBeFocused()
  await page.keyboard.type('12345.6\n')
  await expect.poll(() => logOf(page)).toEqual([{ price: 12345.6 }])
})

test('the type of a value follows from its transform', ({ folder }) => {
  for (const file of ['tsconfig.json', 'inference.tsx'])
    copyFileSync(join(projectRoot, 'e2e/scratch-bindings', file), join(folder, file))
  const tsc = join(projectRoot, 'node_modules/.bin/tsc')
  expect(execFileSync(tsc, { cwd: folder, encoding: 'utf8' })).toBe('')
})

test('an unused component adds nothing to a bundle', async ({ folder }) => {
  for (const framework of ['react', 'vue']) {
    const entry = `import { Field } from 'graftkit/${framework}'\nconsole.log(Field)`
    const code = await bundle({ 'app.js': entry }, { folder })
    expect(code).toContain('bindField')
    expect(code).not.toMatch(/bindSelect|createCombobox|bindEditable|createEditor|createModal/)
  }
})
