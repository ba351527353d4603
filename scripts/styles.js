import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transform } from 'lightningcss'
import postcss from 'postcss'
import postcssImport from 'postcss-import'
import { projectRoot } from './run.js'
import { surviveResets } from './survive-resets.js'

/** @param {string[]} names */
const importsOf = (names) => names.map((name) => `@import './${name}.css';`).join('\n')

const from = join(projectRoot, 'css/entry.css')

/** The paths of some files of css/, and of all that they import. @param {string[]} names */
async function filesIn(names) {
  const { messages } = await postcss([postcssImport()]).process(importsOf(names), { from })
  return messages.map(({ file }) => file)
}

/**
 * Some files of css/ with all that they import, minified.
 * @param {string[]} names
 * @param {string[]} present Those that the page has already, which are left out with their own imports.
 */
export async function stylesheet(names, present = []) {
  const leftOut = await filesIn(present)
  const inline = postcssImport({
    load: (file) => (leftOut.includes(file) ? '' : readFileSync(file, 'utf8')),
  })
  // The application's own page styles are the page, and have no reset to survive.
  const plugins = names.includes('app') ? [inline] : [inline, surviveResets()]
  const { css } = await postcss(plugins).process(importsOf(names), { from })
  const { code } = transform({ filename: `${names}.css`, code: Buffer.from(css), minify: true })
  // Escaped, since a page in a legacy encoding would lend that encoding to its stylesheets.
  return `${code}`.replace(/[^\t\n -~]/gu, (sign) => `\\${sign.codePointAt(0)?.toString(16)} `)
}
