import { defineConfig } from 'vitest/config'
import { demo } from './demo/plugin.ts'
import { sampleApp } from './demo/sample-plugin.ts'

export default defineConfig({
  plugins: [demo(), sampleApp()],
  // For the unit tests. Oxc cannot lower standard decorators, so those are tested through tsc.
  oxc: { decorator: { legacy: true } },
  appType: 'mpa',
  server: {
    host: '127.0.0.1',
    watch: { ignored: ['**/dist/**', '**/test-results/**', '**/invoicing/data/**'] },
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    environment: 'jsdom',
    include: ['{src,scripts}/**/*.test.{ts,js}'],
  },
})
