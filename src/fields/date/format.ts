import type { FormatManifest } from '../../build/manifest.ts'

export const DATE_ATTRIBUTES = ['data-min', 'data-max', 'data-century']

export default {
  name: 'date',
  file: './transforms.ts',
  transforms: { date: 'toDate', time: 'toTime' },
  attributes: [...DATE_ATTRIBUTES, 'data-picker'],
  styles: ['picker'],
} satisfies FormatManifest
