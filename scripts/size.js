// Measures what each import adds to a bundle, minified and gzipped, and fails if one has grown too large.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { projectRoot } from './run.js'

/**
 * Names imported from `graftkit`, or a built file, with the budget in bytes. One that misses its
 * budget has a ceiling just above its size, so that it cannot grow unnoticed. Lower it as you can.
 * @type {Record<string, { budget: number, ceiling?: number }>}
 */
const LIMITS = {
  build: { budget: 2500, ceiling: 2850 },
  modalForm: { budget: 2500, ceiling: 4900 },
  'notification, notifications': { budget: 2500, ceiling: 4850 },
  ContentEditable: { budget: 2600, ceiling: 9850 },
  'loadCss, loadScript': { budget: 1200 },
  'transformField, toCents, toPhoneNumber, toInputMask': { budget: 7000, ceiling: 20_200 },
  autocomplete: { budget: 4000, ceiling: 12_100 },
  'dist/graft.js': { budget: 20_000, ceiling: 55_500 },
}

/** @param {string} names */
async function bundle(names) {
  const input = join(projectRoot, 'entry.js')
  const entry = {
    name: 'entry',
    resolveId: (/** @type {string} */ id) => (id === input ? id : null),
    load: (/** @type {string} */ id) =>
      id === input ? `export { ${names} } from './dist/index.js'` : null,
  }
  const result = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [entry],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input, preserveEntrySignatures: 'strict' },
    },
  })
  return /** @type {import('vite').Rolldown.RolldownOutput} */ (result).output[0].code
}

for (const [name, { budget, ceiling = budget }] of Object.entries(LIMITS)) {
  const code = name.startsWith('dist/') ? readFileSync(join(projectRoot, name)) : await bundle(name)
  const size = gzipSync(code, { level: 9 }).length
  const verdict =
    size > ceiling
      ? `FAILS its limit of ${ceiling}`
      : size > budget
        ? `misses its budget of ${budget}`
        : 'is within budget'
  console.log(`${name}: ${size} bytes, ${verdict}`)
  if (size > ceiling) process.exitCode = 1
}
