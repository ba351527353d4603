// The package's entries: those that always exist, and those that the manifests and the languages add.
import { hasMarkup, stylesOf } from './manifests.js'

/** @import { Behaviour, Kit } from './manifests.js' */

const MODULES = ['build', 'formats', 'model', 'server', 'react', 'vue']

/** The classic scripts, with their sources in src/. @param {Kit} kit @returns {Record<string, string>} */
export const classicScriptsOf = ({ behaviours, languages }) => ({
  'graft.js': 'graft.ts',
  ...Object.fromEntries(
    behaviours
      .filter(({ isAddOn }) => isAddOn)
      .map((one) => [
        `graft-${one.name}.js`,
        hasMarkup(one) ? `graft-${one.name}.ts` : `${one.name}/index.ts`,
      ]),
  ),
  ...Object.fromEntries(languages.map((tag) => [`graft-${tag}.js`, `locales/${tag}.ts`])),
})

/** @param {string} name */
const folder = (name) => [name, `${name}/index.js`]
/** @param {string} name */
const script = (name) => [name, `${name}.js`]
/** @param {string} name */
const file = (name) => [name, name]

/** @param {Behaviour} behaviour */
function entriesOf(behaviour) {
  const { name, entries = [], parts } = behaviour
  const registers = [
    ...(hasMarkup(behaviour) ? ['register'] : []),
    ...parts.flatMap((part) => part.register ?? []),
  ]
  return [
    folder(name),
    ...entries.map((entry) => folder(`${name}/${entry}`)),
    ...registers.map((entry) => script(`${name}/${entry}`)),
    ...(stylesOf(behaviour).length ? [file(`${name}.css`)] : []),
  ]
}

/** @param {Kit} kit */
export function exportsOf(kit) {
  const entries = [
    script('register'),
    ['auto', 'loader/index.js'],
    ...MODULES.map(folder),
    ...kit.behaviours.flatMap(entriesOf),
    ...kit.languages.map((tag) => script(`locales/${tag}`)),
    ...['graft.css', 'model.css', 'html-custom-data.json'].map(file),
    ...['graft.css', 'graft-auto.js', ...Object.keys(classicScriptsOf(kit))].map((name) => [
      `dist/${name}`,
      name,
    ]),
  ]
  return {
    '.': './dist/index.js',
    ...Object.fromEntries(entries.map(([name, path]) => [`./${name}`, `./dist/${path}`])),
    './package.json': './package.json',
  }
}
