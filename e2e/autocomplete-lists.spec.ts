// Many choices at once: a pasted list, and the button that clears them.
import { boxOf, chipsOf, logChanges, selectWith, spokenOf } from './support/choices.ts'
import { paste } from './support/keyboard.ts'
import { formAround, ownerInput, ownerOf, summaryOf } from './support/summary.ts'
import { expect, expectAccessible, logOf, test } from './support/test.ts'

const PEOPLE = [
  [1, 'Ann'],
  [2, 'Bob'],
  [3, 'Lopez, Maria'],
  [4, 'Lopez'],
  [5, 'Cy'],
  [6, 'Cy'],
]
const OPTIONS = PEOPLE.map(([id, label]) => `<option value="${id}">${label}`).join('')

async function pasteList(page, text) {
  await boxOf(page).focus()
  await paste(page, text)
}

test.beforeEach(({ site }) => site.route('/people', summaryOf(PEOPLE)))

for (const [source, options, url] of [
  ['its own options', OPTIONS, ''],
  ['a server’s list', '', '/people'],
]) {
  test(`a pasted list takes each label from ${source}`, async ({ page, open }) => {
    await open(selectWith('multiple', options, url))
    await logChanges(page)
    for (const list of [
      'Ann\r\nBob\r\nLopez, Maria\r\n',
      ' ann\tBOB\t"Lopez, Maria"',
      'Ann, Bob,Lopez, Maria,',
      'Ann; Bob; Lopez, Maria; Ann',
    ]) {
      await page.evaluate(() => ($('form').reset(), log.splice(0)))
      await pasteList(page, list)
      await expect.poll(() => ownerOf(page)).toEqual(['', '1,2,3', true])
      expect(await logOf(page)).toEqual(['owner_id=1,2,3'])
    }
    await expect(spokenOf(page)).toContainText(['Ann, Bob, Lopez, Maria added'])
  })

  test(`what names no one record of ${source} stays, flagged`, async ({ page, open }) => {
    await open(selectWith('multiple', options, url))
    await pasteList(page, 'Zed\nLopez\nCy\nBo\nAnn')
    await expect(chipsOf(page)).toHaveCount(2)
    await expect(boxOf(page)).toHaveValue('Zed, Cy, Bo')
    await expect(boxOf(page)).toHaveAccessibleDescription(/Choose one from the list/)
    expect((await ownerOf(page))[1].split(',').sort()).toEqual(['1', '4'])
  })
}

test('under data-create, what matches nothing is created', async ({ page, open }) => {
  await open(selectWith('multiple data-create', OPTIONS))
  await pasteList(page, 'Zed, Ann, zed, "Yan, Jo", "Xi"')
  await expect.poll(() => ownerOf(page)).toEqual(['', '1,Zed,Yan, Jo,Xi', true])
  await expect(chipsOf(page)).toHaveCount(4)
})

test('what is past the limit stays in the box', async ({ page, open }) => {
  await open(selectWith('multiple data-max-choices="2"', OPTIONS))
  await pasteList(page, 'Ann;Bob;Lopez')
  await expect.poll(() => ownerOf(page)).toEqual(['Lopez', '1,2', false])
  await expect(boxOf(page)).toHaveAccessibleDescription(/at most 2/)
})

test('a list of more than 1,000 is kept whole, and costs no request', async ({
  page,
  open,
  site,
}) => {
  await open(selectWith('multiple', '', '/people'))
  const list = Array.from({ length: 1001 }, (_, index) => `P${index}`).join(', ')
  await pasteList(page, list)
  await expect(boxOf(page)).toHaveAttribute('aria-invalid', 'true')
  expect([await ownerOf(page), site.requestsTo('/people')]).toEqual([[list, '', false], []])
})

test('a second list is not glued to what the first has left, and Enter tries that again', async ({
  page,
  open,
}) => {
  await open(selectWith('multiple', OPTIONS))
  await pasteList(page, 'Zed\n')
  await expect(boxOf(page)).toHaveAttribute('aria-invalid', 'true')
  await pasteList(page, 'Ann\nYan')
  await expect.poll(() => ownerOf(page)).toEqual(['Zed, Yan', '1', false])
  await page.evaluate(() => $('select').append(new Option('Zed', '7')))
  await page.keyboard.press('Enter')
  await expect.poll(() => ownerOf(page)).toEqual(['Yan', '1,7', false])
  await page.keyboard.press('Escape')
  expect(await ownerOf(page)).toEqual(['', '1,7', true])
})

const clearOf = (page) => page.getByRole('button', { name: 'Clear' })
const CHOSEN = OPTIONS.replace('"2"', '"2" selected')

for (const [kind, form] of [
  ['a select', selectWith('data-clearable', `<option value="">Anyone${CHOSEN}`)],
  ['a multiple select', selectWith('multiple data-clearable', CHOSEN)],
  ['a select over a server’s list', selectWith('data-clearable', CHOSEN, '/people')],
  ['an input', formAround(ownerInput('data-clearable value="Bob" data-value="2"', '/people'))],
]) {
  test(`data-clearable clears ${kind}, by keyboard and by pointer`, async ({ page, open }) => {
    await open(form)
    await page.evaluate(() => addEventListener('change', ({ target }) => log.push(target.id)))
    await expectAccessible(page)
    await boxOf(page).press('Tab')
    await expect(clearOf(page)).toBeFocused()
    await page.keyboard.press('Enter')
    await expect(boxOf(page)).toBeFocused()
    await expect(clearOf(page)).toHaveCount(0)
    await expect(spokenOf(page)).toContainText(['Bob removed'])
    expect([await ownerOf(page), await logOf(page)]).toEqual([['', '', true], ['owner']])

    await page.getByText('Reset').click()
    const frame = page.locator('[data-graft-clearable]')
    await expect(async () => {
      const [box, button] = [await frame.boundingBox(), await clearOf(page).boundingBox()]
      expect(button.x).toBeGreaterThan(box.x + box.width / 2)
      expect(button.x + button.width).toBeLessThanOrEqual(box.x + box.width)
      expect(Math.abs(button.y - box.y)).toBeLessThan(box.height / 2)
    }).toPass()
    await clearOf(page).click()
    expect(await ownerOf(page)).toEqual(['', '', true])
  })
}

test('a select that cannot be empty, or is disabled, has no clear button', async ({
  page,
  open,
}) => {
  await open(selectWith('data-clearable', CHOSEN))
  await expect(boxOf(page)).toHaveValue('Bob')
  await expect(clearOf(page)).toHaveCount(0)
  await page.evaluate(() => $('select').prepend(new Option('Anyone', '')))
  await expect(clearOf(page)).toBeVisible()
  await page.evaluate(() => void ($('select').disabled = true))
  await expect(clearOf(page)).toHaveCount(0)
})

test('pasted words that differ by an accent are each created', async ({ page, open }) => {
  await open(selectWith('multiple data-create', '<option value="1">Pena'))
  await pasteList(page, 'Mã,Ma,Má,má,Peña')
  await expect(chipsOf(page)).toHaveText(['Mã', 'Ma', 'Má', 'Peña'])
})
