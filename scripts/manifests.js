// Reads what the folders of src/ say about themselves: their manifests, their words and the languages.
import { readdirSync } from 'node:fs'
import { posix } from 'node:path'
import { transform } from 'lightningcss'
import { bundle } from './bundle.js'
import { projectRoot } from './run.js'

/**
 * @typedef {import('../src/build/manifest.ts').Manifest} Manifest
 * @typedef {import('../src/build/manifest.ts').FormatManifest} FormatManifest
 * @typedef {import('../src/build/manifest.ts').PartManifest & { behaviour: string }} Part
 * @typedef {Omit<Manifest, 'parts'> & { parts: Part[] }} Behaviour
 * @typedef {Awaited<ReturnType<typeof readKit>>} Kit
 */

/** Node 20 cannot import TypeScript. @param {string[]} files */
async function importAll(files) {
  const code = await bundle(
    files.map((file, index) => `export * as m${index} from './src/${file}'`).join('\n'),
  )
  const modules = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  return Object.fromEntries(files.map((file, index) => [file, modules[`m${index}`]]))
}

/** @param {FormatManifest} format */
function partOfFormat({ transforms, selector, ...rest }) {
  const naming = Object.keys(transforms).map(
    (name) => `[data-transform*=${name}],[data-graft-type*=${name}]`,
  )
  return {
    ...rest,
    provides: transforms,
    extends: { parts: ['typed', 'field'], selector: selector ?? `${naming}` },
  }
}

/** One bad selector would keep the loader from finding anything. @param {string} selector */
function isSelector(selector) {
  try {
    return !transform({ filename: '', code: Buffer.from(`${selector}{top:0}`) }).warnings.length
  } catch {
    return false
  }
}

/** @param {Part[]} parts @param {string[]} taken The other names that `load()` takes. */
export function checkParts(parts, taken) {
  for (const { name, behaviour, extends: host, claims = [] } of parts) {
    const refuse = (/** @type {string} */ problem) => {
      throw new Error(`The part "${name}" in the manifest of ${behaviour} ${problem}`)
    }
    const owners = parts.filter((part) => part.name === name).map((part) => part.behaviour)
    if (owners[1]) refuse(`has a name that stands more than once, in ${owners.join(' and ')}`)
    if (taken.includes(name)) refuse('has the name of a module or a language')
    for (const wanted of host?.parts ?? [])
      if (!parts.some((part) => part.name === wanted))
        refuse(`extends "${wanted}", and there is no such part`)
    for (const { selector } of host ? [host, ...claims] : claims)
      if (!isSelector(selector)) refuse(`has "${selector}", which is no selector`)
  }
}

/** All paths in the result are relative to src/. */
export async function readKit() {
  const files = readdirSync(`${projectRoot}src`, { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .sort()
  const matching = (/** @type {RegExp} */ pattern) => files.filter((file) => pattern.test(file))
  const manifestFiles = matching(/^[^/]+\/behaviour\.ts$/)
  const formatFiles = matching(/^fields\/[^/]+\/format\.ts$/)
  const wordFiles = matching(/^(?!model|server).*\/words\.ts$/)
  const modules = await importAll([
    'common-parts.ts',
    ...manifestFiles,
    ...formatFiles,
    ...wordFiles,
  ])
  const bare = [...manifestFiles, ...formatFiles].find((file) => !modules[file].default)
  if (bare) throw new Error(`src/${bare} has to have its manifest as its default export`)
  const beside = (/** @type {string} */ file, /** @type {string} */ path) =>
    posix.join(posix.dirname(file), path)

  /** @type {FormatManifest[]} */
  const formats = formatFiles.map((file) => ({
    ...modules[file].default,
    file: beside(file, modules[file].default.file),
  }))

  /** @param {string} file @returns {Behaviour} */
  function behaviourIn(file) {
    const { name, early, parts = [], ...rest } = /** @type {Manifest} */ (modules[file].default)
    if (![name, '.'].includes(posix.dirname(file)))
      throw new Error(`src/${file} has the name "${name}", which is not that of its folder`)
    const own = parts.map((part) => ({ ...part, file: beside(file, part.file) }))
    const all = name === 'fields' ? [...own, ...formats.map(partOfFormat)] : own
    return {
      ...rest,
      name,
      early: early && beside(file, early),
      parts: all.map((part) => ({ ...part, behaviour: name })),
    }
  }

  const common = behaviourIn('common-parts.ts')
  const behaviours = manifestFiles.map(behaviourIn)
  const parts = [common, ...behaviours].flatMap((one) => one.parts)
  const languages = matching(/^locales\/[\w-]+\.ts$/).map((file) => posix.basename(file, '.ts'))
  // A module that only switches an extension on is that part.
  const loadable = behaviours.filter(
    ({ name, parts: own }) =>
      !own.some((part) => part.name === name && part.file === `${name}/index.ts`),
  )
  checkParts(parts, [
    ...languages,
    'build',
    'formats',
    'messages',
    ...loadable.map(({ name }) => name),
  ])
  /** @type {Record<string, string>} */
  const words = Object.assign({}, ...wordFiles.flatMap((file) => Object.values(modules[file])))
  return { common, behaviours, parts, formats, languages, words }
}

/** Whether a part does something by itself, and is not only there for others to build on. @param {Part} part */
export const isActive = (part) => !!(part.claims || part.prepare || part.extends)

/** @param {Behaviour} behaviour */
export const hasMarkup = ({ parts }) => parts.some((part) => part.claims)

/** @param {Behaviour} behaviour */
export const stylesOf = ({ parts }) => parts.flatMap((part) => part.styles ?? [])
