import type { Claims } from '../build/claims.ts'
import { afterStartUp } from '../build/start-up.ts'
import { autoRedirect } from './auto-redirect.ts'
import { watchReturns } from './record.ts'
import { rememberPageLinks } from './refusal.ts'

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
