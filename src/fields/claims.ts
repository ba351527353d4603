import type { Claims } from '../build/claims.ts'
import { markup } from './engine/transform-field.ts'
import { fieldFromMarkup } from './markup.ts'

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
