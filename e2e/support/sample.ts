import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { projectRoot } from '../../scripts/run.js'
import { startSmtp } from '../../src/server/smtp.fixture.ts'
import { expect, expectAccessible, test as base } from './test.ts'

export const importSample = (name) =>
  import(pathToFileURL(join(projectRoot, `.sample/${name}.js`)).href)

/** The sample's own settings and script, with no data yet. */
export function copyOfSample(folder) {
  for (const name of ['config.yaml', 'public'])
    cpSync(join(projectRoot, 'demo/invoicing', name), join(folder, name), { recursive: true })
  return folder
}

export const test = base.extend({
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'graft-sample-'))
    await use(folder)
    rmSync(folder, { recursive: true })
  },
  sample: async ({ folder, context }, use) => {
    const { invoicing } = await importSample('app')
    const smtp = await startSmtp()
    const app = await invoicing(copyOfSample(folder), { port: 0, smtp: smtp.config })
    await use({ url: await app.run(), inbox: smtp.inbox, source: app.dataSource })
    // A page that is still loading would log the stop as an error, and `page.close()` can hang on it.
    await context.close()
    await app.stop()
    await smtp.stop()
  },
})

export async function lookAt(page, { name, hasScript, browserName }, state) {
  const folder = process.env.GRAFT_SCREENSHOTS
  if (folder)
    await page.screenshot({ path: `${folder}/sample ${name} ${state}.png`, animations: 'disabled' })
  if (!hasScript) return
  // Once is enough for what does not depend on the engine, and axe is slow in Firefox.
  if (browserName === 'chromium') await expectAccessible(page)
  expect(
    await page.locator('html').evaluate((root) => root.scrollWidth - root.clientWidth),
  ).toBeLessThanOrEqual(0)
}

export const RUNS = [
  { name: 'light and wide', hasScript: true },
  {
    name: 'dark and narrow',
    hasScript: true,
    colorScheme: 'dark',
    viewport: { width: 360, height: 740 },
  },
  { name: 'with script off', hasScript: false },
]
