import type { Claims } from '../build/claims.ts'
import { fieldFromMarkup } from './markup.ts'
import { markup } from './transform-field.ts'

export const fieldClaims: Claims = {
  name: 'fields',
  selectors: {
    'input[data-transform], input[data-mask], textarea[data-transform], textarea[data-mask], input[data-masks], textarea[data-masks]':
      fieldFromMarkup,
  },
  prepare() {
    markup().attach ??= fieldFromMarkup
  },
}
