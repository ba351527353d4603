import { selectWith } from './support/choices.ts'
import { bundle } from './support/recipes.ts'
import { CLASSIC_SCRIPT } from './support/site.ts'
import { expect, test } from './support/test.ts'

const tagFor = (language) => `<script src="/dist/graft-${language}.js"></script>`
const fieldIn = (lang) =>
  `<p lang="${lang}"><input aria-label="${lang}" data-transform="money" data-min="9"></p>`
const problemsOf = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('[data-transform]')].map((one) => one.validationMessage),
  )

test('a page mixes languages, in any order of scripts', async ({ page, open }) => {
  await open(['de-AT', 'ja', 'sv', 'fr'].map(fieldIn).join(''), {
    head: tagFor('de') + CLASSIC_SCRIPT + tagFor('ja'),
  })
  for (const field of await page.getByRole('textbox').all()) await field.fill('4')
  expect(await problemsOf(page)).toEqual([
    expect.stringMatching(/^Geben Sie mindestens 9/),
    expect.stringMatching(/以上/),
    expect.stringMatching(/^Enter 9.* or more/),
    expect.stringMatching(/^Enter 9.* or more/),
  ])
  expect(await page.evaluate(() => typeof Graft.notify)).toBe('function')
})

test('an import gives the same words, and setMessages() wins', async ({ page, open, site }) => {
  const code = `import 'graftkit/locales/pl'
    import 'graftkit/register'
    import { setMessages } from 'graftkit'
    setMessages({ choiceRemove: 'Precz z {label}' })`
  site.route('/app.js', await bundle({ 'app.js': code }))
  await open(selectWith('multiple'), {
    root: 'lang="pl"',
    head: '<script type="module" src="/app.js"></script>',
  })
  await expect(page.getByRole('button', { name: 'Precz z Oslo' })).toBeVisible()
  await page.getByRole('combobox').fill('port')
  await expect(page.locator('.graft-announcer[lang=pl]')).toHaveText(/^2 podpowiedzi/)
})

test('words follow a change of lang', async ({ page, open }) => {
  await open(`${selectWith('multiple')}<a href="#gone" data-confirm>Delete</a>`, {
    head: CLASSIC_SCRIPT + tagFor('de'),
  })
  await page.evaluate(() => void (document.documentElement.lang = 'de'))
  await expect(page.getByRole('button', { name: 'Oslo entfernen' })).toBeVisible()
  await page.getByText('Delete').click()
  await expect(page.getByRole('alertdialog')).toContainText('Sind Sie sicher?')
})
