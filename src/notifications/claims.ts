import type { Claims } from '../build/claims.ts'
import { listButton, listFromMarkup } from './list.ts'

export const notificationClaims: Claims = {
  name: 'notifications',
  selectors: {
    // The list attaches its own items, whatever their tag.
    '#notifications, [data-notifications]': listFromMarkup,
    'button[aria-controls]': listButton,
  },
}
