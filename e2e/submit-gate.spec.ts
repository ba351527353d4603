// What holds a submit replays it with the button that the browser chose.
import { held, SINK } from './support/site.ts'
import { json } from './support/summary.ts'
import { expect, settle, test } from './support/test.ts'

const OWNER =
  '<input name="owner" aria-label="Owner" data-autocomplete="/users" data-submit-as="id">'
const DELETE = '<button name="do" value="delete">Delete</button>'
const BUTTONS = {
  'an image button': ['<input type="image" name="save" alt="Save">', '', 'save.x=0&save.y=0'],
  'a button in front of the form': [
    '',
    '<button form="order" name="do" value="save">Save</button>',
    'do=save',
  ],
}

const formOf = (content) =>
  `<form id="order" method="post" action="/save" target="sink">${content}</form>${SINK}`
const postsOf = (site) =>
  site.requestsTo('/save').map(({ body }) => body.split('&').sort().join('&'))

test.beforeEach(({ site }) => site.route('/save', 'Saved'))

/** Types a label whose answer waits until the result is called. */
async function typeAhead(page, site) {
  const answer = held(json([[2, 'Bob']]))
  site.route('/users', answer)
  await page.getByRole('combobox').fill('Bob')
  return answer.release
}

for (const [name, [inside, before, entries]] of Object.entries(BUTTONS)) {
  test(`a held Enter presses ${name} that comes first`, async ({ page, site, open }) => {
    await open(before + formOf(OWNER + inside + DELETE))
    const release = await typeAhead(page, site)
    await page.keyboard.press('Enter')
    release()
    await expect
      .poll(() => postsOf(site))
      .toEqual([['id=2', 'owner=Bob', ...entries.split('&')].sort().join('&')])
  })

  test(`so does Enter in an editable of one line, with ${name}`, async ({ page, site, open }) => {
    await open(
      before +
        formOf(`<div data-editable data-single-line aria-label="Title"></div>${inside}${DELETE}`),
    )
    await page.getByRole('textbox').press('Enter')
    await expect.poll(() => postsOf(site)).toEqual([entries])
  })
}

const FREE = OWNER.replace('<input', '<input data-free-text')

test('a button that the page disables meanwhile still sends its value', async ({
  page,
  site,
  open,
}) => {
  await open(formOf(FREE + DELETE))
  const release = await typeAhead(page, site)
  await page.evaluate(() => {
    $('[name=do]').click()
    $('[name=do]').disabled = true
  })
  release()
  await expect.poll(() => postsOf(site)).toEqual(['do=delete&id=2&owner=Bob'])
  await expect(page.getByText('Delete')).toBeDisabled()
})

test('nothing is sent in the name of a button that has gone', async ({ page, site, open }) => {
  await open(formOf(FREE + DELETE))
  const release = await typeAhead(page, site)
  await page.evaluate(() => {
    $('[name=do]').click()
    $('[name=do]').remove()
  })
  release()
  await expect(page.locator('[name=id]')).toHaveValue('2')
  await settle(page)
  expect(postsOf(site)).toEqual([])
})

test('a question that was answered is not asked again after a look-up', async ({
  page,
  site,
  open,
}) => {
  await open(formOf(FREE + DELETE.replace('<button', '<button data-confirm')))
  const release = await typeAhead(page, site)
  await page.evaluate(() => $('[name=do]').click())
  await page.getByRole('button', { name: 'OK' }).click()
  await expect(page.locator('dialog')).toHaveCount(0)
  release()
  await expect.poll(() => postsOf(site)).toEqual(['do=delete&id=2&owner=Bob'])
})
