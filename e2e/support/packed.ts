import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { projectRoot } from '../../scripts/run.js'
import { APP_SCRIPT, bundle, hostPage } from './recipes.ts'
import { summaryOf, USERS } from './summary.ts'
import { test as base } from './test.ts'

const LIBRARIES = ['react', 'react-dom', 'react-hook-form', 'vue', 'svelte', 'lit', '@types']

/** Packs what is built, without building again: other tests are reading dist/. */
function installTarball(folder) {
  const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' })
  const source = join(folder, 'source')
  const manifest = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'))
  cpSync(join(projectRoot, 'dist'), join(source, 'dist'), { recursive: true })
  writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }))
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
  const tarball = join(source, npm(source, 'pack').trim())
  npm(folder, 'install', '--prefer-offline', '--no-audit', tarball)
  for (const name of LIBRARIES)
    symlinkSync(
      join(projectRoot, 'node_modules', name),
      join(folder, 'node_modules', name),
      'junction',
    )
}

const ENTRIES = {
  jsx: {
    start: `import { createElement as h, StrictMode } from 'react'
      import App from './App.jsx'
      const tree = h(StrictMode, null, h(App, { save: (values) => log.push(values) }))`,
    mount: `import { createRoot } from 'react-dom/client'
      const root = createRoot($('#app'))
      root.render(tree)
      window.unmount = () => root.unmount()`,
    hydrate: `import { hydrateRoot } from 'react-dom/client'
      window.hydrate = () => void hydrateRoot($('#app'), tree)`,
    render: `import { renderToString } from 'react-dom/server.browser'
      process.stdout.write(renderToString(tree), () => process.exit())`,
  },
  vue: {
    start: "import { createApp, createSSRApp } from 'vue'\nimport App from './App.vue'",
    mount: `const root = createApp(App)
      root.mount('#app')
      window.unmount = () => root.unmount()`,
    hydrate: "window.hydrate = () => void createSSRApp(App).mount('#app')",
    render: `import { renderToString } from 'vue/server-renderer'
      process.stdout.write(await renderToString(createSSRApp(App)))`,
  },
}

export const test = base.extend({
  /** An application's folder, with `graftkit` installed from a tarball. */
  folder: [
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'graft-packed-'))
      installTarball(folder)
      await use(folder)
      rmSync(folder, { recursive: true })
    },
    { scope: 'worker' },
  ],

  /** What the page has said with `console.warn`, as Vue does of a mismatch. */
  warnings: async ({ page }, use) => {
    const warnings = []
    page.on('console', (message) => {
      const text = message.text()
      if (message.type() === 'warning' && /Vue warn|Graft/.test(text)) warnings.push(text)
    })
    await use(warnings)
  },

  /** Runs a React or Vue component. From a server, its markup waits for `hydrate()`. */
  run: ({ page, site, folder }, use) =>
    use(async (source, { fromServer = false } = {}) => {
      const type = source.includes('</template>') ? 'vue' : 'jsx'
      const { start, mount, hydrate, render } = ENTRIES[type]
      const bundleWith = (entry, ssr) =>
        bundle({ 'app.js': `${start}\n${entry}`, [`App.${type}`]: source }, { folder, ssr })
      const input = fromServer && (await bundleWith(render, true))
      const markup = input ? execFileSync('node', ['--input-type=module'], { input }) : ''
      site.route('/app.js', await bundleWith(fromServer ? hydrate : mount))
      site.route('/users', summaryOf([...USERS, [6, 'Cy']]))
      site.route('/', hostPage(`<div id="app">${markup}</div>`, APP_SCRIPT))
      await page.goto(site.origin)
    }),
})

export const entriesOf = (page) => page.evaluate(() => Object.fromEntries(new FormData($('form'))))

/** A component whose `state` the test reads in `<output>`, and changes with `set()`. */
export const reactApp = (state, markup, setUp = '') => `
  import { Activity, Suspense, use, useEffect, useState } from 'react'
  import { Controller, useForm } from 'react-hook-form'
  import { register, toCents, toCustom, toMoney } from 'graftkit'
  import { Autocomplete, Editable, Field, Modal } from 'graftkit/react'
  export default function App() {
    const [state, setState] = useState(${JSON.stringify(state)})
    const set = (globalThis.set = (changes) => setState((before) => ({ ...before, ...changes })))
    ${setUp}
    return <>${markup}<output>{JSON.stringify(state)}</output></>
  }`

export const vueApp = (state, markup, setUp = '') => `
  <script setup>
  import { h, onMounted, reactive, ref } from 'vue'
  import { register, toCents, toCustom, toMoney } from 'graftkit'
  import { Autocomplete, Editable, Field, Modal } from 'graftkit/vue'
  const state = reactive(${JSON.stringify(state)})
  const set = (globalThis.set = (changes) => void Object.assign(state, changes))
  ${setUp}
  </script>
  <template>${markup}<output>{{ JSON.stringify(state) }}</output></template>`

export const stateOf = async (page) => JSON.parse(await page.locator('output').textContent())

export const setState = (page, changes) => page.evaluate((given) => set(given), changes)
