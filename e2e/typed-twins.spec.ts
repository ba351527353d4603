// Each host runs one scenario on native inputs and on typed fields in German. No host has code of its own
// in the kit, and each has to end with the same model and the same requests.
import { compile } from 'svelte/compiler'
import { expect, settle, test } from './support/test.ts'
import { ALPINE_WITH_MORPH, JQUERY, POST, show, VALIDATION } from './support/twins.ts'
import { postsOf } from './support/typed.ts'

const TWINS = {
  native: {
    amount: 'type="number" step="any"',
    day: 'type="date"',
    keys: { amount: '1234.5', large: '9999.5' },
  },
  typed: {
    amount: 'data-graft-type="decimal"',
    day: 'data-graft-type="date"',
    keys: { amount: '1234,5', large: '9999,5', day: '24.12.2027' },
  },
}
TWINS.upgraded = {
  ...TWINS.typed,
  amount: `${TWINS.native.amount} ${TWINS.typed.amount}`,
  day: `${TWINS.native.day} ${TWINS.typed.day}`,
}

const FIRST = { amount: '48.137', day: '2027-03-04' }
const START = JSON.stringify(FIRST)

/** Two fields and a button. `bind` gives each field's further attributes. */
const controlsOf = (twin, bind) =>
  `${['amount', 'day'].map((name) => `<input id="${name}" name="${name}" ${twin[name]} ${bind(name)} />`).join('')}<button>Save</button>`
const written = (name) => `value="${FIRST[name]}" ${name === 'amount' ? 'max="5000"' : ''}`
const limited = (name) => (name === 'amount' ? 'max="5000"' : '')

const BY_DOM = `window.model = () => ({ amount: amount.value, day: day.value })
  window.change = (values) => Object.entries(values).forEach(([id, value]) => (window[id].value = value))`
const BY_JQUERY = `window.model = () => ({ amount: jQuery('#amount').val(), day: jQuery('#day').val() })
  window.change = (values) => jQuery.each(values, (id, value) => jQuery('#' + id).val(value))`

const react = (twin, start) => `import { useState } from 'react'
  import { createRoot, hydrateRoot } from 'react-dom/client'
  import { renderToString } from 'react-dom/server.browser'
  function App() {
    const [state, setState] = useState(${START})
    window.model = () => state
    window.change = setState
    const onChange = ({ target }) => setState({ ...state, [target.name]: target.value })
    return <form ${POST}>${controlsOf(twin, (name) => `value={state.${name}} onChange={onChange} ${limited(name)}`)}</form>
  }
  ${start}`

const vue = (modifier) => (twin) => ({
  files: {
    'app.js':
      "import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount('#app')",
    'App.vue': `<script setup>
      import { reactive } from 'vue'
      const state = reactive(${START})
      window.model = () => ({ ...state })
      window.change = (values) => Object.assign(state, values)
      </script>
      <template><form ${POST}>${controlsOf(twin, (name) => `v-model${name === 'amount' ? modifier : ''}="state.${name}" ${limited(name)}`)}</form></template>`,
  },
})

const alpine = (twin) =>
  `<form ${POST} x-data='${START}' x-init="window.model = () => ({ amount, day }); window.change = (values) => Object.assign($data, values)">
  ${controlsOf(twin, (name) => `x-model="${name}" ${limited(name)}`)}</form>`

const htmx = (script) => (twin) => ({
  libraries: [script],
  body: `<form hx-post="/save" hx-swap="none">${controlsOf(twin, written)}</form><script>${BY_DOM}</script>`,
})

/** Each gives a page with `model()` and `change(values)`, whose Save sends the form to `/save`. */
const HOSTS = {
  'a plain script': (twin) => ({
    body: `<form ${POST}>${controlsOf(twin, written)}</form><script>${BY_DOM}</script>`,
  }),
  jQuery: (twin) => ({
    libraries: [JQUERY],
    body: `<form>${controlsOf(twin, written)}</form><script>
      const state = ${START}
      jQuery(document).on('change', 'input', function () { state[this.name] = jQuery(this).val() })
      jQuery('form').on('submit', function () { jQuery.post('/save', jQuery(this).serialize()); return false })
      window.model = () => state
      window.change = (values) => jQuery.each(values, (id, value) => jQuery('#' + id).val(value).trigger('change'))</script>`,
  }),
  'jQuery Validation': (twin) => ({
    libraries: [JQUERY, VALIDATION],
    body: `<form ${POST}>${controlsOf(twin, (name) => `value="${FIRST[name]}"`).replace('step="any"', '')}</form><script>${BY_JQUERY}
      jQuery('form').validate({ rules: { amount: { number: true, max: 5000 }, day: { dateISO: true } } })</script>`,
    refusal: 'Please enter a value less than or equal to 5000.',
  }),
  'ASP.NET’s unobtrusive validation': (twin) => ({
    libraries: [
      JQUERY,
      VALIDATION,
      'jquery-validation-unobtrusive/dist/jquery.validate.unobtrusive.js',
    ],
    body: `<form ${POST}>${controlsOf(
      twin,
      (name) =>
        `value="${FIRST[name]}" data-val="true" data-val-required="Needed" ${
          name === 'amount'
            ? 'data-val-number="A number" data-val-range="At most 5000" data-val-range-min="0" data-val-range-max="5000"'
            : ''
        }`,
    ).replace(
      'step="any"',
      '',
    )}<span data-valmsg-for="amount" data-valmsg-replace="true"></span></form><script>${BY_JQUERY}</script>`,
    refusal: 'At most 5000',
  }),
  'htmx 2': htmx('htmx2/dist/htmx.js'),
  'htmx 4': htmx('htmx.org/dist/htmx.js'),
  Turbo: (twin) => ({
    body: `<turbo-frame id="frame"><form method="post" action="/save">${controlsOf(twin, written)}</form></turbo-frame><script>${BY_DOM}</script>`,
    files: { 'app.js': "import '@hotwired/turbo'" },
    answer: { headers: { 'Content-Type': 'text/vnd.turbo-stream.html' }, body: '' },
  }),
  Alpine: (twin) => ({
    body: alpine(twin),
    files: { 'app.js': "import Alpine from 'alpinejs'\nAlpine.start()" },
  }),
  Vue: vue(''),
  'Vue, with v-model.number': vue('.number'),
  React: (twin) => ({ files: { 'app.jsx': react(twin, 'createRoot(app).render(<App />)') } }),
  'React, hydrated': (twin) => ({
    head: '',
    files: {
      'app.jsx': react(
        twin,
        `import { useEffect } from 'react'
        import { register } from 'graftkit'
        const Root = () => (useEffect(() => register(), []), <App />)
        app.innerHTML = renderToString(<Root />)
        hydrateRoot(app, <Root />)`,
      ),
    },
  }),
  Svelte: (twin) => ({
    files: {
      'app.js':
        "import { mount } from 'svelte'\nimport App from './App.js'\nmount(App, { target: app })",
      'App.js': compile(
        `<script>
        let values = $state(${START})
        window.model = () => ({ ...values })
        window.change = (given) => (values = given)
        </script><form ${POST}>${controlsOf(twin, (name) => `bind:value={values.${name}} ${limited(name)}`)}</form>`,
        { name: 'App' },
      ).js.code,
    },
  }),
  'Angular’s reactive forms': (twin) => ({
    body: '<app-root></app-root>',
    files: {
      'app.js': `import '@angular/compiler'
        import { Component, provideZonelessChangeDetection } from '@angular/core'
        import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms'
        import { bootstrapApplication } from '@angular/platform-browser'
        const form = new FormGroup({ amount: new FormControl('${FIRST.amount}', Validators.max(5000)), day: new FormControl('${FIRST.day}') })
        class App {
          form = form
          save = () => form.valid && fetch('/save', { method: 'POST', body: new URLSearchParams(form.value) })
        }
        const template = \`<form [formGroup]="form" (ngSubmit)="save()">${controlsOf(twin, (name) => `formControlName="${name}"`)}</form>\`
        Component({ selector: 'app-root', imports: [ReactiveFormsModule], template })(App)
        await bootstrapApplication(App, { providers: [provideZonelessChangeDetection()] })
        window.model = () => form.value
        window.change = (values) => form.setValue(values)`,
    },
  }),
}

async function enter(page, name, keys) {
  await page.locator(`#${name}`).clear()
  await page.locator(`#${name}`).pressSequentially(keys)
}

/** A host that casts by the input's type gives a number where a text box gives its digits. */
const modelOf = (page) => page.evaluate(() => ({ ...model(), amount: `${model().amount}` }))

for (const [host, pageFor] of Object.entries(HOSTS)) {
  for (const [name, twin] of Object.entries(TWINS)) {
    test(`${host}: the ${name} twin`, async ({ page, site }) => {
      const given = pageFor(twin)
      await show(page, site, given)
      await page.waitForFunction(() => window.model)
      await expect(page.locator('#amount')).toHaveValue(name === 'native' ? '48.137' : '48,137')
      async function expectSaved(values) {
        const before = postsOf(site).length
        await page.getByText('Save').click()
        await expect
          .poll(() => postsOf(site).slice(before))
          .toEqual([`${new URLSearchParams(values)}`])
        expect(await modelOf(page)).toEqual(values)
      }
      await expectSaved(FIRST)

      await enter(page, 'amount', twin.keys.amount)
      if (twin.keys.day) await enter(page, 'day', twin.keys.day)
      else await page.locator('#day').fill('2027-12-24')
      await expectSaved({ amount: '1234.5', day: '2027-12-24' })

      await page.evaluate(() => void change({ amount: '1.125', day: '2028-01-02' }))
      await expect(page.locator('#day')).toHaveValue(
        name === 'native' ? '2028-01-02' : '02.01.2028',
      )
      await expectSaved({ amount: '1.125', day: '2028-01-02' })

      await enter(page, 'amount', twin.keys.large)
      await page.getByText('Save').click()
      if (given.refusal) await expect(page.getByText(given.refusal)).toBeVisible()
      await settle(page)
      expect(postsOf(site)).toHaveLength(3)
      expect(await modelOf(page)).toEqual({ amount: '9999.5', day: '2028-01-02' })
    })
  }
}

for (const [name, twin] of Object.entries(TWINS)) {
  test(`flatpickr with its defaults: the ${name} twin`, async ({ page, site }) => {
    await show(page, site, {
      libraries: ['flatpickr/dist/flatpickr.css', 'flatpickr/dist/flatpickr.js'],
      body: `<form ${POST}>${controlsOf(twin, written)}</form>`,
    })
    await page.evaluate(() => void flatpickr('#day', { onChange: (_, text) => log.push(text) }))
    await page.getByText('Save').click()
    await page.locator('#day').click()
    await page.getByLabel('March 17, 2027').click()
    await page.getByText('Save').click()
    await expect
      .poll(() => postsOf(site))
      .toEqual(['amount=48.137&day=2027-03-04', 'amount=48.137&day=2027-03-17'])
    expect(await page.evaluate(() => log)).toEqual(['2027-03-17'])
  })

  for (const [layout, wrap] of Object.entries({
    'side by side': (one) => one,
    'in labels': (one) => `<label>Text ${one}</label>`,
  })) {
    test(`Alpine’s morph, with a message and fields ${layout}: the ${name} twin`, async ({
      page,
      site,
    }) => {
      const fields = [
        `<input name="amount" ${twin.amount} max="5000" value="1">`,
        '<input name="note">',
        '<input name="city">',
      ]
      const formWith = (title) =>
        `<form ${POST}><h1>${title}</h1>${fields.map(wrap).join('')}<button>Save</button></form>`
      await show(page, site, {
        body: formWith('Before'),
        files: ALPINE_WITH_MORPH,
      })
      const [amount, note] = ['amount', 'note'].map((one) => page.locator(`[name=${one}]`))
      await amount.fill(twin.keys.large)
      await note.pressSequentially('Hel')
      await expect(page.locator('.graft-field-problem')).toHaveCount(name === 'native' ? 0 : 1)
      await page.evaluate((markup) => Alpine.morph(document.forms[0], markup), formWith('After'))
      await expect(page.getByRole('heading')).toHaveText('After')
      await page.keyboard.type('lo')
      if (name !== 'native') await expect(amount).toHaveAccessibleDescription(/5\.000/)
      expect(await page.evaluate(() => [...new FormData(document.forms[0]).values()])).toEqual([
        '9999.5',
        'Hello',
        '',
      ])
      await amount.fill(twin.keys.amount)
      await page.getByText('Save').click()
      await expect.poll(() => postsOf(site)).toEqual(['amount=1234.5&note=Hello&city='])
    })
  }

  test(`a reset and Back: the ${name} twin`, async ({ page, site }) => {
    site.route('/away', 'Away')
    await show(page, site, HOSTS['a plain script'](twin))
    await enter(page, 'amount', twin.keys.amount)
    expect(await page.evaluate(() => (document.forms[0].reset(), model()))).toEqual(FIRST)
    await enter(page, 'amount', '1250')
    await page.getByText('Save').focus()
    const before = await modelOf(page)
    await page.goto(`${site.origin}/away`)
    await page.goBack()
    await expect.poll(() => modelOf(page)).toEqual(before)
    await page.getByText('Save').click()
    await expect.poll(() => postsOf(site)).toEqual([`${new URLSearchParams(before)}`])
  })
}

test('Vue’s cast of a flagged text does not become the amount', async ({ page, site }) => {
  await show(page, site, HOSTS['Vue, with v-model.number'](TWINS.typed))
  await enter(page, 'amount', '15k')
  await page.getByText('Save').click()
  await expect(page.locator('#amount:invalid')).toHaveValue('15k')
  await settle(page)
  expect(postsOf(site)).toEqual([])
})

test('Angular binds the kit’s events by their names with a dash', async ({ page, site }) => {
  const given = HOSTS['Angular’s reactive forms'](TWINS.typed)
  const code = given.files['app.js']
    .replace('<form ', '<form (graft-fields-refused)="hear($event)" ')
    .replace('form = form', 'form = form\nhear = ({ detail }) => log.push(detail.text)')
    .replace('data-graft-type="decimal"', 'data-graft-type="phone"')
  await show(page, site, { ...given, files: { 'app.js': code } })
  await enter(page, 'amount', 'q')
  await expect.poll(() => page.evaluate(() => log)).toEqual(['q'])
})
