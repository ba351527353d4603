import type { Claims } from '../build/claims.ts'
import { afterStartUp } from '../build/start-up.ts'
import { autoRedirect } from './auto-redirect.ts'
import { rememberPageLinks, watchReturns } from './visit.ts'

export const redirectClaims: Claims = {
  name: 'auto-redirect',
  selectors: {
    'a.auto-redirect': autoRedirect,
  },
  prepare() {
    watchReturns()
    afterStartUp(rememberPageLinks)
  },
}
