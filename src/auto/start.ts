import type { FetchPart } from '../build/parts.ts'
import { EARLY_STARTS } from '../derived/claims.ts'
import { watchActions } from './actions.ts'
import { watchPage } from './watch.ts'

/** The kit attaches only after `startUpLoads`, so that the page's start-up scripts can configure it. */
export function startLoader(fetchPart: FetchPart, startUpLoads: Promise<unknown>[] = []): void {
  for (const start of EARLY_STARTS) start(fetchPart)
  watchActions(watchPage(fetchPart, startUpLoads))
}
