// Installs what is missing: the packages, with --browser a Chromium, with --engines Firefox and
// WebKit, with --mysql a MariaDB, and with --backends Django, Rails and Laravel. Needs only Node itself.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ensureBackends } from './backends.js'
import { ensureBrowser, ensureEngines } from './browser.js'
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

try {
  ensurePackages()
  const isRoot = process.getuid?.() === 0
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
