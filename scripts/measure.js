// What the kit, and anything else, weighs: minified and gzipped.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { projectRoot } from './run.js'

/** @param {string | Buffer} code */
export const gzipped = (code) => gzipSync(code, { level: 9 }).length

/** @param {string} path */
export const sizeOfFile = (path) => gzipped(readFileSync(join(projectRoot, path)))

/** @param {string} code */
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

/** The parts of the on-demand script that each of these pages needs. */
export const PAGES = {
  'No behaviour': [],
  'data-confirm and notifications': ['confirm', 'list'],
  'A searchable select': ['choice', 'select'],
  'A money field': ['field', 'number'],
}

/** The loader and every file of some parts, each gzipped alone, as it is sent. @param {string[]} parts */
export function sizeOfPage(parts) {
  const loader = readFileSync(join(projectRoot, 'dist/graft-auto.js'), 'utf8')
  /** @param {string} name @returns {string[]} */
  function filesOf(name) {
    const [, listing = ''] = new RegExp(`[{,]${name}:\`(.*?)\``).exec(loader) ?? []
    const needs = listing.replace('*', `base.css ${name}.css`).match(/\S+/g) ?? []
    return ['core', ...needs.flatMap(filesOf), name]
  }
  const files = readdirSync(join(projectRoot, 'dist/auto'))
  const sizes = [...new Set(parts.flatMap(filesOf))].map((name) => {
    const file = files.find((one) => one.replace(/\.\w+(\.js$)?/, '') === name)
    if (!file) throw new Error(`The loader asks for "${name}", and there is no such file`)
    return sizeOfFile(`dist/auto/${file}`)
  })
  return sizes.reduce((total, size) => total + size, gzipped(loader))
}
