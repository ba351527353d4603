// @vitest-environment node
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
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

test.each([
  [10, [10]],
  [[10], [10]],
  [undefined, []],
])('mapArray makes a list of %j for a plain name too', (total, sizes) => {
  const transform = [{ from: 'total', to: 'sizes', mapArray: true }]
  expect(transformData({ total }, transform)).toEqual({ sizes })
})

test.each([
  ['@{size=10}', 10],
  ['@{ size = ten }', 'ten'],
  ['@{size=}', ''],
  ['@{size="a|b}"}', 'a|b}'],
  ['@{size=[1, 2]}', [1, 2]],
  ['@{size={"a": 1}}', { a: 1 }],
  ['@{zero=10}', 0],
  ['@{none=10}', null],
  ['@{zero|string}', '0'],
  ['@{q|string}', ''],
  ['@{size=10 | string}', '10'],
  ['@{digits|number}', 7],
  ['@{word|number}', undefined],
  ['@{zero|string|boolean}', false],
  ['@{word|bool|not}', false],
  ['@{list|json}', [1]],
  ['@{a=b}', 'a key'],
  ['@{["a=b"]=1}', 'a key'],
  ['page @{page=1} of @{digits|number}', 'page 1 of 7'],
])('the default or conversion in %s', (template, expected) => {
  const data = { zero: 0, none: null, digits: '07', word: 'x', list: '[1]', 'a=b': 'a key' }
  expect(filled(template, data)).toEqual(expected)
})

test('a name that is a path is nested, and the data is left as it was', () => {
  const data = Object.freeze({ base: Object.freeze({ size: 1 }), colour: 'red' })
  const transform = {
    config: '@{base}',
    'config.colour': '@{colour}',
    'list[1].name': 'b',
    'x-on:click.prevent': 'go',
    '__proto__.polluted': 'yes',
  }
  const { config, list, 'x-on:click.prevent': listener } = transformData(data, transform)
  expect([config, list[1], listener]).toEqual([{ size: 1, colour: 'red' }, { name: 'b' }, 'go'])
  expect({}.polluted).toBeUndefined()
})

test.each([
  [{ it: '@{name|yaml}' }, {}, 'the conversion "yaml" is not one of string, number'],
  [{ it: '@{name|string:2}' }, {}, 'the conversion "string:2"'],
  [{ it: '@{name|json}' }, {}, 'the conversion json cannot read'],
  [{ it: "@{name='a'}" }, {}, "the default 'a' is neither JSON"],
  [{ it: '@{name==1}' }, {}, 'the default =1'],
  [[{ from: 'name', to: 'it', maparray: true }], {}, '"maparray" in a transform'],
  [[{ from: 5, to: 'it' }], {}, 'a path is a text or a list of keys, not 5'],
  ['it', { transformFrom: 'name' }, '"transformFrom" in the options of transformData'],
  ['useBrick.brick', {}, 'useBrick'],
  ['columns[0].useBrick', {}, 'useBrick'],
])('%j with %j is reported by name', (transform, options, message) => {
  expect(() => transformData(DATA, transform, options)).toThrow(message)
})

test.each([
  ['${QUERY.page}', '${QUERY.page} is not supported'],
  ['@{some[*].field}', '"*" is not supported in @{some[*].field}'],
  ['@{some[-1].field}', '"-1" is not supported'],
  ['@{none ?? name}', '"?" is not supported'],
])('%s, which may be meant as it is, gets one warning', (template, message) => {
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {})
  for (let round = 0; round < 2; round++) filled(template, DATA)
  expect(warned.mock.calls.map(String)).toEqual([expect.stringContaining(message)])
  warned.mockRestore()
})
