import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = [
  // The same engine, and it opens a page in a third of the time.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
]

/** @param {string} path */
function isProgram(path) {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/**
 * The Chromium that `GRAFT_BROWSER` names, or one on PATH.
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {string | undefined}
 */
export function findBrowser({ GRAFT_BROWSER: setting, PATH = '' } = process.env) {
  const onPath = (/** @type {string} */ name) =>
    PATH.split(delimiter).map((folder) => join(folder, name))
  if (!setting) return NAMES.flatMap(onPath).find(isProgram)
  const named = [setting, ...onPath(setting)].find(isProgram)
  if (!named) throw new Error(`GRAFT_BROWSER is "${setting}", which is not a program.`)
  return named
}

/**
 * Gets a Chromium for the browser tests by the first way that works, or says how to get one.
 * @param {object} machine
 * @param {NodeJS.ProcessEnv} machine.env
 * @param {string} machine.playwrightPath Where Playwright keeps its own download.
 * @param {boolean} machine.isRoot
 * @param {(command: string) => boolean} machine.run
 */
export function ensureBrowser({ env, playwrightPath, isRoot, run }) {
  if (findBrowser(env) || isProgram(playwrightPath)) return
  // As root, Playwright can also add the system libraries that its build needs.
  if (run('npx playwright install chromium')) {
    if (isRoot) run('npx playwright install-deps chromium')
    return
  }
  const apt =
    'apt-get update && apt-get install -y --no-install-recommends chromium-headless-shell fonts-liberation'
  if (isRoot && run(apt) && findBrowser(env)) return
  throw new Error(
    'The browser tests need Chromium or Chrome. None is on PATH, and none could be installed.\n' +
      'Install one (on Debian: sudo apt-get install chromium), or set GRAFT_BROWSER to its path.',
  )
}
