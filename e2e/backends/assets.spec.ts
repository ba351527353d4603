// The recipes of docs/reference/deployment.md, on the real asset pipelines.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { PYTHON, RUBY } from '../../scripts/backends.js'
import { projectRoot } from '../../scripts/run.js'
import { recipesFor } from '../support/recipes.ts'
import { expect, test as base } from '../support/test.ts'
import { startServer } from './servers.ts'

const MANUAL = 'docs/reference/deployment.md'
const ON_DEMAND = ['graft-auto.js', 'auto']

const pageWith = (
  head,
) => `<!doctype html><html lang="de"><meta charset="utf-8"><link rel="icon" href="data:,">${head}
  <form><input name="price" aria-label="Price" value="1" data-transform="money"><button data-confirm>Save</button></form>`

const test = base.extend({
  /** Starts a site with some files of dist/ in one of its folders, and gives its origin. */
  deploy: async ({ page }, use, testInfo) => {
    let server
    await use(async ({ command, kit, folder, files }) => {
      const cwd = testInfo.outputPath('site')
      cpSync(new URL('assets', import.meta.url), cwd, { recursive: true })
      for (const name of kit)
        cpSync(join(projectRoot, 'dist', name), join(cwd, folder, name), { recursive: true })
      for (const [name, text] of Object.entries(files)) {
        mkdirSync(dirname(join(cwd, name)), { recursive: true })
        writeFileSync(join(cwd, name), text)
      }
      server = await startServer(command, { cwd })
      await page.goto(server.origin)
    })
    await page.goto('about:blank')
    await server?.stop()
  },
})

async function expectWorkingPage(page) {
  await expect(page.locator('script[src*=graft]')).toHaveAttribute(
    'src',
    /graft[\w-]*[.-][\da-f]{12,}\.js/,
  )
  await expect(page.getByLabel('Price')).toHaveValue('1,00')
  await page.getByLabel('Price').fill('1.250')
  await page.getByText('Save').click()
  await expect(page.getByRole('alertdialog')).toHaveCSS('border-top-left-radius', '12px')
  await page.getByRole('button', { name: 'OK' }).click()
  await expect(page).toHaveURL(/\?price=1250\.00$/)
}

for (const [index, kit] of [ON_DEMAND, ['graft.js', 'graft.css']].entries()) {
  test(`Django’s ManifestStaticFilesStorage serves ${kit[0]}`, async ({ page, deploy }) => {
    const files = { 'page.html': pageWith(recipesFor('Django', MANUAL)[index]) }
    await deploy({
      command: (port) => [PYTHON, 'django_site.py', port],
      kit,
      folder: 'static/graft',
      files,
    })
    await expectWorkingPage(page)
  })
}

// From version 4, Django follows such a comment, and stops if the map was not copied too.
test('no script or stylesheet that is copied alone names a source map', () => {
  const dist = join(projectRoot, 'dist')
  const files = readdirSync(dist, { recursive: true }).filter((name) =>
    /^(graft|auto\/).*\.(js|css)$/.test(name),
  )
  expect(files).toContain('graft.js')
  expect(
    files.filter((name) => readFileSync(join(dist, name), 'utf8').includes('sourceMappingURL')),
  ).toEqual([])
})

for (const mode of ['precompiled', 'in development']) {
  test(`Sprockets serves graft-auto.js ${mode}`, async ({ page, deploy }) => {
    const [tag, initializer, task] = recipesFor('Rails with Sprockets', MANUAL)
    await deploy({
      command: (port) => [RUBY, 'rails_site.rb', port, mode],
      kit: ON_DEMAND,
      folder: 'vendor/assets/graft',
      files: {
        'page.html': pageWith(tag),
        'config/initializers/graft.rb': initializer,
        'lib/tasks/graft.rake': task,
      },
    })
    await expectWorkingPage(page)
  })
}

test('every part has a name that Propshaft takes for digested already', () => {
  const names = readdirSync(join(projectRoot, 'dist/auto'))
  expect(names.length).toBeGreaterThan(20)
  for (const name of names) expect(name).toMatch(/^[\w-]+-[\da-f]{7,128}\.digested\.(js|css)$/)
})
