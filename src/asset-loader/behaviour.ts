import type { Manifest } from '../build/manifest.ts'

export default { name: 'asset-loader' } satisfies Manifest
