import { join } from 'node:path'
import { build } from 'vite'
import { projectRoot } from './run.js'

/** Bundles and minifies code as if it were a file in the project's folder. @param {string} code */
export async function bundle(code) {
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
