// Installs what is missing: the packages, with --browser a Chromium, with --engines Firefox and
// WebKit, with --mysql a MariaDB, and with --backends Django, Rails, Laravel, WordPress and
// Redmine. Needs only Node itself.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ensureBackends } from './backends.js'
import { ensureBrowser, ensureEngines, findProgram } from './browser.js'
import { ensureMariaDb } from './mariadb.js'
import { projectRoot, run } from './run.js'

function ensurePackages() {
  const stamp = join(projectRoot, 'node_modules', '.graft-lock-hash')
  const lock = readFileSync(join(projectRoot, 'package-lock.json'))
  const hash = createHash('sha256').update(lock).digest('hex')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return
  if (!run('npm ci --include=dev --ignore-scripts')) throw new Error('npm ci failed: see above.')
  writeFileSync(stamp, hash)
}

/** The server's TLS tests make their certificates with it. @param {boolean} isRoot */
function ensureOpenSsl(isRoot) {
  const isThere = () => findProgram(['openssl'], '', process.env)
  if (!isThere() && isRoot)
    run('apt-get update && apt-get install -y --no-install-recommends openssl')
  if (!isThere()) throw new Error('The tests need openssl. On Debian: sudo apt-get install openssl')
}

try {
  ensurePackages()
  const isRoot = process.getuid?.() === 0
  if (process.argv.includes('--browser') || process.argv.includes('--mysql')) ensureOpenSsl(isRoot)
  if (process.argv.includes('--engines')) ensureEngines({ env: process.env, isRoot, run })
  if (process.argv.includes('--mysql')) ensureMariaDb({ isRoot, run })
  if (process.argv.includes('--browser')) {
    const { chromium } = await import('@playwright/test')
    ensureBrowser({ env: process.env, playwrightPath: chromium.executablePath(), isRoot, run })
  }
  if (process.argv.includes('--backends')) ensureBackends({ isRoot, run })
} catch (error) {
  console.error(/** @type {Error} */ (error).message)
  process.exit(1)
}
