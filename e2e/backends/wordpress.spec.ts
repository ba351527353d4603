import { toastsOf } from '../support/modal-forms.ts'
import { expect, settle } from '../support/test.ts'
import { boxOf, choose, press, test } from './applications.ts'

const optionOf = async (wordpress, name) =>
  (
    await wordpress.rowsOf(`select option_value from wp_options where option_name = '${name}'`)
  )[0][0]

async function openAdmin({ page, wordpress }, path) {
  await wordpress.logIn(page)
  await page.goto(`${wordpress.origin}/wp-admin/${path}`)
}

// In one worker, so that it starts once.
test.describe.configure({ mode: 'default' })

test('a half-typed time zone stops the save, and a chosen one is stored', async ({
  page,
  wordpress,
}) => {
  await openAdmin({ page, wordpress }, 'options-general.php')
  const before = await optionOf(wordpress, 'timezone_string')
  await boxOf(page, 'Timezone').fill('Lisb')
  await press(page, 'Save Changes')
  await expect(boxOf(page, 'Timezone')).toHaveAttribute('aria-invalid', 'true')
  await settle(page)
  await expect(boxOf(page, 'Timezone')).toHaveValue('Lisb')
  expect(await optionOf(wordpress, 'timezone_string')).toBe(before)

  await choose(page, 'Timezone', 'Lisbo', 'Lisbon')
  await press(page, 'Save Changes')
  await expect(page.getByText('Settings saved.')).toBeVisible()
  await expect(boxOf(page, 'Timezone')).toHaveValue('Lisbon')
  expect(await optionOf(wordpress, 'timezone_string')).toBe('Europe/Lisbon')
})

test('Quick Edit shows each post’s author, and stores another', async ({ page, wordpress }) => {
  const authors = () =>
    wordpress.rowsOf(`select post_title, user_login from wp_posts join wp_users on wp_users.id = post_author
      where post_type = 'post' and post_status = 'publish' order by 1`)
  async function edit(title, author) {
    await page.getByRole('link', { name: `“${title}” (Edit)` }).hover()
    await press(page, `Quick edit “${title}” inline`)
    await expect(boxOf(page, 'Author')).toHaveValue(author)
  }
  async function update() {
    await press(page, 'Update')
    await expect(boxOf(page, 'Author')).toBeHidden()
  }
  await openAdmin({ page, wordpress }, 'edit.php')
  await edit('Hello world!', /^admin/)
  await choose(page, 'Author', 'hop', 'Grace Hopper (grace)')
  await update()
  await edit('A new lamp', /^admin/)
  await update()
  await edit('Hello world!', /^Grace/)
  await update()
  expect(await authors()).toEqual([
    ['A new lamp', 'admin'],
    ['Hello world!', 'grace'],
  ])

  // WordPress saves on Enter and cancels on Escape, but these are meant for the list.
  await edit('Hello world!', /^Grace/)
  await boxOf(page, 'Author').fill('love')
  await expect(boxOf(page, 'Author')).toHaveAttribute('aria-expanded', 'true')
  await page.keyboard.press('Escape')
  await settle(page)
  await boxOf(page, 'Author').fill('lovel')
  await page.keyboard.press('Enter')
  await settle(page)
  await expect(boxOf(page, 'Author')).toHaveValue(/^Ada/)
  await update()
  expect(await authors()).toContainEqual(['Hello world!', 'ada'])
})

test('two categories in a row go under the parent that is shown', async ({ page, wordpress }) => {
  await openAdmin({ page, wordpress }, 'edit-tags.php?taxonomy=category')
  async function add(name) {
    await page.getByRole('textbox', { name: 'Name' }).fill(name)
    await press(page, 'Add New Category')
    await expect(page.locator('#the-list')).toContainText(name)
  }
  await choose(page, 'Parent Category', 'light', 'Lighting')
  for (const name of ['Desk', 'Floor']) {
    await add(name)
    await expect(boxOf(page, 'Parent Category')).toHaveValue('Lighting')
  }
  // WordPress has added this option by script.
  await choose(page, 'Parent Category', 'desk', 'Desk')
  await add('Clamp')
  expect(
    await wordpress.rowsOf(`select child.name, above.name from wp_term_taxonomy
      join wp_terms child using (term_id) join wp_terms above on above.term_id = parent order by 1`),
  ).toEqual([
    ['Clamp', 'Desk'],
    ['Desk', 'Lighting'],
    ['Floor', 'Lighting'],
  ])
})

for (const isDeclared of [true, false])
  test(`a refused and an accepted setting in a modal, ${isDeclared ? 'with' : 'without'} declared outcomes`, async ({
    page,
    wordpress,
  }) => {
    const modal = page.getByRole('dialog', { name: 'General Settings' })
    const email = modal.getByLabel('Administration Email Address')
    const link = page.getByRole('link', { name: 'General', exact: true })
    const address = `${isDeclared}@example.test`
    await openAdmin({ page, wordpress }, 'tools.php')
    await page.getByRole('link', { name: 'Settings', exact: true }).hover()
    await expect(link).toHaveAttribute('data-modal-link')
    if (!isDeclared)
      await link.evaluate(({ dataset }) =>
        Object.assign(dataset, { modalSaved: '', modalRefused: '' }),
      )
    await link.click()
    await email.fill('ada@nowhere')
    expect(await modal.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0)
    await press(modal, 'Save Changes')
    await expect(modal.getByText('did not appear to be a valid email address')).toBeInViewport()
    if (!isDeclared) await press(modal, 'Bring back what I sent')
    await expect(email).toHaveValue('ada@nowhere')
    expect(
      await wordpress.rowsOf("select 1 from wp_options where option_value = 'ada@nowhere'"),
    ).toEqual([])

    await email.fill(address)
    await choose(modal, 'Timezone', isDeclared ? 'osl' : 'toky', isDeclared ? 'Oslo' : 'Tokyo')
    await press(modal, 'Save Changes')
    // WordPress gives this message the class "settings-error" too.
    if (isDeclared) {
      await expect(toastsOf(page)).toContainText(['Settings saved.'])
      await expect(toastsOf(page)).toHaveAttribute('data-level', 'success')
      await expect(modal).toBeHidden()
    } else await expect(modal.getByText('Settings saved.')).toHaveRole('status')
    expect(await optionOf(wordpress, 'new_admin_email')).toBe(address)
    expect(await optionOf(wordpress, 'timezone_string')).toBe(
      isDeclared ? 'Europe/Oslo' : 'Asia/Tokyo',
    )
  })

test('Add User runs in a frame, is refused there, and then stored', async ({ page, wordpress }) => {
  const frame = page.frameLocator('dialog iframe')
  const stored = () =>
    wordpress.rowsOf("select user_login from wp_users where user_email = 'edith@example.test'")
  await openAdmin({ page, wordpress }, 'users.php')
  await page.locator('.page-title-action[data-modal-link]').click()
  await expect(page.getByRole('dialog')).toHaveAccessibleName(/^Add New User/)
  // The page's script makes it up.
  await expect(frame.locator('#pass1')).toHaveValue(/.{24}/)
  await expect(frame.locator('#adminmenu')).toBeHidden()
  await frame.getByLabel('Username').fill('ada')
  await frame.getByLabel('Email (required)').fill('edith@example.test')
  await press(frame, 'Add New User')
  await expect(frame.getByText('This username is already registered')).toBeInViewport()
  expect(await stored()).toEqual([])

  await frame.getByLabel('Username').fill('edith')
  await press(frame, 'Add New User')
  await expect(page.locator('#the-list')).toContainText('edith@example.test')
  await expect(toastsOf(page)).toContainText(['New user created.'])
  expect(await stored()).toEqual([['edith']])
})

test('a comment’s error and a duplicate’s reason are shown, and the text is kept', async ({
  page,
  wordpress,
  expectFailedRequest,
}) => {
  const modal = page.getByRole('dialog')
  const text = modal.getByRole('textbox', { name: 'Comment' })
  const stored = () =>
    wordpress.rowsOf("select comment_content from wp_comments where comment_author = 'Mary'")
  async function comment(email) {
    await page.goto(`${wordpress.origin}/?p=100`)
    await page.locator('a[data-modal-link]', { hasText: 'Sign the guest book' }).click()
    await text.fill('A fine lamp.')
    await modal.getByRole('textbox', { name: 'Name' }).fill('Mary')
    await modal.getByRole('textbox', { name: 'Email' }).fill(email)
    await press(modal, 'Post Comment')
  }
  expectFailedRequest()
  await comment('mary@nowhere')
  await expect(modal.getByText('Please enter a valid email address.')).toBeInViewport()
  expect(await stored()).toEqual([])
  await press(modal, 'Bring back what I sent')
  await expect(text).toHaveValue('A fine lamp.')
  await modal.getByRole('textbox', { name: 'Email' }).fill('mary@example.test')
  await press(modal, 'Post Comment')
  await expect(modal.getByText('Your comment is awaiting moderation.')).toBeInViewport()
  await expect(text).toHaveValue('')

  await comment('mary@example.test')
  await expect(modal.getByText('Duplicate comment detected')).toBeInViewport()
  await expect(text).toHaveValue('A fine lamp.')
  expect(await stored()).toEqual([['A fine lamp.']])
})
