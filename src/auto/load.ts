import { fetchPart, fetchQuietly, isPart } from './fetch-part.ts'
import { languageOf } from './needs.ts'

/** The kit attaches only after these, so that the page's start-up scripts can configure it. */
export const startUpLoads: Promise<unknown>[] = []

/** A page that adds this script late has a start-up of its own, in that task. */
let isFirstTask = true
setTimeout(() => (isFirstTask = false))

/** Fetches modules by their names in the package, with their styles. Gives all that they export. */
export async function load(...modules: string[]): Promise<Record<string, unknown>> {
  for (const name of modules)
    if (!isPart(name)) throw new Error(`Graft load: there is no module "${name}"`)
  const words = fetchQuietly(languageOf(document.documentElement))
  const loading = Promise.all([words, ...modules.map(fetchPart)])
  if (isFirstTask || document.readyState !== 'complete') startUpLoads.push(loading)
  return Object.assign({}, ...(await loading).slice(1))
}
