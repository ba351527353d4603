import { defineConfig } from '@playwright/test'
import { findBrowser, findFirefox } from './scripts/browser.js'

const executablePath = findBrowser()

export default defineConfig({
  testDir: 'e2e',
  testIgnore: 'webkit/**',
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: !!process.env.CI,
  reporter: process.env.CI ? 'list' : 'dot',
  projects: [
    {
      name: 'chromium',
      use: {
        browserName: 'chromium',
        launchOptions: {
          executablePath,
          // Real scrollbars take up room, and the scroll lock has to be tested against that.
          ignoreDefaultArgs: ['--hide-scrollbars'],
        },
      },
    },
    {
      name: 'firefox',
      use: {
        browserName: 'firefox',
        // A stock Firefox, over WebDriver BiDi.
        channel: 'moz-firefox',
        launchOptions: {
          executablePath: findFirefox(),
          // Playwright loses a page that comes out of the back/forward cache.
          firefoxUserPrefs: { 'browser.sessionhistory.max_total_viewers': 0 },
        },
      },
    },
    // One worker, since windows on one display would take focus and the clipboard from each other.
    { name: 'webkit', testDir: 'e2e/webkit', testIgnore: [], workers: 1 },
  ],
})
