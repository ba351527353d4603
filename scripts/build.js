// Writes dist/: ES modules with types and source maps, the classic scripts, the stylesheets, and the
// on-demand script with its parts.
import { copyFile, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { build } from 'vite'
import { buildAuto } from './build-auto.js'
import { derive } from './derive.js'
import { readKit, stylesOf } from './manifests.js'
import { classicScriptsOf } from './package-exports.js'
import { projectRoot, run } from './run.js'
import { stylesheet } from './styles.js'

const dist = join(projectRoot, 'dist')
const kit = await readKit()

derive(kit)
await rm(dist, { recursive: true, force: true })

// One output file per source file, so that a browser can load them without a bundler.
if (!run('npx tsc --project tsconfig.build.json')) process.exit(1)
// Sites serve dist/auto/ as it is, so it holds only the parts.
await rename(join(dist, 'auto'), join(dist, 'loader'))

for (const [file, source] of Object.entries(classicScriptsOf(kit))) {
  await build({
    configFile: false,
    root: projectRoot,
    logLevel: 'warn',
    build: {
      emptyOutDir: false,
      // People copy one script without its map, and Django refuses a script that names a missing file.
      sourcemap: 'hidden',
      target: 'es2022',
      rolldownOptions: {
        // ASCII, since a page in a legacy encoding lends that encoding to its scripts.
        output: {
          strict: true,
          minify: { compress: true, mangle: true, codegen: { asciiOnly: true } },
        },
      },
      lib: { entry: `src/${source}`, formats: ['iife'], name: 'Graft', fileName: () => file },
    },
  })
}

const sheets = [
  ...['graft', 'app', 'model'].map((name) => ({ name, sources: [name] })),
  ...kit.behaviours.map((behaviour) => ({ name: behaviour.name, sources: stylesOf(behaviour) })),
]
for (const { name, sources } of sheets)
  if (sources.length) await writeFile(join(dist, `${name}.css`), await stylesheet(sources))

await buildAuto(dist, kit)

await copyFile(
  join(projectRoot, 'editor/html-custom-data.json'),
  join(dist, 'html-custom-data.json'),
)
await copyFile(join(projectRoot, 'node_modules/cldr-core/LICENSE'), join(dist, 'LICENSE-CLDR.txt'))
