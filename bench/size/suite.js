import { bundle, gzipped, PAGES, sizeOfFile, sizeOfPage } from '../../scripts/measure.js'
import { printTable } from '../lab.js'

/** The least of each library that does the job, and its stylesheet if it needs one. */
const PEERS = {
  'IMask, numbers only': [
    "import 'imask/masked/number'; export { default } from 'imask/holder'; import 'imask/controls/input'",
  ],
  'Maskito, numbers only': [
    "export { Maskito } from '@maskito/core'; export { maskitoNumber } from '@maskito/kit'",
  ],
  'Tom Select, no plug-ins': [
    "export { default } from 'tom-select/base'",
    'node_modules/tom-select/dist/css/tom-select.min.css',
  ],
  Stimulus: ["export { Application, Controller } from '@hotwired/stimulus'"],
  'Graft, build() alone': ["export { build } from './dist/index.js'"],
}

export async function benchSize() {
  const rows = {}
  for (const [name, [code, styles]] of Object.entries(PEERS))
    rows[name] = { bytes: gzipped(await bundle(code)) + (styles ? sizeOfFile(styles) : 0) }
  for (const [name, parts] of Object.entries(PAGES))
    rows[`Graft on demand: ${name}`] = { bytes: sizeOfPage(parts) }
  printTable('Minified and gzipped, with CSS', rows, 0)
}
