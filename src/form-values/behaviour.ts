import type { Manifest } from '../build/manifest.ts'

export default { name: 'form-values', attributes: ['data-value-transforms'] } satisfies Manifest
