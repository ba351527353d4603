import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import * as model from '../dist/model/index.js'
import { compile } from './support/compile.ts'
import { bundle } from './support/recipes.ts'
import { NO_SCRIPT, pageOf } from './support/site.ts'
import { summaryOf } from './support/summary.ts'
import { expect, expectAccessible, logOf, test } from './support/test.ts'

const MODES = {
  standard: {},
  experimental: { experimentalDecorators: true },
  'experimental, with assigned fields': {
    experimentalDecorators: true,
    useDefineForClassFields: false,
  },
}

const compiled = {}
let folder

function classesFor(mode) {
  if (!compiled[mode]) {
    const project = join(folder, `${Object.keys(MODES).indexOf(mode)}`)
    compile(
      project,
      { 'member.ts': readFileSync(new URL('cases/member.ts', import.meta.url)) },
      MODES[mode],
    )
    compiled[mode] = import(pathToFileURL(join(project, 'member.js')).href)
  }
  return compiled[mode]
}

test.beforeAll(() => void (folder = mkdtempSync(join(tmpdir(), 'graft-model-'))))
test.afterAll(() => rmSync(folder, { recursive: true }))

for (const mode of Object.keys(MODES)) {
  test(`compiled decorators: ${mode}`, async () => {
    const { Contact, early, Member, Person, seenByStore } = await classesFor(mode)
    expect(early).toEqual([{ minimum: 1, maximum: 3 }, 20, 40, 0])
    expect(seenByStore).toEqual([30, 20])
    const member = Object.assign(new Member(), { name: 'A&B' })
    expect([await model.outputOf(member), model.storeOf(member), model.storeOf(Person)]).toEqual([
      'Club member A&B',
      'Member',
      false,
    ])
    const reflection = new model.ReflectClass(member)
    expect([reflection.parent.type, reflection.uses]).toEqual([Person, [Contact]])
    expect(await reflection.property('name').output()).toBe('<b>A&amp;B</b>')
    expect(reflection.properties.map(({ name }) => name).join(' ')).toBe(
      'id name code notes password visits weight balance serial isActive born plan city visited email phone',
    )
    expect(await model.renderForm(member)).toBe(
      await model.renderForm(Object.assign(new (await classesFor('standard')).Member(), member)),
    )
  })
}

test('it runs in a browser too, from a bundle', async ({ page, open, site }) => {
  const code = `import { Cents, readForm } from 'graftkit/model'
    class Item { price = 0 }
    Cents('USD')(Item.prototype, 'price')
    readForm(Item, { price: '$1,200' }).then(({ object }) => log.push(object.price))`
  site.route('/model.js', await bundle({ 'model.js': code }))
  await open('', { head: '<script type="module" src="/model.js"></script>' })
  await expect.poll(() => logOf(page)).toEqual([120000])
})

const TYPED = {
  'en-US': {
    Visits: '1,200',
    Weight: '-1234.567',
    Balance: '(€1,234.5)',
    Serial: '9,007,199,254,740,993',
  },
  'de-DE': {
    Visits: '1.200',
    Weight: '-1234,567',
    Balance: '-1.234,5 €',
    Serial: '9.007.199.254.740.993',
  },
}

for (const [locale, numbers] of Object.entries(TYPED)) {
  for (const hasScript of [true, false]) {
    test.describe(`${locale}, script ${hasScript ? 'on' : 'off'}`, () => {
      test.use({ javaScriptEnabled: hasScript })

      test('a class with every kind of property is filled in, corrected and read back', async ({
        page,
        site,
        expectFailedRequest,
      }) => {
        const { City, Member } = await classesFor('standard')
        const cities = ['Berlin', 'Bern'].map((name, id) =>
          Object.assign(new City(), { id: id + 1, name }),
        )
        const resolve = (_, text) => cities.filter(({ name }) => name === text)
        // The page is in English whatever the locale, and the fields have to follow the locale.
        const show = async (options) =>
          pageOf(
            `<main><h1>Member</h1><form method="post">${await model.renderForm(Member, { locale, ...options })}<button>Save</button></form></main>`,
            hasScript ? {} : NO_SCRIPT,
          )
        let saved
        site.route('/city/summary', summaryOf(cities.map(({ id, name }) => [id, name])))
        site.route('GET /', () => show())
        site.route('POST /', async ({ body }) => {
          const input = new URLSearchParams(body)
          const { object, errors } = await model.readForm(Member, input, { locale, resolve })
          saved = object
          return errors
            ? { status: 422, body: await show({ errors, input }) }
            : pageOf('<h1>Saved</h1>')
        })
        expectFailedRequest()
        await page.goto(site.origin)

        const field = (label) => page.getByLabel(label)
        const texts = {
          Name: '  ',
          Code: 'AB12',
          'E-mail': 'ada@example.com',
          Phone: '212.555.0123',
          Notes: '\n<b>one\ntwo',
          ...numbers,
          City: 'Bern',
        }
        for (const [label, text] of Object.entries(texts)) {
          await page.locator('label', { hasText: label }).click()
          await page.keyboard.press('ControlOrMeta+a')
          await page.keyboard.type(text)
        }
        if (hasScript) await page.getByRole('option', { name: 'Bern' }).click()
        await field('Born').fill('1815-12-10')
        await field('Plan').selectOption('paid')
        await field('Is active').uncheck()
        await field('Password').fill('correct horse')
        await page.getByRole('button').click()

        await expect(field('Name')).toHaveAccessibleDescription('Fill this in.')
        await expect(field('Password')).toHaveValue('')
        if (hasScript) await expectAccessible(page)
        if (process.env.GRAFT_SCREENSHOTS)
          await page.screenshot({
            path: `${process.env.GRAFT_SCREENSHOTS}/model-${locale}-${hasScript}.png`,
            fullPage: true,
          })
        await field('Name').fill('Ada "L" <&>')
        await field('Password').fill('correct horse')
        await page.getByRole('button').click()
        await expect(page.getByRole('heading')).toHaveText('Saved')
        expect(saved).toStrictEqual(
          Object.assign(new Member(), {
            name: 'Ada "L" <&>',
            code: 'AB12',
            email: 'ada@example.com',
            phone: '+12125550123',
            notes: '\n<b>one\ntwo',
            password: 'correct horse',
            visits: 1200,
            weight: -1234.567,
            balance: -123450,
            serial: 9007199254740993n,
            isActive: false,
            born: new Date('1815-12-10'),
            plan: 'paid',
            city: cities[1],
          }),
        )
      })
    })
  }
}
