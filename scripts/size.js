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
  modalForm: { budget: 2500, ceiling: 6400 },
  'notification, notifications': { budget: 2500, ceiling: 7100 },
  ContentEditable: { budget: 2600, ceiling: 10_800 },
  'loadCss, loadScript': { budget: 1200 },
  'transformField, toCents, toPhoneNumber, toInputMask': { budget: 7000, ceiling: 23_700 },
  autocomplete: { budget: 4000, ceiling: 18_200 },
  'dist/graft.js': { budget: 20_000, ceiling: 73_300 },
}

/** The components, each with the function of a behaviour that it uses, and that one's file. */
const COMPONENTS = [
  ['Field', 'handleOf', 'fields/transform-field'],
  ['Autocomplete', 'autocomplete', 'autocomplete/index'],
  ['Editable', 'ContentEditable', 'contenteditable/index'],
  ['Modal', 'createModal', 'modal/modal'],
]
const BINDING_BUDGET = 2000

/** @param {string | Buffer} code */
const gzipped = (code) => gzipSync(code, { level: 9 }).length

/** @param {unknown} names @param {unknown} file */
const exporting = (names, file) => `export { ${names} } from './dist/${file}.js';`

/** @param {string} code */
async function bundle(code) {
  const input = join(projectRoot, 'entry.js')
  const entry = {
    name: 'entry',
    resolveId: (/** @type {string} */ id) => (id === input ? id : null),
    load: (/** @type {string} */ id) => (id === input ? code : null),
  }
  const result = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [entry],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input, external: ['react', 'vue'], preserveEntrySignatures: 'strict' },
    },
  })
  return /** @type {import('vite').Rolldown.RolldownOutput} */ (result).output[0].code
}

for (const [name, { budget, ceiling = budget }] of Object.entries(LIMITS)) {
  const code = name.startsWith('dist/')
    ? readFileSync(join(projectRoot, name))
    : await bundle(exporting(name, 'index'))
  const size = gzipped(code)
  const verdict =
    size > ceiling
      ? `FAILS its limit of ${ceiling}`
      : size > budget
        ? `misses its budget of ${budget}`
        : 'is within budget'
  console.log(`${name}: ${size} bytes, ${verdict}`)
  if (size > ceiling) process.exitCode = 1
}

for (const used of [...COMPONENTS.map((one) => [one]), COMPONENTS]) {
  const components = used.map(([component]) => component).join(', ')
  const base = gzipped(await bundle(used.map(([, name, file]) => exporting(name, file)).join('')))
  for (const framework of ['react', 'vue']) {
    const added = gzipped(await bundle(exporting(components, `${framework}/index`))) - base
    const verdict =
      added > BINDING_BUDGET ? `FAILS its limit of ${BINDING_BUDGET}` : 'is within budget'
    console.log(`${framework} ${components}: adds ${added} bytes, ${verdict}`)
    if (added > BINDING_BUDGET) process.exitCode = 1
  }
}
