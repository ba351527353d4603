import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { projectRoot } from '../scripts/run.js'
import { chipsOf, optionsOf } from './support/choices.ts'
import { APP_SCRIPT, bundle, hostPage, recipesFor } from './support/recipes.ts'
import { AUTO_SCRIPT, pageOf } from './support/site.ts'
import { expect, test } from './support/test.ts'

const GUIDE = join(projectRoot, 'docs/guide')

/** Sections whose code needs a framework, and is checked by `e2e/backends` or `bindings.spec.ts`. */
const CHECKED_ELSEWHERE = [
  'Django',
  'Rails',
  'Laravel',
  'WordPress',
  'Redmine',
  'In place of Select2',
  'React',
  'Vue',
]
const checked = []

/** Tests the code blocks under a heading of the guide. The steps and results are the guide's own. */
function example(name, heading, check) {
  checked.push(heading)
  test(`${name}: ${heading}`, async ({ page, site }) => {
    async function show(body, { script = '', head = AUTO_SCRIPT } = {}) {
      site.route('/app.js', `${script}\nlog.push('ran')`)
      site.route('/', pageOf(body, { head: head + APP_SCRIPT }))
      await page.goto(site.origin)
      await expect.poll(() => page.evaluate(() => log)).toEqual(['ran'])
    }
    async function save() {
      site.route('POST /orders', pageOf('Saved'))
      await press(page, 'Save')
      await expect(page).toHaveURL(/\/orders$/)
      return decodeURIComponent(site.requestsTo('/orders').at(-1).body.replaceAll('+', ' '))
    }
    await check({ page, site, show, save }, recipesFor(heading, `docs/guide/${name}.md`))
  })
}

const box = (page, name) => page.getByRole('textbox', { name })
const press = (page, name) => page.getByRole('button', { name, exact: true }).click()
const toast = (page, text) => page.getByRole('listitem').filter({ hasText: text })

async function type(page, name, text) {
  await box(page, name).clear()
  await box(page, name).pressSequentially(text)
  await box(page, name).blur()
}

async function choose(page, text, offered) {
  await page.locator('input[role=combobox]').fill(text)
  await expect(optionsOf(page)).toHaveText(offered)
  await optionsOf(page).last().click()
}

example('existing-site', '# An existing site', async ({ page, show, save }, tags) => {
  expect(tags).toHaveLength(2)
  for (const head of tags)
    for (const spelling of ['data-graft-type', 'data-transform']) {
      await show(
        `<form method="post" action="/orders" lang="de"><button>Save</button>
      <input aria-label="Price" name="price" value="1234.50" ${spelling}="money"></form>`,
        { head },
      )
      await expect(box(page, 'Price')).toHaveValue('1.234,50')
      expect(await save()).toBe('price=1234.50')
    }
})

example('existing-site', 'Flash messages', async ({ page, show }, [list]) => {
  await show(list)
  await expect(toast(page, 'Lamp was saved')).toHaveClass(/\bnew\b/)
  await expect(toast(page, 'Lamp was saved')).toBeVisible()
})

example('amounts-and-dates', 'An amount', async ({ page, site, show, save }, [form]) => {
  await show(form)
  for (const [text, message] of [
    ['12.3456', 'Too many decimals: the most is 2.'],
    ['$12', 'This amount has to be in EUR'],
    ['0.50', 'Enter 1.00 or more.'],
  ]) {
    await type(page, 'Price', text)
    await expect(page.locator('form')).toContainText(message)
    await press(page, 'Save')
    await expect(box(page, 'Price')).toHaveValue(text)
  }
  await box(page, 'Price').fill('1.234,50 €')
  await box(page, 'Price').blur()
  await expect(box(page, 'Price')).toHaveValue('1,234.50')
  await type(page, 'Price', '1234.5')
  await expect(box(page, 'Price')).toHaveValue('1,234.50')
  expect(await page.evaluate(() => $('[name=price]').value)).toBe('1234.50')
  expect(await save()).toBe('price=1234.50')
  expect(site.requestsTo('/orders')).toHaveLength(1)
})

example('amounts-and-dates', 'A date and a time', async ({ page, show, save }, [form]) => {
  await show(form)
  await expect(box(page, 'Day')).toHaveValue('04/03/2027')
  await type(page, 'Day', '5/3/27')
  await expect(page.locator('form')).toContainText('Write the year with four digits.')
  await type(page, 'Day', '5 March 2027')
  await type(page, 'Time', '9:30 pm')
  expect(await save()).toBe('day=2027-03-05&time=21:30')
})

example('amounts-and-dates', 'A phone number or a code', async ({ page, show, save }, [form]) => {
  await show(form)
  await type(page, 'Phone', '2125550123')
  await type(page, 'Postcode', 'k1a0b1')
  await expect(box(page, 'Phone')).toHaveValue('(212) 555-0123')
  await expect(box(page, 'Postcode')).toHaveValue('K1A 0B1')
  expect(await save()).toBe('phone=+12125550123&postcode=K1A0B1')
})

example('searchable-select', 'One choice', async ({ page, show, save }, [form]) => {
  await show(form)
  await choose(page, 'sao', ['São Paulo'])
  expect(await save()).toBe('office=7')
})

example('searchable-select', 'Several choices', async ({ page, show, save }, [form]) => {
  await show(form)
  await choose(page, 'urg', ['Urgent'])
  await expect(chipsOf(page)).toContainText(['Fragile', 'Urgent'])
  await page.keyboard.press('Escape')
  expect(await save()).toBe('tags=1&tags=3')
})

example('searchable-select', 'Let people add a choice', async ({ page, show, save }, [form]) => {
  await show(form)
  await choose(page, 'Cold', ['Create “Cold”'])
  await expect(chipsOf(page)).toHaveText(['Cold'])
  expect(await save()).toBe('labels=Cold')
})

example(
  'searchable-select',
  'A list that is too long for the page',
  async ({ page, site, show, save }, [form, body]) => {
    site.route('/customers', { headers: { 'Content-Type': 'application/json' }, body })
    await show(form)
    await choose(page, 'Bo', ['Bolt & Sons', 'Borealis'])
    expect(site.requestsTo('/customers').map(({ search }) => search)).toContain(
      '?startsWith=Bo&limit=20&offset=0',
    )
    expect(await save()).toBe('customer=54')
  },
)

example('confirm-and-modal', 'Ask before deleting', async ({ page, site, show }, [form]) => {
  site.route('/invoices/7', pageOf('Deleted'))
  await show(form)
  await press(page, 'Delete')
  await expect(page.getByText('Delete this invoice?')).toBeVisible()
  await press(page, 'Cancel')
  await press(page, 'Delete')
  await press(page, 'Delete it')
  await expect(page).toHaveURL(/\/invoices\/7$/)
  expect(site.requestsTo('/invoices/7').map(({ body }) => body)).toEqual(['do=delete'])
})

example(
  'confirm-and-modal',
  'Open a form in a modal',
  async ({ page, site, show }, [link, form]) => {
    const refused = form.replace('value="Ada" />', '/> Enter a name.')
    site.route('/profile', pageOf('Saved'))
    site.route('GET /profile/edit', pageOf(form))
    site.route('POST /profile/edit', ({ body }) =>
      body === 'name=Grace' ? { status: 303, headers: { Location: '/profile' } } : pageOf(refused),
    )
    const modal = page.getByRole('dialog', { name: 'Your profile' })
    await show(link)
    await page.getByText('Edit profile').click()
    await expect(modal).not.toContainText('menu')
    await modal.getByText('Cancel').click()
    await expect(modal).toBeHidden()

    await page.getByText('Edit profile').click()
    await box(page, 'Name').clear()
    await press(page, 'Save')
    await expect(modal).toContainText('Enter a name.')
    await box(page, 'Name').fill('Grace')
    await press(page, 'Save')
    await expect(page).toHaveURL(/\/profile$/)
  },
)

example('messages', 'From the server', async ({ page, show }, [list]) => {
  await page.clock.install()
  await show(list)
  await expect(page.locator('li.new')).toContainText(['was paid', 'could not be sent'])
  await page.clock.runFor(7500)
  await expect(toast(page, 'was paid')).toBeHidden()
  await press(page, 'Notifications, 2 unread')
  await expect(toast(page, 'was paid')).toBeVisible()
})

example('messages', 'From a script', async ({ page, show }, [markup, script]) => {
  await show(markup, { script })
  await press(page, 'Archive')
  await expect(page.getByText('Beach.jpg')).toBeHidden()
  await toast(page, 'Photo archived').getByRole('button', { name: 'Undo' }).click()
  await expect(page.getByText('Beach.jpg')).toBeVisible()
})

example('look-and-language', 'Colours and corners', async ({ page, site, show }, [styles]) => {
  site.route('/site.css', styles)
  await show('<button data-confirm>Go</button>', {
    head: `<link rel="stylesheet" href="/site.css">${AUTO_SCRIPT}`,
  })
  await press(page, 'Go')
  const accept = page.getByRole('button', { name: 'OK' })
  await expect(accept).toHaveCSS('background-color', 'rgb(91, 63, 209)')
  await expect(page.locator('.graft-modal')).toHaveCSS('border-top-left-radius', '4px')
})

example('look-and-language', 'Language', async ({ page, show }, [markup, ownWords]) => {
  for (const [script, name] of [
    ['', 'Abbrechen'],
    [ownWords, 'Lieber nicht'],
  ]) {
    await show(markup, { script })
    await page.getByRole('link').click()
    await expect(page.getByRole('button', { name })).toBeVisible()
  }
})

example('bundler', 'With a bundler', async ({ page, show }, [code, markup]) => {
  await show(markup, { head: '', script: await bundle({ 'app.js': code }) })
  await expect(box(page, 'Price')).toHaveValue('1,234.50')
})

example('bundler', 'Bind a field', async ({ page, site }, [vue, angular]) => {
  const apps = [
    {
      'app.js': `import 'graftkit/fields/register'
        import { createApp } from 'vue'
        import App from './App.vue'
        createApp(App).mount('app-root')`,
      'App.vue': vue,
    },
    {
      'app.js': `import 'graftkit/fields/register'
        import '@angular/compiler'
        import { Component, provideZonelessChangeDetection } from '@angular/core'
        import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms'
        import { bootstrapApplication } from '@angular/platform-browser'
        class App {
          order = new FormGroup({ price: new FormControl('1234.5') })
        }
        Component({ selector: 'app-root', imports: [ReactiveFormsModule], template: ${JSON.stringify(angular)} })(App)
        bootstrapApplication(App, { providers: [provideZonelessChangeDetection()] })`,
    },
  ]
  for (const files of apps) {
    site.route('/app.js', await bundle(files))
    site.route('/', hostPage('<app-root></app-root>', APP_SCRIPT))
    await page.goto(site.origin)
    await expect(box(page, 'Price')).toHaveValue('1,234.50')
    await type(page, 'Price', '2000')
    await expect(page.locator('output')).toHaveText('2000.00')
  }
})

example('own-behaviour', 'A character count', async ({ page, show }, [markup, script]) => {
  const counts = page.locator('small')
  await show(markup, { script })
  await expect(counts).toHaveText(['80 left'])
  await type(page, 'Note', 'Hello')
  await page.evaluate((later) => document.body.append(html(later)), markup)
  await expect(counts).toHaveText(['75 left', '80 left'])
  await page.evaluate(() => $('textarea').classList.remove('counted'))
  await expect(counts).toHaveText(['80 left'])
})

example('own-behaviour', 'A listener alone', async ({ page, show }, [markup, script]) => {
  await show(markup, { script })
  await press(page, 'Remind me later')
  await expect(toast(page, 'We will ask again tomorrow')).toBeVisible()
})

example('messages', 'Say what is wrong with a form', async ({ page, show, save }, [form]) => {
  await show(form)
  await press(page, 'Save')
  await page.getByRole('link', { name: 'E-mail: Fill in this field.' }).click()
  await page.keyboard.type('ada@example.com')
  expect(await save()).toBe('email=ada@example.com')
})

test('every section of the guide that has code is checked', () => {
  const headings = readdirSync(GUIDE)
    .flatMap((name) => readFileSync(join(GUIDE, name), 'utf8').split(/^## /m))
    .filter((section) => section.includes('```'))
    .map((section) => section.split('\n')[0])
  expect(headings.sort()).toEqual([...checked, ...CHECKED_ELSEWHERE].sort())
})
