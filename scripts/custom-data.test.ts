// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readKit } from './manifests.js'
import { projectRoot } from './run.js'

const read = (path) => readFileSync(join(projectRoot, path), 'utf8')
const manual = readdirSync(join(projectRoot, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md') && name !== 'performance.md')
  .map((name) => read(`docs/${name}`))
  .join('\n')
const { globalAttributes } = JSON.parse(read('dist/html-custom-data.json'))

/** The manual names these too, but the kit or another library writes them, or they are an example. */
const NOT_FOR_AUTHORS = /^data-(graft-(name|redirect|state|reveal)|unread|reveal|src)$/

test('the custom data has the attributes that the manual has, and no others', () => {
  const documented = new Set(manual.match(/(?<![\w-])data(-[a-z]+)+(?![\w-])/g))
  expect(globalAttributes.map(({ name }) => name).sort()).toEqual(
    [...documented].filter((name) => !NOT_FOR_AUTHORS.test(name)).sort(),
  )
})

test('it has the attributes and the transforms of the manifests, and no others', async () => {
  const { common, behaviours, parts, formats } = await readKit()
  const declared = [common, ...behaviours, ...parts].flatMap(({ attributes = [] }) => attributes)
  expect(globalAttributes.map(({ name }) => name).sort()).toEqual([...new Set(declared)].sort())
  const { values } = globalAttributes.find(({ name }) => name === 'data-transform')
  const named = formats
    .filter(({ selector }) => !selector)
    .flatMap(({ transforms }) => Object.keys(transforms))
  expect(values.map(({ name }) => name).sort()).toEqual(named.sort())
})

test('it explains each, and offers only values that the manual names', () => {
  for (const { name, description, values = [] } of globalAttributes) {
    expect(description.value, name).toMatch(/^Graft: .{20,}\.$/)
    for (const value of values) expect(manual, name).toMatch(new RegExp(`[\`"]${value.name}[\`"]`))
  }
})

test('it offers every transform that the manual lists', () => {
  const [row] = /^\| `data-transform` .*/m.exec(read('docs/reference/fields.md'))
  const { values } = globalAttributes.find(({ name }) => name === 'data-transform')
  expect(values.map(({ name }) => name).sort()).toEqual(row.match(/(?<=`)\w+(?=`)/g).sort())
})

test('it offers every type that the manual lists', () => {
  const [table] = /^\| Type .*?\n\n/ms.exec(read('docs/reference/fields.md'))
  const { values } = globalAttributes.find(({ name }) => name === 'data-graft-type')
  expect(values.map(({ name }) => name)).toEqual(table.match(/(?<=^\| `)\w+/gm))
})
