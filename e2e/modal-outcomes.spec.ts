// Saved, refused or unknown: whichever it is, the person gets to see what the server said.
import {
  closeAndReload,
  expectEvents,
  flashOn,
  formOf,
  linkWith,
  openForm,
  pressSave,
  redirect,
  save,
  titleWith,
  toastsOf,
} from './support/modal-forms.ts'
import { pageOf } from './support/site.ts'
import { expect, expectAccessible, settle, test } from './support/test.ts'

const layout = (main, flash = '') =>
  pageOf(
    `<nav>Menu</nav>${flash}<main><h1>Settings</h1>${main}</main><p>Made in ${Math.random()} s</p>`,
  )
const dialogOf = (page) => page.getByRole('dialog')
const bringBack = (page) => page.getByRole('button', { name: 'Bring back what I sent' }).click()

test.beforeEach(({ site, expectFailedRequest }) => {
  expectFailedRequest()
  site.route('/edit', layout(formOf()))
})

for (const flash of [
  '<div class="notice notice-error"><p><strong>Nope</strong> at all</p></div>',
  '<div class="notice notice-warning">Nope at all</div>',
  '<p role="alert">Nope at all</p>',
  '<div class="messages messages--status">Nope at all</div>',
  '<ul class="flashes"><li>Nope at all</ul>',
  '<center>Nope at all</center>',
]) {
  test(`a redirect back with ${flash} is unknown`, async ({ page, open, site }) => {
    flashOn(site, '/edit', (words) => layout(formOf(), words), flash)
    await save({ page, open })
    await expect(dialogOf(page).getByText('Nope at all')).toHaveCount(1)
    await expect(dialogOf(page)).not.toContainText('Made in')
    await expect(page.getByLabel('Title')).toHaveValue('')
    await expectEvents(page, 'answer')
    await bringBack(page)
    await expect(page.getByLabel('Title')).toHaveValue('Typed')
    await expect(page.getByText('Nope at all')).toHaveCount(1)
    await closeAndReload(page)
    expect(site.requestsTo('/')).toHaveLength(2)
  })
}

test('a redirect back to a form that has stored what was sent is a success', async ({
  page,
  open,
  site,
}) => {
  const editor = (words) =>
    layout(formOf(titleWith(site.requestsTo('/save')[0] ? 'Typed' : 'Old')), words)
  flashOn(site, '/edit', editor, '<p role="alert">Updated</p>')
  await save({ page, open })
  await expect(toastsOf(page)).toHaveText(['Updated'])
  await expectEvents(page, 'success')
})

test('a page with only an error is shown, and the form can be had again', async ({
  page,
  open,
  site,
}) => {
  site.route(
    '/edit',
    formOf(`${titleWith()}<input type="file" name="file">`, 'enctype="multipart/form-data"'),
  )
  site.route('/save', '<html><body id="error-page"><p><b>Oops:</b> fill in your name.</p></body>')
  await openForm({ page, open })
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('Inside') })
  await pressSave(page)
  await expect(dialogOf(page)).toContainText('Oops: fill in your name.')
  await expectAccessible(page)
  await expectEvents(page, 'answer')
  await bringBack(page)
  await expect(dialogOf(page)).toContainText('Oops: fill in your name.')
  site.route('/save', { status: 204 })
  await pressSave(page)
  await expect(dialogOf(page)).toHaveCount(0)
  expect(site.requestsTo('/save')[1].body).toMatch(/Typed[^]*Inside/)
})

test('an empty form that answers a post is unknown', async ({ page, open, site }) => {
  site.route('/save', layout(`Thank you${formOf()}`))
  await save({ page, open })
  await expect(dialogOf(page)).toContainText('Thank you')
  await expectEvents(page, 'answer')
})

for (const [reason, prepare] of Object.entries({
  'that is cancelled': (page) =>
    page.evaluate(() => addEventListener('graft:modal-answer', (event) => event.preventDefault())),
  'it has an edit': (page) => page.evaluate(() => void ($('#note').value = 'Mine')),
})) {
  test(`the page behind is not loaded again if ${reason}`, async ({ page, open, site }) => {
    site.route('/save', '<p role="alert">Maybe</p>')
    await openForm({ page, open }, `${linkWith()}<input id="note" aria-label="Note">`)
    await prepare(page)
    await pressSave(page)
    await page.getByText('Maybe').waitFor()
    await page.keyboard.press('Escape')
    await expect(dialogOf(page)).toHaveCount(0)
    await settle(page)
    expect(site.requestsTo('/')).toHaveLength(1)
  })
}

test('untouched controls of the kit’s do not keep the page from loading again', async ({
  page,
  open,
  site,
}) => {
  site.route('/save', '<p role="alert">Maybe</p>')
  await save(
    { page, open },
    `${linkWith()}<form><input name="a" data-graft-type="money" value="1234.5"><input name="b" data-transform="money" value="1234.5">
    <select data-autocomplete><option>A<option selected>B</select><select><option>C</select><input type="range"><textarea>\nD</textarea></form>`,
  )
  await page.getByText('Maybe').waitFor()
  await closeAndReload(page)
  expect(site.requestsTo('/')).toHaveLength(2)
})

test.describe('what the link declares wins', () => {
  const LINK = linkWith(' data-modal-saved=".gut" data-modal-refused=".schlecht"')

  test('saved', async ({ page, open, site }) => {
    site.route(
      '/save',
      layout(`<p class="gut" role="alert">Fertig</p>${formOf(titleWith('Typed'))}`),
    )
    await save({ page, open }, LINK)
    await expect(toastsOf(page)).toHaveText(['Fertig'])
    await expect(dialogOf(page)).toHaveCount(0)
    await expectEvents(page, 'success')
  })

  test('refused, with the text put back', async ({ page, open, site }) => {
    flashOn(
      site,
      '/edit',
      (words) => layout(formOf(), words),
      '<p class="schlecht success">Nein</p>',
    )
    await save({ page, open }, LINK)
    await expect(dialogOf(page)).toContainText('Nein')
    await expect(page.getByLabel('Title')).toHaveValue('Typed')
    await expectEvents(page, '')
  })

  test('refused, after a redirect that leads away', async ({ page, open, site }) => {
    flashOn(site, '/list', (words) => layout('Rows', words), '<p class="schlecht">Nein</p>')
    await save({ page, open }, LINK)
    await expect(page.getByRole('alert')).toHaveText('Nein')
    await expect(page.getByLabel('Title')).toHaveValue('Typed')
    await expectEvents(page, '')
  })

  for (const [attribute, error] of [
    ['data-modal-saved="!"', /data-modal-saved accepts a selector, not "!"/],
    ['data-modal-size="huge"', /data-modal-size accepts "wide", "full" or "side", not "huge"/],
  ]) {
    test(`${attribute} is an error`, async ({ page, open, expectError }) => {
      expectError(error)
      await open(linkWith(` ${attribute}`))
      await page.getByText('Edit').click()
      await expect(page).toHaveURL(/edit$/)
    })
  }
})

test.describe('a one-time message outside any list', () => {
  const FLASH = '<div id="flash_notice">Issue <a href="/7">#7</a> &lt;b>created.</div>'

  test('arrives with the redirect, as text and once', async ({ page, open, site }) => {
    flashOn(site, '/list', (words) => layout('Rows', words), FLASH)
    await save({ page, open })
    await expect(toastsOf(page)).toHaveText(['Issue #7 <b>created.'])
    await expect(page).toHaveURL(/list$/)
    await page.reload()
    await settle(page)
    await expect(page.getByText('created')).toHaveCount(0)
  })

  test('is not repeated if the destination has it again', async ({ page, open, site }) => {
    site.route('/save', redirect('/list'))
    site.route('/list', layout('Rows', FLASH))
    await save({ page, open }, linkWith(' data-modal-saved="#flash_notice"'))
    await expect(page).toHaveURL(/list$/)
    await settle(page)
    await expect(page.getByText('created')).toHaveCount(1)
  })

  test('shows here if the visit is cancelled', async ({ page, open, site }) => {
    flashOn(site, '/list', (words) => layout('Rows', words), FLASH)
    await openForm({ page, open })
    await page.evaluate(() =>
      addEventListener('graft:modal-success', (event) => event.preventDefault()),
    )
    await pressSave(page)
    await expect(toastsOf(page)).toHaveText(['Issue #7 <b>created.'])
  })

  test('shows after a 200 with no sign of an error', async ({ page, open, site }) => {
    site.route('/save', layout('<p>Your ticket is 12.</p>'))
    await save({ page, open })
    await expect(toastsOf(page)).toContainText(['Your ticket is 12.'])
    await expect(toastsOf(page)).not.toContainText(['Menu'])
    await expectEvents(page, 'success')
  })
})

for (const [name, type, body] of [
  ['a page', 'text/html', layout(`<p>Duplicate &lt;i>comment</p><p>${'More. '.repeat(200)}</p>`)],
  ['plain text', 'text/plain', 'Duplicate <i>comment'],
  ['JSON', 'application/problem+json', '{"status":409,"detail":"Duplicate <i>comment"}'],
]) {
  test(`an error’s reason in ${name} is shown beside the kit’s words`, async ({
    page,
    open,
    site,
  }) => {
    site.route('/save', { status: 409, headers: { 'Content-Type': type }, body })
    await save({ page, open })
    await expect(page.getByRole('alert')).toHaveText(
      /error 409.*here\. Duplicate <i>comment.{0,300}$/,
    )
    await expect(page.getByLabel('Title')).toHaveValue('Typed')
  })
}

test('a form that is refused beside a login form has not lost its session', async ({
  page,
  open,
  site,
}) => {
  const account = (words, title) =>
    layout(
      `${words}<form method="post" action="/save"><input name="user"><input type="password" name="pw"></form>${formOf(titleWith(title))}`,
    )
  site.route('/edit', account('', ''))
  site.route('/save', account('<ul role="alert"><li>Taken</ul>', 'Typed'))
  await save({ page, open })
  await expect(dialogOf(page)).toHaveText([/Taken/])
  await expect(page.getByText('session')).toHaveCount(0)
})

test('a declared success is told as one, whatever its classes say', async ({
  page,
  open,
  site,
}) => {
  flashOn(
    site,
    '/edit',
    (words) => layout(formOf(), words),
    '<p id="done" class="form-errors">Stored</p>',
  )
  await open(linkWith(' data-modal-saved="#done"'))
  await page.evaluate(() =>
    addEventListener('graft:modal-success', (event) => event.preventDefault()),
  )
  await page.getByRole('link', { name: 'Edit' }).click()
  await pressSave(page)
  await expect(toastsOf(page)).toContainText(['Stored'])
  await expect(toastsOf(page)).toHaveAttribute('data-level', 'success')
})

test('words that are marked as both an error and a success are shown as neither', async ({
  page,
  open,
  site,
}) => {
  flashOn(
    site,
    '/edit',
    (words) => layout(formOf(), words),
    '<p class="form-errors success">Stored</p>',
  )
  await save({ page, open })
  await expect(dialogOf(page).getByText('Stored')).toHaveRole('status')
})

test('a message that the link’s own load uses up is shown, and the layout is not', async ({
  page,
  open,
  site,
}) => {
  site.route('/edit', redirect('/list'))
  site.route(
    '/list',
    layout(
      'Rows',
      '<p>Acme</p><div class="alert-danger">You may not edit this</div><a class="messages">Inbox</a>',
    ).replace('<body', '<body class="messages"'),
  )
  await open(linkWith())
  await page.getByText('Edit').click()
  await expect(dialogOf(page).getByRole('alert')).toHaveText('You may not edit this')
  await expect(dialogOf(page)).not.toContainText(/Acme|Inbox|Made in/)
})

test('an error above the same form, empty, on another page is unknown', async ({
  page,
  open,
  site,
}) => {
  flashOn(site, '/new', (words) => layout(formOf(), words), '<p class="error">Taken</p>')
  await save({ page, open })
  await expect(dialogOf(page).getByText('Taken')).toBeVisible()
  await expectEvents(page, 'answer')
  await bringBack(page)
  await expect(page.getByLabel('Title')).toHaveValue('Typed')
})

for (const [name, body] of [
  ['a menu', `<div>${'<a href="/">Some menu item</a> '.repeat(30)}</div><p>Bob was first</p>`],
  ['other words', `<p>${'Welcome. '.repeat(50)}</p><p role="alert">Bob was first</p>`],
]) {
  test(`an error page’s reason is not pushed out by ${name}`, async ({ page, open, site }) => {
    site.route('/save', { status: 409, body: pageOf(body) })
    await save({ page, open })
    await expect(dialogOf(page).getByRole('alert')).toContainText('here. Bob was first')
  })
}
