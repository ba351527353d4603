// Each host runs one scenario on a plain select and on a searchable one, and has to end with the same model
// and the same requests.
import { expect, settle, test } from './support/test.ts'
import { ALPINE_WITH_MORPH, JQUERY, POST, show, VALIDATION } from './support/twins.ts'
import { postsOf, retype } from './support/typed.ts'

const boxOf = (page) => page.getByRole('combobox')

/** `look` is what a person does who goes through the options, and thinks better of it. */
const TWINS = {
  native: {
    attribute: '',
    choose: (page, label) => boxOf(page).selectOption({ label }),
    look: (page) => boxOf(page).focus(),
    shown: (page) => boxOf(page).evaluate((select) => select.selectedOptions[0].label),
  },
  searchable: {
    attribute: 'data-autocomplete=""',
    async choose(page, label) {
      await retype(boxOf(page), label.slice(0, 3))
      await page.keyboard.press(label ? 'Enter' : 'Tab')
    },
    async look(page, whileLooking) {
      await boxOf(page).click()
      await page.keyboard.type('Adm')
      await whileLooking()
      await expect(boxOf(page)).toHaveValue('Adm')
      await page.keyboard.press('Escape')
      await page.keyboard.press('Escape')
    },
    shown: (page) => boxOf(page).inputValue(),
  },
}

const OPTIONS = ['', 'Admin', 'Ann Lee', 'Bob Stone']
  .map((label, id) => `<option value="${id || ''}">${label}</option>`)
  .join('')
const WRITTEN = OPTIONS.replace('"2"', '"2" selected')

const controlsOf = (twin, binding, options = OPTIONS) =>
  `<select id="author" name="author" aria-label="Author" required ${twin.attribute} ${binding}>${options}</select><button>Save</button>`

/** Each gives a page with `model()` and `change(id)`, which notes in `log` each change that it hears of. */
const HOSTS = {
  jQuery: (twin) => ({
    libraries: [JQUERY],
    body: `<form>${controlsOf(twin, '', WRITTEN)}</form><script>
      let state = '2'
      jQuery(document).on('change', ':input', function () { log.push((state = jQuery(this).val())) })
      jQuery('form').on('submit', function () {
        jQuery('form input:visible').val('')
        jQuery.post('/save', jQuery(this).serialize())
        return false
      })
      window.model = () => state
      window.change = (id) => jQuery('#author').val((state = id))</script>`,
  }),
  'jQuery Validation': (twin) => ({
    libraries: [JQUERY, VALIDATION],
    body: `<form ${POST}>${controlsOf(twin, 'onchange="log.push(value)"', WRITTEN)}</form><script>
      jQuery('form').validate({ messages: { author: 'Who?' } })
      window.model = () => jQuery('#author').val()
      window.change = (id) => jQuery('#author').val(id)</script>`,
    refusal: 'Who?',
  }),
  Alpine: (twin) => ({
    body: `<form ${POST} x-data="{ id: '2' }" x-init="window.model = () => id; window.change = (next) => (id = next)">
      ${controlsOf(twin, 'x-model="id" @change="log.push($el.value)"')}</form>`,
    files: ALPINE_WITH_MORPH,
  }),
  Vue: (twin) => ({
    files: {
      'app.js':
        "import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount('#app')",
      'App.vue': `<script setup>
        import { ref } from 'vue'
        const [id, renders] = [ref('2'), ref(0)]
        const hear = () => log.push(id.value)
        window.model = () => id.value
        window.change = (next) => ((id.value = next), renders.value++)
        </script>
        <template><form ${POST} :title="renders">${controlsOf(twin, 'v-model="id" @change="hear"')}</form></template>`,
    },
  }),
  React: (twin) => ({
    files: {
      'app.jsx': `import { useState } from 'react'
        import { createRoot } from 'react-dom/client'
        function App() {
          const [{ id }, setState] = useState({ id: '2' })
          window.model = () => id
          window.change = (next) => setState({ id: next })
          const onChange = ({ target }) => (log.push(target.value), change(target.value))
          return <form ${POST}>${controlsOf(twin, 'value={id} onChange={onChange}')}</form>
        }
        createRoot(app).render(<App />)`,
    },
  }),
  Angular: (twin) => ({
    body: '<app-root></app-root>',
    files: {
      'app.js': `import '@angular/compiler'
        import { Component, provideZonelessChangeDetection } from '@angular/core'
        import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms'
        import { bootstrapApplication } from '@angular/platform-browser'
        const form = new FormGroup({ author: new FormControl('2') })
        class App {
          form = form
          save = () => form.valid && fetch('/save', { method: 'POST', body: new URLSearchParams(form.value) })
        }
        const template = \`<form [formGroup]="form" (ngSubmit)="save()">${controlsOf(twin, 'formControlName="author"')}</form>\`
        Component({ selector: 'app-root', imports: [ReactiveFormsModule], template })(App)
        await bootstrapApplication(App, { providers: [provideZonelessChangeDetection()] })
        form.valueChanges.subscribe(({ author }) => log.push(author))
        window.model = () => form.value.author
        window.change = (author) => form.setValue({ author }, { emitEvent: false })`,
    },
  }),
}

const save = (page) => page.getByText('Save').press('Enter')
const modelOf = (page) => page.evaluate(() => model())

for (const [host, pageFor] of Object.entries(HOSTS)) {
  for (const [name, twin] of Object.entries(TWINS)) {
    test(`${host}: the ${name} twin`, async ({ page, site }) => {
      const given = pageFor(twin)
      await show(page, site, given)
      await page.waitForFunction(() => window.model)
      async function expectSaved(id, label) {
        const before = postsOf(site).length
        await expect.poll(() => twin.shown(page)).toBe(label)
        await save(page)
        await expect.poll(() => postsOf(site).slice(before)).toEqual([`author=${id}`])
        expect([await modelOf(page), await twin.shown(page)]).toEqual([id, label])
      }
      await expectSaved('2', 'Ann Lee')

      await twin.look(page, async () => expect(await modelOf(page)).toBe('2'))
      await expectSaved('2', 'Ann Lee')

      await twin.choose(page, 'Bob Stone')
      await expectSaved('3', 'Bob Stone')

      await page.evaluate(() => void change('1'))
      await expectSaved('1', 'Admin')

      await twin.choose(page, '')
      await save(page)
      if (given.refusal) await expect(page.getByText(given.refusal)).toBeVisible()
      await settle(page)
      expect([await modelOf(page), postsOf(site).length]).toEqual(['', 4])

      await twin.choose(page, 'Ann Lee')
      await expectSaved('2', 'Ann Lee')
      if (given.refusal) await expect(page.getByText(given.refusal)).toBeHidden()
      expect(await page.evaluate(() => log)).toEqual(['3', '', '2'])
    })
  }

  test(`${host} is not told of a text that names no option, and sends nothing`, async ({
    page,
    site,
  }) => {
    await show(page, site, pageFor(TWINS.searchable))
    await page.waitForFunction(() => window.model)
    await boxOf(page).click()
    await page.keyboard.type('Bob')
    await page.evaluate(() => void change('2'))
    await save(page)
    await expect(boxOf(page)).toBeFocused()
    await settle(page)
    await expect(boxOf(page)).toHaveValue('Bob')
    expect([await modelOf(page), postsOf(site), await page.evaluate(() => log)]).toEqual([
      '2',
      [],
      [],
    ])
  })
}

for (const [name, twin] of Object.entries(TWINS)) {
  for (const attributes of ['', 'multiple', 'data-clearable']) {
    test(`Alpine’s morph leaves a text behind a select ${attributes}: the ${name} twin`, async ({
      page,
      site,
    }) => {
      const formWith = (title) =>
        `<form ${POST}><h1>${title}</h1><select name="author" ${attributes} ${twin.attribute}>${WRITTEN}</select><input name="note"><input name="city"><button>Save</button></form>`
      await show(page, site, { body: formWith('Before'), files: ALPINE_WITH_MORPH })
      await page.locator('[name=note]').pressSequentially('Hel')
      await page.evaluate((markup) => Alpine.morph(document.forms[0], markup), formWith('After'))
      await expect(page.getByRole('heading')).toHaveText('After')
      await page.keyboard.type('lo')
      await save(page)
      await expect.poll(() => postsOf(site)).toEqual(['author=2&note=Hello&city='])
      await expect(page.locator('[data-graft-combobox]')).toHaveCount(name === 'native' ? 0 : 1)
    })
  }
}
