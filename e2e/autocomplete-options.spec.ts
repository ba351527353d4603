import { boxOf, optionsOf, PLACES, selectWith } from './support/choices.ts'
import { ownerOf } from './support/summary.ts'
import { expect, expectAccessible, test } from './support/test.ts'

test('groups tell namesakes apart, and their labels can be searched', async ({ page, open }) => {
  await open(selectWith())
  await boxOf(page).fill('portland')
  await expect(page.getByRole('listbox').getByRole('group')).toHaveText([
    'MainePortland',
    'OregonPortland',
  ])
  expect(await ownerOf(page)).toEqual(['portland', '2', false])
  await expectAccessible(page)
  await page.getByRole('group', { name: 'Oregon' }).getByRole('option').click()
  expect(await ownerOf(page)).toEqual(['Portland', '5', true])
  await boxOf(page).fill('Portland, Maine')
  await expect(optionsOf(page)).toHaveCount(1)
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Enter')
  expect(await ownerOf(page)).toEqual(['Portland', '3', true])
})

test('one record in two groups is no namesake', async ({ page, open }) => {
  await open(
    selectWith('', `<optgroup label="Recent"><option value="6">Salem</option></optgroup>${PLACES}`),
  )
  await boxOf(page).fill('salem')
  await expect(optionsOf(page)).toHaveCount(2)
  expect(await ownerOf(page)).toEqual(['salem', '6', true])
})

test('a disabled option, or one in a disabled group, is listed and cannot be taken', async ({
  page,
  open,
}) => {
  await open(
    selectWith(
      '',
      `${PLACES}<optgroup label="Closed" disabled><option value="7">Bangor Pier</option></optgroup>`,
    ),
  )
  await boxOf(page).fill('Bangor')
  await expect(page.getByRole('option', { disabled: true })).toHaveText(['Bangor', 'Bangor Pier'])
  await page.keyboard.press('ArrowDown')
  await expectAccessible(page)
  await page.keyboard.press('Enter')
  await optionsOf(page).last().click({ force: true })
  await page.keyboard.press('Tab')
  expect(await ownerOf(page)).toEqual(['Bangor', '2', false])
})

for (const prompt of [
  'disabled selected',
  'value="0" disabled selected',
  'value="" disabled selected hidden',
]) {
  test(`<option ${prompt}> is a placeholder`, async ({ page, open }) => {
    await open(
      selectWith('required', `<option ${prompt}>Choose</option><option value="1">Bilbao</option>`),
    )
    await expect(boxOf(page)).toHaveAttribute('placeholder', 'Choose')
    expect(await ownerOf(page)).toEqual(['', '', false])
    await boxOf(page).click()
    await expect(optionsOf(page)).toHaveText(['Bilbao'])
    await page.keyboard.type('Bi')
    await expect(boxOf(page)).toHaveValue('Bi')
    await optionsOf(page).click()
    expect(await ownerOf(page)).toEqual(['Bilbao', '1', true])
    await page.getByText('Reset').click()
    await expect.poll(() => ownerOf(page)).toEqual(['', '', false])
    await page.evaluate(() => void ($('select').required = false))
    expect(await ownerOf(page)).toEqual(['', '', true])
  })
}

test('a hidden option with a value is a choice, and no placeholder', async ({ page, open }) => {
  await open(
    selectWith(
      '',
      '<option value="9" hidden selected>Retired</option><option value="1">Bern</option>',
    ),
  )
  expect(await ownerOf(page)).toEqual(['Retired', '9', true])
})

test('a name without its marks finds the option', async ({ page, open }) => {
  await open(
    selectWith(
      '',
      '<option value=""></option><option value="1">أحمد</option><option value="2">שָׁלוֹם</option>',
    ),
  )
  for (const [text, id] of [
    ['احمد', '1'],
    ['שלום', '2'],
  ]) {
    await boxOf(page).fill(text)
    await expect.poll(() => ownerOf(page)).toEqual([text, id, true])
  }
})
