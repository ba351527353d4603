import type { FetchPart } from '../build/parts.ts'
import { EARLY_STARTS } from '../derived/claims.ts'
import { watchActions } from './actions.ts'
import { fetchPartsWith } from './parts.ts'
import { watchPage } from './watch.ts'

export function startLoader(fetchPart: FetchPart): void {
  fetchPartsWith(fetchPart)
  for (const start of EARLY_STARTS) start(fetchPart)
  watchActions()
  watchPage()
}
