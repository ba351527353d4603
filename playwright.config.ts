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

const firefox = {
  browserName: 'firefox' as const,
  // A stock Firefox, over WebDriver BiDi.
  channel: 'moz-firefox',
  launchOptions: {
    executablePath: findFirefox(),
    firefoxUserPrefs: {
      // Playwright loses a page that comes out of the back/forward cache.
      'browser.sessionhistory.max_total_viewers': 0,
      // Otherwise each test starts a process, which takes a quarter of a short test's time.
      'fission.autostart': false,
      'dom.ipc.processCount': 1,
      'dom.ipc.keepProcessesAlive.web': 1,
      'dom.ipc.processPrelaunch.enabled': false,
    },
  },
}

/** These are about focus, caret, clipboard, layers and history, in which engines differ most. */
const ENGINE_SPECS = [
  'typed-fields typed-arrival typed-native fields-table fields-editing fields-marks fields-locales',
  'contenteditable autocomplete autocomplete-select validate submit-gate',
  'modal modal-layers modal-frame confirm back-forward-cache browser-modes copies',
].flatMap((names) => names.split(' '))
/** A test takes four times as long in Firefox, so CI runs only these there, and those with the tag `@engine`. */
const ABOUT_ENGINE = new RegExp(`@engine| (${ENGINE_SPECS.join('|')})\\.spec\\.ts `)

/** axe is slow over the whole gallery, so Firefox takes these tours only on each section's own page. */
const GALLERY_TOURS = /in the gallery, light and wide/

const OWN_PROJECTS = ['webkit/**', 'backends/**']
/** These run whole sites or other libraries, and so take most of the time. */
const HOSTS = [
  '{bindings*,frameworks-markup,guest,hosts-*,modal-{link-stock,outcomes,saves,widgets,layers},resets,*-twins,validate-hosts}.spec.ts',
  'autocomplete-creating.spec.ts',
  '{demo,docs*,package,sample-*,together}.spec.ts',
]

/** These run a second time, on the on-demand script. */
const MAIN_PATHS = [
  'autocomplete{,-creating,-lists,-multiple,-select}.spec.ts',
  '{confirm,contenteditable,rules,validate}.spec.ts',
  '{auto-redirect,fields-form,fields-own-name,modal,modal-frame,modal-link,notifications,typed-fields}.spec.ts',
]

/** These call `Graft` while the page is parsed, or count on what only a single file does. */
const CLASSIC_ONLY =
  /notify\(\) from <head>|no gesture opened|without the add-on|one warning for the page/

export default defineConfig<{ isOnDemand: boolean }>({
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
    {
      name: 'on-demand',
      testMatch: MAIN_PATHS,
      grepInvert: CLASSIC_ONLY,
      use: { ...chromium, isOnDemand: true },
    },
    { name: 'hosts', testMatch: HOSTS, use: chromium },
    { name: 'firefox', grep: ABOUT_ENGINE, use: firefox },
    { name: 'firefox-rest', grepInvert: [ABOUT_ENGINE, GALLERY_TOURS], use: firefox },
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
