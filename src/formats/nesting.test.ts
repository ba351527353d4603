// @vitest-environment node
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { nestFormState } from './index.ts'
import { madeOf, SEEDED } from './samples.fixture.ts'

const nest = (query) => nestFormState(new URLSearchParams(query))

test.each([
  ['a=1&b[c]=2', { a: '1', b: { c: '2' } }],
  ['a[1][b]=y&a[0][b]=x', { a: [{ b: 'x' }, { b: 'y' }] }],
  ['a[]=1', { a: ['1'] }],
  ['a=1&a=2', { a: ['1', '2'] }],
  ['a[0]=x&a[]=y', { a: ['x', 'y'] }],
  [
    'a[][n]=1&a[][on]=y&a[][n]=2&a[][n]=3&a[][on]=y',
    { a: [{ n: '1', on: 'y' }, { n: '2' }, { n: '3', on: 'y' }] },
  ],
  ['a[][n]=1&a[][t][]=x&a[][t][]=y', { a: [{ n: '1', t: ['x', 'y'] }] }],
  ['a[7]=x&a[999999999]=y', { a: { 7: 'x', 999999999: 'y' } }],
  ['a[00]=x&0=y', { a: { '00': 'x' }, 0: 'y' }],
  ['a[b=1&[c]=2&d[e]f=3&g.h=4', { 'a[b': '1', '[c]': '2', 'd[e]f': '3', 'g.h': '4' }],
])('%s', (query, nested) => {
  expect(nest(query)).toEqual(nested)
})

test('an object’s arrays stay arrays, and pair up by position', () => {
  expect(
    nestFormState({ one: ['x'], 'a[][n]': ['1', '2'], 'a[][m]': ['3', '4'], 'b[]': 'y' }),
  ).toEqual({
    one: ['x'],
    a: [
      { n: '1', m: '3' },
      { n: '2', m: '4' },
    ],
    b: ['y'],
  })
})

test('__proto__ and constructor are keys like any other', () => {
  const nested = nest('__proto__[bad]=1&constructor[prototype][bad]=2')
  expect(JSON.stringify(nested)).toBe(
    '{"__proto__":{"bad":"1"},"constructor":{"prototype":{"bad":"2"}}}',
  )
  expect([{}.bad, nested.bad]).toEqual([undefined, undefined])
})

test('32 levels are taken, and 33 refused', () => {
  expect(Object.keys(nest(`a${'[b]'.repeat(31)}=1`))).toEqual(['a'])
  expect(() => nest(`a${'[b]'.repeat(32)}=1`)).toThrow('nested more than 32 deep')
})

test.each(['a[b]=1&a[b][c]=2', 'a[b][c]=2&a[b]=1'])('%s names the clash', (query) => {
  expect(() => nest(query)).toThrow('"a[b]" is used both as a value and as a parent')
})

test('spelling a tree out and nesting it is the identity', () => {
  const key = fc.oneof(
    fc.stringMatching(/^[a-z_. é-]{1,4}$/),
    fc.constantFrom('__proto__', 'constructor', 'length'),
  )
  const { record } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      fc.string(),
      fc.array(tie('node'), { minLength: 1, maxLength: 3 }),
      tie('record'),
    ),
    record: fc.dictionary(key, tie('node'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
  }))
  const spell = (node, name) =>
    typeof node === 'string'
      ? [[name, node]]
      : Object.entries(node).flatMap(([part, child]) =>
          spell(child, name ? `${name}[${part}]` : part),
        )
  fc.assert(
    fc.property(record, (tree) => {
      for (const flat of [spell(tree), Object.fromEntries(spell(tree))])
        expect(JSON.stringify(nestFormState(flat))).toBe(JSON.stringify(tree))
    }),
    { ...SEEDED, numRuns: 500 },
  )
})

test('any names keep every value, or are a clash', () => {
  const leavesOf = (node) =>
    typeof node === 'number' ? [node] : Object.values(node).flatMap(leavesOf)
  fc.assert(
    fc.property(fc.array(madeOf('a', 'b', '[]', '[0]', '[1]', '[a]', '[', ']')), (names) => {
      let nested
      try {
        nested = nestFormState(names.map((name, index) => [name, index]))
      } catch (error) {
        return void expect(error.message).toMatch(/both as a value/)
      }
      expect(leavesOf(nested).sort((a, b) => a - b)).toEqual([...names.keys()])
    }),
    { ...SEEDED, numRuns: 2000 },
  )
})

test('uneven records in an object are an error, not a guess', () => {
  expect(() => nestFormState({ 'a[][n]': ['A', 'B'], 'a[][done]': ['1'] })).toThrow(
    'the records of "a[]" are uneven',
  )
})
