import type { FormatManifest } from '../../build/manifest.ts'

export const MASK_ATTRIBUTES = ['data-mask', 'data-masks']

export default {
  name: 'mask',
  file: './transform.ts',
  transforms: { mask: 'toInputMask' },
  selector: '[data-mask],[data-masks],[data-graft-type*=mask]',
  attributes: MASK_ATTRIBUTES,
} satisfies FormatManifest
