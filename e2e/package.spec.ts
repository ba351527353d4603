import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  cpSync,
  existsSync,
  mkdirSync,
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
import { promisify } from 'node:util'
import { build, createServer, preview } from 'vite'
import webpack from 'webpack'
import { projectRoot } from '../scripts/run.js'
import { bundle, recipesFor } from './support/recipes.ts'
import { AUTO_SCRIPT, CLASSIC_SCRIPT } from './support/site.ts'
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

const AUTO_PAGE = `<!doctype html><html lang="de"><meta charset="utf-8"><link rel="icon" href="data:,">
  <form><input name="price" aria-label="Price" value="1" data-transform="money"><button data-confirm>Save</button></form>`

const previewOf = (root) =>
  preview({ root, configFile: false, logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } })

/** Each gives a running server. */
const BUNDLERS = {
  async 'Vite’s build'(root) {
    await build({ root, configFile: false, logLevel: 'error' })
    return previewOf(root)
  },
  async 'Vite’s dev server'(root) {
    const server = await createServer({
      root,
      configFile: false,
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0, fs: { strict: false } },
    })
    return server.listen()
  },
  async webpack(root) {
    const stats = await promisify(webpack)({
      mode: 'production',
      context: root,
      entry: './main.js',
      output: { path: join(root, 'dist'), filename: 'main.js', publicPath: '/' },
    })
    expect(stats.compilation.errors).toEqual([])
    cpSync(join(root, 'index.html'), join(root, 'dist/index.html'))
    return previewOf(root)
  },
}

for (const [index, [name, start]] of Object.entries(BUNDLERS).entries()) {
  test(`graftkit/auto fetches on demand under ${name}`, async ({ page }) => {
    const root = join(app, `auto-${index}`)
    mkdirSync(root)
    writeFileSync(join(root, 'main.js'), "import 'graftkit/auto'")
    writeFileSync(
      join(root, 'index.html'),
      `${AUTO_PAGE}<script type="module" src="/main.js"></script>`,
    )
    const server = await start(root)
    const bodies = []
    page.on('response', (response) => bodies.push(response.text().catch(() => '')))
    const hasFetched = async (text) =>
      (await Promise.all(bodies)).some((body) => body.includes(text))
    try {
      await page.goto(server.resolvedUrls.local[0])
      await expect(page.getByLabel('Price')).toHaveValue('1,00')
      expect(await hasFetched('graft-modal-question')).toBe(false)
      await page.getByLabel('Price').fill('1.250')
      await page.getByText('Save').click()
      await expect(page.getByRole('alertdialog', { name: 'Sind Sie sicher?' })).toHaveCSS(
        'border-top-left-radius',
        '12px',
      )
      expect([
        await hasFetched('graft-modal-question'),
        await hasFetched('graft-chip-search'),
      ]).toEqual([true, false])
      await page.getByRole('button', { name: 'OK' }).click()
      await expect(page).toHaveURL(/\?price=1250\.00$/)
    } finally {
      await page.goto('about:blank')
      await server.close()
    }
  })
}

test('the peer ranges refuse a React or a Vue that the bindings do not support', () => {
  const { peerDependencies } = JSON.parse(
    readFileSync(join(app, 'node_modules/graftkit/package.json'), 'utf8'),
  )
  expect(peerDependencies).toMatchObject({ react: '^19.0.0', vue: '^3.5.0' })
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
    const [url] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])
    expect(`${url}`, 'the server’s address, and not its exit code').toMatch(/^http/)
    await page.goto(`${`${url}`.trim()}/user/signup`)
    await page.getByLabel('E-mail').fill('ada@example.com')
    await page.getByLabel('Password').fill('correct horse')
    await page.getByRole('button', { name: 'Create account' }).click()
    await page.getByRole('link', { name: 'New' }).click()
    await page.getByRole('dialog').getByLabel('Name').fill('Lamp')
    await page.getByLabel('Price').fill('1234.5')
    await page.getByRole('button', { name: 'Save' }).click()
    await expect(page.getByRole('main')).toContainText('$1,234.50')
    await page.waitForLoadState()
  } finally {
    server.kill()
  }
  expect(await once(server, 'exit')).toEqual([0, null])
})

/** The code blocks of the manual's own example, by the paths that their first lines give. */
const newBehaviour = () =>
  recipesFor('Adding a behaviour', 'docs/architecture.md').map((code) => [
    /[\w/-]+\.(ts|css)/.exec(code)[0],
    code,
  ])

test('one more folder and stylesheet are a behaviour of every entry', async ({ page, site }) => {
  const copy = copyProject('with-reveal')
  symlinkSync(join(projectRoot, 'node_modules'), join(copy, 'node_modules'), 'junction')
  mkdirSync(join(copy, 'src/reveal'))
  for (const [path, code] of newBehaviour()) {
    expect(path).toMatch(/^(src\/reveal\/|css\/reveal\.css)/)
    writeFileSync(join(copy, path), code)
  }
  run(copy, 'npm', 'run', 'build')
  for (const file of readdirSync(join(copy, 'dist'), { recursive: true }).filter((name) =>
    /\.(js|css)$/.test(name),
  ))
    site.route(`/dist/${file}`, () => readFileSync(join(copy, 'dist', file), 'utf8'))

  const styles = '<link rel="stylesheet" href="/dist/reveal.css">'
  const bundled = async (path, code) => {
    site.route(path, await bundle({ 'app.js': code }, { folder: copy, root: copy }))
    return `${styles}<script type="module" src="${path}"></script>`
  }
  const byHand = "document.querySelectorAll('main > button').forEach(revealButton)"
  const heads = [
    `<link rel="stylesheet" href="/dist/graft.css">${CLASSIC_SCRIPT}`,
    AUTO_SCRIPT,
    await bundled('/register.js', "import 'graftkit/reveal/register'"),
    await bundled('/module.js', `import { revealButton } from 'graftkit/reveal'\n${byHand}`),
    await bundled(
      '/kit.js',
      `import { revealButton, setMessages } from 'graftkit'\nsetMessages({ revealShown: 'Shown' })\n${byHand}`,
    ),
  ]
  for (const head of heads) {
    site.route(
      '/',
      `<!doctype html><html lang="en">${head}<input id="a" type="password"><input id="b" type="password">
      <main data-graft-ignore="modal"><button data-graft-reveal="a">Show</button></main>
      <p data-graft-ignore="reveal"><button data-graft-reveal="b">Ignored</button></p>`,
    )
    await page.goto(site.origin)
    await page.getByText('Ignored').click()
    await page.getByText('Show').click()
    await expect(page.locator('#a'), head).toHaveAttribute('type', 'text')
    await expect(page.getByRole('button', { name: 'Show' })).toHaveCSS('font-weight', '700')
    await expect(page.getByRole('status')).toContainText(/shown/i)
    await expect(page.locator('#b')).toHaveAttribute('type', 'password')
  }
  expect(site.parts().sort()).toEqual(['base.css', 'core.js', 'toggle.css', 'toggle.js'])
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
