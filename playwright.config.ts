import { defineConfig } from '@playwright/test'
import { findBrowser, findFirefox } from './scripts/browser.js'

const executablePath = findBrowser()

const chromium = {
  browserName: 'chromium' as const,
  launchOptions: {
    executablePath,
    // Real scrollbars take up room, and the scroll lock has to be tested against that.
    ignoreDefaultArgs: ['--hide-scrollbars'],
  },
}

const OWN_PROJECTS = ['webkit/**', 'backends/**']
/** These run whole sites or other libraries, and so take most of the time. */
const HOSTS = [
  '{bindings*,frameworks-markup,guest,hosts-*,modal-link-stock,modal-widgets,resets}.spec.ts',
  '{demo,docs,package,sample-app,together}.spec.ts',
]

export default defineConfig({
  testDir: 'e2e',
  testIgnore: OWN_PROJECTS,
  fullyParallel: true,
  workers: 2,
  retries: 0,
  // These only end a test that hangs. One that takes 8 seconds alone can take 30 in Firefox while the
  // other worker installs a package on the same two cores.
  timeout: 180_000,
  expect: { timeout: 20_000 },
  forbidOnly: !!process.env.CI,
  reporter: process.env.CI ? 'list' : 'dot',
  projects: [
    { name: 'chromium', testIgnore: [...OWN_PROJECTS, ...HOSTS], use: chromium },
    { name: 'hosts', testMatch: HOSTS, use: chromium },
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
    {
      name: 'backends',
      testDir: 'e2e/backends',
      testIgnore: [],
      use: { browserName: 'chromium', launchOptions: { executablePath } },
    },
    // One worker, since windows on one display would take focus and the clipboard from each other.
    { name: 'webkit', testDir: 'e2e/webkit', testIgnore: [], workers: 1 },
  ],
})
