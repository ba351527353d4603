import type { Manifest } from '../build/manifest.ts'

export default {
  name: 'validate',
  attributes: ['data-graft-validate', 'data-message'],
  parts: [
    {
      name: 'checking',
      file: './validate-form.ts',
      styles: ['validate'],
      claims: [{ selector: 'form[data-graft-validate]', attach: 'validateForm' }],
    },
  ],
} satisfies Manifest
