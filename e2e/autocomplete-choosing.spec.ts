// Searching is not choosing, and the option that is taken is the one that was meant.
import { boxOf, logChanges, optionsOf, selectWith } from './support/choices.ts'
import { AUTO_SCRIPT, held } from './support/site.ts'
import { formAround, json, ownerInput, ownerOf, summaryOf, USERS } from './support/summary.ts'
import { expect, logOf, settle, test } from './support/test.ts'
import { postsOf, retype } from './support/typed.ts'

const AUTHORS =
  '<option value="1">Admin<option value="2" selected>Ann Lee<option value="3">Bob Stone'
const WITH_PROMPT = `<option value="">Choose${AUTHORS}`
const DRAFT = '<button formnovalidate>Draft</button>'

const unchecked = (form) =>
  form.replace('<form ', '<form novalidate ').replace('<button>', `${DRAFT}<button>`)
/** An open list would cover the buttons. */
const press = (page, name) => page.getByRole('button', { name }).press('Enter')

async function search(page, text) {
  await boxOf(page).click()
  await page.keyboard.type(text)
}

test.beforeEach(({ site }) => {
  site.route('/save', 'Saved')
  site.route('/users', summaryOf(USERS))
})

for (const [kind, form, lastChoice] of [
  ['a select', selectWith('', AUTHORS), 'owner_id=2'],
  ['a multiple select', selectWith('multiple', AUTHORS), 'owner_id=2'],
  ['a select over a server’s list', selectWith('', AUTHORS, '/users'), 'owner_id=2'],
  ['an input that needs an id', formAround(ownerInput()), 'owner=Bo&owner_id='],
]) {
  test(`text that names no option stops ${kind} under novalidate`, async ({ page, open, site }) => {
    await open(unchecked(form))
    await page.evaluate(() =>
      addEventListener('submit', ({ submitter }) => log.push(submitter.textContent), true),
    )
    await search(page, 'Bo')
    await press(page, 'Save')
    await expect(boxOf(page)).toBeFocused()
    await expect(boxOf(page)).toHaveValue('Bo')
    await expect(boxOf(page)).toHaveAccessibleDescription(/Choose one from the list/)
    expect(await page.evaluate(() => `${new URLSearchParams(new FormData($('form')))}`)).toBe(
      lastChoice,
    )
    await press(page, 'Draft')
    await expect.poll(() => postsOf(site)).toEqual([lastChoice])
    expect(await logOf(page)).toEqual(['Draft'])
  })
}

test('the select changes when an option is taken, with input and then change', async ({
  page,
  open,
}) => {
  await open(selectWith('', AUTHORS))
  await page.evaluate(() => {
    for (const type of ['input', 'change'])
      addEventListener(type, ({ target }) => log.push(`${type} ${target.name}=${target.value}`))
  })
  await search(page, 'Bob')
  await expect(optionsOf(page)).toHaveText(['Bob Stone'])
  expect(await page.evaluate(() => [$('select').value, log])).toEqual(['2', []])
  await optionsOf(page).click()
  await page.keyboard.press('Tab')
  expect(await logOf(page)).toEqual(['input owner_id=3', 'change owner_id=3'])
  await search(page, 'bob stone')
  await page.keyboard.press('Tab')
  await expect(boxOf(page)).toHaveValue('Bob Stone')
  expect(await logOf(page)).toHaveLength(2)
})

test('a label that is typed on the way to a longer one is not taken', async ({ page, open }) => {
  await open(selectWith('', `${AUTHORS}<option value="4">Bob Stone Jr`))
  await logChanges(page)
  await search(page, 'Bob Stone')
  await expect(optionsOf(page)).toHaveCount(2)
  await page.keyboard.type(' Jr')
  await page.keyboard.press('Tab')
  await expect.poll(() => logOf(page)).toEqual(['owner_id=4'])
})

for (const [name, options, result] of [
  ['takes the placeholder', WITH_PROMPT, ['', '', true]],
  ['shows the choice again if there is no placeholder', AUTHORS, ['Ann Lee', '2', true]],
  [
    'shows the choice again if nobody could go back to the prompt',
    `<option value="" disabled>Choose${AUTHORS}`,
    ['Ann Lee', '2', true],
  ],
]) {
  test(`emptying the box ${name}`, async ({ page, open }) => {
    await open(selectWith('', options))
    await logChanges(page)
    await retype(boxOf(page), '')
    await page.keyboard.press('Tab')
    await expect.poll(() => ownerOf(page)).toEqual(result)
    expect(await logOf(page)).toEqual(result[1] ? [] : ['owner_id='])
  })
}

test('a choice that was erased stays given up behind a text that names nothing', async ({
  page,
  open,
}) => {
  await open(selectWith('', WITH_PROMPT))
  await retype(boxOf(page), 'Zed')
  await page.keyboard.press('Tab')
  await expect.poll(() => ownerOf(page)).toEqual(['Zed', '', false])
  expect(await page.evaluate(() => $('select').selectedIndex)).toBe(0)
})

test('Escape closes the list, and then brings the choice back', async ({ page, open }) => {
  await open(selectWith('', WITH_PROMPT))
  await logChanges(page)
  await retype(boxOf(page), 'Bo')
  await expect(optionsOf(page)).toHaveCount(1)
  await page.keyboard.press('Escape')
  await expect(boxOf(page)).toHaveValue('Bo')
  await page.keyboard.press('Escape')
  expect(await ownerOf(page)).toEqual(['Ann Lee', '2', true])
  await page.keyboard.press('Tab')
  expect(await logOf(page)).toEqual([])
})

test(
  'typing after a click or a pick replaces the label',
  { tag: '@engine' },
  async ({ page, open }) => {
    await open(selectWith('', '<option value="1" selected>Malmö<option value="2">Zürich'))
    await boxOf(page).click({ position: { x: 15, y: 8 } })
    await page.keyboard.type('zur')
    await expect(boxOf(page)).toHaveValue('zur')
    await optionsOf(page).click()
    await page.keyboard.type('mal')
    await expect(boxOf(page)).toHaveValue('mal')
  },
)

test('the box is not one of the form’s fields', async ({ page, open }) => {
  await open(selectWith('title="Who wrote it" tabindex="3"', WITH_PROMPT))
  await expect(boxOf(page)).toHaveAttribute('title', 'Who wrote it')
  await expect(boxOf(page)).toHaveAttribute('tabindex', '3')
  await page.evaluate(() => {
    Object.assign($('select'), { title: 'Who', tabIndex: 5 })
    for (const input of document.querySelectorAll('form input')) input.value = ''
  })
  await expect(boxOf(page)).toHaveAttribute('title', 'Who')
  await expect(boxOf(page)).toHaveAttribute('tabindex', '5')
  expect(await ownerOf(page)).toEqual(['Ann Lee', '2', true])
  expect(await page.evaluate(() => [...$('form').elements].map(({ type }) => type))).toEqual([
    'select-one',
    'submit',
    'reset',
  ])
})

for (const multiple of ['', 'multiple']) {
  test(`Enter in the only text input of a form with no button submits it ${multiple}`, async ({
    page,
    open,
    site,
  }) => {
    await open(
      selectWith(multiple, AUTHORS).replace(/<button>.*button>/, '<input name="q" id="q">'),
    )
    await page.locator('#q').press('Enter')
    await expect.poll(() => postsOf(site)).toEqual(['owner_id=2&q='])
  })
}

test('a select that is cloned out of a hidden row has a select’s width', async ({ page, open }) => {
  await open(
    `<table><tbody hidden><tr><td><select name="author" aria-label="Owner" data-autocomplete>${AUTHORS}</select></td></tr></tbody>
    <tbody id="list"></tbody></table><select id="plain">${AUTHORS}</select>`,
    { head: AUTO_SCRIPT },
  )
  await expect(page.locator('[data-graft-combobox]')).toHaveCount(1)
  await page.evaluate(() => $('#list').append($('tr').cloneNode(true)))
  await search(page, 'Bob')
  await optionsOf(page).click()
  const widthOf = async (locator) => (await locator.boundingBox()).width
  expect(await widthOf(boxOf(page))).toBeGreaterThanOrEqual(await widthOf(page.locator('#plain')))
  await expect(page.locator('#list select')).toHaveValue('3')
})

for (const [kind, control] of Object.entries({
  select: '<select id="owner" name="owner_id" data-autocomplete="/cities" %></select>',
  'multiple select':
    '<select id="owner" name="owner_id" multiple data-autocomplete="/cities" %></select>',
  input: ownerInput('%', '/cities'),
})) {
  test(`a new parent drops the answers for the old one, in a ${kind}`, async ({
    page,
    open,
    site,
  }) => {
    const late = held(json([[1, 'Salem']]))
    site.route('/cities', (request) =>
      request.search.includes('country=us') ? late() : json([[2, 'Salem']]),
    )
    await open(
      formAround(
        `${control.replace('%', 'data-depends-on="country"')}
        <select name="country" aria-label="Country"><option>us<option>ca</select>`,
      ),
    )
    await search(page, 'Salem')
    await expect.poll(() => site.requestsTo('/cities').at(-1)?.search).toContain('Salem')
    await page.keyboard.press('Tab')
    await page.keyboard.press('ArrowDown')
    late.release()
    await expect.poll(async () => (await ownerOf(page)).slice(1)).toEqual(['2', true])
  })
}

test('only the label itself is taken without a pick', async ({ page, open }) => {
  await open(
    selectWith('', '<option>10<option>5<option>C<option>=<option>мой<option value="z">Zoë'),
  )
  for (const [text, listed] of [
    ['-5', '5'],
    ['C#', 'C'],
    ['5.', '5'],
    ['≠', '='],
    ['мои', 'мой'],
  ]) {
    await retype(boxOf(page), text)
    await expect(optionsOf(page)).toHaveText([listed])
    await page.keyboard.press('Tab')
    await expect(boxOf(page)).toHaveAttribute('aria-invalid', 'true')
    expect(await ownerOf(page)).toEqual([text, '10', false])
  }
  await retype(boxOf(page), ' zoe')
  await page.keyboard.press('Tab')
  await expect.poll(() => ownerOf(page)).toEqual(['Zoë', 'z', true])
})

test('Enter only goes to a match that lacks a number or a sign of the text', async ({
  page,
  open,
}) => {
  await open(
    selectWith(
      '',
      '<option>Go<option>15 kg<option>7<option>C<option data-keywords="94103">O’Brien',
    ),
  )
  for (const [text, label] of [
    ['1.5 kg', '15 kg'],
    ['-7', '7'],
    ['C#', 'C'],
  ]) {
    const [, before] = await ownerOf(page)
    await retype(boxOf(page), text)
    await expect(optionsOf(page)).toHaveText([label])
    await page.keyboard.press('Enter')
    await expect(page.locator('[data-graft-active]')).toHaveText(label)
    expect(await ownerOf(page)).toEqual([text, before, false])
    await page.keyboard.press('Enter')
    await expect.poll(() => ownerOf(page)).toEqual([label, label, true])
  }
  for (const [text, label] of [
    ['obrien', 'O’Brien'],
    ['15', '15 kg'],
    ['941', 'O’Brien'],
  ]) {
    await retype(boxOf(page), text)
    await page.keyboard.press('Enter')
    await expect.poll(() => ownerOf(page)).toEqual([label, label, true])
  }
})

test('of two options with one value, the picked one is shown', async ({ page, open }) => {
  const options = '<option value="us">USA<option value="nl">Holland<option value="nl">Netherlands'
  await open(selectWith('', options))
  await search(page, 'Neth')
  await optionsOf(page).click()
  await page.keyboard.press('Tab')
  await settle(page)
  expect(await ownerOf(page)).toEqual(['Netherlands', 'nl', true])
  expect(await page.evaluate(() => $('select').selectedIndex)).toBe(2)
  await open(selectWith('multiple', options))
  await search(page, 'Neth')
  await optionsOf(page).click()
  await expect(page.locator('.graft-chip')).toHaveText(['Netherlands'])
})

test('an option with an empty value that is not the prompt can be chosen', async ({
  page,
  open,
  site,
}) => {
  await open(selectWith('', `${AUTHORS}<option value="">No preference`))
  await logChanges(page)
  await search(page, 'No')
  await optionsOf(page).click()
  await press(page, 'Save')
  await expect.poll(() => postsOf(site)).toEqual(['owner_id='])
  expect([await ownerOf(page), await logOf(page)]).toEqual([
    ['No preference', '', true],
    ['owner_id='],
  ])
})

for (const [kind, form, text, id] of [
  ['a select', selectWith('', AUTHORS), 'Sto', '3'],
  ['a multiple select', selectWith('multiple', AUTHORS), 'Sto', '2,3'],
  ['an input', formAround(ownerInput()), 'Ali', '1'],
]) {
  test(`Enter, and not Tab, takes the only match of ${kind}`, async ({ page, open, site }) => {
    await open(form)
    await search(page, text)
    await expect(optionsOf(page)).toHaveCount(1)
    await page.keyboard.press('Tab')
    await expect(boxOf(page)).toHaveAttribute('aria-invalid', 'true')
    await retype(boxOf(page), text)
    await page.keyboard.press('Enter')
    await expect.poll(async () => (await ownerOf(page)).slice(1)).toEqual([id, true])
    await settle(page)
    expect(postsOf(site)).toEqual([])
  })
}

test('with free text, Enter sends the text and not the only match', async ({
  page,
  open,
  site,
}) => {
  await open(formAround(ownerInput('data-free-text')))
  await search(page, 'Ali')
  await expect(optionsOf(page)).toHaveCount(1)
  await page.keyboard.press('Enter')
  await expect.poll(() => postsOf(site)).toEqual(['owner=Ali&owner_id='])
})

test('after a failed request, Enter asks again', async ({
  page,
  open,
  site,
  expectFailedRequest,
}) => {
  expectFailedRequest()
  site.route('/users', { status: 500 })
  await open(selectWith('', '', '/users'))
  await search(page, 'Ali')
  await expect.poll(() => site.requestsTo('/users').at(-1)?.search).toContain('Ali')
  await expect(page.locator('[data-state=failed]')).toBeVisible()
  site.route('/users', summaryOf(USERS))
  await page.keyboard.press('Enter')
  await expect.poll(() => ownerOf(page)).toEqual(['Alice', '1', true])
})

test('50,000 rows from a server that ignores the limit are drawn a page at a time', async ({
  page,
  open,
  site,
}) => {
  site.route('/all', json(Array.from({ length: 50_000 }, (_, id) => [id + 1, `Row ${id + 1}`])))
  await open(selectWith('', '', '/all'))
  await boxOf(page).click()
  await expect(optionsOf(page)).toHaveCount(20)
  await page.keyboard.press('ArrowUp')
  await expect(optionsOf(page)).toHaveCount(40)
  expect(site.requestsTo('/all')).toHaveLength(1)
  await page.keyboard.type('Row 49999')
  await page.keyboard.press('Tab')
  await expect.poll(() => ownerOf(page)).toEqual(['Row 49999', '49999', true])
})

test('typing the placeholder’s label takes the placeholder', async ({ page, open }) => {
  await open(selectWith('', '<option value="">Any<option selected>France<option>Germany'))
  await logChanges(page)
  await search(page, 'any')
  await page.keyboard.press('Tab')
  await expect.poll(() => ownerOf(page)).toEqual(['', '', true])
  expect(await logOf(page)).toEqual(['owner_id='])
})

test('Enter on a disabled option’s label takes no other', async ({ page, open }) => {
  await open(selectWith('', '<option>Hall<option disabled>Room 2<option>Room 21'))
  await search(page, 'Room 2')
  await expect(optionsOf(page)).toHaveCount(2)
  await page.keyboard.press('Enter')
  await settle(page)
  expect(await ownerOf(page)).toEqual(['Room 2', 'Hall', false])
})

for (const [kind, control] of Object.entries({
  select: `<select id="owner" data-autocomplete>${AUTHORS}</select>`,
  'typed field': '<input id="owner" data-graft-type="date">',
})) {
  test(`a flagged ${kind} that is out of sight is brought back, or named at the button`, async ({
    page,
    open,
    site,
  }) => {
    await open(unchecked(formAround(`<details open><summary>More</summary>${control}</details>`)))
    await retype(page.locator('details input'), '99')
    await page.getByText('More').press('Enter')
    await press(page, 'Save')
    await expect(page.locator('details input')).toBeFocused()
    await page.evaluate(() => void ($('details').hidden = true))
    await press(page, 'Save')
    await press(page, 'Save')
    await expect(page.getByRole('alert')).toHaveText([/^Owner: \w/])
    expect(postsOf(site)).toEqual([])
  })
}

test('the page does not hear an Enter or an Escape that the list has used', async ({
  page,
  open,
}) => {
  await open(selectWith('', AUTHORS))
  await page.evaluate(() => {
    for (const type of ['keydown', 'keyup'])
      addEventListener(type, ({ key }) => /Enter|Escape/.test(key) && log.push(`${type} ${key}`))
  })
  for (const [text, keys] of [
    ['a', ['Escape']],
    ['adm', ['ArrowDown', 'Enter']],
    ['sto', ['Enter']],
  ]) {
    await boxOf(page).fill(text)
    await expect(optionsOf(page).first()).toBeVisible()
    for (const key of keys) await page.keyboard.press(key)
  }
  await expect(boxOf(page)).toHaveValue('Bob Stone')
  expect(await logOf(page)).toEqual([])
  await page.keyboard.press('Escape')
  expect(await logOf(page)).toEqual(['keydown Escape', 'keyup Escape'])
})

test('an Enter that waits for its answer does not reach the page', async ({ page, open, site }) => {
  const late = held(json([[1, 'Alice']]))
  site.route('/users', late)
  await open(selectWith('', AUTHORS, '/users'))
  await search(page, 'Ali')
  await page.evaluate(() => {
    for (const type of ['keydown', 'keyup']) addEventListener(type, () => log.push(type))
  })
  await page.keyboard.press('Enter')
  late.release()
  await expect.poll(async () => (await ownerOf(page)).slice(1)).toEqual(['1', true])
  expect(await logOf(page)).toEqual([])
})
