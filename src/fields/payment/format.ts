import type { FormatManifest } from '../../build/manifest.ts'

export const EXPIRY_ATTRIBUTES = ['data-min', 'data-max']

export default {
  name: 'payment',
  file: './transforms.ts',
  transforms: { card: 'toCardNumber', expiry: 'toExpiry', iban: 'toIban' },
  attributes: EXPIRY_ATTRIBUTES,
} satisfies FormatManifest
