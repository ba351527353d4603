// @vitest-environment node
import fc from 'fast-check'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, describe, expect, test } from 'vitest'
import { SEEDED } from '../../formats/samples.fixture.ts'
import {
  Cents,
  MaxLength,
  Password,
  Precision,
  PropertyType,
  READ,
  Representative,
  SAVE,
  SQL,
  Store,
  Transform,
  Values,
} from '../../model/index.ts'
import { ENGINE, make, openSource, query, scratchFolder } from '../database.fixture.ts'
import {
  before,
  createDataSource,
  DataSource,
  dataSource,
  ds,
  duringYear,
  greaterThan,
  startsWith,
} from '../index.ts'

@Store()
@Representative('name')
class City {
  name = ''
}

@Store('user')
@Representative('name')
class Person {
  name = ''
  age = 0
  @Password password = ''
  @PropertyType(Date) born = null
  @PropertyType(City) city = null
  @PropertyType(() => Person) partner = null
  @PropertyType(() => [Person]) friends = []
}

@Store()
@Representative('order')
class Thing {
  @MaxLength(10) order = ''
  text = ''
  optional
  count = 0
  @Precision(0, 15) ratio = 0
  @Cents('EUR') price = 0
  big = 0n
  isOn = false
  @PropertyType(Date) at = null
  @Values([0.5, 1]) share = 1
  @PropertyType(Person) owner = null
  @Transform(SQL, SAVE, (tags) => JSON.stringify(tags))
  @Transform(SQL, READ, (text) => JSON.parse(text))
  tags = []
  @Transform(SQL, SAVE, false) cache = 'not stored'
}

let source
const add = (type, values) => source.save(make(type, values))
const namesOf = (objects) => objects.map(({ name }) => name)

describe(`the contract of a data source, on ${ENGINE}`, () => {
  beforeEach(async () => void (source = await openSource()))

  test('values come back exactly', async () => {
    const values = fc.record({
      text: fc.oneof(
        fc.string({ unit: 'grapheme' }),
        fc.constantFrom('👩‍👩‍👧 ', '\'\\"?%_', '007', '1e3', ' \r\n', 'x'.repeat(70_000)),
      ),
      count: fc.maxSafeInteger(),
      ratio: fc.double({ noNaN: true, noDefaultInfinity: true }).map((ratio) => ratio + 0),
      price: fc.option(fc.maxSafeInteger()),
      big: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
      isOn: fc.boolean(),
      at: fc.option(
        fc.date({
          min: new Date('0001-01-01'),
          max: new Date('9999-12-31T23:59:59.999Z'),
          noInvalidDate: true,
        }),
      ),
      share: fc.constantFrom(0.5, 1),
      tags: fc.array(fc.string()),
    })
    const property = fc.asyncProperty(values, async (given) => {
      const { id } = await add(Thing, { ...given, cache: 'changed' })
      expect(await source.read(Thing, id)).toStrictEqual(make(Thing, { ...given, id }))
      expect(
        await source.search(Thing, {
          id,
          text: given.text,
          big: given.big,
          at: given.at,
          ratio: given.ratio,
        }),
      ).toHaveLength(1)
    })
    await fc.assert(property, { ...SEEDED, numRuns: 150 })
  })

  test.each([
    [{ order: 'x'.repeat(11) }, 'Thing.order takes at most 10 characters'],
    [
      { count: 1.5 },
      'Thing.count takes a whole number below 2^53 (for decimals, add @Precision), not "1.5"',
    ],
    [{ isOn: 2 }, 'Thing.isOn takes true or false'],
    [{ price: NaN }, 'Thing.price takes a number'],
    [{ big: 2n ** 63n }, 'Thing.big takes at most 64 bits'],
    [{ text: 'a\0b' }, 'Thing.text takes text with no NUL'],
    [{ text: true }, 'Thing.text takes text'],
    [{ at: new Date(NaN) }, 'Thing.at cannot be given "Invalid Date"'],
    [{ at: new Date('+010000-01-01') }, 'Thing.at takes a date of the years 1 to 9999'],
    [{ owner: { id: 1 } }, 'Thing.owner takes a Person'],
    [{ id: 'abc' }, 'the id of a Thing is a whole number'],
    [{ id: 99 }, 'there is no Thing 99 to update'],
  ])('a value that would not come back is refused: %o', async (values, message) => {
    await expect(add(Thing, values)).rejects.toThrow(message)
    expect(await source.search(Thing)).toEqual([])
  })

  test('save inserts, then updates; delete takes the id away, and it is not used again', async () => {
    const city = make(City, { name: 'Oslo' })
    expect(await source.save(city)).toBe(city)
    await source.save(await source.save(Object.assign(city, { name: 'Bergen' })))
    expect(await source.search(City)).toEqual([{ id: 1, name: 'Bergen' }])
    expect(await source.delete(city)).toStrictEqual(make(City, { name: 'Bergen' }))
    expect(await source.read(City, 1)).toBeUndefined()
    await expect(source.delete(city)).rejects.toThrow('this City has no id')
    expect((await source.save(city)).id).toBe(2)
  })

  test('read and readMultiple take any kind of id, and keep their order', async () => {
    for (const name of 'abc') await add(City, { name })
    expect(namesOf(await source.readMultiple(City, [3n, '1', 99, '2 or 1=1', 2]))).toEqual([
      'c',
      'a',
      'b',
    ])
    expect(await source.read(City, '1abc')).toBeUndefined()
    expect(await source.readMultiple(City, [])).toEqual([])
  })

  test('deleteId goes by the id or by another property, and what is in use stays', async () => {
    const [oslo, bergen] = [await add(City, { name: 'Oslo' }), await add(City, { name: 'Bergen' })]
    for (const city of [oslo, oslo, bergen]) await add(Person, { city })
    await expect(source.deleteId(City, oslo.id)).rejects.toMatchObject({
      code: 'GRAFT_CONFLICT',
      message: expect.stringContaining('while others refer to it'),
    })
    await source.deleteId(Person, oslo.id, 'city')
    await source.delete(oslo, 'name')
    expect([namesOf(await source.search(City)), (await source.search(Person)).length]).toEqual([
      ['Bergen'],
      1,
    ])
    await expect(source.deleteId(Person, null, 'partner')).rejects.toThrow('takes a value')
  })

  test('new objects that point to each other are saved together, and read as one circle', async () => {
    const ada = make(Person, { name: 'Ada', city: make(City, { name: 'London' }) })
    ada.partner = make(Person, { name: 'Will', partner: ada })
    const read = await source.read(Person, (await source.save(ada)).id)
    expect([read.city.name, read.partner.name]).toEqual(['London', 'Will'])
    expect(read.partner.partner).toBe(read)
  })

  test('a collection keeps its order, and its members are saved with it', async () => {
    const friends = Array.from({ length: 600 }, (_, index) => make(Person, { name: `${index}` }))
    const ada = await add(Person, { friends })
    friends.reverse()[0].name = 'first'
    await source.save(ada)
    expect(namesOf((await source.read(Person, ada.id)).friends)).toEqual(namesOf(friends))
    expect(namesOf(await source.readCollection(ada, 'friends'))).toEqual(namesOf(friends))
    expect(await source.readCollectionIds(ada, 'friends')).toEqual(friends.map(({ id }) => id))
  })

  test('a collection that was not loaded is not emptied by a save', async () => {
    const ada = await add(Person, {
      name: 'Ada',
      friends: [make(Person, { name: 'Bob', friends: [make(Person, { name: 'Cy' })] })],
    })
    const read = await source.read(Person, ada.id)
    const [shallow] = await source.search(Person, { name: 'Ada' }, { shallow: true })
    expect([read.friends[0].friends, shallow.friends]).toEqual([undefined, undefined])
    await source.save(read)
    await source.save(shallow)
    expect(namesOf(await source.search(Person, { 'friends.friends.name': 'Cy' }))).toEqual(['Ada'])
  })

  test('an old copy undoes nothing: a save writes only what has changed in it', async () => {
    const bob = make(Person, {
      name: 'Bob',
      password: 'old',
      born: new Date('2000-01-01'),
      city: new City(),
    })
    const { id } = await add(Person, { name: 'Ada', friends: [bob] })
    const [ada, other] = [await source.read(Person, id), await source.read(Person, id)]
    const newer = { name: 'Rob', password: 'new', born: new Date('2001-02-03'), city: null, age: 1 }
    await source.save(Object.assign(await source.read(Person, bob.id), newer))
    await source.save(Object.assign(other, { age: 36, friends: [...other.friends, new Person()] }))
    await source.save(Object.assign(ada, { name: 'Augusta' }))
    await source.save(bob)
    expect(await source.read(Person, id)).toMatchObject({
      name: 'Augusta',
      age: 36,
      friends: [newer, { name: '' }],
    })
  })

  test('an object wins over its own copy in a collection, and one made by hand is written whole', async () => {
    const bob = await add(Person, { friends: [make(Person, { name: 'Ann', age: 5 })] })
    const ann = await source.read(Person, bob.friends[0].id)
    bob.friends[0].name = 'Annie'
    await source.save(Object.assign(ann, { name: 'Anna', friends: [bob] }))
    expect((await source.read(Person, ann.id)).name).toBe('Anna')
    await add(Person, { id: ann.id })
    expect(await source.read(Person, ann.id)).toEqual(make(Person, { id: ann.id }))
  })

  test('simultaneous saves share a new object, and do not deadlock over members', async () => {
    const city = new City()
    const people = await Promise.all(Array.from({ length: 14 }, () => add(Person, { city })))
    expect(await source.search(City)).toHaveLength(1)
    const ids = people.splice(10).map(({ id }) => id)
    const saves = people.map(async (person, index) => {
      person.friends = await source.readMultiple(Person, index % 2 ? ids : ids.toReversed())
      for (const friend of person.friends) friend.age = index + 1
      return source.save(person)
    })
    await Promise.all(saves)
    expect(await source.search(Person, { friends: ids[0] })).toHaveLength(10)
  })

  test('an object that refers only to itself can be deleted', async () => {
    const ada = new Person()
    ada.partner = ada
    await source.delete(await source.save(ada))
    expect(await source.search(Person)).toEqual([])
  })

  test('related ids are added once, at the end, and taken out', async () => {
    const [ada, ...others] = await Promise.all([1, 2, 3, 4, 5].map(() => add(Person)))
    await Promise.all(
      [...others, ...others].map(({ id }) => source.insertRelatedId(ada, 'friends', id)),
    )
    await source.deleteRelatedId(ada, 'friends', others[0].id)
    await source.insertRelatedId(ada, 'friends', others[0].id)
    const gone = others[1].id
    await source.delete(others[1])
    const ids = await source.readCollectionIds(ada, 'friends')
    expect([ids.length, ids.at(-1), ids.includes(gone)]).toEqual([3, others[0].id, false])
    await expect(source.insertRelatedId(ada, 'friends', 99)).rejects.toThrow('or no Person 99')
    await expect(source.readCollection(ada, 'name')).rejects.toThrow(
      'Person has no stored collection "name"',
    )
  })

  test('a save with its collections is one transaction', async () => {
    const ada = await add(Person, { name: 'Ada', friends: [make(Person, { name: 'Bob' })] })
    const fresh = make(Person, { name: 'Cy' })
    const ghost = Object.assign(Object.create(Person.prototype), { id: 99 })
    await expect(
      source.save(Object.assign(ada, { name: 'Changed', friends: [fresh, ghost] })),
    ).rejects.toThrow('no longer exists')
    expect(fresh.id).toBeUndefined()
    expect(namesOf(await source.search(Person))).toEqual(['Ada', 'Bob'])
    expect(namesOf(await source.readCollection(ada, 'friends'))).toEqual(['Bob'])
  })

  describe('search', () => {
    let paris
    beforeEach(async () => {
      paris = make(City, { name: 'Paris' })
      const ada = await add(Person, {
        name: 'Ada',
        age: 48,
        born: new Date('1976-01-01'),
        city: paris,
      })
      await add(Person, {
        name: 'ada',
        age: 49,
        born: new Date('1976-12-31T23:59:59.999Z'),
        city: make(City, { name: 'bonn' }),
      })
      await add(Person, { name: 'Émile 😀', age: 7, born: new Date('1977-01-01'), friends: [ada] })
      await add(Person, { name: "1%_!\\' or 1=1" })
      await add(Thing, { owner: ada })
    })

    test.each([
      [{ name: 'Ada' }, [1]],
      [{ name: 'Ada ' }, []],
      [{ name: 'Émile 😁' }, []],
      [{ name: "1%_!\\' or 1=1" }, [4]],
      [{ name: ['ada', 'Ada'], age: 49 }, [2]],
      [{ name: [] }, []],
      [{ born: null }, [4]],
      [{ city: [null, 1] }, [1, 3, 4]],
      [{ age: greaterThan(48) }, [2]],
      [{ age: greaterThan(47.5) }, [1, 2]],
      [{ id: greaterThan(0) }, [1, 2, 3, 4]],
      [{ born: duringYear(1976) }, [1, 2]],
      [{ born: before(new Date('1976-12-31T23:59:59.999Z')) }, [1]],
      [{ name: startsWith('AD') }, [1, 2]],
      [{ name: startsWith('émi') }, [3]],
      [{ name: startsWith('1%_!\\') }, [4]],
      [{ name: startsWith('%') }, []],
      [{ name: startsWith('_') }, []],
      [{ name: startsWith('\0') }, []],
      [{ 'city.name': 'Paris' }, [1]],
      [{ friends: 1 }, [3]],
      [
        { 'friends.city.name': startsWith('Pa'), 'friends.born': before(new Date('1976-04-25')) },
        [3],
      ],
    ])('%o', async (search, ids) => {
      expect((await source.search(Person, search)).map(({ id }) => id)).toEqual(ids)
    })

    test('by a long path, and by an object', async () => {
      expect(await source.search(Thing, { 'owner.city.name': 'Paris' })).toHaveLength(1)
      expect(await source.search(Thing, { 'owner.city': paris })).toHaveLength(1)
      expect(await source.search(Thing, { 'owner.city': new City() })).toHaveLength(0)
    })

    test.each([
      [{ sort: '-age' }, [2, 1, 3, 4]],
      [{ sort: ['name', '-age'] }, [4, 2, 1, 3]],
      [{ sort: 'city.name' }, [3, 4, 2, 1]],
      [{ sort: 'age', limit: 2, offset: 1 }, [3, 1]],
      [{ offset: 3 }, [4]],
      [{ limit: 0 }, []],
    ])('sorted and paged: %o', async (options, ids) => {
      expect((await source.search(Person, {}, options)).map(({ id }) => id)).toEqual(ids)
    })

    test.each([
      [{ 'name = name or 1': 1 }, {}, 'Person has no stored property "name = name or 1"'],
      [{ 'city.mayor': 1 }, {}, 'City has no stored property "mayor"'],
      [{ 'name.length': 1 }, {}, 'a path cannot go on after Person.name'],
      [{ password: startsWith('a') }, {}, 'no stored property "password"'],
      [{ name: undefined }, {}, 'is undefined'],
      [{ name: 0 }, {}, 'Person.name takes text'],
      [{ name: { operator: '>', values: [''] } }, {}, 'Person.name takes text'],
      [{}, { sort: 'name; drop table user' }, 'no stored property'],
      [{}, { sort: 'friends.name' }, 'is a collection'],
      [{}, { limit: '1; --' }, 'limit accepts a whole number'],
    ])('refused: %o %o', (search, options, message) =>
      expect(source.search(Person, search, options)).rejects.toThrow(message),
    )
  })

  test('a class that cannot be stored says why', async () => {
    class Loose {}
    @Store()
    class Odd {
      settings = {}
    }
    await expect(source.save(new Loose())).rejects.toThrow('Loose is not stored. Give it @Store()')
    await expect(source.save(new Odd())).rejects.toThrow('Odd.settings cannot be stored as it is')
  })

  test.runIf(ENGINE === 'mysql')('the server binds the values', async () => {
    await add(City)
    const executed = async () =>
      +(await query(source, "show global status like 'Com_stmt_execute'"))[0].Value
    const earlier = await executed()
    await source.search(City, { name: 'x' })
    expect(await executed()).toBeGreaterThan(earlier)
  })
})

describe('the registry', () => {
  test('a source is kept under its name, and may be an engine of your own', async () => {
    class Memory extends DataSource {
      constructor(config) {
        super()
        this.config = config
      }
    }
    const main = await openSource()
    const own = createDataSource({ engine: Memory, size: 3 }, 'cache')
    expect([ds(), dataSource('main'), ds('cache'), own.config.size]).toEqual([main, main, own, 3])
    expect(() => ds('other')).toThrow('there is no data source "other"')
    expect(() => createDataSource({ engine: 'postgres' })).toThrow(
      'engine accepts sqlite, mysql, a DataSource class',
    )
    expect(() => createDataSource({ host: 'db' })).toThrow(
      'the sqlite engine takes only a file, not host',
    )
  })

  test('an engine may be named by its module', () => {
    const engine = join(scratchFolder(), 'engine.cjs')
    globalThis.DataSourceUnderTest = DataSource
    writeFileSync(engine, 'exports.Files = class Files extends DataSourceUnderTest {}')
    expect(createDataSource({ engine }, 'files').constructor.name).toBe('Files')
  })

  test('a file that is no database is named', async () => {
    const file = join(scratchFolder(), 'notes.txt')
    writeFileSync(file, 'not a database, but long enough to be looked at')
    await expect((await openSource({ file })).search(City)).rejects.toThrow(
      `the SQLite file ${file} cannot be opened`,
    )
  })
})
