import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { readKit } from '../scripts/manifests.js'
import { projectRoot } from '../scripts/run.js'
import { compile } from './support/compile.ts'
import { bundle, recipesFor } from './support/recipes.ts'
import { AUTO_SCRIPT, CLASSIC_SCRIPT, pageOf } from './support/site.ts'
import { expect, logOf, test } from './support/test.ts'

const read = (path) => readFileSync(join(projectRoot, path), 'utf8')
const PAGES = [
  'README.md',
  ...readdirSync(join(projectRoot, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
]

const examplesIn = (path) =>
  [...read(path).matchAll(/^```(html|js)\n(.*?)^```/gms)].map(([, language, code]) => ({
    language,
    code,
  }))

/** A recipe that needs a server of its own, and has its own test. */
const NEEDS_SERVER = /@cfworker/

/** A line that ends in a comment with its value, such as `writeCents(1) // '0.01'`. */
const STATED_VALUE = /^(.*\S) \/\/ ([{['\d].*)$/gm
/** A comment with what the page shows, such as `// Shows "Saved"`. */
const STATED_TEXT = /\/\/ Shows "(.*)"$/gm

/** The page already has the styles. */
const scriptFor = (code) =>
  bundle({
    'example.js': `window.stated = []
${code.replace(/^import '.*\.css'$/gm, '').replace(STATED_VALUE, 'stated.push([$1, $2])')}
log.push('ran')`,
  })

// The recipes for other libraries have specs of their own.
for (const path of PAGES.filter(
  (name) => name.endsWith('.md') && name !== 'docs/reference/hosts.md' && examplesIn(name).length,
)) {
  test(`the examples in ${path} run, and give what their comments say`, async ({ page, site }) => {
    let markup = ''
    for (const { language, code } of examplesIn(path)) {
      if (language === 'html') markup = code
      if (NEEDS_SERVER.test(code)) continue
      const isOnDemand = markup.includes(AUTO_SCRIPT) || code.includes('Graft.load(')
      site.route('/example.js', language === 'js' ? await scriptFor(code) : "log.push('ran')")
      site.route('/', {
        headers: { 'Content-Security-Policy': "default-src 'self'" },
        body: pageOf(markup, {
          head: `${isOnDemand ? AUTO_SCRIPT : CLASSIC_SCRIPT}<script type="module" src="/example.js"></script>`,
        }),
      })
      await page.goto(site.origin)
      await expect.poll(() => logOf(page), code).toEqual(['ran'])

      const stated = await page.evaluate(() => window.stated ?? [])
      expect(stated, code).toHaveLength(code.match(/ \/\/ [{['\d]/g)?.length ?? 0)
      for (const [real, promised] of stated) expect(real, code).toEqual(promised)
      for (const [, text] of code.matchAll(STATED_TEXT))
        await expect(page.getByRole('listitem')).toContainText([text])
    }
  })
}

test('the README’s first page works as it stands', async ({ page, site }) => {
  site.route('/', examplesIn('README.md')[0].code)
  await page.goto(site.origin)
  await expect(page.getByLabel('Price')).toHaveValue('1,234.50')
  await page.locator('input[role=combobox]').fill('zurich')
  await page.keyboard.press('Tab')
  await page.getByRole('button', { name: 'Order' }).click()
  await page.getByRole('button', { name: 'OK' }).click()
  await expect(page).toHaveURL(/\?price=1234\.5&city=Z%C3%BCrich$/)
})

test('the format in docs/reference/fields.md shows, reads and flags', async ({
  page,
  site,
  open,
}) => {
  const [markup, script] = recipesFor('A format of your own', 'docs/reference/fields.md')
  site.route('/example.js', script)
  await open(markup, { head: `${AUTO_SCRIPT}<script type="module" src="/example.js"></script>` })
  const depth = page.getByLabel('Depth')
  await expect(depth).toHaveValue('12 mm')
  expect(await page.evaluate(() => $('#depth').value)).toBe('12')
  for (const [text, problem] of [
    ['deep', 'Enter a number.'],
    ['3 km', 'Enter it in mm.'],
  ]) {
    await depth.fill(text)
    await expect(depth).toHaveJSProperty('validationMessage', problem)
  }
})

test('a first page with graft.js and relative paths works too', async ({ page, site }) => {
  site.route(
    '/',
    `<!doctype html>
<link rel="stylesheet" href="dist/graft.css" />
<script src="dist/graft.js"></script>

<a href="#deleted" data-confirm="Delete this draft?">Delete</a>
<ol id="notifications">
  <li>Welcome to Graft</li>
</ol>`,
  )
  await page.goto(site.origin)
  await expect(page.getByRole('button', { name: 'Notifications, 1 unread' })).toBeVisible()
  await page.getByRole('link', { name: 'Delete' }).click()
  await page.getByRole('button', { name: 'OK' }).click()
  await expect(page).toHaveURL(/#deleted$/)
})

test('the test in docs/reference/tools.md passes', () => {
  // Inside the project, where its imports are found.
  const cwd = test.info().outputPath()
  const [code] = recipesFor('Testing Library', 'docs/reference/tools.md')
  writeFileSync(join(cwd, 'tools.test.js'), code)
  writeFileSync(join(cwd, 'vitest.config.js'), "export default { test: { environment: 'jsdom' } }")
  const output = execFileSync(join(projectRoot, 'node_modules/.bin/vitest'), ['run'], { cwd })
  expect(`${output}`).toContain('1 passed')
})

test('the manual lists every message', async () => {
  const rows = read('docs/reference/theme.md').replace(/ +/g, ' ')
  for (const [name, words] of Object.entries((await readKit()).words))
    expect(rows).toContain(`| \`${name}\` | ${words} |`)
})

const typeScriptIn = (path) =>
  [...read(path).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code)

for (const path of [
  'docs/companions/model.md',
  'docs/companions/server.md',
  'docs/companions/pages.md',
  'docs/companions/storage.md',
  'docs/companions/http.md',
]) {
  test(`the TypeScript in ${path} compiles, and prints what it says`, () => {
    const cwd = mkdtempSync(join(tmpdir(), 'graft-docs-'))
    // The first application would not end. It runs in package.spec.ts.
    const examples = typeScriptIn(path).filter((code) => !code.includes('app.run()'))
    compile(cwd, Object.fromEntries(examples.map((code, index) => [`${index}.ts`, code])), {
      types: ['node'],
      typeRoots: [join(projectRoot, 'node_modules/@types')],
      skipLibCheck: true,
    })
    for (const [index, code] of examples.entries()) {
      const promised = [...code.matchAll(/^ *console\.log.* \/\/ (.*\n)/gm)].map(([, line]) => line)
      expect(
        execFileSync(process.execPath, [`${index}.js`], {
          cwd,
          encoding: 'utf8',
          env: { NO_COLOR: '1' },
        }),
      ).toBe(promised.join(''))
    }
    rmSync(cwd, { recursive: true })
  })
}

test('the manual lists every message of a model', async () => {
  const { READING_WORDS, WORDS } = await import('../src/model/words.ts')
  for (const [name, words] of Object.entries(WORDS))
    if (!(name in READING_WORDS))
      expect(read('docs/companions/model.md')).toContain(`- \`${words}\``)
})
