import type { Manifest } from '../build/manifest.ts'

/** Every field reads these. The options of a format are in its own manifest. */
export const FIELD_ATTRIBUTES = [
  'data-transform',
  'data-mask',
  'data-masks',
  'data-value',
  'data-submit',
  'data-submit-as',
]

export default {
  name: 'fields',
  attributes: FIELD_ATTRIBUTES,
  // Each folder with a format.ts is one more part.
  parts: [
    {
      name: 'field',
      file: './engine/markup.ts',
      styles: ['fields'],
      prepare: 'offerMarkup',
      claims: [
        {
          selector:
            'input[data-transform], input[data-mask], textarea[data-transform], textarea[data-mask], input[data-masks], textarea[data-masks]',
          attach: 'fieldFromMarkup',
          vital: '[data-submit-as]',
        },
      ],
    },
    { name: 'format', file: './custom/format-transform.ts' },
  ],
} satisfies Manifest
