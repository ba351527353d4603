import { bundle } from '../../scripts/bundle.js'
import { gzipped, sizeOfFile } from '../../scripts/measure.js'
import { sizesOfPages } from '../../scripts/page-sizes.js'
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
  for (const [name, bytes] of Object.entries(await sizesOfPages()))
    rows[`Graft on demand: ${name}`] = { bytes }
  printTable('Minified and gzipped, with CSS', rows, 0)
}
