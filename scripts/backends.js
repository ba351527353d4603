// Django, Rails, Laravel, WordPress and Redmine from Debian's packages, for the tests in e2e/backends.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { findFullBrowser } from './browser.js'
import { hasMariaDb } from './mariadb.js'

/** Debian's own programs, since another Python or Ruby on PATH does not see Debian's packages. */
export const PYTHON = '/usr/bin/python3'
export const RUBY = '/usr/bin/ruby'
export const PHP = '/usr/bin/php'

export const WORDPRESS = '/usr/share/wordpress'
export const REDMINE = '/usr/share/redmine'

/** Redmine's package would ask about its database. */
const INSTALL = 'DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends'

/** @type {(program: string, ...args: string[]) => boolean} */
const succeeds = (program, ...args) => spawnSync(program, args, { stdio: 'ignore' }).status === 0

/** Packages, and how to tell that they are there. */
const NEEDS = {
  'python3-django': () => succeeds(PYTHON, '-c', 'import django'),
  'ruby-railties ruby-actionpack ruby-actionview ruby-activerecord ruby-sqlite3 ruby-webrick': () =>
    succeeds(
      RUBY,
      '-e',
      '%w[rails action_controller active_record sqlite3 webrick].each { require _1 }',
    ),
  'ruby-sprockets-rails rake': () =>
    succeeds(RUBY, '-e', '%w[rake sprockets/rails/version].each { require _1 }'),
  'php-cli php-mbstring php-xml php-sqlite3 php-laravel-framework': () =>
    succeeds(PHP, '-r', "require 'Illuminate/autoload.php'; new PDO('sqlite::memory:');"),
  'wordpress wordpress-theme-twentytwentyone php-mysql': () =>
    existsSync(`${WORDPRESS}/wp-content/themes/twentytwentyone`) &&
    succeeds(PHP, '-r', 'mysqli_init();'),
  'mariadb-server': hasMariaDb,
  'redmine redmine-sqlite': () => existsSync(`${REDMINE}/config.ru`),
  // With only the full browser on PATH, every other test would run in it too.
  'chromium chromium-headless-shell': () => !!findFullBrowser(),
}

/** @param {{ isRoot: boolean, run: (command: string) => boolean }} machine */
export function ensureBackends({ isRoot, run }) {
  const missing = () =>
    Object.entries(NEEDS)
      .flatMap(([packages, isThere]) => (isThere() ? [] : packages))
      .join(' ')
  const packages = missing()
  if (!packages) return
  if (isRoot) run(`apt-get update && ${INSTALL} ${packages}`)
  if (missing())
    throw new Error(`The back-end tests need more. On Debian: sudo apt-get install ${missing()}`)
}
