import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build, preview } from 'vite'
import { projectRoot } from '../scripts/run.js'
import { recipesFor } from './support/recipes.ts'
import { expect, test } from './support/test.ts'

const GENERATED = ['.git', '.sample', 'dist', 'node_modules', 'test-results']
const { exports } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'))

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' })
const tool = (name) => join(projectRoot, 'node_modules', '.bin', name)

let folder, tarball, app

/** Packing builds, and the other tests are reading this project's own dist/. */
function copyProject(name) {
  const copy = join(folder, name)
  cpSync(projectRoot, copy, {
    recursive: true,
    filter: (path) => !GENERATED.includes(basename(path)),
  })
  return copy
}

function appWith(name, source) {
  const root = join(folder, name)
  cpSync(join(projectRoot, 'e2e', 'scratch-app'), root, { recursive: true })
  writeFileSync(join(root, 'package.json'), '{ "private": true, "type": "module" }')
  run(root, 'npm', 'install', '--prefer-offline', '--no-audit', source)
  return root
}

test.describe.configure({ mode: 'default' })

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'graft-package-'))
  const source = copyProject('source')
  symlinkSync(join(projectRoot, 'node_modules'), join(source, 'node_modules'), 'junction')
  tarball = join(source, run(source, 'npm', 'pack').trim().split('\n').at(-1))
  app = appWith('app', tarball)
})

test.afterAll(() => rmSync(folder, { recursive: true }))

test('a Vite app imports single modules from the tarball', async ({ page }) => {
  const config = { root: app, configFile: false, logLevel: 'error' }
  const { output } = await build(config)
  expect(output.find(({ isEntry }) => isEntry).code).not.toContain('auto-redirect')
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } })
  await page.goto(server.resolvedUrls.local[0])
  await page.getByRole('button', { name: 'Send' }).click()
  await page.getByRole('button', { name: 'OK' }).click()
  await expect(page.getByRole('listitem')).toHaveText('Sent')
  await expect(page.locator('#notifications')).toHaveCSS('position', 'fixed')
  await server.close()
})

test('publint passes', () => {
  expect(run(folder, tool('publint'), 'run', '--strict', tarball)).toContain('All good')
})

test('the types of every module resolve, for Node and for bundlers', () => {
  const modules = Object.keys(exports).filter((entry) => !/\.(css|js|json)$/.test(entry))
  const options = ['--profile', 'esm-only', '--format', 'ascii', '--entrypoints', ...modules]
  expect(run(folder, tool('attw'), tarball, ...options)).toContain('"graftkit/react"')
})

test('element and event types are inferred', () => {
  expect(run(app, tool('tsc'))).toBe('')
})

test('every module has types and a source map, and can be imported in Node', () => {
  const modules = Object.entries(exports).filter(([entry]) => !/\.(css|js|json)$/.test(entry))
  for (const [, file] of modules) {
    for (const companion of [`${file}.map`, file.replace(/js$/, 'd.ts')]) {
      expect(existsSync(join(app, 'node_modules/graftkit', companion)), companion).toBe(true)
    }
  }
  const imports = modules.map(([entry]) => `await import('${entry.replace('.', 'graftkit')}')`)
  // The bindings import their frameworks, which are optional peers.
  for (const name of ['react', 'vue'])
    symlinkSync(
      join(projectRoot, 'node_modules', name),
      join(app, 'node_modules', name),
      'junction',
    )
  const script = `${imports.join(';')}; console.log(typeof (await import('graftkit')).build)`
  expect(run(app, 'node', '--input-type=module', '--eval', script)).toBe('function\n')
})

test('the companion names the packages that it lacks, and runs from the tarball once they are there', async ({
  page,
}) => {
  const root = appWith('server', tarball)
  const installed = () =>
    readdirSync(join(root, 'node_modules')).filter((name) => !name.startsWith('.'))
  expect(installed()).toEqual(['graftkit', 'jsep', 'libphonenumber-js'])

  const [manual] = /npm install graftkit.*?(?=\n```)/s.exec(
    readFileSync(join(projectRoot, 'docs/companions/server.md'), 'utf8'),
  )
  const [program, settings] = recipesFor('A first application', 'docs/companions/server.md').slice(
    1,
  )
  const compilerOptions = { strict: true, target: 'es2022', module: 'nodenext', types: ['node'] }
  writeFileSync(join(root, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['app.ts'] }))
  writeFileSync(join(root, 'app.ts'), program)
  writeFileSync(join(root, 'config.yaml'), settings)
  writeFileSync(join(root, 'local.yaml'), 'port: 0')
  const attempt = "await (await import('graftkit/server')).createApp({ models: [] })"
  expect(() => run(root, 'node', '--input-type=module', '--eval', attempt)).toThrow(
    /Run: npm install yaml@2 fastify@5 .* kysely@0.28 libsql@0.5\n/,
  )

  const packages = manual.split(/[\s\\]+/).slice(3)
  run(root, 'npm', 'install', '--prefer-offline', '--no-audit', ...packages, '@types/node@20')
  run(root, tool('tsc'))
  const server = spawn(process.execPath, ['app.js'], {
    cwd: root,
    // A Vite build in this worker leaves it at "production".
    env: { ...process.env, NODE_ENV: 'development' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  try {
    const [url] = await once(server.stdout, 'data')
    await page.goto(`${`${url}`.trim()}/user/signup`)
    await page.getByLabel('E-mail').fill('ada@example.com')
    await page.getByLabel('Password').fill('correct horse')
    await page.getByRole('button', { name: 'Create account' }).click()
    await page.getByRole('link', { name: 'New' }).click()
    await page.getByRole('dialog').getByLabel('Name').fill('Lamp')
    await page.getByLabel('Price').fill('1234.5')
    await page.getByRole('button', { name: 'Save' }).click()
    await expect(page.getByRole('main')).toContainText('$1,234.50')
  } finally {
    server.kill()
  }
  expect(await once(server, 'exit')).toEqual([0, null])
})

test('it installs from a git URL', () => {
  const repository = copyProject('repository')
  run(repository, 'git', 'init')
  run(repository, 'git', 'add', '.')
  run(
    repository,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Test',
  )
  const installed = join(
    appWith('from-git', `git+${pathToFileURL(repository)}`),
    'node_modules/graftkit',
  )
  expect(Object.values(exports).filter((file) => !existsSync(join(installed, file)))).toEqual([])
})
