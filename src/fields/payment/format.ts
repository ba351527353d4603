import type { FormatManifest } from '../../build/manifest.ts'

export default {
  name: 'payment',
  file: './transforms.ts',
  transforms: { card: 'toCardNumber', expiry: 'toExpiry', iban: 'toIban' },
} satisfies FormatManifest
