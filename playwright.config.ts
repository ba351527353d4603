import { defineConfig } from '@playwright/test'
import { findBrowser } from './scripts/browser.js'

const executablePath = findBrowser()

export default defineConfig({
  testDir: 'e2e',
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
  ],
})
