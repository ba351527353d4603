import { afterStartUp } from '../build/start-up.ts'
import { fetchPart, isPart } from './fetch-part.ts'
import { languagesFor } from './needs.ts'

const earlyLoads: Promise<unknown>[] = []

/**
 * Resolves after the page's start-up scripts, and after what they do with the modules that they have
 * asked for. So they can configure the kit before it attaches.
 */
export const started = new Promise<void>(afterStartUp)
  .then(() => Promise.allSettled(earlyLoads))
  .then(nextTask)

/** Not a timer, which a background tab would delay by a second. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel()
  port2.postMessage(0)
  return new Promise((resolve) => (port1.onmessage = resolve))
}

/** Fetches modules by their names in the package, with their styles. Gives all that they export. */
export async function load(...modules: string[]): Promise<Record<string, unknown>> {
  const unknown = modules.find((name) => !isPart(name))
  if (unknown !== undefined) throw new Error(`Graft load: there is no module "${unknown}"`)
  const words = Promise.allSettled(languagesFor(document.documentElement).map(fetchPart))
  const loading = Promise.all([...modules.map(fetchPart), words.then(() => ({}))])
  earlyLoads.push(loading)
  return Object.assign({}, ...(await loading))
}
