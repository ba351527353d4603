// data-graft-validate and data-graft-guard among frameworks.
import { compile } from 'tailwindcss'
import { APP_SCRIPT, bundle, hostPage, libraryFile } from './support/recipes.ts'
import { CLASSIC_SCRIPT, SINK } from './support/site.ts'
import { expect, expectAccessible, logOf, settle, test } from './support/test.ts'
import { JQUERY, show } from './support/twins.ts'
import { retype } from './support/typed.ts'

const FORM = 'data-graft-validate="summary" lang="en"'
const controlsOf = (binding) =>
  `<label>Mail <input name="email" type="email" required ${binding} /></label><button>Save</button>`
const REFUSE = "log.push(email); Graft.showErrors(document.forms[0], { email: ['Taken'] })"

const APPS = {
  React: {
    'app.jsx': `import { useState } from 'react'
      import { createRoot } from 'react-dom/client'
      function App() {
        const [email, setEmail] = useState('')
        const save = (event) => { event.preventDefault(); ${REFUSE} }
        return <form ${FORM} onSubmit={save}>{email && <p>Hello</p>}${controlsOf('value={email} onChange={({ target }) => setEmail(target.value)}')}</form>
      }
      createRoot(app).render(<App />)`,
  },
  Vue: {
    'app.js':
      "import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount('#app')",
    'App.vue': `<script setup>
      import { ref } from 'vue'
      const text = ref('')
      const save = (email) => { ${REFUSE} }
      </script>
      <template><form ${FORM} @submit.prevent="save(text)"><p v-if="text">Hello</p>${controlsOf('v-model="text"')}</form></template>`,
  },
  Angular: {
    'app.js': `import '@angular/compiler'
      import { Component, provideZonelessChangeDetection } from '@angular/core'
      import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms'
      import { bootstrapApplication } from '@angular/platform-browser'
      class App {
        form = new FormGroup({ email: new FormControl('') })
        save({ email }) { ${REFUSE} }
      }
      const template = \`<form ${FORM} [formGroup]="form" (ngSubmit)="save(form.value)">@if (form.value.email) {<p>Hello</p>}${controlsOf('formControlName="email"')}</form>\`
      Component({ selector: '#app', imports: [ReactiveFormsModule], template })(App)
      await bootstrapApplication(App, { providers: [provideZonelessChangeDetection()] })`,
  },
}

for (const [name, files] of Object.entries(APPS)) {
  test(`a form of ${name} is stopped, mended, and shows a server’s error`, async ({
    page,
    site,
  }) => {
    await show(page, site, { files })
    const links = page.locator('.graft-error-summary a')
    await page.getByText('Save').click()
    await expect(links).toHaveText(['Mail: Fill in this field.'])
    await links.click()
    await page.keyboard.type('a@b')
    await expect(page.locator('form')).toHaveText(/^Hello\s*Mail\s*Save$/)
    await page.keyboard.press('Enter')
    await expect(links).toHaveText(['Mail: Taken'])
    await links.click()
    await page.keyboard.press('Backspace')
    await page.keyboard.type('c')
    await expect(page.getByText('Taken')).toHaveCount(0)
    expect(await logOf(page)).toEqual(['a@b'])
  })
}

test('a change through jQuery alone mends a problem', async ({ page, site }) => {
  await show(page, site, {
    libraries: [JQUERY],
    body: `<form ${FORM}><select required><option value=""><option>A</select><button>Save</button></form>`,
  })
  await page.getByText('Save').click()
  await expect(page.locator('.graft-field-problem')).toHaveCount(1)
  await page.evaluate(() => void jQuery('select').val('A').trigger('change'))
  await expect(page.locator('.graft-field-problem')).toHaveCount(0)
})

const LOOKS = {
  Bootstrap: {
    libraries: ['bootstrap/dist/css/bootstrap.css'],
    form: 'container py-3',
    row: 'mb-3',
    group: 'input-group',
    input: 'form-control',
    check: 'form-check',
    box: 'form-check-input',
  },
  Tailwind: {
    utilities: 'grid gap-4 p-4 flex items-center gap-2 grow rounded border border-gray-400 p-2',
    form: 'grid gap-4 p-4',
    row: '',
    group: 'flex items-center gap-2',
    input: 'grow rounded border border-gray-400 p-2',
    check: 'flex items-center gap-2',
    box: '',
  },
}

for (const [name, { libraries, utilities, form, row, group, input, check, box }] of Object.entries(
  LOOKS,
)) {
  test(`under ${name}, each message is below its control, and the summary above all`, async ({
    page,
    site,
  }) => {
    const ticked = (type, id) =>
      `<div class="${check}"><input class="${box}" type="${type}" name="${type}" id="${id}" required><label for="${id}">${id}</label></div>`
    const body = `<main><h1>Order</h1><form class="${form}" ${FORM}>
      <div class="${row}"><label for="price">Price</label><div class="${group}"><input id="price" class="${input}" required><span class="input-group-text">€</span></div></div>
      <fieldset class="${row}"><legend>Speed</legend>${ticked('radio', 'Slow')}${ticked('radio', 'Fast')}</fieldset>
      <div class="${row}">${ticked('checkbox', 'Terms')}</div><button>Save</button></form></main>`
    await page.setViewportSize({ width: 360, height: 700 })
    const tailwind = utilities && (await compile(libraryFile('tailwindcss/index.css')))
    const head = `<style>${tailwind?.build(utilities.split(' ')) ?? ''}</style>${CLASSIC_SCRIPT}`
    await show(page, site, { libraries, head, body })
    await page.getByText('Save').click()
    await expect(page.locator('.graft-field-problem')).toHaveCount(3)
    for (const [index, part] of ['#price', '[for=Fast]', '[for=Terms]'].entries()) {
      const [control, note] = await Promise.all(
        [page.locator(part), page.locator('.graft-field-problem').nth(index)].map((one) =>
          one.boundingBox(),
        ),
      )
      expect(note.y).toBeGreaterThanOrEqual(control.y + control.height)
    }
    const colour = await page
      .locator('.graft-field-problem')
      .first()
      .evaluate((note) => getComputedStyle(note).color)
    await expect(page.locator('#price')).toHaveCSS('border-top-color', colour)
    await expectAccessible(page)
    if (process.env.GRAFT_SCREENSHOTS)
      await page.screenshot({ path: `${process.env.GRAFT_SCREENSHOTS}/validate ${name}.png` })
  })
}

test.describe('data-graft-guard', () => {
  const bodyWith = (
    attributes = '',
    title = '',
  ) => `<form method="post" action="/save" data-graft-guard ${attributes}>
    <input name="title" aria-label="Title" ${title}><input name="price" data-transform="money" value="1234.5"><input id="fee" data-graft-type="money" value="20">
    <select name="by" aria-label="By" data-autocomplete><option>Ann<option>Bob</select><button>Save</button><button type="reset">Reset</button></form>
    <a href="/away">Away</a>${SINK}`
  let questions

  /** The person says no to every question. */
  async function openPage({ page, site }, body = bodyWith(), hasTurbo = false) {
    const head = CLASSIC_SCRIPT + (hasTurbo ? APP_SCRIPT : '')
    questions = []
    page.on('dialog', (dialog) => (questions.push(dialog.type()), dialog.dismiss()))
    if (hasTurbo) site.route('/app.js', await bundle({ 'app.js': "import '@hotwired/turbo'" }))
    site.route('/', hostPage(body, head))
    site.route('/away', hostPage('<h1>Gone</h1><a href="/">Form</a>', head))
    site.route('/save', { status: 303, headers: { Location: '/away' } })
    await page.goto(site.origin)
  }

  async function expectAsked(page, count) {
    await page.getByText('Away').click({ noWaitAfter: true })
    await expect.poll(() => questions.length).toBe(count)
    await expect(page.getByLabel('Title')).toBeVisible()
  }

  async function expectLeft(page, control = 'Away') {
    const before = questions.length
    await page.getByText(control).click()
    await expect(page.getByText('Gone')).toBeVisible()
    expect(questions).toHaveLength(before)
  }

  for (const hasTurbo of [false, true]) {
    const host = hasTurbo ? 'under Turbo' : 'on a plain page'

    test(`asks about an edit, and not about one that was changed back, ${host}`, async ({
      page,
      site,
    }) => {
      await openPage({ page, site }, bodyWith(), hasTurbo)
      await page.getByLabel('Title').press('a')
      await expectAsked(page, 1)
      await page.getByLabel('Title').clear()
      await page.getByRole('combobox').fill('Bob')
      await expectAsked(page, 2)
      await page.getByText('Reset').click()
      for (const text of ['5', '20']) await retype(page.locator('#fee'), text)
      await page.getByLabel('Title').press('a')
      await page.keyboard.press('Backspace')
      await expectLeft(page)
      expect(questions[0]).toBe(hasTurbo ? 'confirm' : 'beforeunload')
    })

    test(`asks nothing of a form that is sent, ${host}`, async ({ page, site }) => {
      await openPage({ page, site }, bodyWith(), hasTurbo)
      await page.getByLabel('Title').press('a')
      await expectLeft(page, 'Save')
    })
  }

  test('asks before Back under Turbo', async ({ page, site }) => {
    await openPage({ page, site }, bodyWith(), true)
    await expectLeft(page)
    await page.getByText('Form').click()
    // What is typed into Turbo's preview goes with that.
    await page.locator('html:not([aria-busy],[data-turbo-preview]) form').waitFor()
    await page.getByLabel('Title').press('a')
    await page.evaluate(() => history.back())
    await expect.poll(() => questions).toEqual(['confirm'])
    await settle(page)
    await expect(page.getByLabel('Title')).toHaveValue('a')
  })

  test('a script’s post counts only if it went through', async ({
    page,
    site,
    expectFailedRequest,
  }) => {
    expectFailedRequest()
    await openPage({ page, site })
    await page.evaluate(() => {
      $('form').onsubmit = (event) => {
        event.preventDefault()
        new FormData(event.target)
        if (window.path)
          fetch(path, { method: 'POST', body: '{}' })
            .then((answer) => answer.text())
            .then(() => log.push(path))
      }
    })
    await page.getByLabel('Title').press('a')
    for (const [index, path] of ['', '/missing', '/away'].entries()) {
      await page.evaluate((given) => (window.path = given), path)
      await page.getByText('Save').click()
      await expect.poll(() => logOf(page)).toHaveLength(index)
      await (path === '/away' ? expectLeft(page) : expectAsked(page, index + 1))
    }
  })

  test('a request that the person starts afterwards is not the form’s', async ({ page, site }) => {
    await openPage({ page, site })
    await page.evaluate(() => {
      $('form').onsubmit = () => false
      $('[name=title]').onkeyup = ({ key }) =>
        key === 'Home' &&
        fetch('/away')
          .then((answer) => answer.text())
          .then(() => log.push('asked'))
    })
    for (const key of ['a', 'Enter', 'Home']) await page.getByLabel('Title').press(key)
    await expect.poll(() => logOf(page)).toEqual(['asked'])
    await expectAsked(page, 1)
  })

  test('a text in a select’s box that names no option is an edit', async ({ page, site }) => {
    await openPage({ page, site })
    await retype(page.getByRole('combobox'), 'Cy')
    await page.keyboard.press('Tab')
    await expectAsked(page, 1)
  })

  test('form.submit() is sending, and a form that came back refused has edits', async ({
    page,
    site,
  }) => {
    await openPage({ page, site }, bodyWith('', 'value="a" aria-invalid="true"'))
    await expectAsked(page, 1)
    await page.evaluate(() => void ($('a').onclick = () => ($('form').submit(), false)))
    await expectLeft(page)
  })
})
