// A save is never abandoned, and neither is what was typed or what the server sent.
import {
  expectEvents,
  formOf,
  linkWith,
  openForm,
  pressSave,
  save,
  titleWith,
  toastsOf,
} from './support/modal-forms.ts'
import { downloadedBy } from './support/pointer.ts'
import { held, pageOf } from './support/site.ts'
import { summaryOf, USERS } from './support/summary.ts'
import { expect, settle, test } from './support/test.ts'

const FILE = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('Inside') }
const upload = (title) =>
  formOf(
    `${titleWith(title)}<input name="price" aria-label="Price" data-graft-type="decimal" lang="de" value="${title ? 1.125 : ''}"><input type="file" name="file">`,
    'enctype="multipart/form-data"',
  )
const dialogOf = (page) => page.getByRole('dialog')

test.beforeEach(({ site, expectFailedRequest }) => {
  expectFailedRequest()
  site.route('/edit', formOf())
})

for (const [name, answer, words] of [
  ['a refusal', { status: 422, body: `<p>Wrong</p>${upload('Typed')}` }, 'Wrong'],
  ['a 500', { status: 500 }, 'error 500'],
  ['a dropped connection', { hangUp: true }, 'did not answer'],
]) {
  test(
    `${name} brings a closed modal back, with its text and file`,
    { tag: '@engine' },
    async ({ page, open, site }) => {
      const late = held(answer)
      site.route('/edit', upload(''))
      site.route('/save', late)
      await openForm({ page, open }, linkWith(' data-modal-guard'))
      await page.getByLabel('Price').pressSequentially('1,125')
      await page.locator('[type=file]').setInputFiles(FILE)
      await pressSave(page)
      await page.mouse.click(5, 5)
      await expect(dialogOf(page)).toHaveCount(0)
      late.release()
      await expect(dialogOf(page)).toContainText(words)
      await expect(page.getByLabel('Price')).toHaveValue('1,125')
      await page.keyboard.press('Escape')
      await page.getByRole('button', { name: 'Keep editing' }).click()
      site.route('/save', { status: 204 })
      await pressSave(page)
      await expect(dialogOf(page)).toHaveCount(0)
      expect(site.requestsTo('/save').at(-1).body).toMatch(/Typed[^]*\n1\.125\r[^]*Inside/)
    },
  )
}

test('a Save that waits for a look-up is not dropped by a stray click', async ({
  page,
  open,
  site,
}) => {
  const late = held(summaryOf(USERS))
  const owner = '<input aria-label="Owner" data-autocomplete="/users" data-submit-as="owner">'
  site.route('/users', async (request) => (await late())(request))
  site.route('/edit', formOf(`${titleWith('')}${owner}`, 'novalidate'))
  site.route('/save', { status: 204 })
  await openForm({ page, open }, linkWith())
  await page.getByRole('combobox').fill('Alice')
  await page.getByText('Save').press('Enter')
  await page.mouse.click(5, 5)
  await expect(page.getByRole('button', { name: 'Keep editing' })).toBeVisible()
  expect(site.requestsTo('/save')).toEqual([])
  late.release()
  await expect(page.locator('dialog')).toHaveCount(0)
  expect(site.requestsTo('/save').map(({ body }) => body)).toEqual(['title=Typed&owner=1'])
})

test('a success after closing is told, and leaves the page where it is', async ({
  page,
  open,
  site,
}) => {
  const late = held({ status: 204, headers: { 'Graft-Location': '/list' } })
  site.route('/save', late)
  await save({ page, open })
  await page.keyboard.press('Escape')
  await expect(dialogOf(page)).toHaveCount(0)
  late.release()
  await expect(toastsOf(page)).toHaveText(['Saved.'])
  await expectEvents(page, 'success')
  expect(site.requestsTo('/list')).toEqual([])
})

for (const [name, bytes, seconds] of [
  ['30 seconds', 0, 30],
  ['the time for its upload too', 1_920_000, 90],
]) {
  test(`silence is told after ${name}, and the answer still counts`, async ({
    page,
    open,
    site,
  }) => {
    const late = held({ status: 204 })
    site.route('/edit', upload(''))
    site.route('/save', late)
    await page.clock.install()
    await openForm({ page, open })
    await page.locator('[type=file]').setInputFiles({ ...FILE, buffer: Buffer.alloc(bytes) })
    await page.clock.pauseAt(Date.now() + 60_000)
    await pressSave(page)
    await page.clock.runFor(seconds * 1000 - 100)
    await expect(page.getByRole('alert')).toHaveCount(0)
    await page.clock.runFor(200)
    await expect(page.getByRole('alert')).toContainText('may have been saved')
    await page.clock.resume()
    late.release()
    await expect(dialogOf(page)).toHaveCount(0)
  })
}

for (const [control, typed] of [
  ['<input aria-label="Name" name="name" value="admin" aria-invalid="true">', 'admin2'],
  ['<input aria-label="Name" name="name" type="email" value="a@b" aria-invalid="true">', 'a@b2'],
  ['<textarea aria-label="Name" name="name" aria-invalid="true">a\nb</textarea>', 'a\r\nb2'],
  [
    '<input aria-label="Name" name="name" data-graft-type="decimal" value="1234" aria-invalid="true">',
    '12342',
  ],
  [
    '<div aria-label="Name" data-submit-as="name" data-editable aria-invalid="true">admin</div>',
    'admin2',
  ],
]) {
  test(
    `after a refusal the caret is at the end of ${control}`,
    { tag: '@engine' },
    async ({ page, open, site }) => {
      site.route('/save', { status: 422, body: formOf(titleWith('Typed') + control) })
      await save({ page, open })
      await expect(page.getByLabel('Name')).toBeFocused()
      await settle(page)
      await page.keyboard.type('2')
      await pressSave(page)
      await expect
        .poll(() => new URLSearchParams(site.requestsTo('/save')[1]?.body).get('name'))
        .toBe(typed)
    },
  )
}

test('what an editable, a remote select and an autocomplete got during the request is kept', async ({
  page,
  open,
  site,
}) => {
  const editor = (title) =>
    formOf(`${titleWith(title)}<select name="owner" aria-label="Owner" data-autocomplete="/users"><option value="1">Alice</select>
      <input name="copy" aria-label="Copy" data-autocomplete="/users" data-submit-as="copy_id">
      <div data-editable data-submit-as="note" aria-label="Note"></div>`)
  const late = held({ status: 422, body: `Wrong${editor('Typed')}` })
  site.route('/users', summaryOf(USERS))
  site.route('/edit', editor(''))
  site.route('/save', late)
  await save({ page, open })
  for (const [name, text] of [
    ['Owner', 'Bobb'],
    ['Copy', 'An'],
  ]) {
    await page.getByRole('combobox', { name }).fill(text)
    await page.getByRole('listbox').getByText(text).last().click()
  }
  await page.getByLabel('Note').pressSequentially('One\nTw')
  late.release()
  await page.getByText('Wrong').waitFor()
  await expect(page.getByLabel('Note')).toBeFocused()
  await settle(page)
  await page.keyboard.type('o')
  await pressSave(page)
  await expect
    .poll(() => site.requestsTo('/save')[1]?.body)
    .toBe('title=Typed&owner=3&copy=Ann&copy_id=5&note=One%0D%0ATwo')
})

test('an old error does not stay under its field after a later failure', async ({
  page,
  open,
  site,
}) => {
  const editor = (error, marks) =>
    formOf(
      `<p>Title <input name="title" aria-label="Title" value="Typed" ${marks}> <small>Be brief</small></p>${error}`,
    )
  site.route('/edit', editor('', ''))
  site.route('/save', editor('<ul class="box"><li>Taken</li></ul>', 'aria-invalid="true"'))
  await save({ page, open })
  await page.getByText('Taken').waitFor()
  site.route('/save', { status: 500 })
  await pressSave(page)
  await expect(page.getByRole('alert')).toContainText('error 500')
  await expect(page.locator('.box, [aria-invalid]')).toHaveCount(0)
  await expect(page.locator('form')).toHaveText('Title Be briefSave')
})

test.describe('an answer that is no page', () => {
  const utf8 = (text) => Buffer.from(text).toString('latin1')

  for (const disposition of [
    `attachment; filename="${utf8('Crème.csv')}"`,
    'attachment; filename="Cr\xe8me.csv"',
    'attachment; filename="Cr%C3%A8me.csv"',
    "attachment; filename*=iso-8859-1''Cr%E8me.csv",
    'attachment; filename="=?UTF-8?B?Q3LDqG1lLmNzdg==?="',
    'attachment; filename="=?iso-8859-1?Q?Cr=E8me.csv?="',
    'inline; filename="Cr\\\xe8me.csv"',
  ]) {
    test(`is named Crème.csv by ${JSON.stringify(disposition)}`, async ({ page, open, site }) => {
      site.route('/save', {
        headers: { 'Content-Type': 'text/csv', 'Content-Disposition': disposition },
        body: '1,2',
      })
      await openForm({ page, open })
      expect(await downloadedBy(page, () => pressSave(page))).toBe('Crème.csv')
    })
  }

  for (const [type, name] of [
    ['application/pdf', 'save.pdf'],
    ['text/csv', 'save.csv'],
  ]) {
    test(`${type} after a post is downloaded, and is a success`, async ({ page, open, site }) => {
      site.route('/save', { headers: { 'Content-Type': type }, body: '%PDF-1.1' })
      await openForm({ page, open })
      expect(await downloadedBy(page, () => pressSave(page))).toBe(name)
      await expect(dialogOf(page)).toHaveCount(0)
      await expectEvents(page, 'success')
    })
  }

  for (const type of ['application/json', 'text/plain']) {
    test(`${type} after a post is a success`, async ({ page, open, site }) => {
      site.route('/save', { headers: { 'Content-Type': type }, body: '7' })
      await save({ page, open })
      await expect(dialogOf(page)).toHaveCount(0)
      await expectEvents(page, 'success')
    })
  }

  test('a link to an image goes there', async ({ page, open, site }) => {
    site.route('/edit', {
      headers: { 'Content-Type': 'image/svg+xml' },
      body: '<svg xmlns="http://www.w3.org/2000/svg"/>',
    })
    await open(linkWith())
    await page.getByText('Edit').click()
    await expect(page).toHaveURL(/edit$/)
  })

  test('a link to a text shows its start, and leads to the rest', async ({
    page,
    open,
    site,
    expectError,
  }) => {
    expectError(/Content Security Policy/, { required: false })
    site.route('/edit', { headers: { 'Content-Type': 'text/plain' }, body: '<b>Notes' })
    await open(linkWith())
    await page.getByText('Edit').click()
    await expect(dialogOf(page)).toContainText('<b>Notes')
    await page.getByRole('link', { name: 'Open as a page' }).click()
    await expect(page).toHaveURL(/edit$/)
  })
})

test(
  'ids that the page has too do not cross over',
  { tag: '@engine' },
  async ({ page, open, site }) => {
    const controls = `<input type="checkbox" id="private" name="private" aria-describedby="hint"><label for="private">Private</label><i id="hint">%</i>`
    site.route(
      '/edit',
      `${formOf(titleWith() + controls.replace('%', 'Inner'), 'id="issue"')}<button form="issue" name="by" value="outside">Send</button>`,
    )
    site.route('/save', { status: 204 })
    await openForm(
      { page, open },
      `${linkWith()}<form id="issue" hidden>${controls.replace('%', 'Outer')}</form>`,
    )
    await dialogOf(page).getByText('Private').click()
    await expect(page.getByRole('checkbox', { name: 'Private' })).toHaveAccessibleDescription(
      'Inner',
    )
    await page.getByText('Send').click()
    await expect
      .poll(() => site.requestsTo('/save')[0]?.body)
      .toBe('title=Typed&private=on&by=outside')
    await expect(page.locator('#private')).not.toBeChecked()
  },
)

test('data-modal-content picks the part of the page and of each answer', async ({
  page,
  open,
  site,
}) => {
  const editor = (words) =>
    pageOf(`<main>Menu<div class="content">${words}${formOf(titleWith('Typed'))}</div></main>`)
  site.route('/edit', editor(''))
  site.route('/save', editor('Wrong'))
  await save({ page, open }, linkWith(' data-modal-content=".content"'))
  await expect(dialogOf(page)).toHaveText('WrongSave')
})

for (const [size, box] of Object.entries({
  wide: { x: 160, width: 960 },
  full: { x: 16, y: 16, width: 1248, height: 688 },
  side: { x: 800, y: 0, width: 480, height: 720 },
})) {
  test(`data-modal-size="${size}"`, async ({ page, open }) => {
    await page.setViewportSize({ width: 1280, height: 720 })
    await openForm({ page, open }, linkWith(` data-modal-size="${size}"`))
    await expect.poll(() => dialogOf(page).boundingBox()).toMatchObject(box)
    await page.setViewportSize({ width: 320, height: 500 })
    await expect(dialogOf(page)).toBeInViewport({ ratio: 1 })
  })
}
