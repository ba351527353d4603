import type { Claims } from '../build/claims.ts'
import { autocomplete } from './autocomplete.ts'

export const autocompleteClaims: Claims = {
  name: 'autocomplete',
  selectors: {
    '[data-autocomplete]': (control: HTMLInputElement) => autocomplete(control).destroy,
  },
}
