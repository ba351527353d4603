import type { Claims } from '../build/claims.ts'
import { confirmGuard } from './confirm/confirm-guard.ts'

export const confirmClaims: Claims = {
  name: 'modal',
  selectors: {
    '[data-confirm]': confirmGuard,
  },
}
