// @vitest-environment node
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { ensureBrowser, findBrowser } from './browser.js'

let PATH
const install = (name) => writeFileSync(join(PATH, name), '', { mode: 0o755 })

beforeEach(() => void (PATH = mkdtempSync(join(tmpdir(), 'graft-path-'))))
afterEach(() => rmSync(PATH, { recursive: true }))

/** The programs that were tried, on a machine where only `working` succeeds. */
function attempts({ isRoot, working }) {
  const tried = []
  const run = (command) => {
    const [program] = command.split(' ')
    tried.push(program)
    if (program === working) install('chromium')
    return program === working
  }
  ensureBrowser({ env: { PATH }, playwrightPath: join(PATH, 'downloaded'), isRoot, run })
  return tried
}

test('the setting wins over PATH, and a wrong one is named', () => {
  install('chromium')
  install('edge')
  expect(findBrowser({ PATH })).toBe(join(PATH, 'chromium'))
  expect(findBrowser({ PATH, GRAFT_BROWSER: 'edge' })).toBe(join(PATH, 'edge'))
  expect(() => findBrowser({ PATH, GRAFT_BROWSER: 'nope' })).toThrow('GRAFT_BROWSER is "nope"')
})

test.each(['google-chrome', 'downloaded'])('nothing is installed if %s is there', (name) => {
  install(name)
  expect(attempts({ isRoot: true })).toEqual([])
})

test('Playwright’s download comes first', () => {
  expect(attempts({ isRoot: false, working: 'npx' })).toEqual(['npx'])
})

test('then Debian’s package, for root', () => {
  expect(attempts({ isRoot: true, working: 'apt-get' })).toEqual(['npx', 'apt-get'])
})

test('and else a message that says what to do', () => {
  expect(() => attempts({ isRoot: false, working: 'apt-get' })).toThrow(/set GRAFT_BROWSER/)
})
