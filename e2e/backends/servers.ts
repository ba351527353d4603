import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Database from 'libsql'
import { PHP, PYTHON, RUBY } from '../../scripts/backends.js'
import { freePort, projectRoot } from '../../scripts/run.js'
import { recipesFor, TRANSFORM_RECIPES } from '../support/recipes.ts'
import { test as base, expect } from '../support/test.ts'

const MANUAL = 'docs/guide/existing-site.md'

/** How each starts, and where the manual's form and its two tags go. */
const APPLICATIONS = {
  Django: {
    command: (port) => [PYTHON, 'app.py', port],
    form: 'shop/forms.py',
    choices: 'shop/orders.py',
    head: 'shop/templates/head.html',
  },
  Rails: {
    command: (port) => [RUBY, 'app.rb', port],
    form: 'app/views/products/_form.html.erb',
    head: 'app/views/layouts/_head.html.erb',
  },
  Laravel: {
    command: (port) => [PHP, '-S', `127.0.0.1:${port}`, '-t', 'public', 'index.php'],
    form: 'resources/views/form.blade.php',
    head: 'resources/views/head.blade.php',
  },
}

export const FRAMEWORKS = Object.keys(APPLICATIONS)

/** Runs a command that serves on a port of loopback, and waits until `path` answers. */
export async function startServer(command, { cwd, env = {}, path = '/' }) {
  const port = await freePort()
  const origin = `http://127.0.0.1:${port}`
  const [program, ...args] = command(port)
  const server = spawn(program, args, { cwd, env: { ...process.env, ...env } })
  const ended = once(server, 'exit')
  let log = ''
  for (const output of [server.stdout, server.stderr]) output.on('data', (text) => (log += text))
  const statusOf = () =>
    fetch(origin + path).then(
      ({ status }) => status,
      () => server.exitCode,
    )
  await expect.poll(statusOf, { timeout: 90_000 }).not.toBeNull()
  if ((await statusOf()) !== 200) {
    server.kill()
    throw new Error(`${args[0]} did not start:\n${log.slice(0, 1000)}`)
  }
  return {
    origin,
    async stop() {
      server.kill()
      await ended
    },
  }
}

/** Starts a copy of an application on loopback, with a database of its own. */
export async function startBackend(
  name,
  { env = {}, isTyped = false, isOnDemand = false, editRecipe = (code) => code } = {},
) {
  const { command, form, choices, head } = APPLICATIONS[name]
  const cwd = mkdtempSync(join(tmpdir(), 'graft-backend-'))
  cpSync(new URL(name.toLowerCase(), import.meta.url), cwd, { recursive: true })
  cpSync(join(projectRoot, 'dist'), join(cwd, 'public/dist'), { recursive: true })
  writeFileSync(
    join(cwd, form),
    editRecipe(recipesFor(name, isTyped ? MANUAL : TRANSFORM_RECIPES)[0]),
  )
  if (choices) writeFileSync(join(cwd, choices), recipesFor('In place of Select2', MANUAL)[0])
  writeFileSync(join(cwd, head), recipesFor('# An existing site', MANUAL)[isOnDemand ? 0 : 1])

  const server = await startServer(command, { cwd, env, path: '/products' })
  const database = new Database(join(cwd, 'data.sqlite'))
  database.exec('pragma busy_timeout = 10000')

  return {
    origin: server.origin,
    /** Replaces the products. Each row is `[name, price, weight, phone, code]`, and ids count from 1. */
    store(...rows) {
      database.exec('delete from products')
      const insert = database.prepare(
        'insert into products (id, name, price, weight, phone, code) values (?, ?, ?, ?, ?, ?)',
      )
      for (const [index, row] of rows.entries()) insert.run([index + 1, ...row])
    },
    stored: () =>
      database
        .prepare(
          "select name, price, weight, ifnull(phone, ''), ifnull(code, '') from products order by id",
        )
        .raw()
        .all(),
    rowsOf: (query) => database.prepare(query).raw().all(),
    async stop() {
      database.close()
      await server.stop()
      rmSync(cwd, { recursive: true })
    },
  }
}

/** `backendOf(name, isTyped)` gives an application that the worker's tests share, one at a time. */
export const test = base.extend({
  backendOf: [
    async ({}, use) => {
      const started = {}
      await use(
        (name, isTyped = false) =>
          (started[`${name} ${isTyped}`] ??= startBackend(name, { isTyped })),
      )
      for (const backend of Object.values(started)) await (await backend).stop()
    },
    { scope: 'worker' },
  ],
})

export async function typeInto(scope, texts) {
  for (const [label, text] of Object.entries(texts)) {
    const field = scope.getByLabel(new RegExp(`^\\s*${label}:?\\s*$`))
    await field.clear()
    await field.pressSequentially(text)
  }
}
