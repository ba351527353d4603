import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transform } from 'lightningcss'
import postcss from 'postcss'
import postcssImport from 'postcss-import'
import { projectRoot } from './run.js'
import { surviveResets } from './survive-resets.js'

/** @param {string} name */
const pathOf = (name) => join(projectRoot, 'css', `${name}.css`)

/** @param {string} source @param {postcss.AcceptedPlugin[]} plugins @param {string} name */
async function compile(source, plugins, name) {
  const { css } = await postcss(plugins).process(source, { from: pathOf(name) })
  const { code } = transform({ filename: `${name}.css`, code: Buffer.from(css), minify: true })
  // Escaped, since a page in a legacy encoding would lend that encoding to its stylesheets.
  return `${code}`.replace(/[^\t\n -~]/gu, (sign) => `\\${sign.codePointAt(0)?.toString(16)} `)
}

/** A file of css/ with all that it imports, minified. @param {string} name */
export function wholeStylesheet(name) {
  // The application's own page styles are the page, and have no reset to survive.
  const plugins = name === 'app' ? [postcssImport()] : [postcssImport(), surviveResets()]
  return compile(readFileSync(pathOf(name), 'utf8'), plugins, name)
}

/** Some files of css/ without what they import, minified. @param {string[]} names */
export function bareStylesheet(names) {
  const sources = names.map((name) => readFileSync(pathOf(name), 'utf8'))
  return compile(sources.join('').replace(/^@import .*/gm, ''), [surviveResets()], `${names}`)
}
