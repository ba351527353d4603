// Writes dist/graft-auto.js, and in dist/auto/ the parts that it fetches.
import { createHash } from 'node:crypto'
import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { build, normalizePath } from 'vite'
import { isActive } from './manifests.js'
import { findHomes } from './part-homes.js'
import { projectRoot } from './run.js'
import { stylesheet } from './styles.js'

/** @import { Kit } from './manifests.js' */
/** @typedef {import('vite').Rolldown.OutputChunk} Chunk */

const MINIFY = { compress: true, mangle: true, codegen: { asciiOnly: true } }

/** @param {Record<string, string>} input @param {object} output @param {Record<string, string>} [define] */
async function bundle(input, output, define) {
  const result = await build({
    configFile: false,
    root: projectRoot,
    logLevel: 'warn',
    define,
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

/** @param {string} path */
const inSource = (path) => normalizePath(join(projectRoot, 'src', path))

/** A file for each part, for each module that `load()` takes, and for each language. @param {Kit} kit */
function bundleParts(kit) {
  const parts = kit.parts.map((part) => ({
    name: part.name,
    entry: inSource(isActive(part) ? `derived/parts/${part.name}.ts` : part.file),
    file: inSource(part.file),
    hosts: part.extends?.parts,
    isEntry: isActive(part) || !!part.isModule || part.name === 'core',
  }))
  const modules = Object.entries({
    build: 'build/index.ts',
    formats: 'formats/index.ts',
    messages: 'dom/set-messages.ts',
    ...Object.fromEntries(kit.behaviours.map(({ name }) => [name, `${name}/index.ts`])),
    ...Object.fromEntries(kit.languages.map((tag) => [tag, `locales/${tag}.ts`])),
  }).map(([name, path]) => ({ name, entry: inSource(path), file: inSource(path) }))
  const entries = [...modules, ...parts.filter(({ isEntry }) => isEntry)]
  /** @type {ReturnType<typeof findHomes> | undefined} */
  let homeOf
  /** @param {string} id @param {import('vite').Rolldown.ChunkingContext} graph */
  function name(id, graph) {
    homeOf ??= findHomes(parts, modules, (one) => graph.getModuleInfo(one)?.importedIds ?? [])
    return homeOf(id)
  }
  return bundle(Object.fromEntries(entries.map((piece) => [piece.name, piece.entry])), {
    entryFileNames: '[name]',
    chunkFileNames: '[name]',
    codeSplitting: {
      groups: [{ name, debugName: 'parts' }],
      includeDependenciesRecursively: false,
    },
  })
}

/** @param {string} dist @param {Kit} kit */
export async function buildAuto(dist, kit) {
  const chunks = await bundleParts(kit)
  const stylesOf = (/** @type {Chunk} */ { fileName }) =>
    kit.parts.find(({ name }) => name === fileName)?.styles ?? []
  const baseStyles = kit.parts.find(({ name }) => name === 'core')?.styles ?? []
  /** @type {Record<string, string>} */
  const files = { 'base.css': await stylesheet(baseStyles) }
  /** @type {Record<string, string>} */
  const needs = {}
  /** @type {Record<string, string>} */
  const moduleNeeds = {}

  for (const chunk of chunks) {
    const { fileName: name } = chunk
    const below = closureOf(chunk, chunks).slice(0, -1)
    // The loader adds the core by itself, and what a listed file needs in turn.
    const implied = below.flatMap((other) => closureOf(other, chunks).slice(0, -1))
    const scripts = below
      .filter((other) => !implied.includes(other))
      .map(({ fileName }) => fileName)
    const styles = await stylesheet(stylesOf(chunk), [...baseStyles, ...below.flatMap(stylesOf)])
    files[`${name}.js`] = withoutImports(chunk)
    if (styles.trim()) files[`${name}.css`] = styles
    const listed = [
      ...scripts.filter((other) => other !== 'core'),
      ...(styles.trim() ? ['*'] : []),
    ].join(' ')
    if (!kit.parts.some((part) => part.name === name && !part.isModule)) moduleNeeds[name] = listed
    else if (listed) needs[name] = listed
  }

  // Only a page that calls `load()` pays for the list of modules.
  files['modules.js'] = `export default()=>(${JSON.stringify(moduleNeeds)})`

  // One hash for all, since the files of two builds do not work together.
  const hash = createHash('sha256').update(JSON.stringify(files)).digest('hex').slice(0, 8)
  const [loader] = await bundle(
    { 'graft-auto': 'src/graft-auto.ts' },
    {},
    { FILES: JSON.stringify(needs), HASH: `"${hash}"` },
  )

  await mkdir(join(dist, 'auto'), { recursive: true })
  await writeFile(join(dist, 'graft-auto.js'), loader?.code ?? '')
  for (const [name, code] of Object.entries(files))
    await writeFile(join(dist, 'auto', name.replace('.', `-${hash}.digested.`)), code)
}
