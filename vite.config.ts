import { defineConfig } from 'vitest/config'
import { demo } from './demo/plugin.ts'
import { sampleApp } from './demo/sample-plugin.ts'
import { surviveResets } from './scripts/survive-resets.js'

export default defineConfig({
  // The other HTML files are examples and templates.
  optimizeDeps: { entries: ['index.html'] },
  plugins: [demo(), sampleApp()],
  // For the unit tests. Oxc cannot lower standard decorators, so those are tested through tsc.
  oxc: { decorator: { legacy: true } },
  css: { postcss: { plugins: [surviveResets()] } },
  appType: 'mpa',
  server: {
    host: '127.0.0.1',
    watch: { ignored: ['**/dist/**', '**/test-results/**', '**/invoicing/data/**'] },
  },
  test: {
    // By default one core is left free, which on two cores leaves a single worker.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    environment: 'jsdom',
    include: ['{src,scripts}/**/*.test.{ts,js}'],
  },
})
