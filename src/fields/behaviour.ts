import type { Manifest } from '../build/manifest.ts'
import { SURE_LANGUAGES } from '../formats/sure-languages.ts'

/** Every field reads these. The options of a format are in its own manifest. */
export const FIELD_ATTRIBUTES = [
  'data-graft-type',
  'data-transform',
  'data-mask',
  'data-masks',
  'data-value',
  'data-submit',
  'data-submit-as',
]

/** The fields under a `lang` that an engine may lack. Chromium takes only one language in a `:lang()`. */
const inRareLanguage = (): string =>
  `:is([lang],[lang] *):not(${SURE_LANGUAGES.map((language) => `:lang(${language})`)})`

export default {
  name: 'fields',
  attributes: FIELD_ATTRIBUTES,
  // Each folder with a format.ts is one more part.
  parts: [
    { name: 'engine', file: './engine/attach.ts', styles: ['fields'] },
    {
      name: 'typed',
      file: './typed/typed-field.ts',
      prepare: 'offerTypedMarkup',
      claims: [
        {
          selector: 'input[data-graft-type]',
          attach: 'typedFromMarkup',
          vital: '[data-submit-as]',
        },
      ],
    },
    {
      name: 'field',
      file: './shown/transform-field.ts',
      prepare: 'offerMarkup',
      claims: [
        {
          selector:
            'input[data-transform]:not([data-graft-type]), input[data-mask]:not([data-graft-type]), input[data-masks]:not([data-graft-type]), textarea[data-transform], textarea[data-mask], textarea[data-masks]',
          attach: 'fieldFromMarkup',
          vital: '[data-submit-as]',
        },
      ],
    },
    {
      name: 'locale-table',
      file: '../formats/every-locale.ts',
      prepare: 'useLocaleTable',
      extends: { parts: ['typed', 'field'], selector: /* @__PURE__ */ inRareLanguage() },
    },
    { name: 'format', file: './custom/format-transform.ts' },
    { name: 'custom-format', file: './custom/index.ts', isModule: true },
  ],
} satisfies Manifest
