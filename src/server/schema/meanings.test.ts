// @vitest-environment node
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  Cents,
  FormerNames,
  MaxLength,
  Precision,
  PropertyType,
  Representative,
  Store,
} from '../../model/index.ts'
import { Client, startApp } from '../app.fixture.ts'
import {
  emptyDatabase,
  ENGINE,
  make,
  openSource,
  query,
  scratchFolder,
} from '../database.fixture.ts'
import { Column, createApp, Table, Type } from '../index.ts'

@Store()
class Shelf {
  name = ''
}

/** One release of the class. Each property is its initial value, and then its decorators. */
function release(properties) {
  const Item = class {
    title = 'Lamp'
    constructor() {
      for (const [name, [initial]] of Object.entries(properties))
        this[name] = structuredClone(initial)
    }
  }
  Store('item')(Item)
  Representative('title')(Item)
  for (const [name, [, ...decorators]] of Object.entries(properties))
    for (const decorate of decorators) decorate(Item.prototype, name)
  return Item
}

/** Gives a function that starts a release on one database, as a new process would. */
async function history() {
  const config = await emptyDatabase()
  async function start(properties) {
    const [source, Item] = [await openSource(config), release(properties)]
    await source.migrate(Item)
    const all = async (name) =>
      (await source.search(Item, {}, { sort: 'id' })).map((item) => item[name])
    return { source, Item, all, add: (values) => source.save(make(Item, values)) }
  }
  return Object.assign(start, { config })
}

/** Leaves a database as the first format had it. */
async function forgetMeanings({ source }) {
  await query(source, 'drop table graft_column')
  await query(source, "update graft_setting set value = '1' where name = 'format'")
}

const [WHOLE, DECIMAL, EUROS] = [[0], [0, Precision(2)], [0, Cents('EUR')]]
const text = (limit) => ['', MaxLength(limit)]

describe.each([false, true])(`a widening on ${ENGINE}, made under format 1: %s`, (isOld) => {
  test('to decimals is remembered when cents follow', async () => {
    const start = await history()
    await start({ price: WHOLE })
    const widened = await start({ price: DECIMAL })
    await widened.add({ price: 1.75 })
    if (isOld) await forgetMeanings(widened)
    await expect(start({ price: EUROS })).rejects.toThrow(
      /item.price (is double, and would become bigint|holds decimals, and would be read as cents)/,
    )
    expect(await (await start({ price: DECIMAL })).all('price')).toEqual([1.75])
  })

  test('of a text is remembered when its limit shrinks', async () => {
    const start = await history()
    await start({ code: text(10) })
    const widened = await start({ code: text(100) })
    await widened.add({ code: 'x'.repeat(50) })
    if (isOld) await forgetMeanings(widened)
    await expect(start({ code: text(20) })).rejects.toThrow('holds text of more than 20 characters')
    await start({ code: text(50) })
    await expect(start({ code: text(10) })).rejects.toThrow('holds text of more than 10 characters')
  })
})

describe(`a change of meaning on ${ENGINE}`, () => {
  test.each([
    [WHOLE, EUROS, 'holds a plain number, and would be read as cents of EUR with 2 decimals'],
    [EUROS, WHOLE, 'holds cents of EUR with 2 decimals, and would be read as a plain number'],
    [EUROS, DECIMAL, 'would be read as a plain number'],
    [EUROS, [0, Cents('USD')], 'would be read as cents of USD'],
    [EUROS, [...EUROS, Precision(3)], 'would be read as cents of EUR with 3 decimals'],
    [[0, Cents], [0, Cents('JPY')], 'would be read as cents of JPY with 0 decimals'],
  ])('is refused once there is an amount: %#', async (from, to, reason) => {
    const start = await history()
    await (await start({ price: from })).add({ price: 0 })
    expect(await (await start({ price: to })).all('price')).toEqual([0])
    const other = await history()
    await (await other({ price: from })).add({ price: 175 })
    await expect(other({ price: to })).rejects.toThrow(reason)
  })

  test('is seen across a rename, a release without the property, and one without its currency', async () => {
    const start = await history()
    await (await start({ price: [0, Cents] })).add({ price: 175 })
    await start({ price: EUROS })
    await start({ cost: [0, Cents, FormerNames('price')] })
    await start({})
    await expect(start({ cost: [0, Cents('USD')] })).rejects.toThrow('holds cents of EUR')
    expect(await (await start({ cost: EUROS })).all('cost')).toEqual([175])
  })

  test('is seen in a database that came from format 1, and can be made by hand', async () => {
    const start = await history()
    const first = await start({ price: WHOLE })
    await first.add({ price: 2 })
    await forgetMeanings(first)
    await start({ price: WHOLE })
    await expect(start({ price: EUROS })).rejects.toThrow('holds a plain number')
    await query(first.source, 'update item set price = price * 100')
    await query(
      first.source,
      "delete from graft_column where table_name = 'item' and column_name = 'price'",
    )
    expect(await (await start({ price: EUROS })).all('price')).toEqual([200])
  })

  test('between a bigint and a number is refused only if it would round', async () => {
    const start = await history()
    await (await start({ serial: [0n] })).add({ serial: 7n })
    expect(await (await start({ serial: WHOLE })).all('serial')).toEqual([7])
    await (await start({ serial: [0n] })).add({ serial: 2n ** 60n })
    await expect(start({ serial: WHOLE })).rejects.toThrow('holds numbers that would be rounded')
  })

  test('is seen in a table made by hand', async () => {
    const source = await openSource()
    const tableOf = (length) =>
      new Table('visit', { columns: [new Column('path', Type.string(length, true))] })
    for (const length of [10, 100]) await source.migrate(tableOf(length))
    await query(source, `insert into visit values ('${'x'.repeat(50)}')`)
    await expect(source.migrate(tableOf(20))).rejects.toThrow('more than 20 characters')
  })
})

describe(`a former name that comes a start late on ${ENGINE}`, () => {
  const shelf = () => make(Shelf, { name: 'Top' })
  test.each([
    ['a text', [''], () => 'kept', ''],
    ['a text that has an initial value', ['white'], () => 'kept', 'white'],
    ['a number', [5], () => 0, 5],
    ['a boolean', [false], () => true, false],
    ['a reference', [null, PropertyType(Shelf)], shelf, null],
    ['a collection', [[], PropertyType([Shelf])], () => [shelf()], []],
  ])('adopts the old data of %s', async (_, property, makeValue, meanwhile) => {
    const start = await history()
    const { old: value } = await (await start({ old: property })).add({ old: makeValue() })
    await (await start({ fresh: property })).add({})
    for (let round = 0; round < 2; round++) {
      const { all } = await start({ fresh: [...property, FormerNames('old')] })
      expect(await all('fresh')).toEqual([value, meanwhile])
    }
  })

  test.each(['old fresh', 'fresh old'])('is found among several: %s', async (names) => {
    const start = await history()
    await (await start({ old: [5] })).add({ old: 12 })
    await (await start({ fresh: [5] })).add({})
    const { all } = await start({ last: [5, FormerNames(...names.split(' '))] })
    expect(await all('last')).toEqual([12, 5])
  })

  test('does not make cents of a number that format 1 left behind', async () => {
    const start = await history()
    const first = await start({ old: WHOLE })
    await first.add({ old: 12 })
    await forgetMeanings(first)
    await start({ fresh: WHOLE })
    await expect(start({ fresh: [...EUROS, FormerNames('old')] })).rejects.toThrow(
      'holds a plain number',
    )
  })

  test('leaves an old empty value empty, and keeps the index of a label', async () => {
    const start = await history()
    const { source, add } = await start({ old: [5] })
    await add({ old: null })
    await query(source, 'alter table item rename column title to heading')
    await start({ fresh: [5] })
    const { all } = await start({
      fresh: [5, FormerNames('old')],
      title: ['Lamp', FormerNames('heading')],
    })
    expect([await all('fresh'), await all('title')]).toEqual([[null], ['Lamp']])
    const { indexKeys } = await source.engine.inspect(source.engine.db, 'item')
    expect(indexKeys.map(({ column }) => column)).toContain('title')
  })

  test.each([
    [['white'], 'White'],
    [[5], 0],
  ])('is refused once the new one holds something of its own: %j', async (property, own) => {
    const start = await history()
    await (await start({ old: property })).add({})
    await (await start({ fresh: property })).add({ fresh: own })
    await expect(start({ fresh: [...property, FormerNames('old')] })).rejects.toThrow(
      'item has both fresh and its former name old',
    )
  })
})

describe(`a property with no data on ${ENGINE}`, () => {
  test('may take one type after another', async () => {
    const start = await history()
    await (await start({ it: [''] })).add({})
    const types = [
      [[null, PropertyType(Number), Precision(2)], 1.75],
      [[null, PropertyType(Date)], new Date('2027-01-31')],
      [[null, PropertyType(Shelf)], new Shelf()],
      [[null, PropertyType(Client)], new Client()],
      [[null, PropertyType([Shelf])], [new Shelf()]],
      [[null, PropertyType([Client])], [new Client()]],
      [[null, PropertyType(String)], '007'],
    ]
    for (const [property, value] of types) {
      const { source, Item, all } = await start({ it: property })
      const item = await source.read(Item, 1)
      await source.save(Object.assign(item, { it: value }))
      expect(await all('it')).toEqual([value])
      await source.save(Object.assign(item, { it: null }))
    }
  })

  test('may point elsewhere though it came with its table, and is then guarded', async () => {
    const start = await history()
    await (await start({ it: [null, PropertyType(Shelf)] })).add({})
    const { source, add } = await start({ it: [null, PropertyType(Client)] })
    const { it } = await add({ it: new Client() })
    await expect(source.delete(it)).rejects.toThrow('while others refer to it, in item.it_id')
  })
})

test(`a removed reference that blocks a deletion on ${ENGINE} says where it is`, async () => {
  const start = await history()
  await (
    await start({ buyer: [null, PropertyType(Client)] })
  ).add({ buyer: make(Client, { name: 'Bob' }) })
  const { logIn, source } = await startApp({
    models: [release({}), Client],
    config: { database: start.config },
  })
  await expect(source.deleteId(Client, 1)).rejects.toMatchObject({
    code: 'GRAFT_CONFLICT',
    message: expect.stringContaining('in item.buyer_id'),
  })
  const ada = await logIn()
  await ada.submit('/client/1/delete')
  expect((await ada.get('/client/1')).body).toContain('still refers to it in item.buyer_id')
})

test(`the start prints what it migrated in ${ENGINE}, and nothing if that is nothing`, async () => {
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warned.mockRestore())
  const database = await emptyDatabase()
  async function printedBy(properties) {
    warned.mockClear()
    const options = { models: [release(properties)], directory: scratchFolder() }
    await (await createApp({ ...options, config: { database } })).stop()
    return warned.mock.calls.flatMap(([printed]) => printed.split('\n'))
  }
  expect(await printedBy({ code: text(10), price: WHOLE, old: [''], day: [''] })).toContain(
    '- created the table item',
  )
  const later = {
    code: text(20),
    price: EUROS,
    fresh: ['', FormerNames('old')],
    day: [null, PropertyType(Date)],
  }
  expect(await printedBy(later)).toEqual([
    'Graft server: the database was migrated:',
    '- changed item.code from varchar(10) to varchar(20)',
    '- dropped item.day, which was empty and of another type',
    '- renamed item.old to fresh',
    '- added item.day',
    '- changed item.price from a plain number to cents of EUR with 2 decimals',
  ])
  expect(await printedBy(later)).toEqual([])
})
