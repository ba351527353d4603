import type { Manifest } from '../build/manifest.ts'

export default {
  name: 'page-guard',
  attributes: ['data-graft-guard', 'data-graft-unsaved'],
  parts: [
    {
      name: 'leaving',
      file: './page-guard.ts',
      claims: [{ selector: 'form[data-graft-guard]', attach: 'pageGuard' }],
    },
  ],
} satisfies Manifest
