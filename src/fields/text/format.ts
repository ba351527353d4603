import type { FormatManifest } from '../../build/manifest.ts'

export default {
  name: 'text',
  file: './transforms.ts',
  transforms: { trim: 'toTrimmed', lower: 'toLowerCase', upper: 'toUpperCase' },
} satisfies FormatManifest
