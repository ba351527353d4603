// Runs a spec on dist/graft-auto.js as a page meets it: nothing is fetched ahead, and each part is late.
import { createHash } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { setTimeout as wait } from 'node:timers/promises'
import { withoutHash } from './site.ts'

export const PART_FILES = readdirSync(new URL('../../dist/auto', import.meta.url)).map(withoutHash)

const MODULES =
  'asset-loader auto-redirect autocomplete build contenteditable fields form-values modal notifications rules validate'.split(
    ' ',
  )
/** For each of the kit's functions, the module that has it. */
const HOMES = { setMessages: 'messages' }
for (const module of MODULES)
  for (const name of Object.keys(await import(`../../dist/${module}/index.js`)))
    HOMES[name] = module

/** `load()` does not know these files, which build on nothing and are no module. */
const SHARED = ['core', 'edits', 'html', 'lists', 'modules', 'ruling']

/** From 20 to 83 ms. The order of arrival differs from test to test, and is the same in each run. */
const delayOf = (seed) => 20 + (createHash('sha256').update(seed).digest()[0] % 64)

export function delayParts(site, seed) {
  for (const file of PART_FILES) site.route(`/dist/auto/${file}`, () => wait(delayOf(seed + file)))
}

/** Runs in the page. `load()` fetches nothing here, and ends when what the loader has asked for is there. */
async function awaitFiles(names) {
  await Graft.load(...names)
  // The loader attaches in a task of its own.
  for (let tasks = 0; tasks < 2; tasks++) {
    const { port1, port2 } = new MessageChannel()
    await new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)))
  }
}

/** Gives a function that waits for the parts which the page has asked for by itself. */
export function followParts(page) {
  const evaluate = page.evaluate.bind(page)
  let asked = []
  let awaited = 0
  page.on('request', (request) => {
    if (request.isNavigationRequest() && request.frame() === page.mainFrame())
      [asked, awaited] = [[], 0]
    const [, name] = /\/auto\/([\w-]+)\.js/.exec(withoutHash(request.url())) ?? []
    if (name && !SHARED.includes(name)) asked.push(name)
  })

  async function partsArrived() {
    // A request is reported before the answer to a later evaluation.
    await evaluate(() => {})
    while (awaited < asked.length) {
      awaited = asked.length
      await evaluate(awaitFiles, asked)
    }
  }

  // A test's script loads the modules whose functions it calls, as a page's script has to.
  page.evaluate = async (script, argument) => {
    const modules = [...`${script}`.matchAll(/Graft\.(\w+)/g)].flatMap(
      ([, name]) => HOMES[name] ?? [],
    )
    if (modules.length)
      await evaluate(
        async (names) => void Object.assign(Graft, await Graft.load?.(...names)),
        modules,
      )
    return evaluate(script, argument)
  }
  return partsArrived
}
