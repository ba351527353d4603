import type { Manifest } from '../build/manifest.ts'

export default {
  name: 'phone-intl',
  isAddOn: true,
  parts: [
    {
      name: 'phone-intl',
      file: './index.ts',
      extends: {
        parts: ['typed', 'field'],
        selector: '[data-transform*=phone][data-country],[data-graft-type=phone][data-country]',
      },
    },
  ],
} satisfies Manifest
