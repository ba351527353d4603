// Writes dist/: ES modules with types and source maps, the classic scripts, and the stylesheets.
import { copyFile, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import postcss from 'postcss'
import postcssImport from 'postcss-import'
import { build } from 'vite'
import { projectRoot, run } from './run.js'
import { surviveResets } from './survive-resets.js'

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

for (const name of STYLESHEETS) {
  const from = join(projectRoot, 'css', `${name}.css`)
  const to = join(dist, `${name}.css`)
  // The application's own page styles are the page, and have no reset to survive.
  const plugins = name === 'app' ? [postcssImport()] : [postcssImport(), surviveResets()]
  const { css } = await postcss(plugins).process(await readFile(from), { from, to })
  // Escaped, since a page in a legacy encoding would lend that encoding to its stylesheets.
  const ascii = css.replace(/[^\t\n -~]/gu, (sign) => `\\${sign.codePointAt(0)?.toString(16)} `)
  await writeFile(to, ascii)
}

await copyFile(
  join(projectRoot, 'editor/html-custom-data.json'),
  join(dist, 'html-custom-data.json'),
)
