import { expect, test } from 'vitest'
import { cluesOf, joinChain } from './selector.ts'

test.each([
  [['body > main', '> header > h2, > h2'], 'body > main > header > h2, body > main > h2'],
  [['a, b', 'c, d'], 'a c, a d, b c, b d'],
  [[':is(a, :not(b, c))', 'd'], ':is(a, :not(b, c)) d'],
  [['[title="a, \\"b)"], [x=\',\']', 'c'], '[title="a, \\"b)"] c, [x=\',\'] c'],
  [['.a\\,b', 'c'], '.a\\,b c'],
])('the chain %j', (chain, selector) => {
  expect(joinChain(chain)).toBe(selector)
})

test('clues name what to look up and what to watch', () => {
  expect(cluesOf('#host a.B:not([hidden]), [data-x="y.z"]')).toEqual({
    keys: ['b', 'data-x'],
    classes: ['b'],
    attributes: ['hidden', 'data-x', 'id'],
  })
})

test.each(['a + b', 'a ~ b', 'li:first-child', 'p:has(b)', '.md\\:x'])(
  '%s has no clues',
  (selector) => {
    expect(cluesOf(selector)).toBeUndefined()
  },
)
