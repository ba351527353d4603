// Debian's WordPress and Redmine, each in a copy that has only the guide's recipe added.
import { execFileSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import Database from 'libsql'
import { createConnection } from 'mysql2/promise'
import { PHP, REDMINE, RUBY, WORDPRESS } from '../../scripts/backends.js'
import { startMariaDb } from '../../scripts/mariadb.js'
import { projectRoot } from '../../scripts/run.js'
import { recipesFor } from '../support/recipes.ts'
import { test as base, expect } from '../support/test.ts'
import { startServer } from './servers.ts'

const GUIDE = 'docs/guide/real-applications.md'
const PASSWORD = 'correct horse'

/** Copies a package's folder with its links resolved, and lays the tests' own files over it. */
function copyOf(source, ownFolder, leftOut) {
  const cwd = mkdtempSync(join(tmpdir(), 'graft-application-'))
  const filter = (path) => !leftOut.includes(relative(source, path))
  cpSync(source, cwd, { recursive: true, dereference: true, filter })
  cpSync(new URL(ownFolder, import.meta.url), cwd, { recursive: true })
  return cwd
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

async function startWordPress() {
  const cwd = copyOf(WORDPRESS, 'wordpress', ['.htaccess'])
  const [plugin, tags] = recipesFor('WordPress', GUIDE)
  write(join(cwd, 'wp-content/mu-plugins/graft.php'), plugin)
  write(join(cwd, 'wp-content/mu-plugins/graft.html'), tags)
  cpSync(join(projectRoot, 'dist'), join(cwd, 'dist'), { recursive: true })

  const mariaDb = await startMariaDb()
  const database = await createConnection({ host: '127.0.0.1', port: mariaDb.port, user: 'root' })
  await database.query('create database wordpress')
  await database.query('use wordpress')
  const env = { DATABASE_PORT: `${mariaDb.port}` }
  const server = await startServer((port) => [PHP, '-S', `127.0.0.1:${port}`], {
    cwd,
    env,
    path: '/readme.html',
  })
  execFileSync(PHP, ['set-up.php', server.origin], { cwd, env: { ...process.env, ...env } })

  return {
    origin: server.origin,
    rowsOf: async (sql) => (await database.query({ sql, rowsAsArray: true }))[0],
    async logIn({ request }) {
      await request.post(`${server.origin}/wp-login.php`, {
        form: { log: 'admin', pwd: PASSWORD },
        maxRedirects: 0,
      })
    },
    async stop() {
      await server.stop()
      await database.end()
      await mariaDb.stop()
      rmSync(cwd, { recursive: true })
    },
  }
}

async function startRedmine() {
  const cwd = copyOf(REDMINE, 'redmine', ['instances', 'config/database.yml'])
  const [line, tags] = recipesFor('Redmine', GUIDE)
  const layout = join(cwd, 'app/views/layouts/base.html.erb')
  write(layout, readFileSync(layout, 'utf8').replace('</head>', `${line}</head>`))
  write(join(cwd, 'app/views/layouts/_graft.html.erb'), tags)
  cpSync(join(projectRoot, 'dist'), join(cwd, 'public/dist'), { recursive: true })

  const file = join(cwd, 'data.sqlite')
  const settings = JSON.stringify({
    production: { adapter: 'sqlite3', database: file, timeout: 10_000 },
  })
  write(join(cwd, 'config/database.yml'), settings)
  write(join(cwd, 'instances/default/config/database.yml'), settings)
  write(join(cwd, 'instances/default/config/secret_key.txt'), randomUUID())
  // Debian's Gemfile picks its adapter from the package's own settings, which only root can read.
  write(join(cwd, 'Gemfile'), readFileSync(join(cwd, 'Gemfile'), 'utf8').replaceAll(REDMINE, cwd))
  const server = await startServer((port) => [RUBY, 'serve.rb', port], {
    cwd,
    env: { RAILS_ENV: 'production' },
    path: '/login',
  })
  const database = new Database(file)
  database.exec('pragma busy_timeout = 10000')

  return {
    origin: server.origin,
    rowsOf: (query) => database.prepare(query).raw().all(),
    async logIn({ request }) {
      const form = await (await request.get(`${server.origin}/login`)).text()
      const [, token] = form.match(/name="csrf-token" content="(.+?)"/)
      await request.post(`${server.origin}/login`, {
        form: { username: 'admin', password: PASSWORD, authenticity_token: token },
        maxRedirects: 0,
      })
    },
    async stop() {
      database.close()
      await server.stop()
      rmSync(cwd, { recursive: true })
    },
  }
}

const sharedByWorker = (start) => [
  async ({}, use) => {
    const application = await start()
    await use(application)
    await application.stop()
  },
  { scope: 'worker', timeout: 180_000 },
]

/** A worker's tests share each application, so each test works on records of its own. */
export const test = base.extend({
  wordpress: sharedByWorker(startWordPress),
  redmine: sharedByWorker(startRedmine),

  /** A request for another host is held back, and fails the test. */
  context: async ({ context }, use) => {
    const outside = []
    await context.route(
      ({ hostname }) => hostname !== '127.0.0.1',
      (route) => {
        outside.push(route.request().url())
        return route.abort()
      },
    )
    await use(context)
    expect(outside, 'requests that left loopback').toEqual([])
  },
})

/** Until its part has arrived, the select itself has this role and name. */
export const boxOf = (scope, name) =>
  scope.getByRole('combobox', { name }).and(scope.locator('input'))

export async function choose(scope, name, text, label) {
  await boxOf(scope, name).fill(text)
  await scope
    .locator('.graft-autocomplete')
    .getByRole('option', { name: label, exact: true })
    .click()
}

export const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click()
