import { APP_SCRIPT, bundle, recipesFor } from './support/recipes.ts'
import { CLASSIC_SCRIPT } from './support/site.ts'
import { json } from './support/summary.ts'
import { expect, logOf, settle, test } from './support/test.ts'

const messagesOf = (page) =>
  page.evaluate(() =>
    Object.fromEntries(
      [...document.querySelectorAll('input:invalid')].map((input) => [
        input.id || input.name,
        input.validationMessage,
      ]),
    ),
  )

test('the state is that of a real submission', { tag: '@engine' }, async ({ page, open }) => {
  await open(`<form id="f">
    <input name="z[0][l]" value="x"><input name="off" disabled><fieldset disabled><input name="off2"></fieldset>
    <input type="checkbox" name="no"><input type="checkbox" name="tags[]" value="a" checked>
    <input type="hidden" name="flag" value="0"><input type="checkbox" name="flag" value="1" checked>
    <input type="radio" name="r" value="1"><input type="radio" name="r" value="2" checked>
    <select name="many" multiple><option selected>p<option>q</select><input type="file" name="doc">
    <input name="p[text]" data-transform="cents" data-submit-as="p[cents]" value="1.5"><button name="go">Go</button>
    </form><input form="f" name="elements" value="outside">`)
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('hi') })
  const [flat, nested] = await page.evaluate(() =>
    [Graft.formState, Graft.formValues]
      .map((read) => read($('form')))
      .map(({ doc, ...rest }) => ({ ...rest, doc: doc.name })),
  )
  const plain = { flag: '1', r: '2', many: ['p'], doc: 'a.txt', elements: 'outside' }
  expect(flat).toEqual({
    ...plain,
    'z[0][l]': 'x',
    'tags[]': ['a'],
    'p[text]': '1.50',
    'p[cents]': '150',
  })
  expect(nested).toEqual({
    ...plain,
    z: [{ l: 'x' }],
    tags: ['a'],
    p: { text: '1.50', cents: '150' },
  })
})

test('transforms come from the configuration, a wrapper, or a classic script', async ({
  page,
  open,
  site,
}) => {
  site.route('/own.js', "Graft.defineValueTransform('shout', (value) => value.toUpperCase())")
  await open(
    `<form><input name="hat[0][brim]" value="wide">
    <p data-value-transforms='{"mainProperty": {}, "shout": []}'><input name="coat[0][value]" value="long"></p></form>`,
    { head: `${CLASSIC_SCRIPT}<script src="/own.js"></script>` },
  )
  const values = await page.evaluate(() =>
    Graft.formValues($('form'), { hat: { transforms: { mainProperty: { name: 'brim' } } } }),
  )
  expect(values).toEqual({ hat: 'wide', coat: 'LONG' })
  await expect(
    page.evaluate(() => (($('p').dataset.valueTransforms = '{oops'), Graft.formValues($('form')))),
  ).rejects.toThrow('data-value-transforms accepts JSON')
})

test('a watcher hears of edits, resets and later controls, and only of changes', async ({
  page,
  open,
}) => {
  await open(
    '<form id="f"><input name="a" aria-label="A"><input type="file" name="doc"><button type="reset">Reset</button></form>',
  )
  await page.evaluate(
    () =>
      void (window.stop = Graft.watchFormValues($('form'), ({ doc: _doc, ...values }) =>
        log.push(values),
      )),
  )
  await page.getByLabel('A', { exact: true }).pressSequentially('x')
  await page.getByText('Reset').click()
  await expect.poll(async () => (await logOf(page)).length).toBe(2)
  await page.evaluate(() =>
    document.body.append(
      html('<input form="f" name="b" data-transform="cents" data-submit-as="c" value="2">'),
    ),
  )
  await page.evaluate(() => $('[name=b]').remove())
  await page.evaluate(() => stop())
  await page.getByLabel('A', { exact: true }).pressSequentially('y')
  expect(await logOf(page)).toEqual([
    { a: 'x' },
    { a: '' },
    { a: '', b: '2.00', c: '200' },
    { a: '' },
  ])
})

test('an impossible date is an error, and for a watcher the validity of its control', async ({
  page,
  open,
}) => {
  await open(
    `<form><p data-value-transforms='{"dateTime": {"timeZone": "UTC"}}'><input name="at[time]" value="10:00"><input name="at[date]" value="2026-02-30"></p></form>`,
  )
  await expect(page.evaluate(() => Graft.formValues($('form')))).rejects.toThrow(
    'at: Enter a date that exists.',
  )
  await page.evaluate(() => void Graft.watchFormValues($('form'), ({ at }) => log.push(at)))
  expect(await messagesOf(page)).toEqual({ 'at[date]': 'Enter a date that exists.' })
  await page.locator('input').last().fill('2026-02-28')
  expect([await messagesOf(page), await logOf(page)]).toEqual([{}, ['2026-02-28T10:00:00Z']])
})

test('errors of Zod, Valibot and functions land on the right controls', async ({
  page,
  open,
  site,
}) => {
  site.route(
    '/app.js',
    await bundle({
      'app.js': `import * as v from 'valibot'
      import { z } from 'zod'
      import 'graftkit/fields/register'
      import { watchFormValues } from 'graftkit/form-values'
      z.config({ jitless: true })
      onload = () => watchFormValues($('form'), () => {}, {
        rows: { schema: z.array(z.object({ n: z.string().min(2, 'Short') })) },
        home: { transforms: ['firstRecord'], schema: v.object({ zip: v.pipe(v.string(), v.length(5, 'Five')) }) },
        cents: { schema: (cents) => cents > 100 && 'Dear' || undefined },
        agree: { schema: (value) => !!value },
        user: { schema: async (name) => (await new Promise((done) => setTimeout(done, name === 'slow' ? 300 : 0)), name === 'ok' || 'Taken') },
      })`,
    }),
  )
  await open(
    `<form><input name="rows[][n]" value="ab"><input id="second" name="rows[][n]" value="a">
    <input name="home[0][city]"><input name="home[0][zip]"><input name="price" data-transform="cents" data-submit-as="cents" value="2">
    <input type="checkbox" name="agree"><input name="user"></form>`,
    { head: APP_SCRIPT },
  )
  await expect
    .poll(() => messagesOf(page))
    .toEqual({
      second: 'Short',
      'home[0][zip]': 'Five',
      price: 'Dear',
      agree: 'Check this value.',
      user: 'Taken',
    })
  for (const [selector, text] of [
    ['#second', 'ab'],
    ['[name$="[zip]"]', '12345'],
    ['[name=price]', 'x'],
    ['[name=user]', 'slow'],
    ['[name=user]', 'ok'],
  ]) {
    await page.locator(selector).fill(text)
  }
  await page.getByRole('checkbox').check()
  await settle(page)
  expect(await messagesOf(page)).toEqual({ price: 'Enter a number.' })
})

test('the recipe for a server’s JSON Schema works under a strict CSP', async ({
  page,
  open,
  site,
}) => {
  const [markup, script] = recipesFor('A JSON Schema', 'docs/reference/form-values.md')
  site.route('/app.js', await bundle({ 'app.js': script }))
  site.route(
    '/schemas/address',
    json({ type: 'object', properties: { zip: { type: 'string', pattern: '^[0-9]{5}$' } } }),
  )
  await open(markup, { head: APP_SCRIPT })
  await expect
    .poll(() => messagesOf(page))
    .toEqual({ 'address[zip]': 'String does not match pattern.' })
  await page.getByLabel('Postcode').fill('12345')
  expect(await messagesOf(page)).toEqual({})
})
