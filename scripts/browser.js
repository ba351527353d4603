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
 * The program that a setting names, or else the first of some names on PATH.
 * @param {string[]} names
 * @param {string} setting The environment variable, if there is one.
 * @param {NodeJS.ProcessEnv} env
 * @returns {string | undefined}
 */
export function findProgram(names, setting, env = process.env) {
  const { [setting]: given, PATH = '' } = env
  const onPath = (/** @type {string} */ name) =>
    PATH.split(delimiter).map((folder) => join(folder, name))
  if (!given) return names.flatMap(onPath).find(isProgram)
  const named = [given, ...onPath(given)].find(isProgram)
  if (!named) throw new Error(`${setting} is "${given}", which is not a program.`)
  return named
}

export const findBrowser = (env = process.env) => findProgram(NAMES, 'GRAFT_BROWSER', env)

/** The headless shell has no autofill. */
export const findFullBrowser = (env = process.env) => findProgram(NAMES.slice(1), '', env)

export const findFirefox = (env = process.env) =>
  findProgram(['firefox-esr', 'firefox'], 'GRAFT_FIREFOX', env)

export const findWebKitDriver = (env = process.env) =>
  findProgram(['WebKitWebDriver'], 'GRAFT_WEBKIT_DRIVER', env)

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

/**
 * Gets Firefox, WebKit's driver and a display for it, or says how to.
 * @param {{ env: NodeJS.ProcessEnv, isRoot: boolean, run: (command: string) => boolean }} machine
 */
export function ensureEngines({ env, isRoot, run }) {
  const missing = () =>
    Object.entries({
      'firefox-esr': findFirefox(env),
      'webkit2gtk-driver': findWebKitDriver(env),
      'xvfb xauth': findProgram(['xvfb-run'], '', env) && findProgram(['xauth'], '', env),
    })
      .flatMap(([packages, path]) => (path ? [] : packages))
      .join(' ')
  if (missing() && isRoot)
    run(
      `apt-get update && apt-get install -y --no-install-recommends fonts-liberation ${missing()}`,
    )
  if (missing())
    throw new Error(`The engine tests need more. On Debian: sudo apt-get install ${missing()}`)
}
