import { toastsOf } from '../support/modal-forms.ts'
import { expect, settle } from '../support/test.ts'
import { boxOf, choose, press, test } from './applications.ts'

const frameOf = (page) => page.frameLocator('dialog iframe')
const budgetOf = (scope) => scope.getByRole('textbox', { name: 'Budget' })
const subjectOf = (scope) => scope.getByRole('textbox', { name: 'Subject' })

function issueOf(redmine, subject) {
  const [row] =
    redmine.rowsOf(`select trackers.name, issue_categories.name, is_private, value from issues
    join trackers on trackers.id = tracker_id
    left join issue_categories on issue_categories.id = category_id
    left join custom_values on customized_id = issues.id and customized_type = 'Issue'
    where subject = '${subject}'`)
  return row && { tracker: row[0], category: row[1], isPrivate: !!row[2], budget: row[3] }
}

async function typeBudget(scope, text) {
  await expect(budgetOf(scope)).toHaveAttribute('inputmode')
  await budgetOf(scope).clear()
  await budgetOf(scope).pressSequentially(text)
}

/** Redmine asks the server for the whole form again when some of its selects change. */
async function redrawnBy(scope, change) {
  const old = await subjectOf(scope).elementHandle()
  await change()
  await expect.poll(() => old.evaluate(({ isConnected }) => isConnected)).toBe(false)
}

async function createIssue({ page, redmine }, subject) {
  await page.goto(`${redmine.origin}/projects/lamps/issues/new`)
  await subjectOf(page).fill(subject)
  await press(page, 'Create')
  await expect(page).toHaveURL(/issues\/\d+$/)
}

async function openNewIssue({ page, redmine }) {
  await page.goto(`${redmine.origin}/projects/lamps/issues`)
  await page.locator('#content a.new-issue[data-modal-link]').click()
  await expect(subjectOf(frameOf(page))).toBeFocused()
}

// In one worker, so that it starts once.
test.describe.configure({ mode: 'default' })

test.beforeEach(({ page, redmine }) => redmine.logIn(page))

test('an amount is stored plain, through the form’s redraws', async ({ page, redmine }) => {
  await page.goto(`${redmine.origin}/projects/lamps/issues/new`)
  await subjectOf(page).fill('Buy bulbs')
  await typeBudget(page, '1234.5')
  await redrawnBy(page, () => choose(page, 'Tracker', 'feat', 'Feature'))
  await expect(budgetOf(page)).toHaveValue('1,234.50')
  await press(page, 'Create')
  await expect(page).toHaveURL(/issues\/\d+$/)
  expect(issueOf(redmine, 'Buy bulbs')).toMatchObject({ tracker: 'Feature', budget: '1234.50' })

  // Redmine copies what is typed during a redraw into the new form.
  await page.getByRole('link', { name: 'Edit', exact: true }).first().click()
  await expect(budgetOf(page)).toHaveValue('1,234.50')
  let release
  const held = new Promise((resolve) => (release = resolve))
  await page.route('**/edit.js', (route) => held.then(() => route.continue()))
  await redrawnBy(page, async () => {
    await choose(page, 'Tracker', 'sup', 'Support')
    await typeBudget(page, '98765.4')
    release()
  })
  await expect(budgetOf(page)).toHaveValue('98,765.40')
  await press(page, 'Submit')
  await expect(toastsOf(page)).toContainText(['Successful update.'])
  expect(issueOf(redmine, 'Buy bulbs')).toMatchObject({ tracker: 'Support', budget: '98765.40' })
})

test('a private issue with a new category is made in a frame', async ({ page, redmine }) => {
  const frame = frameOf(page)
  await openNewIssue({ page, redmine })
  await expect(frame.getByRole('button', { name: /^Strong/ })).toBeVisible()
  await frame.getByText('Private', { exact: true }).click()
  await typeBudget(frame, '2500')
  await press(frame, 'Create')
  await expect(frame.getByText('Subject cannot be blank')).toBeInViewport()
  await expect(budgetOf(frame)).toHaveValue('2,500.00')
  await subjectOf(frame).fill('Order shades')

  const category = frame.getByRole('dialog', { name: 'New category' })
  await frame.getByRole('link', { name: 'New category' }).click()
  await expect(category.getByLabel('Name')).toBeFocused()
  await page.keyboard.press('Escape')
  await expect(category).toBeHidden()
  await frame.getByRole('link', { name: 'New category' }).click()
  await expect(category).toBeInViewport({ ratio: 1 })
  await category.getByLabel('Name').fill('Shades')
  await press(category, 'Create')
  await expect(boxOf(frame, 'Category')).toHaveValue('Shades')

  await press(frame, 'Create')
  await expect(page.locator('table.issues')).toContainText('Order shades')
  await expect(toastsOf(page)).toContainText([/Issue #\d+ created\./])
  expect(issueOf(redmine, 'Order shades')).toEqual({
    tracker: 'Bug',
    category: 'Shades',
    isPrivate: true,
    budget: '2500.00',
  })
})

test('Escape asks before it throws a framed issue away', async ({ page, redmine }) => {
  await openNewIssue({ page, redmine })
  await page.keyboard.press('Escape')
  await expect(page.getByRole('dialog')).toBeHidden()
  await openNewIssue({ page, redmine })
  await page.keyboard.type('Half a thought')
  await page.keyboard.press('Escape')
  await expect(page.getByRole('alertdialog')).toBeVisible()
})

test('a fetched form keeps apart from the page’s own, and its flash is told', async ({
  page,
  redmine,
}) => {
  const modal = page.getByRole('dialog', { name: 'New issue' })
  const link = page.locator('a.new-issue-sub')
  // An issue's page has a hidden form with the same ids.
  await createIssue({ page, redmine }, 'Public plan')
  await expect(link).toHaveAttribute('data-modal-link')
  await link.evaluate(({ dataset }) => Object.assign(dataset, { modalLink: '', modalSaved: '' }))
  await page.locator('#new-object').click()
  await link.click()
  await subjectOf(modal).fill('Secret plan')
  await modal.getByText('Private', { exact: true }).click()
  await typeBudget(modal, '1200')

  const category = page.getByRole('dialog', { name: 'New category' })
  await modal.getByRole('link', { name: 'New category' }).click()
  await category.getByLabel('Name').click()
  await page.keyboard.type('Plans')
  await press(category, 'Create')
  await expect(category).toBeHidden()
  await expect(subjectOf(modal)).toHaveValue('Secret plan')
  expect(redmine.rowsOf('select name from issue_categories')).toContainEqual(['Plans'])

  await press(modal, 'Create')
  await expect(page.getByRole('heading', { name: 'Secret plan' })).toBeVisible()
  await expect(toastsOf(page)).toContainText([/Issue #\d+ created\./])
  expect(issueOf(redmine, 'Secret plan')).toMatchObject({ isPrivate: true, budget: '1200.00' })
  expect(issueOf(redmine, 'Public plan')).toMatchObject({ isPrivate: false })
})

test('the flash is a toast, and a delete waits for its confirmation', async ({ page, redmine }) => {
  const question = page.getByRole('alertdialog')
  async function remove(answer) {
    await page.locator('#content > .contextual .drdn-trigger').first().click()
    await page.getByRole('link', { name: 'Delete issue' }).click()
    await expect(question).toContainText('Are you sure')
    await press(question, answer)
  }
  await createIssue({ page, redmine }, 'A mistake')
  await expect(toastsOf(page)).toContainText([/Issue #\d+ created\./])
  await expect(page.locator('#flash_notice')).toBeHidden()
  await remove('Cancel')
  await settle(page)
  expect(issueOf(redmine, 'A mistake')).toBeDefined()
  await remove('OK')
  await expect(toastsOf(page)).toContainText(['Successful deletion.'])
  expect(issueOf(redmine, 'A mistake')).toBeUndefined()
})
