// The parts that belong to no behaviour, and that behaviours build on. This is a manifest too.
import type { Manifest } from './build/manifest.ts'

export default {
  name: 'common',
  attributes: ['data-graft-ignore', 'data-graft-owned'],
  parts: [
    { name: 'core', file: './auto/core.ts', styles: ['shared'] },
    // Whatever shows a message builds on this. A field's own rules are too few for a request of their own.
    { name: 'control', file: './control/note.ts', styles: ['problem', 'fields'] },
    { name: 'carrier', file: './control/carrier.ts' },
    { name: 'edits', file: './dom/edits.ts' },
    { name: 'lists', file: './dom/notices.ts' },
    { name: 'html', file: './dom/read-html.ts' },
  ],
} satisfies Manifest
