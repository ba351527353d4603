export { loadCss, loadScript, type AssetOptions } from './load.ts'
