import jsep from 'jsep'
import { expect, test, vi } from 'vitest'
import { defineBrickFunction, defineProvider, renderBrick } from './index.ts'

vi.mock('jsep', async (original) => ({ default: vi.fn((await original()).default) }))

const TREES = [{ label: 'Plum' }, { label: '<b>Pear</b>' }]
const htmlOf = (...values) => {
  const box = document.createElement('div')
  box.append(renderBrick(...values))
  return box.innerHTML
}

test('a list container renders one brick per item, whose slots see the same data', () => {
  const child = { brick: 'x.leaf-brick', transform: { textContent: '<% DATA.label %>' } }
  const useBrick = { brick: 'x.tree-brick', slots: { content: { bricks: [child] } } }
  const item = (text) =>
    `<x.tree-brick><x.leaf-brick slot="content">${text}</x.leaf-brick></x.tree-brick>`
  expect(
    htmlOf({ brick: 'basic-bricks.list-container', properties: { useBrick, data: TREES } }),
  ).toBe(`<div>${item('Plum')}${item('&lt;b&gt;Pear&lt;/b&gt;')}</div>`)
})

test('a template is compiled once', () => {
  jsep.mockClear()
  renderBrick({
    brick: 'ul',
    properties: {
      data: TREES,
      useBrick: { brick: 'li', properties: { title: '<% DATA.label + 1 %>' } },
    },
  })
  expect(jsep).toHaveBeenCalledOnce()
})

test('a custom element gets its useBrick unfilled, to render with its own data', () => {
  const useBrick = { brick: 'x-cell', transform: { facts: ['@{cellData}', '@{rowData.label}'] } }
  const table = renderBrick(
    { brick: 'x-table', properties: { columns: [{ title: '@{}', useBrick }] } },
    'Tree',
  )
  expect(table.columns).toEqual([{ title: 'Tree', useBrick }])
  expect(renderBrick(table.columns[0].useBrick, { cellData: 1, rowData: TREES[0] }).facts).toEqual([
    1,
    'Plum',
  ])
})

test('a list of descriptions, if, transformFrom, attributes and SVG', () => {
  const bricks = [
    { brick: 'p', if: '@{missing}' },
    {
      brick: 'label',
      if: '<% DATA.tree %>',
      transformFrom: 'tree',
      transform: { textContent: '@{label}', title: '@{no}' },
      properties: { for: 'a', 'aria-busy': false, 'data-keep': true, style: { marginTop: '1px' } },
    },
  ]
  expect(htmlOf(bricks, { tree: TREES[0] })).toBe(
    '<label for="a" aria-busy="false" data-keep="" style="margin-top: 1px;">Plum</label>',
  )
  expect(
    renderBrick({ brick: 'svg', slots: { '': { bricks: [{ brick: 'g' }] } } }).firstChild,
  ).toBeInstanceOf(SVGElement)
})

test('a select gets its value after its options', () => {
  const useBrick = { brick: 'option', properties: { textContent: '@{}' } }
  expect(
    renderBrick({ brick: 'select', properties: { value: 'b', useBrick, data: ['a', 'b'] } }).value,
  ).toBe('b')
})

test('events take functions, expressions and actions', () => {
  const log = []
  defineBrickFunction('note', (...values) => log.push(values))
  const click = [
    (event, data) => log.push([event.type, data]),
    '<% note(EVENT.type, EVENT.view) %>',
    { action: 'note', args: ['@{}'] },
  ]
  renderBrick({ brick: 'button', events: { click } }, 7).click()
  expect(log).toEqual([['click', 7], ['click', undefined], [7]])
})

test('resolves take a provider, its method and args, and a part of its answer', async () => {
  defineProvider('tree', (name) => ({ label: name }))
  defineProvider('orchard', { all: async (size) => ({ body: { list: TREES, size } }) })
  customElements.define(
    'x-source',
    class extends HTMLElement {
      resolve = () => 'element'
    },
  )
  document.body.innerHTML = '<x-source></x-source>'
  const useResolves = [
    { useProvider: 'tree', args: ['@{}'], transform: { facts: [{ value: '@{label}' }] } },
    {
      provider: 'orchard',
      method: 'all',
      args: [9],
      field: 'body',
      transform: [
        { from: 'list', to: { tags: '@{label}' } },
        { from: 'size', to: 'size' },
      ],
    },
    {
      useProvider: 'orchard',
      method: 'all',
      field: ['body'],
      transformFrom: 'list[0]',
      transform: 'first',
    },
    { provider: 'x-source', name: 'origin' },
  ]
  const element = renderBrick({ brick: 'x-view', useResolves }, 'Fig')
  await vi.waitFor(() => expect(element.hasAttribute('aria-busy')).toBe(false))
  expect({ ...element }).toMatchObject({
    facts: [{ value: 'Fig' }],
    tags: ['Plum', '<b>Pear</b>'],
    size: 9,
    first: TREES[0],
    origin: 'element',
  })
})

test('if may be a resolve', async () => {
  defineProvider('echo', async (value) => value)
  document.body.replaceChildren(
    renderBrick(
      [true, false].map((value) => ({ brick: 'hr', if: { useProvider: 'echo', args: [value] } })),
    ),
  )
  await vi.waitFor(() => expect(document.body.innerHTML).toBe('<hr>'))
})

test.each([
  [{ brick: '@{}' }, 'brick accepts a tag name'],
  [{ brick: 'p', if: 'DATA.a' }, 'would always be true'],
  [{ brick: 'p', if: "<% '\\u00e9' %>" }, 'is not supported'],
  [{ brick: 'p', props: {} }, '"props" in the brick p is not one of'],
  [{ brick: 'p', events: { click: 'go' } }, 'an event takes'],
  [{ brick: 'p', slots: { a: { type: 'routes' } } }, 'the slot "a" needs a list of bricks'],
  [{ brick: 'ul', properties: { useBrick: { brick: 'li' }, data: 'x' } }, 'is an array'],
  [{ brick: 'ul', properties: { useBrick: '@{}', data: [1] } }, 'a description is an object'],
  [{ brick: 'ul', transform: 'useBrick' }, 'data cannot become a useBrick'],
  [{ brick: 'ul', properties: '@{}' }, 'properties is a map'],
])('%j is an error', (brick, error) => {
  expect(() => renderBrick(brick, { brick: 'li' })).toThrow(error)
})

test('missing data sets nothing, and a value that is spelt as an attribute is one', () => {
  const properties = {
    maxLength: '@{no}',
    width: '100%',
    required: '',
    draggable: 'false',
    value: 'a',
  }
  expect(htmlOf({ brick: 'input', properties }, {})).toBe(
    '<input width="100%" required="" draggable="false" value="a">',
  )
})

test('a select gets its value when its options come from a resolve', async () => {
  defineProvider('letters', () => ['a', 'b'])
  const useBrick = { brick: 'option', properties: { textContent: '@{}' } }
  const select = renderBrick({
    brick: 'select',
    properties: { value: 'b', useBrick },
    useResolves: { useProvider: 'letters' },
  })
  await vi.waitFor(() => expect(select.value).toBe('b'))
})

test.each([
  [{ args: ['/users/@{id}'] }, '"" cannot be part of a URL'],
  [{ args: ['/users/@{up}/posts'] }, '".." cannot be part of a URL'],
  [{ args: ['@{url}'] }, 'needs an http(s) URL'],
  [{ args: '/users' }, 'args is a list'],
  [{ fields: 'a' }, '"fields" in a resolve'],
])('the resolve %j fails before it asks', async (resolve, problem) => {
  const element = renderBrick(
    { brick: 'p', useResolves: { useProvider: 'http', ...resolve } },
    { up: '..' },
  )
  const event = await new Promise((done) =>
    element.addEventListener('graft:bricks-error', (one) => (one.preventDefault(), done(one))),
  )
  expect(event.detail.error.message).toContain(problem)
})

test('a path sets one part of style or dataset, and an attribute keeps its dots', () => {
  const properties = { style: 'top: 0px', 'dataset.kind': 'tree', 'wire:model.live': 'x' }
  const transform = { 'style.color': '@{colour}', 'style.fontSize': '2em' }
  expect(htmlOf({ brick: 'p', properties, transform }, { colour: 'red' })).toBe(
    '<p style="top: 0px; color: red; font-size: 2em;" data-kind="tree" wire:model.live="x"></p>',
  )
})

test('a path into a custom element’s property leaves the rest of it, after a resolve too', async () => {
  defineProvider('size', () => 3)
  const element = renderBrick({
    brick: 'x-chart',
    properties: { config: { kind: 'bar' }, 'config.title': 'Trees' },
    useResolves: { useProvider: 'size', name: 'config.size' },
  })
  await vi.waitFor(() => expect(element.config).toEqual({ kind: 'bar', title: 'Trees', size: 3 }))
})

test.each([
  [{ properties: { 'firstChild.innerHTML': 'x' } }, 'firstChild.innerHTML cannot be set on <p>'],
  [{ properties: { 'style.a.b': 'x' } }, 'style.a.b cannot be set'],
  [{ slots: { main: { bricks: [], if: false } } }, '"if" in the slot "main"'],
  [{ events: { click: { action: 'go', callback: {} } } }, '"callback" in an event'],
])('%j is reported by name', (more, message) => {
  expect(() => renderBrick({ brick: 'p', ...more })).toThrow(message)
})

test('an unknown option of the http provider fails the resolve by name', async () => {
  const useResolves = { useProvider: 'http', args: ['/trees', { params: { page: 1 } }] }
  const element = renderBrick({ brick: 'p', useResolves })
  const { error } = await new Promise((resolve) =>
    element.addEventListener('graft:bricks-error', (event) => {
      event.preventDefault()
      resolve(event.detail)
    }),
  )
  expect(error.message).toContain('"params" in the options of the http provider')
})
