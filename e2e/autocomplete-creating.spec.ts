import { boxOf, chipsOf, logChanges, optionsOf, selectWith, spokenOf } from './support/choices.ts'
import { pageOf } from './support/site.ts'
import { formAround, ownerInput, ownerOf, summaryOf, USERS } from './support/summary.ts'
import { expect, expectAccessible, logOf, settle, test } from './support/test.ts'
import { postsOf, retype } from './support/typed.ts'

const TAGS =
  '<option value=""></option><option value="1">Gift</option><option value="2">Gifted</option>'

test.beforeEach(({ site }) => site.route('/save', 'Saved'))

async function create(page, text) {
  await retype(boxOf(page), text)
  await optionsOf(page).getByText(`Create “${text}”`).click()
}

test('a text that matches no label is offered last, and becomes an option', async ({
  page,
  open,
  site,
}) => {
  await open(selectWith('data-create', TAGS))
  await logChanges(page)
  await retype(boxOf(page), 'gift')
  await expect(optionsOf(page)).toHaveText(['Gift', 'Gifted'])
  await retype(boxOf(page), 'Gif')
  await expect(optionsOf(page)).toHaveText(['Gift', 'Gifted', 'Create “Gif”'])
  await expect(spokenOf(page)).toContainText(['Create “Gif”'])
  await page.keyboard.press('ArrowUp')
  await expectAccessible(page)
  await page.keyboard.press('Enter')
  await expect.poll(() => ownerOf(page)).toEqual(['Gif', 'Gif', true])
  await create(page, '<b>&amp;')
  await page.getByText('Save').click()
  await expect.poll(() => postsOf(site)).toEqual(['owner_id=<b>&amp;'])
  expect(await logOf(page)).toEqual(['owner_id=Gif', 'owner_id=<b>&amp;'])
})

test('leaving creates nothing, and Enter first goes to the offer', async ({ page, open }) => {
  await open(selectWith('multiple data-create', TAGS))
  await retype(boxOf(page), 'Gifte')
  await page.keyboard.press('Tab')
  await expect(boxOf(page)).toHaveAttribute('aria-invalid', 'true')
  await retype(boxOf(page), 'Gifte')
  await page.keyboard.press('Enter')
  await expect(page.locator('[data-graft-active]')).toHaveText('Create “Gifte”')
  await page.keyboard.press('Enter')
  await expect(chipsOf(page)).toHaveText(['Gifte'])
  await expect(spokenOf(page)).toContainText(['Gifte added'])
  expect(await ownerOf(page)).toEqual(['', 'Gifte', true])
})

test('an accent that is typed makes another word, and one that is left off does not', async ({
  page,
  open,
}) => {
  await open(selectWith('data-create', '<option value="1">Pena<option value="2">Kraków'))
  await retype(boxOf(page), 'krakow')
  await expect(optionsOf(page)).toHaveText(['Kraków'])
  await create(page, 'Peña')
  await expect.poll(() => ownerOf(page)).toEqual(['Peña', 'Peña', true])
})

for (const multiple of ['', 'multiple']) {
  test(
    `what was created comes back with Back ${multiple}`,
    { tag: '@engine' },
    async ({ page, open, site }) => {
      site.route('/next', pageOf('<h1>Next</h1>'))
      await open(`<a href="/next">Next</a>${selectWith(`data-create ${multiple}`, TAGS)}`)
      const comeBack = async () => {
        await page.getByRole('link').click()
        await page.getByRole('heading', { name: 'Next' }).waitFor()
        await page.goBack()
        await boxOf(page).waitFor()
        await settle(page)
        return (await ownerOf(page)).slice(1)
      }
      await create(page, 'Rush')
      expect(await comeBack()).toEqual(['Rush', true])
      await page.evaluate(() => $('form').reset())
      expect((await comeBack())[0]).toBeFalsy()
    },
  )
}

test('a text that is another option’s value is not offered', async ({ page, open }) => {
  await open(selectWith('data-create', TAGS))
  await retype(boxOf(page), '2')
  await expect(page.locator('.graft-autocomplete')).toHaveText('No matches')
})

test.describe('from script', () => {
  test.beforeEach(async ({ page, open }) => {
    await open(formAround(`<select id="owner" name="owner_id">${TAGS}</select>`))
    await page.evaluate(
      () =>
        void Graft.autocomplete($('select'), {
          create: (text) =>
            new Promise((resolve, reject) => {
              log.push(text)
              Object.assign(window, { resolve, reject })
            }),
        }),
    )
    await create(page, 'rush')
  })

  test('the record is made first, and a submit waits for it', async ({ page, site }) => {
    await expect(spokenOf(page)).toContainText(['Creating “rush”…'])
    await page.keyboard.press('Enter')
    await settle(page)
    expect([await ownerOf(page), postsOf(site)]).toEqual([['rush', '', false], []])
    await page.evaluate(() => resolve([9, 'Rush']))
    await expect.poll(() => postsOf(site)).toEqual(['owner_id=9'])
    expect([await ownerOf(page), await logOf(page)]).toEqual([['Rush', '9', true], ['rush']])
  })

  test('a failure keeps the text and says why, and can be tried again', async ({ page }) => {
    await page.evaluate(() => reject(new Error('Tags are locked.')))
    await expect(boxOf(page)).toHaveAccessibleDescription(
      '“rush” could not be created. Tags are locked.',
    )
    await expect(spokenOf(page)).toContainText(['Tags are locked.'])
    expect(await ownerOf(page)).toEqual(['rush', '', false])
    await boxOf(page).click()
    await optionsOf(page).click()
    await page.evaluate(() => resolve({ id: 9, label: 'Rush' }))
    await expect.poll(() => ownerOf(page)).toEqual(['Rush', '9', true])
  })

  test('a record that comes after the person has chosen another is not taken', async ({ page }) => {
    await retype(boxOf(page), 'Gifted')
    await page.keyboard.press('Tab')
    await page.evaluate(() => resolve([9, 'Rush']))
    await settle(page)
    expect(await ownerOf(page)).toEqual(['Gifted', '2', true])
  })
})

test.describe('through the site’s own form', () => {
  const CREATE = 'data-create="/users/new?name={text}"'
  const NOTE = '<input name="note" aria-label="Note">'
  let users

  test.beforeEach(({ site }) => {
    users = [...USERS]
    site.route('/users', summaryOf(users))
    site.route('GET /users/new', ({ search }) =>
      pageOf(`<main><h1>New user</h1><form method="post"><label>Name
      <input name="name" value="${new URLSearchParams(search).get('name')}"></label><button>Add</button></form></main>`),
    )
    site.route('POST /users/new', ({ body }) => {
      users.push([users.length + 1, new URLSearchParams(body).get('name')])
      return { status: 303, headers: { Location: '/people' } }
    })
    site.route('/people', pageOf('<h1>People</h1>'))
  })

  async function fillIn(page, text, name = text) {
    await page.getByLabel('Note').fill('Keep me')
    await create(page, text)
    await expect(page.getByLabel('Name')).toHaveValue(text)
    await page.getByLabel('Name').fill(name)
    await page.getByRole('button', { name: 'Add' }).click()
    await expect(page.getByRole('dialog')).toBeHidden()
  }

  const withNote = (form) => form.replace('<button>', `${NOTE}<button>`)

  for (const [kind, form, sent] of [
    ['a select', selectWith(CREATE, '', '/users'), 'owner_id=6'],
    ['a multiple select', selectWith(`multiple ${CREATE}`, '', '/users'), 'owner_id=6'],
    ['an input', formAround(ownerInput(CREATE)), 'owner=Cy+&+Co+Ltd&owner_id=6'],
  ]) {
    test(`${kind} takes the new record, and its form keeps its text`, async ({
      page,
      open,
      site,
    }) => {
      await open(withNote(form))
      await fillIn(page, 'Cy & Co', 'Cy & Co Ltd')
      await expect.poll(async () => (await ownerOf(page)).slice(1)).toEqual(['6', true])
      await expect(boxOf(page)).toBeFocused()
      await page.getByText('Save').click()
      await expect.poll(() => postsOf(site)).toEqual([`${sent}&note=Keep+me`])
      expect(site.requestsTo('/')).toHaveLength(1)
    })
  }

  test('a record that was given another name is listed, and a namesake is not taken for it', async ({
    page,
    open,
    site,
  }) => {
    users.push(...Array.from({ length: 50 }, (_, id) => [id + 6, `Extra ${id}`]))
    site.route('/users', summaryOf(users))
    await open(withNote(selectWith(CREATE, '', '/users')))
    await fillIn(page, 'Cy', 'Zed')
    await expect(optionsOf(page)).toHaveText(['Zed'])
    expect(await ownerOf(page)).toEqual(['Cy', '', false])
    await optionsOf(page).click()
    await expect.poll(() => ownerOf(page)).toEqual(['Zed', '56', true])
  })

  test('a select with options of its own finds the record in its page', async ({
    page,
    open,
    site,
  }) => {
    const form = () =>
      withNote(
        selectWith(CREATE, users.map(([id, name]) => `<option value="${id}">${name}`).join('')),
      )
    await open(form())
    site.route('/', () => pageOf(form()))
    await fillIn(page, 'Cy')
    await expect.poll(() => ownerOf(page)).toEqual(['Cy', '6', true])
    await expect(page.getByLabel('Note')).toHaveValue('Keep me')
  })

  test('if two records are new, the list opens and nothing is taken', async ({
    page,
    open,
    site,
  }) => {
    site.route('/people', () => (users.push([7, 'Cy Young']), pageOf('<h1>People</h1>')))
    await open(withNote(selectWith(CREATE, '', '/users')))
    await fillIn(page, 'Cy', 'Cy Y')
    await expect(optionsOf(page)).toContainText(['Cy Y', 'Cy Young'])
    expect(await ownerOf(page)).toEqual(['Cy', '', false])
  })

  test('closing the form keeps the text, flagged', async ({ page, open }) => {
    await open(selectWith(CREATE, '', '/users'))
    await create(page, 'Cy')
    await page.getByLabel('Name').press('Escape')
    await expect(boxOf(page)).toBeFocused()
    await expect
      .poll(() => page.evaluate(() => $('select').validationMessage))
      .toBe('Choose one from the list.')
    expect([await ownerOf(page), users.length]).toEqual([['Cy', '', false], 5])
  })
})

test('a number is not offered over a server’s list, where it may be an id', async ({
  page,
  open,
  site,
}) => {
  site.route('/users', summaryOf(USERS))
  await open(selectWith('data-create', '', '/users'))
  await retype(boxOf(page), '2')
  await expect(page.locator('.graft-autocomplete')).toHaveText('No matches')
})
