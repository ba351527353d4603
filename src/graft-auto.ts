// The entry of dist/graft-auto.js.
import { holdEarlyActions } from './auto/early-actions.ts'
import { load } from './auto/load.ts'
import { fetchPart } from './auto/fetch-part.ts'
import { watchPage } from './auto/watch.ts'
import { rememberPageLinks, watchReturns } from './auto-redirect/visit.ts'
import { afterStartUp } from './build/start-up.ts'
import { NOTICES_KEY } from './modal/carried-notices.ts'
import { noteOpener } from './modal/opener.ts'

export { load }

const page = globalThis as { Graft?: { load?: typeof load } }

;(page.Graft ??= {}).load ??= load

// A part that arrives late could not learn these things afterwards.
document.addEventListener('focusin', noteOpener, true)
watchReturns()
afterStartUp(rememberPageLinks)

holdEarlyActions()
watchPage()

try {
  if (sessionStorage.getItem(NOTICES_KEY)) fetchPart('carried-notices').catch(console.warn)
} catch {
  // Storage is blocked, so no page can have left anything there.
}
