import type { FormatManifest } from '../../build/manifest.ts'

export const NUMBER_ATTRIBUTES = [
  'data-currency',
  'data-precision',
  'data-min',
  'data-max',
  'data-unit',
  'data-grouping',
  'data-entry',
]

export default {
  name: 'number',
  file: './transforms.ts',
  transforms: { money: 'toMoney', cents: 'toCents', decimal: 'toDecimal' },
  attributes: NUMBER_ATTRIBUTES,
} satisfies FormatManifest
