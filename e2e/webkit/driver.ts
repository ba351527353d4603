// Playwright cannot drive a stock WebKit. This gives its test runner a small `page` over WebDriver.
import { spawn } from 'node:child_process'
import { test as base, expect } from '@playwright/test'
import { Builder, By, Key } from 'selenium-webdriver'
import { findWebKitDriver } from '../../scripts/browser.js'
import { freePort } from '../../scripts/run.js'
import { openInPlace } from '../support/shared-page.ts'
import { pageOf, startSite } from '../support/site.ts'

const KEYS = {
  ArrowDown: Key.ARROW_DOWN,
  ArrowLeft: Key.ARROW_LEFT,
  ArrowRight: Key.ARROW_RIGHT,
  ArrowUp: Key.ARROW_UP,
  Backspace: Key.BACK_SPACE,
  Control: Key.CONTROL,
  ControlOrMeta: Key.CONTROL,
  Enter: Key.RETURN,
}

const keyOf = (name) => KEYS[name] ?? (name.length > 1 ? Key[name.toUpperCase()] : name)

function pageOver(driver) {
  async function press(chord) {
    const keys = chord.split(/(?<=.)\+/).map(keyOf)
    const actions = driver.actions({ async: true })
    for (const key of keys) actions.keyDown(key)
    for (const key of keys.toReversed()) actions.keyUp(key)
    await actions.perform()
  }
  return {
    goto: (url) => driver.get(url),
    back: () => driver.navigate().back(),
    evaluate: (script, argument) =>
      driver.executeScript(`return (${script})(arguments[0])`, argument ?? null),
    click: (selector) => driver.findElement(By.css(selector)).click(),
    keyboard: {
      press,
      async type(text) {
        for (const key of text) await press(key === '\n' ? 'Enter' : key)
      },
    },
  }
}

export const test = base.extend({
  driver: [
    async ({}, use) => {
      const port = await freePort()
      const server = spawn(findWebKitDriver(), [`--port=${port}`], { stdio: 'ignore' })
      const url = `http://127.0.0.1:${port}`
      try {
        // The driver says nothing when it has begun to listen.
        await expect(() => fetch(`${url}/status`)).toPass({ timeout: 60_000 })
        const driver = await new Builder()
          .usingServer(url)
          .withCapabilities({ browserName: 'MiniBrowser' })
          .build()
        await use(driver)
        await driver.quit()
      } finally {
        server.kill()
      }
    },
    { scope: 'worker' },
  ],

  site: async ({}, use) => {
    const site = await startSite()
    await use(site)
    site.stop()
  },

  page: async ({ driver, site: _site }, use) => {
    const page = pageOver(driver)
    await use(page)
    expect(await page.evaluate(() => window.errors ?? []), 'errors in the page').toEqual([])
  },

  open: ({ page, site }, use) =>
    use(async (body, options) => {
      site.route('/', pageOf(body, options))
      await page.goto(site.origin)
    }),
})

/** The cases of a table share one server and one load of the page. */
export const sharedTest = test.extend({
  shared: [
    async ({ driver }, use) => {
      const site = await startSite()
      await use({ site, open: openInPlace(pageOver(driver), site) })
      site.stop()
    },
    { scope: 'worker' },
  ],
  site: ({ shared }, use) => use(shared.site),
  open: ({ shared }, use) => use(shared.open),
})
