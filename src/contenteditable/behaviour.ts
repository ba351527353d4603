import type { Manifest } from '../build/manifest.ts'

export const EDITABLE_ATTRIBUTES = [
  'data-editable',
  'data-single-line',
  'data-required',
  'data-maxlength',
  'data-placeholder',
  'data-value',
  'data-submit-as',
]

export default {
  name: 'contenteditable',
  attributes: EDITABLE_ATTRIBUTES,
  parts: [
    {
      name: 'editable',
      file: './content-editable.ts',
      styles: ['contenteditable'],
      claims: [
        {
          selector: '[data-editable]',
          attach: 'editableFromMarkup',
          vital: '*',
          reserve: '[data-editable]:not([role]):empty::before{content:"\\200b"}',
        },
      ],
    },
  ],
} satisfies Manifest
