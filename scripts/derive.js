// Writes every list of behaviours from the manifests: src/derived/, each behaviour's register.ts, and the
// package's `exports`. Git ignores the sources among these, so that each fact stands once.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { hasMarkup, isActive, readKit, stylesOf } from './manifests.js'
import { exportsOf } from './package-exports.js'
import { projectRoot } from './run.js'

/** @import { Behaviour, Kit, Part } from './manifests.js' */

const json = JSON.stringify

/** @param {string} name */
const identifier = (name) => `${name.replaceAll('-', '_')}_`

/** An object of code, without what is missing. @param {Record<string, string | undefined>} fields */
function literal(fields) {
  const present = Object.entries(fields).filter(([, code]) => code)
  return present.length
    ? `{ ${present.map(([key, code]) => `${json(key)}: ${code}`).join(', ')} }`
    : undefined
}

/** The module that `Part` in src/build/parts.ts describes. @param {Part} part */
function partModule({ behaviour, file, claims = [], provides = {}, prepare }) {
  const attaching = claims.map(({ selector, attach }) => [selector, attach])
  const functions = [
    ...attaching.map(([, attach]) => attach),
    ...Object.values(provides),
    prepare,
  ].filter(Boolean)
  if (!functions.length) return `import '../../${file}'`
  const fields = {
    behaviour: json(behaviour),
    claims: literal(Object.fromEntries(attaching)),
    provides: literal(provides),
    prepare,
  }
  return `import type { Part } from '../../build/parts.ts'
import { ${[...new Set(functions)]} } from '../../${file}'
export default ${literal(fields)} as Part`
}

/** A module in a folder of src/ that uses a list of parts. @param {Part[]} parts @param {(list: string) => string} use */
function withParts(parts, use) {
  const names = parts.filter(isActive).map(({ name }) => name)
  return `import { COPIES } from '../dom/additions.ts'
${names.map((name) => `import ${identifier(name)} from '../derived/parts/${name}.ts'`).join('\n')}
${use(`[COPIES, ${names.map(identifier).join(', ')}]`)}`
}

/** @param {Part[]} parts */
const registerModule = (parts) =>
  withParts(
    parts,
    (list) => `import { claimAtStartUp } from '../build/claims.ts'\nclaimAtStartUp(${list})`,
  )

/** @param {Kit} kit */
function loaderTable({ behaviours, parts, languages }) {
  /** @param {string} host */
  function extensionsOf(host) {
    const all = parts.filter((part) => part.extends?.parts.includes(host))
    const lazy = all.filter((part) => part.extends?.isLazy).map(({ name }) => name)
    return {
      extensions: literal(
        Object.fromEntries(all.map((part) => [part.name, json(part.extends?.selector)])),
      ),
      lazy: lazy.length ? json(lazy) : undefined,
    }
  }
  const claims = parts.flatMap(({ name, behaviour, claims: own = [] }) =>
    own.map(({ selector, wake, when, instead, vital, reserve }) =>
      literal({
        selector: json(selector),
        behaviour: json(behaviour),
        part: json(name),
        wake: wake === 'load' ? undefined : json(wake),
        when: when && `${identifier(behaviour)}.${when}`,
        instead: instead && `${identifier(behaviour)}.${instead}`,
        vital: json(vital),
        reserve: json(reserve),
        ...extensionsOf(name),
      }),
    ),
  )
  const early = behaviours.filter((behaviour) => behaviour.early)
  const starts = behaviours
    .filter(({ start }) => start)
    .map(({ name, start }) => `${identifier(name)}.${start}`)
  return `import type { LoaderClaim } from '../build/manifest.ts'
import type { FetchPart } from '../build/parts.ts'
${early.map(({ name, early: file }) => `import * as ${identifier(name)} from '../${file}'`).join('\n')}
export const BEHAVIOUR_CLAIMS: LoaderClaim[] = [\n${claims.join(',\n')}\n]
export const LANGUAGES = ${json(languages)}
export const EARLY_STARTS: ((fetchPart: FetchPart) => void)[] = [${starts}]`
}

/** What `graftkit/auto` gives a bundler to split. The stylesheets are those of dist/. @param {Kit} kit */
function importTable({ behaviours, parts, languages }) {
  const styled = behaviours
    .filter((behaviour) => stylesOf(behaviour).length)
    .flatMap((behaviour) => behaviour.parts)
  const entry = (/** @type {string} */ name, /** @type {string} */ path) =>
    `${json(name)}: () => import('${path}'),`
  return `type Imports = Record<string, () => Promise<Record<string, unknown>>>
export const SCRIPTS: Imports = {
${parts
  .filter(isActive)
  .map(({ name }) => entry(name, `./parts/${name}.ts`))
  .join('\n')}
${languages.map((tag) => entry(tag, `../locales/${tag}.ts`)).join('\n')}
}
export const STYLES: Imports = {
${styled
  .filter((part) => part.claims)
  .map(
    ({ name, behaviour }) =>
      `// @ts-expect-error The build writes this file.\n${entry(name, `../${behaviour}.css`)}`,
  )
  .join('\n')}
}`
}

/**
 * Every bundle has this list. Its names are spelt with underscores, so that a search of a bundle for
 * "auto-redirect" finds that behaviour's code or nothing.
 * @param {string[]} names
 */
const behaviourNames = (
  names,
) => `export type BehaviourName = ${names.map((name) => json(name)).join(' | ')}
export const BEHAVIOUR_NAMES = /* @__PURE__ */ ${json(names).replaceAll('-', '_')}.map((name) => name.replaceAll('_', '-'))`

/** By their paths in src/. @param {Kit} kit */
function sourcesOf(kit) {
  const { common, behaviours, parts, formats, words } = kit
  const attributes = [common, ...behaviours, ...parts].flatMap((one) => one.attributes ?? [])
  const builtIn = behaviours.filter(({ isAddOn }) => !isAddOn)
  const formatNames = formats.flatMap(({ selector, transforms }) =>
    selector ? [] : Object.keys(transforms),
  )
  const names = (/** @type {string} */ constant, /** @type {string[]} */ list) =>
    `export const ${constant} = ${json(list)} as const`
  /** @type {Record<string, string>} */
  const sources = {
    'derived/behaviour-names.ts': behaviourNames(
      behaviours.filter(hasMarkup).map(({ name }) => name),
    ),
    'derived/attribute-names.ts': names('ATTRIBUTE_NAMES', [...new Set(attributes)]),
    'derived/format-names.ts': names('FORMAT_NAMES', formatNames),
    'derived/message-names.ts': `${names('MESSAGE_NAMES', Object.keys(words))}\nexport type MessageName = (typeof MESSAGE_NAMES)[number]`,
    'derived/exports.ts': builtIn
      .map(({ name }) => `export * from '../${name}/index.ts'`)
      .join('\n'),
    'derived/parts.ts': withParts(
      builtIn.flatMap((behaviour) => behaviour.parts),
      (list) =>
        `import type { Part } from '../build/parts.ts'\nexport const PARTS: Part[] = ${list}`,
    ),
    'derived/claims.ts': loaderTable(kit),
    'derived/imports.ts': importTable(kit),
    'derived/styles.css': behaviours
      .flatMap(stylesOf)
      .map((name) => `@import '../../css/${name}.css';`)
      .join('\n'),
  }
  for (const part of parts.filter(isActive)) {
    sources[`derived/parts/${part.name}.ts`] = partModule(part)
    if (part.register) sources[`${part.behaviour}/${part.register}.ts`] = registerModule([part])
  }
  for (const behaviour of behaviours.filter(hasMarkup))
    sources[`${behaviour.name}/register.ts`] = registerModule(behaviour.parts)
  return sources
}

/** @param {Kit} kit */
export function derive(kit) {
  rmSync(join(projectRoot, 'src/derived'), { recursive: true, force: true })
  for (const [path, code] of Object.entries(sourcesOf(kit))) {
    const file = join(projectRoot, 'src', path)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, `/* Written by scripts/derive.js, from the manifests. */\n${code}\n`)
  }
  const packageFile = join(projectRoot, 'package.json')
  const settings = JSON.parse(readFileSync(packageFile, 'utf8'))
  const exports = exportsOf(kit)
  if (json(exports) !== json(settings.exports))
    writeFileSync(packageFile, `${json({ ...settings, exports }, null, 2)}\n`)
}

if (process.argv[1] === fileURLToPath(import.meta.url)) derive(await readKit())
