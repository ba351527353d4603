import { SINK } from './support/site.ts'
import { expect, expectAccessible, logOf, settle, test } from './support/test.ts'
import { postsOf, retype } from './support/typed.ts'

const formOf = (controls, value = '', attributes = '') =>
  `<main><h1>Form</h1><form id="form" method="post" action="/save" target="sink" data-graft-validate="${value}" ${attributes}>${controls}
  <button>Save</button><button formnovalidate>Draft</button><button type="reset">Reset</button></form></main>${SINK}`
const labelled = (label, control) =>
  `<p><label for="${label}">${label}: <abbr aria-hidden="true">*</abbr></label>${control.replace(/^<\w+/, `$& id="${label}"`)}</p>`

const EVERY_KIND = [
  labelled('Name', '<input name="user[name]" required>'),
  labelled('Mail', '<input name="user[email]" type="email" value="no">'),
  labelled('Size', '<select name="size" required><option value=""><option>S</select>'),
  '<fieldset><legend>Speed</legend><input type="radio" name="speed" id="slow" required><label for="slow">Slow</label><label><input type="radio" name="speed">Fast</label></fieldset>',
  '<p><input type="checkbox" name="terms" id="terms" required data-message="Accept &lt;them>."><label for="terms">Terms</label></p>',
  labelled('Photo', '<input name="photo" type="file" required>'),
  labelled('Price', '<input name="price" data-graft-type="money" required>'),
  labelled('Fee', '<input name="fee" data-transform="money">'),
  labelled(
    'Owner',
    '<select name="owner_id" data-autocomplete required><option value=""><option>Ann</select>',
  ),
  '<div aria-label="Note" data-editable data-required data-submit-as="note"></div>',
].join('')

const notesOf = (page) => page.locator('.graft-field-problem')
const summaryOf = (page) => page.locator('.graft-error-summary')
const press = (page, name) => page.getByRole('button', { name, exact: true }).click()
const showErrors = (page, errors) =>
  page.evaluate((given) => Graft.showErrors($('form'), given), errors)

test.beforeEach(({ site }) => site.route('/save', 'Saved'))

test('a failed submit lists every problem, and each goes when it is mended', async ({
  page,
  open,
  site,
}) => {
  await open(formOf(EVERY_KIND, 'summary', 'novalidate'))
  await page.evaluate(() => $('form').addEventListener('submit', () => log.push('submit')))
  await retype(page.locator('#Fee'), '1.2345')
  await press(page, 'Save')
  await expect(summaryOf(page)).toBeFocused()
  await expect(summaryOf(page).getByRole('heading')).toHaveText('There is a problem')
  await expect(summaryOf(page).getByRole('link')).toHaveText([
    'Name: Fill in this field.',
    'Mail: Enter an e-mail address, such as name@example.com.',
    'Size: Choose an option.',
    'Speed: Choose an option.',
    'Terms: Accept <them>.',
    'Photo: Choose a file.',
    'Price: Fill in this field.',
    'Fee: Too many decimals: the most is 2.',
    'Owner: Choose an option.',
    'Note: Fill in this field.',
  ])
  await expect(notesOf(page)).toHaveCount(10)
  await expect(page.getByLabel('Fast')).toHaveAccessibleDescription('Choose an option.')
  await expect(page.locator('fieldset > :last-child, [for=terms] + *')).toHaveClass([
    'graft-field-problem',
    'graft-field-problem',
  ])
  await expectAccessible(page)

  const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') }
  const mends = ['Ada', '{Control+a}a@b', 'S', ' ', ' ', file, '5', '{Control+a}6', 'Ann', 'Hi']
  for (const [index, keys] of mends.entries()) {
    await summaryOf(page).getByRole('link').first().press('Enter')
    if (keys === file) await page.locator(':focus').setInputFiles(file)
    else if (keys[0] === '{') await retype(page.locator(':focus'), keys.split('}')[1])
    else await page.keyboard.type(keys)
    if (keys === 'Ann') await page.keyboard.press('Tab')
    await expect(notesOf(page)).toHaveCount(9 - index)
  }
  await expect(summaryOf(page)).toHaveCount(0)
  await expect(page.locator('[aria-invalid], [aria-describedby]')).toHaveCount(0)
  await press(page, 'Save')
  await expect.poll(() => postsOf(site)).toHaveLength(1)
  expect([await logOf(page), page.url()]).toEqual([['submit'], `${site.origin}/`])
})

test('a problem shows after a commit, and not while the person first types or passes through', async ({
  page,
  open,
}) => {
  await open(
    formOf(
      labelled('Mail', '<input type="email" required>') +
        labelled('Code', '<input required minlength="3" pattern="\\d+" title="Digits only.">'),
    ),
  )
  await page.getByLabel('Mail').press('Tab')
  await page.keyboard.type('a')
  await settle(page)
  await expect(notesOf(page)).toHaveCount(0)
  await page.keyboard.press('Shift+Tab')
  await expect(notesOf(page)).toHaveText(['Enter 3 or more characters.'])
  await page.getByLabel('Code').pressSequentially('bc')
  await expect(notesOf(page)).toHaveText(['This is not in the expected format. Digits only.'])
  await press(page, 'Reset')
  await expect(notesOf(page)).toHaveCount(0)
})

test('the first problem takes the focus, in the page’s language, and formnovalidate sends', async ({
  page,
  open,
  site,
}) => {
  await open(
    `${formOf('<input name="a" type="number" min="1000.5" step="any" value="1"><input name="b" type="date" max="2027-03-04" value="2028-01-01">')}
    <input name="c" form="form" required>`,
    {
      root: 'lang="de"',
      head: '<script src="/dist/graft.js"></script><script src="/dist/graft-de.js"></script>',
    },
  )
  await press(page, 'Save')
  await expect(page.locator('[name=a]')).toBeFocused()
  await expect(notesOf(page)).toHaveText([
    'Der kleinste erlaubte Wert ist 1000,5.',
    'Der größte erlaubte Wert ist 4. März 2027.',
    'Füllen Sie dieses Feld aus.',
  ])
  await expect(summaryOf(page)).toHaveCount(0)
  await page.locator('[name=c]').press('x')
  await expect(notesOf(page)).toHaveCount(2)
  await press(page, 'Draft')
  await expect.poll(() => postsOf(site)).toEqual(['a=1&b=2028-01-01&c=x'])
})

test('data-message replaces the words of one of the kit’s controls too', async ({ page, open }) => {
  await open(formOf(labelled('Day', '<input data-graft-type="date" data-message="When?">')))
  await retype(page.getByLabel('Day'), '99')
  await page.keyboard.press('Tab')
  await expect(notesOf(page)).toHaveText(['When?'])
})

test('a problem out of sight is named at the top, and a question waits for a valid form', async ({
  page,
  open,
  site,
}) => {
  await open(
    formOf(
      `<div hidden>${labelled('Code', '<input name="code" required>')}</div><button data-confirm="Sure?">Order</button>`,
    ),
  )
  await press(page, 'Order')
  await expect(summaryOf(page).getByRole('listitem')).toHaveText(['Code: Fill in this field.'])
  await expect(page.locator('dialog')).toHaveCount(0)
  await page.evaluate(() => void ($('#Code').disabled = true))
  await expect(summaryOf(page)).toHaveCount(0)
  await press(page, 'Order')
  await press(page, 'OK')
  await expect.poll(() => postsOf(site)).toHaveLength(1)
})

test('taking the attribute away leaves the form as it was', async ({ page, open }) => {
  await open(formOf('<input name="a" required>', 'summary'))
  await press(page, 'Save')
  await expect(notesOf(page)).toHaveCount(1)
  await page.evaluate(() => $('form').removeAttribute('data-graft-validate'))
  await expect(
    page.locator('[novalidate], [aria-invalid], .graft-error-summary, .graft-field-problem'),
  ).toHaveCount(0)
})

test.describe('showErrors()', () => {
  const FIELDS = [
    labelled('Mail', '<input name="user[email]">'),
    labelled('Tags', '<select name="tags[]" multiple><option>A</select>'),
    labelled('Owner', '<select name="owner_id" data-autocomplete><option>Ann<option>Bob</select>'),
    labelled('Price', '<input name="price" data-transform="money">'),
    '<input type="hidden" name="token">',
  ].join('')

  for (const [server, errors] of Object.entries({
    'the form’s own names': {
      'user[email]': 'Taken',
      'tags[]': 'Few',
      owner_id: 'Gone',
      price: 'Low',
      '': 'Later',
    },
    Rails: { email: ['Taken'], tags: ['Few'], owner: ['Gone'], price: ['Low'], base: ['Later'] },
    Laravel: {
      message: 'Later',
      errors: { 'user.email': ['Taken'], 'tags.0': ['Few'], owner_id: ['Gone'], price: ['Low'] },
    },
    Django: {
      user: { email: [{ message: 'Taken', code: 'unique' }] },
      tags: ['Few'],
      owner_id: ['Gone'],
      price: ['Low'],
      __all__: ['Later'],
    },
  })) {
    test(`takes the errors of ${server}`, async ({ page, open }) => {
      await open(formOf(FIELDS, 'summary'))
      await showErrors(page, errors)
      await expect(notesOf(page)).toHaveText(['Taken', 'Few', 'Gone', 'Low'])
      await expect(summaryOf(page).getByRole('listitem')).toHaveText([
        'Later',
        'Mail: Taken',
        'Tags: Few',
        'Owner: Gone',
        'Price: Low',
      ])
      await expect(summaryOf(page)).toBeFocused()
    })
  }

  test('an error outlasts the blur of the field that was just typed in', async ({ page, open }) => {
    await open(
      formOf(
        '<input name="message"><input name="tags[]"><input name="tags[]" id="second">',
        'summary',
      ),
    )
    await page.locator('#second').press('a')
    await showErrors(page, { message: 'Later', errors: { 'tags.1': ['Odd'] } })
    await settle(page)
    await expect(page.locator('[aria-invalid]')).toHaveId('second')
    await expect(summaryOf(page).getByRole('listitem')).toHaveText(['Later', 'tags[]: Odd'])
  })

  test('an error is text, outlasts a visit, goes with an edit, and stops nothing', async ({
    page,
    open,
    site,
  }) => {
    await open(formOf(FIELDS).replace('data-graft-validate=""', ''))
    await showErrors(page, {
      'user.email': ['<b>Taken.', 'Odd.'],
      price: 'Low',
      owner_id: 'Gone',
      token: 'is old',
      nothing: 'is left',
    })
    await expect(summaryOf(page).getByRole('listitem')).toHaveText([
      'token: is old',
      'nothing: is left',
    ])
    await page.getByLabel('Price').press('Tab')
    await page.locator('input[role=combobox]').press('Tab')
    await settle(page)
    await expect(notesOf(page)).toHaveText(['<b>Taken. Odd.', 'Gone', 'Low'])
    await page.getByLabel('Mail').press('a')
    await page.getByLabel('Price').press('5')
    await expect(notesOf(page)).toHaveText(['Gone'])
    await page.evaluate(() => $('#Owner').parentElement.remove())
    await expect(summaryOf(page)).toContainText('owner_id: Gone')
    await press(page, 'Save')
    await expect.poll(() => postsOf(site)).toHaveLength(1)
    await expect(summaryOf(page)).toHaveCount(0)
    await expect(showErrors(page, 'Oops')).rejects.toThrow(/the errors are an object/)
  })
})

for (const multiple of ['', 'multiple']) {
  test(`a searchable select has the form’s words beside it ${multiple}`, async ({ page, open }) => {
    const select = (more) =>
      `<select ${multiple} data-autocomplete required ${more}><option value=""><option>A</select>`
    await open(
      formOf(
        labelled('One', select('name="a"')) +
          labelled('Two', select('name="b" data-message="Say where."')),
        'summary',
      ),
    )
    await page.getByRole('combobox', { name: 'Two' }).waitFor()
    await press(page, 'Save')
    await expect(summaryOf(page)).toBeFocused()
    await settle(page)
    await expect(notesOf(page)).toHaveText(['Choose an option.', 'Say where.'])
  })
}
