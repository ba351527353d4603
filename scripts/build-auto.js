// Writes dist/graft-auto.js, and in dist/auto/ the parts that it fetches.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { mkdir, writeFile } from 'node:fs/promises'
import { join, parse } from 'node:path'
import { build } from 'vite'
import { projectRoot } from './run.js'
import { bareStylesheet } from './styles.js'

/** @typedef {import('vite').Rolldown.OutputChunk} Chunk */

/** What `load()` takes by its name in the package. */
const MODULES =
  `asset-loader auto-redirect autocomplete bricks build contenteditable form-values modal
notifications phone-intl`.split(/\s/)

/** Each stylesheet, with its files in css/. */
const SHEETS = {
  base: ['tokens', 'shared'],
  problem: ['groups', 'problem'],
  ...Object.fromEntries(
    'cross chips autocomplete auto-redirect bricks contenteditable fields modal notifications'
      .split(' ')
      .map((name) => [name, [name]]),
  ),
}

/** A part needs the stylesheets of the source files that it has. */
const STYLED_BY = {
  'control/note.ts': ['problem'],
  'autocomplete/popup.ts': ['autocomplete'],
  'autocomplete/chips.ts': ['cross', 'chips'],
  'auto-redirect/countdown.ts': ['auto-redirect'],
  'bricks/pending.ts': ['bricks'],
  'contenteditable/editor.ts': ['contenteditable'],
  'fields/attach.ts': ['fields'],
  'modal/modal.ts': ['modal'],
  'notifications/list.ts': ['cross', 'notifications'],
}

/**
 * Left to itself, the bundler makes a file for each set of parts that share a helper, and so many small
 * files compress badly. These few hold the small helpers that nearly all their users need.
 */
const GROUPS = [
  {
    name: 'dom',
    test: /src.(dom.(?!words|notices|read-html|set-messages)|build.(report|start-up)|control.forms)/,
  },
  { name: 'control', test: /src.control.(?!htmx|own-name|history)/ },
  {
    name: 'formats',
    test: /src.(formats.(text|reading|locale|notation)|fields.(edit|transform))\.ts/,
  },
]

const MINIFY = { compress: true, mangle: true, codegen: { asciiOnly: true } }
const WORDS = join(projectRoot, 'src/dom/words.ts').replaceAll('\\', '/')

/** A bundler keeps a module in one piece, so this makes each group of words a module of its own. */
const splitWords = {
  name: 'graft-split-words',
  enforce: /** @type {const} */ ('pre'),
  /** `setMessages` needs all of them, and gets a copy. @param {string} id @param {string} [importer] */
  resolveId: (id, importer) =>
    id === './words.ts' && importer?.endsWith('set-messages.ts') ? `${WORDS}?all` : undefined,
  /** @param {string} id */
  load(id) {
    const [path, wanted] = id.split('?')
    if (path !== WORDS) return undefined
    const groups = [...readFileSync(path, 'utf8').matchAll(/^export const (\w+) = \{$.*?^\}$/gms)]
    if (wanted === 'all') return groups.map(([code]) => code).join('\n')
    if (wanted) return groups.find(([, name]) => name === wanted)?.[0]
    return groups.map(([, name]) => `export { ${name} } from './words.ts?${name}'`).join('\n')
  },
}

/** @param {Record<string, string>} input @param {object} output @param {Record<string, string>} [define] */
async function bundle(input, output, define) {
  const result = await build({
    configFile: false,
    root: projectRoot,
    logLevel: 'warn',
    define,
    plugins: [splitWords],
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

/** @param {Chunk[]} closure */
function sheetsOf(closure) {
  const sources = closure.flatMap(({ moduleIds }) => moduleIds)
  const sheets = Object.entries(STYLED_BY)
    .filter(([file]) => sources.some((source) => source.endsWith(`/src/${file}`)))
    .flatMap(([, names]) => names)
  return sheets.length ? [...new Set(['base', ...sheets])].map((name) => `${name}.css`) : []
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
  let shared = 0
  const chunks = await bundle(entries, {
    entryFileNames: '[name]',
    chunkFileNames: () => `${shared++}`,
    codeSplitting: { groups: GROUPS, includeDependenciesRecursively: false },
  })
  const files = Object.fromEntries(chunks.map((one) => [`${one.fileName}.js`, withoutImports(one)]))
  for (const [name, sources] of Object.entries(SHEETS))
    files[`${name}.css`] = await bareStylesheet(sources)

  const needs = chunks
    .filter(({ isEntry }) => isEntry)
    .map((chunk) => {
      const closure = closureOf(chunk, chunks)
      const scripts = closure.slice(0, -1).map(({ fileName }) => fileName)
      return [chunk.fileName, [...sheetsOf(closure), ...scripts].join(' ')]
    })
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
