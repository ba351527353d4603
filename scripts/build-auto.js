// Writes dist/graft-auto.js, and in dist/auto/ the parts that it fetches.
import { createHash } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { mkdir, writeFile } from 'node:fs/promises'
import { join, parse } from 'node:path'
import { build } from 'vite'
import { BASE_SHEET, copySources, fileOf, SHEETS, splitWords } from './auto-files.js'
import { projectRoot } from './run.js'
import { bareStylesheet } from './styles.js'

/** @typedef {import('vite').Rolldown.OutputChunk} Chunk */

/** What `load()` takes by its name in the package. */
const MODULES =
  `asset-loader auto-redirect autocomplete bricks build contenteditable form-values modal
notifications phone-intl`.split(/\s/)

const MINIFY = { compress: true, mangle: true, codegen: { asciiOnly: true } }

/** @param {Record<string, string>} input @param {object} output @param {Record<string, string>} [define] */
async function bundle(input, output, define) {
  const result = await build({
    configFile: false,
    root: projectRoot,
    logLevel: 'warn',
    define,
    plugins: [splitWords, copySources],
    build: {
      write: false,
      target: 'es2022',
      lib: { entry: input, formats: ['es'] },
      rolldownOptions: {
        preserveEntrySignatures: 'allow-extension',
        output: { minify: MINIFY, minifyInternalExports: true, comments: false, ...output },
      },
    },
  })
  return /** @type {Chunk[]} */ (/** @type {{ output: unknown }[]} */ (result)[0]?.output)
}

/** An import or an export, as the minifier writes it. */
const LINKAGE = /\b(import|export)(?:\{([^}]*)\})?(?:(?:from)?"\.\/([\w-]+)"|(?<=\}));?/g

/** Turns a module into a function that takes its imports and gives its exports. @param {Chunk} chunk */
function withoutImports({ code }) {
  /** @type {string[]} */
  const bindings = []
  /** @type {string[]} */
  const exported = []
  const body = code.replace(LINKAGE, (_, keyword, list, file) => {
    const pairs = [...`${list ?? ''}`.matchAll(/([\w$]+)(?: as ([\w$]+))?/g)]
    const source = `$$["${file}"]`
    if (keyword === 'export')
      exported.push(
        ...pairs.map(([, from, to = from]) => `${to}:${file ? `${source}.` : ''}${from}`),
      )
    else if (pairs.length)
      bindings.push(`{${pairs.map(([, from, to = from]) => `${from}:${to}`)}}=${source}`)
    return ''
  })
  const head = bindings.length ? `let${bindings};` : ''
  return `export default $$=>{${head}${body.trim()};return{${exported}}}`
}

/** A chunk and all that it needs, in the order in which they run. @param {Chunk} chunk @param {Chunk[]} chunks @returns {Chunk[]} */
function closureOf(chunk, chunks) {
  const needed = chunks.filter(({ fileName }) => chunk.imports.includes(fileName))
  return [...new Set([...needed.flatMap((one) => closureOf(one, chunks)), chunk])]
}

/** @param {Chunk} chunk */
const isStyled = ({ fileName }) => fileName in SHEETS

/** @param {Chunk} chunk */
const isListed = (chunk) => (chunk.isEntry || isStyled(chunk)) && chunk.fileName !== 'core'

/**
 * What the loader is told of a part: its files, and its stylesheets. Another part stands for all that it
 * lists in turn, and the loader adds the core by itself.
 * @param {Chunk} chunk @param {Chunk[]} chunks
 */
function listingOf(chunk, chunks) {
  const below = closureOf(chunk, chunks).slice(0, -1)
  const implied = below.filter(isListed).flatMap((other) => closureOf(other, chunks).slice(0, -1))
  const files = below.filter((one) => !implied.includes(one)).map(({ fileName }) => fileName)
  if (isStyled(chunk)) files.push('*')
  return files.filter((file) => file !== 'core').join(' ')
}

/** @param {string} dist @param {string[]} languages */
export async function buildAuto(dist, languages) {
  const entries = Object.fromEntries([
    ...MODULES.map((name) => [name, `src/${name}/index.ts`]),
    ...languages.map((tag) => [tag, `src/locales/${tag}.ts`]),
    ...readdirSync(join(projectRoot, 'src/auto/parts')).map((file) => [
      parse(file).name,
      `src/auto/parts/${file}`,
    ]),
  ])
  const chunks = await bundle(entries, {
    entryFileNames: '[name]',
    chunkFileNames: '[name]',
    codeSplitting: {
      groups: [{ name: fileOf, debugName: 'files' }],
      includeDependenciesRecursively: false,
    },
  })
  const files = Object.fromEntries(chunks.map((one) => [`${one.fileName}.js`, withoutImports(one)]))
  for (const [name, sources] of Object.entries({ base: BASE_SHEET, ...SHEETS }))
    files[`${name}.css`] = await bareStylesheet(sources)

  // Like beside like compresses better.
  const needs = chunks
    .filter(isListed)
    .map((chunk) => /** @type {const} */ ([chunk.fileName, listingOf(chunk, chunks)]))
    .sort(([, one], [, other]) => one.localeCompare(other, 'en'))
  // One hash for all, since the files of two builds do not work together.
  const hash = createHash('sha256').update(JSON.stringify(files)).digest('hex').slice(0, 8)
  const [loader] = await bundle(
    { 'graft-auto': 'src/graft-auto.ts' },
    {},
    { FILES: JSON.stringify(Object.fromEntries(needs)), HASH: `"${hash}"` },
  )

  await mkdir(join(dist, 'auto'), { recursive: true })
  await writeFile(join(dist, 'graft-auto.js'), loader?.code ?? '')
  for (const [name, code] of Object.entries(files))
    await writeFile(join(dist, 'auto', name.replace('.', `.${hash}.`)), code)
}
