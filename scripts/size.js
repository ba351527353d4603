// Measures what each import adds to a bundle, minified and gzipped, and fails if one has grown too large.
import { bundle } from './bundle.js'
import { gzipped, sizeOfFile } from './measure.js'
import { sizesOfPages } from './page-sizes.js'

/**
 * Names imported from `graftkit`, a built file, or a page on the on-demand script, with the budget in bytes. One that misses its
 * budget has a ceiling just above its size, so that it cannot grow unnoticed. Lower it as you can.
 * @type {Record<string, { budget: number, ceiling?: number }>}
 */
const LIMITS = {
  build: { budget: 3000 },
  modalForm: { budget: 5000, ceiling: 9000 },
  'notification, notifications': { budget: 4500, ceiling: 8800 },
  ContentEditable: { budget: 8000, ceiling: 12_100 },
  'loadCss, loadScript': { budget: 1200 },
  'transformField, toCents': { budget: 13_000, ceiling: 28_000 },
  'typedField, toMoney': { budget: 20_000, ceiling: 27_700 },
  autocomplete: { budget: 13_000, ceiling: 26_400 },
  'dist/graft.js': { budget: 55_000, ceiling: 112_600 },
  'autocomplete/select': { budget: 17_000, ceiling: 21_900 },
  'Confirm, modal link and empty list, untouched': { budget: 4500, ceiling: 5100 },
  'A confirmation, asked': { budget: 15_000, ceiling: 18_400 },
  'A toast at load': { budget: 17_000, ceiling: 21_600 },
  'A searchable select, used': { budget: 25_000, ceiling: 33_100 },
  'A typed money field, used': { budget: 28_500, ceiling: 39_600 },
  'data-transform="money", used': { budget: 30_500, ceiling: 40_300 },
}

/** The components, each with the function of a behaviour that it uses, and that one's file. */
const COMPONENTS = [
  ['Field', 'transformField', 'fields/shown/transform-field'],
  ['Autocomplete', 'autocomplete', 'autocomplete/index'],
  ['Editable', 'ContentEditable', 'contenteditable/index'],
  ['Modal', 'createHousedModal', 'modal/container/housing'],
]
const BINDING_BUDGET = 2000

/** @param {unknown} names @param {unknown} file */
const exporting = (names, file) => `export { ${names} } from './dist/${file}.js';`

const pages = await sizesOfPages()

/** @param {string} name */
async function sizeOf(name) {
  if (pages[name]) return pages[name]
  if (name === 'autocomplete/select')
    return gzipped(await bundle(exporting('autocomplete', `${name}/index`)))
  return name.startsWith('dist/')
    ? sizeOfFile(name)
    : gzipped(await bundle(exporting(name, 'index')))
}

for (const [name, { budget, ceiling = budget }] of Object.entries(LIMITS)) {
  const size = await sizeOf(name)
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
