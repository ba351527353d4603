// @vitest-environment node
import { beforeEach, expect, test } from 'vitest'
import {
  Cents,
  Precision,
  PropertyType,
  Representative,
  representativeValueOf,
  Store,
} from '../../model/index.ts'
import { make, openSource } from '../database.fixture.ts'
import { Summary } from '../index.ts'

@Store()
@Representative('name')
class Fruit {
  name = ''
}

const MORE = [0, '...']
let source

const summaryOf = (type, query, format = 'json') =>
  new Summary(type)[format]({ data: Object.fromEntries(new URLSearchParams(query)) })

beforeEach(async () => {
  source = await openSource()
  for (const name of ['pear', 'Apple', 'a%b', 'a_c', 'Apricot'])
    await source.save(make(Fruit, { name }))
})

test.each([
  ['startsWith=ap', ['Apple', 'Apricot']],
  ['startsWith=a%25', ['a%b']],
  ['startsWith=a_', ['a_c']],
  ['startsWith=ap&offset=1&page=x', ['Apple', 'Apricot']],
  ['startsWith=ap&limit=1', ['Apple', '...']],
  ['startsWith=ap&limit=2', ['Apple', 'Apricot']],
  ['limit=1&page=3', ['Apricot', '...']],
  ['limit=2&page=2', ['pear']],
  ['limit=1&offset=2&page=4', ['Apple', '...']],
  ['startsWith=ap&limit=1&offset=0&page=1', ['Apple', '...']],
  ['limit=&offset=4', ['pear']],
  ['limit=0', ['...']],
  ['limit=5&offset=99', []],
])('?%s', async (query, labels) => {
  expect((await summaryOf(Fruit, query)).body.map(([, label]) => label)).toEqual(labels)
})

test('an empty limit is 1,000, and no limit is all', async () => {
  @Store()
  class Basket {
    @PropertyType([Fruit]) fruit = Array.from({ length: 1000 }, () => new Fruit())
  }
  await source.save(new Basket())
  const [limited, all] = [
    (await summaryOf(Fruit, 'limit=')).body,
    (await summaryOf(Fruit, '')).body,
  ]
  expect([limited.length, limited.at(-1), all.length, all.at(-1)]).toEqual([
    1001,
    MORE,
    1005,
    [1, 'pear'],
  ])
})

test.each([
  'limit=x',
  'limit=-1',
  'limit=1.5',
  'limit=1e3',
  'limit=1&offset=-1',
  'limit=1&page=one',
  'limit=9999999999&page=9999999999',
  `startsWith=${'a'.repeat(1001)}`,
])('a bad number or text is a 400: %#', async (query) => {
  for (const format of ['json', 'html'])
    expect((await summaryOf(Fruit, query, format)).statusCode).toBe(400)
})

test('the HTML escapes its labels, and has the marker', async () => {
  await source.save(make(Fruit, { name: '<b>"&' }))
  await source.save(make(Fruit, { name: '<c' }))
  const { body, headers } = await summaryOf(Fruit, 'startsWith=<&limit=1', 'html')
  expect(body).toBe('<ul><li data-id="6">&lt;b&gt;&quot;&amp;</li><li data-id="0">...</li></ul>')
  expect(headers['content-type']).toBe('text/html; charset=utf-8')
})

test('a label of several parts is found by each of its beginnings', async () => {
  @Store()
  class Order {
    first = ''
    @PropertyType(Fruit) fruit = null
    number = 0
    @PropertyType(Date) day = null
    @Cents price = 0
    @Precision(0, 2) weight = 2
    isPaid = false
    last = 'end'
  }
  const orders = [
    {
      first: 'Anne Marie',
      fruit: await source.read(Fruit, 1),
      number: 12,
      day: new Date('2020-01-02T03:04Z'),
      price: 1250,
    },
    { first: 'Anne', number: 5, price: -5, weight: 0.25, isPaid: true },
    { fruit: await source.read(Fruit, 2), number: null },
  ].map((values) => make(Order, values))
  for (const order of orders) await source.save(order)
  const idsFor = async (text) =>
    (await summaryOf(Order, { startsWith: text })).body.map(([id]) => id)
  for (const order of orders) {
    const label = await representativeValueOf(order)
    for (let length = 1; length <= label.length; length++)
      expect(await idsFor(label.slice(0, length).toUpperCase())).toContain(order.id)
    expect(await idsFor(label)).toEqual([order.id])
  }
  for (const text of ['Anne 6', 'Anne 5 0', 'Anne 5 -0.05 0.25 f'])
    expect(await idsFor(text)).toEqual([])
})
