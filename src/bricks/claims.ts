import type { Claims } from '../build/claims.ts'
import { bricksFromScript } from './from-script.ts'

export const brickClaims: Claims = {
  name: 'bricks',
  selectors: {
    'script[type="application/json"][data-bricks]': bricksFromScript,
  },
}
