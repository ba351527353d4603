// Writes dist/: ES modules with types and source maps, the classic scripts, the stylesheets, and the
// on-demand script with its parts.
import { copyFile, readdir, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { build } from 'vite'
import { buildAuto } from './build-auto.js'
import { projectRoot, run } from './run.js'
import { wholeStylesheet } from './styles.js'

const STYLESHEETS = [
  'graft',
  'app',
  'auto-redirect',
  'autocomplete',
  'bricks',
  'contenteditable',
  'fields',
  'modal',
  'model',
  'notifications',
]
const LANGUAGES = (await readdir(join(projectRoot, 'src/locales'))).flatMap(
  (file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? [],
)
const SCRIPTS = {
  ...Object.fromEntries(LANGUAGES.map((tag) => [`graft-${tag}.js`, `src/locales/${tag}.ts`])),
  'graft.js': 'src/graft.ts',
  'graft-bricks.js': 'src/graft-bricks.ts',
  'graft-phone-intl.js': 'src/phone-intl/index.ts',
}
const dist = join(projectRoot, 'dist')

await rm(dist, { recursive: true, force: true })

// One output file per source file, so that a browser can load them without a bundler.
if (!run('npx tsc --project tsconfig.build.json')) process.exit(1)

for (const [file, entry] of Object.entries(SCRIPTS)) {
  await build({
    configFile: false,
    root: projectRoot,
    logLevel: 'warn',
    build: {
      emptyOutDir: false,
      sourcemap: true,
      target: 'es2022',
      rolldownOptions: {
        // ASCII, since a page in a legacy encoding lends that encoding to its scripts.
        output: {
          strict: true,
          minify: { compress: true, mangle: true, codegen: { asciiOnly: true } },
        },
      },
      lib: { entry, formats: ['iife'], name: 'Graft', fileName: () => file },
    },
  })
}

for (const name of STYLESHEETS)
  await writeFile(join(dist, `${name}.css`), await wholeStylesheet(name))

await buildAuto(dist, LANGUAGES)

await copyFile(
  join(projectRoot, 'editor/html-custom-data.json'),
  join(dist, 'html-custom-data.json'),
)
