import type { Manifest } from '../build/manifest.ts'

export default {
  name: 'rules',
  attributes: ['data-graft-rules'],
  parts: [
    {
      name: 'ruling',
      file: './block.ts',
      claims: [
        {
          selector: 'script[type="application/json"][data-graft-rules]',
          attach: 'rulesFromMarkup',
        },
      ],
    },
  ],
} satisfies Manifest
