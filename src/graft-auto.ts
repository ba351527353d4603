// The entry of dist/graft-auto.js.
import { languageOf } from './auto/claims.ts'
import { fetchFiles, isModule } from './auto/files.ts'
import { startLoader } from './auto/loader.ts'
import { fetchPart, startUpLoads } from './auto/parts.ts'
import { connectEngine } from './auto/watch.ts'
import type { Exports } from './build/parts.ts'

/** A page that adds this script late has a start-up of its own, in that task. */
let isFirstTask = true
setTimeout(() => (isFirstTask = false))

async function fetchModule(name: string): Promise<Exports> {
  if (!(await isModule(name))) throw new Error(`Graft load: there is no module "${name}"`)
  return fetchFiles(name)
}

/** Fetches modules by their names in the package, with their styles. Gives all that they export. */
export async function load(...modules: string[]): Promise<Record<string, unknown>> {
  const words = fetchPart(languageOf(document.documentElement)).then(connectEngine)
  const loading = Promise.all([words, ...modules.map(fetchModule)])
  if (isFirstTask || document.readyState !== 'complete') startUpLoads.push(loading)
  return Object.assign({}, ...(await loading))
}

const page = globalThis as { Graft?: { load?: typeof load } }

;(page.Graft ??= {}).load ??= load

startLoader((part) => fetchFiles(part).catch(() => {}))
