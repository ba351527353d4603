import type { Claims } from '../build/claims.ts'
import { fieldFromMarkup } from './markup.ts'
import { markup } from './transform-field.ts'

export const fieldClaims: Claims = {
  name: 'fields',
  selectors: {
    'input[data-transform], input[data-mask], textarea[data-transform], textarea[data-mask]':
      fieldFromMarkup,
  },
  prepare() {
    markup().attach ??= fieldFromMarkup
  },
}
