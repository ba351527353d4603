// Runs every benchmark, or those named on the command line, in one Chromium.
import { cpus } from 'node:os'
import { benchBuild } from './build/suite.js'
import { benchData } from './data/suite.js'
import { benchEditable } from './editable/suite.js'
import { benchFields } from './fields/suite.js'
import { startLab } from './lab.js'
import { benchLists } from './lists/suite.js'
import { benchSelect } from './select/suite.js'
import { benchSize } from './size/suite.js'
import { benchSubmit } from './submit/suite.js'
import { benchSummary } from './summary/suite.js'
import { benchToasts } from './toasts/suite.js'

const SUITES = {
  build: benchBuild,
  fields: benchFields,
  submit: benchSubmit,
  editable: benchEditable,
  select: benchSelect,
  toasts: benchToasts,
  data: benchData,
  summary: benchSummary,
  lists: benchLists,
  size: benchSize,
}
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES)
const unknown = names.find((name) => !SUITES[name])
if (unknown) throw new Error(`"${unknown}" is not one of ${Object.keys(SUITES).join(', ')}`)

const lab = await startLab()
console.log(`Chromium ${lab.version}, ${cpus().length} × ${cpus()[0].model}`)
try {
  for (const name of names) await SUITES[name](lab)
} finally {
  await lab.close()
}
