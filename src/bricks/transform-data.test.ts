// @vitest-environment node
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { SEEDED } from '../formats/samples.fixture.ts'
import { defineBrickFunction, transformData } from './index.ts'

const PLUM = { name: 'Plum', stock: 3 }
const PEAR = { name: 'Pear', stock: 0 }
const TAG = { label: '@{name}', value: '@{stock}' }
const TAGS = [
  { label: 'Plum', value: 3 },
  { label: 'Pear', value: 0 },
]

const filled = (template, data) => transformData(data, { it: template }, { mapArray: false }).it

test.each([
  [
    'a map',
    PLUM,
    { facts: [{ label: 'Tree', value: '@{name}' }] },
    {},
    { facts: [{ label: 'Tree', value: 'Plum' }] },
  ],
  [
    'a cell and its row',
    { cellData: 'x', rowData: PLUM },
    { all: ['@{cellData}', '@{rowData.stock}'] },
    {},
    { all: ['x', 3] },
  ],
  ['a string', [PLUM], 'trees', {}, { trees: [PLUM] }],
  ['an array', [PLUM, PEAR], { tags: TAG }, {}, { tags: TAGS }],
  [
    'a list',
    { list: [PLUM, PEAR], size: 9 },
    [
      { from: 'list', to: { tags: TAG } },
      { from: 'size', to: 'size' },
    ],
    {},
    { tags: TAGS, size: 9 },
  ],
  [
    'no mapping',
    [PLUM, PEAR],
    [{ to: { count: '@{length}', last: '@{[1].name}' }, mapArray: false }],
    {},
    { count: 2, last: 'Pear' },
  ],
  [
    'forced mapping',
    { a: { 'b.c': PLUM } },
    { names: '@{name}' },
    { from: ['a', 'b.c'], mapArray: true },
    { names: ['Plum'] },
  ],
])('%s', (_, data, transform, options, expected) => {
  expect(transformData(data, transform, options)).toEqual(expected)
})

const DATA = { some: [{ field: 0 }], 'a}b': 1, none: null, name: 'Plum', evil: '@{name} <% 1 %>' }
defineBrickFunction('twice', (value) => value * 2)

test.each([
  ['@{}', DATA],
  ['@{ some[0].field }', 0],
  ['@{["a}b"]}', 1],
  ['@{some[0].field} left@{none}@{no.such}: @{some}', '0 left: [{"field":0}]'],
  ['@{evil}', DATA.evil],
  ['<% DATA.evil %>!', `${DATA.evil}!`],
  ['a@b {c} 5%>', 'a@b {c} 5%>'],
  [' <% DATA.some.length %>\n', 1],
  ["<% '%>' + '@{' %>", '%>@{'],
  ['<% DATA.none?.a.b ?? DATA["na" + "me"] %>', 'Plum'],
  [
    '<% !DATA.some[0].field && 1 + 2 * 3 % 4 >= 3 ? [-1, true, null] : undefined %>',
    [-1, true, null],
  ],
  ['<% false && DATA.none.a %>', false],
  ['<% twice(DATA.name.length) %>', 8],
  ...[
    '@{constructor}',
    '@{__proto__}',
    '<% DATA.some.map %>',
    '<% DATA.name["constructor"] %>',
  ].map((text) => [text, undefined]),
])('%s', (template, expected) => {
  expect(filled(template, DATA)).toEqual(expected)
})

test.each([
  ['<% DATA.a + * 2 %>', /position \d+ of <% DATA.a \+ \* 2 %>/],
  ['<% 1 + window %>', '"window" is neither DATA nor EVENT at position 4 of <% 1 + window %>'],
  ['<% this %>', '"this" is not supported'],
  ['<% 1 | 2 %>', '"|" is not supported at position 2'],
  ['<% DATA.name.trim() %>', 'only a defined function can be called'],
  ['<% alert(1) %>', '"alert" is not among those defined: twice'],
  ['<% DATA.none.a %>', '"a" cannot be read from null in <% DATA.none.a %>'],
  ['<% 1; 2 %>', 'exactly one expression'],
  ['<% %>', 'exactly one expression'],
  ['ab @{c', 'the @{ at position 3 of "ab @{c" is not closed'],
  ['@{a..b}', 'the path "a..b" cannot be read at position 1'],
])('%s is an error', (template, error) => {
  expect(() => filled(template, DATA)).toThrow(error)
})

test('any path reaches its value, whole or in text, and data is never a template', () => {
  const key = fc.oneof(
    fc.nat(3),
    fc.stringMatching(/^[a-z]{1,3}$/),
    fc.string().filter((text) => !text.includes('"')),
  )
  const text = fc.string().filter((one) => !/@\{|<%/.test(one))
  const spell = (keys) =>
    keys
      .map((one, index) =>
        /^[a-z]+$/.test(one)
          ? `${index ? '.' : ''}${one}`
          : typeof one === 'number'
            ? `[${one}]`
            : `["${one}"]`,
      )
      .join('')
  fc.assert(
    fc.property(
      fc.array(key, { maxLength: 4 }),
      fc.oneof(fc.string(), fc.constant('@{a}<% 1 %>')),
      text,
      (keys, value, around) => {
        const data = keys.reduceRight((inner, one) => ({ [one]: inner }), value)
        expect(filled(`@{${spell(keys)}}`, data)).toBe(value)
        expect(filled(`${around}@{${spell(keys)}}${around}`, data)).toBe(around + value + around)
      },
    ),
    { ...SEEDED, numRuns: 2000 },
  )
})

test('any string fills, or is an error of the kit’s own', () => {
  const unit = fc.constantFrom('@{', '}', '<%', '%>', 'DATA', ...`.[]"' a1?:(,)+`)
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 12 }), (template) => {
      try {
        filled(template, DATA)
      } catch (error) {
        expect(error.message).toMatch(/^Graft bricks: /)
      }
    }),
    { ...SEEDED, numRuns: 5000 },
  )
})
