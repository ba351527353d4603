import type { Manifest } from '../build/manifest.ts'

export default {
  name: 'auto-redirect',
  attributes: ['data-delay'],
  early: './visit.ts',
  start: 'start',
  parts: [
    {
      name: 'redirect',
      file: './auto-redirect.ts',
      styles: ['auto-redirect'],
      prepare: 'watchVisit',
      claims: [{ selector: 'a.auto-redirect', attach: 'autoRedirect' }],
    },
  ],
} satisfies Manifest
