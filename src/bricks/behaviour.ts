import type { Manifest } from '../build/manifest.ts'

export default {
  name: 'bricks',
  isAddOn: true,
  attributes: ['data-bricks'],
  parts: [
    {
      name: 'brick',
      file: './from-script.ts',
      styles: ['bricks'],
      claims: [
        { selector: 'script[type="application/json"][data-bricks]', attach: 'bricksFromScript' },
      ],
    },
  ],
} satisfies Manifest
