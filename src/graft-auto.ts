// The entry of dist/graft-auto.js.
import { notePageLinks, watchReturns } from './auto-redirect/visit.ts'
import { holdEarlyActions } from './auto/early-actions.ts'
import { fetchQuietly } from './auto/fetch-part.ts'
import { load } from './auto/load.ts'
import { watchPage } from './auto/watch.ts'
import { noteOpener } from './modal/dialog/focus.ts'
import { NOTICES_KEY } from './modal/link/carried-notices.ts'

export { load }

const page = globalThis as { Graft?: { load?: typeof load } }

;(page.Graft ??= {}).load ??= load

// A part that arrives late could not learn these things afterwards.
addEventListener('focusin', noteOpener, true)
watchReturns()
notePageLinks()
// A module runs among the page's start-up scripts, and those after it may add links.
document.addEventListener('DOMContentLoaded', notePageLinks)

holdEarlyActions()
watchPage()

try {
  if (sessionStorage.getItem(NOTICES_KEY)) fetchQuietly('notices')
} catch {
  // Storage is blocked, so no page can have left anything there.
}
