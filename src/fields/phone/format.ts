import type { FormatManifest } from '../../build/manifest.ts'

export const PHONE_ATTRIBUTES = ['data-country']

export default {
  name: 'phone',
  file: './transform.ts',
  transforms: { phone: 'toPhoneNumber' },
  attributes: PHONE_ATTRIBUTES,
} satisfies FormatManifest
