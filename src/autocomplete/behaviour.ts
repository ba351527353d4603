import type { Manifest } from '../build/manifest.ts'

export const AUTOCOMPLETE_ATTRIBUTES = [
  'data-autocomplete',
  'data-protocol',
  'data-limit',
  'data-debounce',
  'data-min-length',
  'data-depends-on',
  'data-max-choices',
  'data-free-text',
  'data-create',
  'data-clearable',
  'data-value',
  'data-submit-as',
]

export default {
  name: 'autocomplete',
  // These are on options, and on the items of a server's HTML list.
  attributes: [...AUTOCOMPLETE_ATTRIBUTES, 'data-keywords', 'data-id'],
  entries: ['select'],
  parts: [
    {
      name: 'choice',
      file: './markup.ts',
      styles: ['autocomplete'],
      claims: [
        {
          selector: '[data-autocomplete]',
          attach: 'autocompleteFromMarkup',
          vital: '[data-submit-as]',
        },
      ],
    },
    {
      name: 'input',
      file: './for-input.ts',
      extends: { parts: ['choice'], selector: ':not(select)' },
      provides: { forInput: 'forInput' },
    },
    { name: 'box', file: './select/stand-in.ts' },
    {
      name: 'select',
      file: './select/for-select.ts',
      extends: { parts: ['choice'], selector: 'select:not([multiple])' },
      provides: { forSelect: 'forSelect' },
    },
    {
      name: 'multiple',
      file: './multiple/for-multiple.ts',
      styles: ['chips'],
      extends: { parts: ['choice'], selector: 'select[multiple]' },
      provides: { forMultiple: 'forMultiple' },
    },
    {
      name: 'parents',
      file: './parents.ts',
      extends: { parts: ['choice'], selector: '[data-depends-on]' },
      provides: { watchParents: 'watchParents', addParents: 'addParents' },
    },
    {
      name: 'creating',
      file: './creating/index.ts',
      extends: { parts: ['choice'], selector: '[data-create]' },
      provides: { makeRecord: 'makeRecord', keepCreated: 'keepCreated' },
    },
    {
      name: 'clear',
      file: './clear-button.ts',
      styles: ['clear'],
      extends: { parts: ['choice'], selector: '[data-clearable]' },
      provides: { addClearButton: 'addClearButton' },
    },
    {
      name: 'remote',
      file: './protocols.ts',
      extends: { parts: ['choice'], selector: ':not([data-autocomplete=""])', isLazy: true },
      provides: { askServer: 'askServer' },
    },
  ],
} satisfies Manifest
