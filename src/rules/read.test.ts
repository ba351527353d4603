import { expect, test } from 'vitest'
import { readRules } from './read.ts'

const A = '"a": { "data-x": "}" }'
const B = '"b[c=\\"d\\"]": { "data-y": 1 }'
const BOTH = [
  ['a', { 'data-x': '}' }],
  ['b[c="d"]', { 'data-y': 1 }],
]

test.each([
  ['clean', `{\n${A},\n${B}\n}`],
  ['with a byte-order mark and Windows lines', `\ufeff{\r\n${A},\r\n${B}\r\n}\r\n`],
  ['indented with spaces that do not break', `{\n\u00a0\u00a0${A},\n\u200b\t${B}}`],
])('a block that is %s gives its rules', (_, text) => {
  expect(readRules(text)).toEqual({ rules: BOTH, problems: [] })
})

test.each([
  ['a missing comma', `\n{\n${A}\n${B}\n}`, 2],
  ['a comma too many', `{\n${A},\n${B},\n}`, 3],
  ['a rule in a comment', `{\n${A},\n// "c": { "data-z": "" },\n${B}\n}`, 3],
  ['curly quotes', `{\n${A},\n“c”: { “data-z”: “” },\n${B}\n}`, 3],
  ['a slip inside a rule', `{\n${A},\n"c": { "data-z" "" },\n${B}\n}`, 3],
  ['no end', `{\n${A},\n${B}`, 3],
])('%s is named by its line, and the other rules are read', (_, text, line) => {
  expect(readRules(text)).toEqual({
    rules: BOTH,
    problems: [expect.stringContaining(`not valid at line ${line}:`)],
  })
})

test('a selector that stands twice counts twice', () => {
  expect(readRules(`{${A},${A}}`).rules).toHaveLength(2)
})

test('an empty block has no rules, and a list is an error', () => {
  for (const text of [' \n', '{}']) expect(readRules(text)).toEqual({ rules: [], problems: [] })
  expect(readRules('[]').problems).toEqual([expect.stringContaining('has to be an object')])
})
