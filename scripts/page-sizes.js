// What a page on the on-demand script downloads, as a browser asks for it.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { findBrowser } from './browser.js'
import { sizeOfFile } from './measure.js'
import { projectRoot } from './run.js'

/** @import { Page } from '@playwright/test' */

const CONFIRM = '<a href="#deleted" data-confirm="Sure?">Delete</a>'

/** Each page's markup, and what a person does there. @type {Record<string, [string, ((page: Page) => Promise<unknown>)?]>} */
const PAGES = {
  'Confirm, modal link and empty list, untouched': [
    `<p style="margin-top: 5em">${CONFIRM} <a href="/edit" data-modal-link>Edit</a><ol id="notifications"></ol>`,
  ],
  'A confirmation, asked': [
    CONFIRM,
    async (page) => {
      await page.getByText('Delete').click()
      await page.getByText('OK').click()
    },
  ],
  'A toast at load': [
    '<ol id="notifications"><li>Saved</ol>',
    (page) => page.locator('.new').waitFor(),
  ],
  'A searchable select, used': [
    '<select data-autocomplete><option>Oslo<option>Rome</select>',
    async (page) => {
      await page.locator('input').fill('Ro')
      await page.locator('li').click()
    },
  ],
  'A typed money field, used': [
    '<form><input name="price" data-graft-type="money"></form>',
    (page) => page.locator('[data-graft-format]').pressSequentially('1234.5\t'),
  ],
  'data-transform="money", used': [
    '<form><input name="price" data-transform="money"></form>',
    (page) => page.locator('[data-graft-format]').pressSequentially('1234.5\t'),
  ],
}

/** For each page, the bytes of the loader and of every file that it asks for, each gzipped alone. */
export async function sizesOfPages() {
  let markup = ''
  /** @type {string[]} */
  let files = []
  const server = createServer(({ url = '' }, response) => {
    if (!url.startsWith('/dist/'))
      return void response.writeHead(200, { 'Content-Type': 'text/html' }).end(markup)
    files.push(url)
    response.writeHead(200, {
      'Content-Type': url.endsWith('.css') ? 'text/css' : 'text/javascript',
    })
    response.end(readFileSync(join(projectRoot, url)))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address())
  const browser = await chromium.launch({ executablePath: findBrowser() })
  /** @type {Record<string, number>} */
  const sizes = {}
  try {
    for (const [name, [body, use]] of Object.entries(PAGES)) {
      markup = `<!doctype html><html lang="en"><script type="module" src="/dist/graft-auto.js"></script>${body}`
      files = []
      const page = await browser.newPage()
      await page.goto(`http://127.0.0.1:${port}`)
      await use?.(page)
      await page.waitForLoadState('networkidle')
      await page.close()
      sizes[name] = files.reduce((total, file) => total + sizeOfFile(file), 0)
    }
  } finally {
    await browser.close()
    server.close()
  }
  return sizes
}
