// Which of the on-demand script's files each source goes into.
import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { projectRoot } from './run.js'

/**
 * The files that parts share, and the parts that others build on, each with its sources. A source goes
 * into the first file that names it. Left to itself, the bundler would make a file for each set of parts
 * that share a helper, and so many small files compress badly.
 */
const SOURCES = {
  notices: 'modal/carried-notices',
  remote: 'autocomplete/protocols',
  core: 'dom/(?!words|set-messages) build/(holds|report|start-up) control/forms auto/keeper',
  number: 'formats/(number|currencies|local-currency|unit) fields/(till|number-transforms)',
  mask: 'formats/mask fields/mask',
  text: 'fields/text-transforms',
  phone: 'formats/phone fields/phone',
  date: 'formats/(calendar|range|date|time) fields/date words/(date|time)',
  payment: 'formats/(card|expiry|iban) fields/payment words/(card|expiry|iban)',
  format: 'fields/format-transform words/format',
  field:
    'formats/(text|reading|locale|notation) control/(htmx|own-name) fields/(?!markup|claims|index) words/field',
  control: 'control/',
  editable: 'contenteditable/(?!index) words/editable',
  input: 'autocomplete/for-input',
  select: 'autocomplete/for-select',
  multiple: 'autocomplete/(chip|several|for-multiple)',
  combobox: 'autocomplete/(combobox|held-submit)',
  box: 'autocomplete/(select-(?!options)|fold|watch-selection|stand-in)',
  choice: 'autocomplete/(?!autocomplete|index) words/(autocomplete|choice)',
  container: 'modal/(foreign|in-place|wrapper|housing|modal-form)',
  guard: 'modal/edit-guard words/modal',
  confirm: 'modal/(open-modal|confirm|question) words/(confirm|question)',
  dialog: 'modal/(opener|focus|popups|dismissal|scroll-lock|layer|naming|modal.ts) words/dialog',
  list: 'notifications/(?!action|show|progress|notify|index) words/notification',
  brick: 'bricks/(?!index) jsep words/brick',
}

/** The files that have a stylesheet of the same name, with its sources in css/. */
export const SHEETS = {
  control: ['groups', 'problem', 'fields'],
  editable: ['contenteditable'],
  choice: ['autocomplete'],
  multiple: ['cross', 'chips'],
  dialog: ['modal'],
  list: ['cross', 'notifications'],
  brick: ['bricks'],
  'auto-redirect': ['auto-redirect'],
}

/** What every one of those stylesheets needs. */
export const BASE_SHEET = ['tokens', 'shared']

/** Nothing leaves a source with the one module or part that uses it. @param {string} id */
export function fileOf(id) {
  const source = id
    .replaceAll('\\', '/')
    .replace(/.*\/(src|node_modules)\//, '')
    .replace('dom/words.ts?', 'words/')
  const [, copyFor] = source.split('?for=')
  if (copyFor) return copyFor in SOURCES ? copyFor : null
  const [, part = ''] = /^auto\/parts\/(.*)\.ts/.exec(source) ?? []
  if (part in SOURCES) return part
  const names = (/** @type {string} */ patterns) =>
    patterns.split(' ').some((pattern) => new RegExp(`^${pattern}`).test(source))
  return Object.entries(SOURCES).find(([, patterns]) => names(patterns))?.[0] ?? null
}

const WORDS = join(projectRoot, 'src/dom/words.ts').replaceAll('\\', '/')

/** A bundler keeps a module in one piece, so this makes each group of words a module of its own. */
export const splitWords = {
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

/** Few files use these, and those do not build on each other. They hold no state that the files share. */
const COPIED = /\/(dom\/(notices|read-html)|control\/(history|work))\.ts$/

/** Gives each file its own copy of such a source, cut down to what it uses. */
export const copySources = {
  name: 'graft-copy-sources',
  enforce: /** @type {const} */ ('pre'),
  /** @param {string} id @param {string} [importer] */
  resolveId(id, importer) {
    const path = importer && join(dirname(importer), id).replaceAll('\\', '/')
    if (!path || !COPIED.test(path)) return undefined
    const user = fileOf(importer) ?? `rest-of-${basename(dirname(importer))}`
    return `${path}?for=${user}`
  },
}
