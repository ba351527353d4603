// @vitest-environment node
import { describe, expect, test } from 'vitest'
import {
  Cents,
  FormerNames,
  MaxLength,
  Multiline,
  Precision,
  PropertyType,
  Representative,
  Store,
} from '../../model/index.ts'
import { emptyDatabase, ENGINE, make, openSource, query } from '../database.fixture.ts'
import { Column, Database, ForeignKey, Index, IndexKey, Table, tablesOf, Type } from '../index.ts'

@Store()
class Tag {
  name = ''
}

@Store('item')
@Representative('title')
class Item {
  title = ''
  @MaxLength(20) code = ''
  count = 0
  big = 0n
  @PropertyType(Tag) tag = null
  @PropertyType([Tag]) tags = []
}

/** A database with one item, as the release before a change left it. */
async function databaseWithItem() {
  const config = await emptyDatabase()
  const tag = make(Tag, { name: 'red' })
  await (
    await openSource(config)
  ).save(
    make(Item, { title: 'Lamp', code: 'twelve chars', count: 3, big: 2n ** 60n, tag, tags: [tag] }),
  )
  return config
}

const inspect = (source, table = 'item') => source.engine.inspect(source.engine.db, table)
const indexedIn = async (source) =>
  (await inspect(source)).indexKeys
    .map(({ column }) => column)
    .filter((column) => column !== 'id')
    .sort()

test('the classes have their documented defaults', () => {
  expect(new Database('blog', { collate: 'utf8mb4_bin' })).toEqual({
    name: 'blog',
    collate: 'utf8mb4_bin',
  })
  expect(Type.string(9, true, 'latin1_bin', { zeroFill: true })).toEqual({
    name: 'string',
    length: 9,
    variableLength: true,
    collate: 'latin1_bin',
    zeroFill: true,
  })
  expect(Type.integer(200)).toEqual({
    name: 'integer',
    maxValue: 200,
    signed: true,
    variableLength: false,
    zeroFill: false,
  })
  expect(Type.decimal(8, 2, false)).toMatchObject({ length: 8, precision: 2, signed: false })
  expect(new Column('a', Type.string(9, true, 'latin1_bin'), { default: 5 })).toMatchObject({
    default: '5',
    charset: 'latin1',
    canBeNull: false,
    autoIncrement: false,
    formerNames: [],
  })
  expect(
    [Type.integer(), Type.year()].map((type) => new Column('a', type, { default: '5' }).default),
  ).toEqual([5, 5])
  expect(new Column('a', Type.dateTime(), { default: '2020-01-02 03:04:05' }).default).toEqual(
    new Date('2020-01-02T03:04:05Z'),
  )
  expect(new Index('i', new IndexKey('a', 4))).toEqual({
    name: 'i',
    keys: [{ columnName: 'a', length: 4 }],
    type: 'key',
    unique: false,
  })
  expect(new ForeignKey('f', [], 'user', { onDelete: 'null' })).toMatchObject({
    foreignTableName: 'user',
    onDelete: 'null',
    onUpdate: '',
  })
  expect(new Table('t', { collation: 'latin1_bin' })).toMatchObject({
    charset: 'latin1',
    engine: 'InnoDB',
    columns: [],
    indexes: [],
    foreignKeys: [],
  })
})

test('tables are derived from a class and its decorators', () => {
  class Full extends Item {
    @Multiline notes = ''
    @Cents price = 0
    @Precision(0, 3) weight = 0
    isOn = true
    at = new Date()
  }
  const [table, link] = tablesOf(Full)
  expect(
    table.columns.map(({ name, type }) => `${name} ${type.name} ${type.length ?? ''}`.trim()),
  ).toEqual([
    'id integer',
    'title string 255',
    'code string 20',
    'count integer',
    'big integer',
    'tag_id integer',
    'notes string Infinity',
    'price integer',
    'weight float',
    'isOn boolean',
    'at datetime',
  ])
  expect(table.indexes.map(({ keys }) => keys[0].columnName)).toEqual(['id', 'tag_id', 'title'])
  expect(table.foreignKeys).toMatchObject([{ foreignTableName: 'Tag', onDelete: 'restrict' }])
  expect([link.name, link.columns.map(({ name }) => name)]).toEqual([
    'item_tags',
    ['owner_id', 'position', 'member_id'],
  ])
})

describe(`migration on ${ENGINE}`, () => {
  test('a table made by hand may have every type, and a second run changes nothing', async () => {
    const types = [
      Type.bit(3),
      Type.binary(16),
      Type.date(),
      Type.dateTime(),
      Type.decimal(8, 2),
      Type.enum(["it's", 'b']),
      Type.float(2),
      Type.integer(),
      Type.set(['a']),
      Type.string(9, true, 'utf8mb4_bin'),
      Type.time(),
      Type.timestamp(),
      Type.year(),
      new Type('boolean'),
    ]
    const table = new Table('by hand', {
      columns: [
        new Column('id', Type.integer(), { autoIncrement: true }),
        new Column('word', Type.string(20, true), { default: "it's \\ ?" }),
        ...types.map((type, index) => new Column(`c${index}`, type, { canBeNull: true })),
      ],
      indexes: [new Index('one_word', new IndexKey('word', 10), { unique: true })],
    })
    const source = await openSource()
    await source.migrate(table)
    const first = await inspect(source, 'by hand')
    await source.migrate(table)
    expect(await inspect(source, 'by hand')).toEqual(first)
    const insert = () => query(source, 'insert into `by hand` (c0) values (null)')
    await insert()
    expect(await query(source, 'select word from `by hand`')).toEqual([{ word: "it's \\ ?" }])
    await expect(insert()).rejects.toThrow(/UNIQUE|Duplicate/)
  })

  test('what is missing is added, and old rows get the initial values', async () => {
    @Store()
    class Shelf {}
    @Representative('colour', 'code')
    class Later extends Item {
      colour = 'white'
      isSold = false
      key = crypto.randomUUID()
      added = new Date()
      @PropertyType(Shelf) shelf = null
      @PropertyType([Shelf]) spares = []
    }
    const source = await openSource(await databaseWithItem())
    const item = await source.read(Later, 1)
    expect(item).toMatchObject({
      title: 'Lamp',
      colour: 'white',
      isSold: false,
      key: null,
      added: null,
      shelf: null,
      spares: [],
    })
    expect(await indexedIn(source)).toEqual(['code', 'colour', 'shelf_id', 'tag_id'])
    await source.save(Object.assign(item, { shelf: new Shelf(), title: 'x'.repeat(300) }))
    await expect(source.delete(item.shelf)).rejects.toThrow('while others refer to it')
  })

  test('former names are renamed with their data, even if a new property takes the old name', async () => {
    @Store('item')
    @Representative('name')
    class Renamed {
      title = 'new'
      @FormerNames('label', 'title') name = ''
      @FormerNames('tag') @PropertyType(Tag) colour = null
      @FormerNames('tags') @PropertyType([Tag]) colours = []
    }
    const config = await databaseWithItem()
    for (let start = 0; start < 2; start++) {
      const source = await openSource(config)
      expect(await source.read(Renamed, 1)).toMatchObject({
        title: 'new',
        name: 'Lamp',
        colour: { name: 'red' },
        colours: [{ name: 'red' }],
      })
      expect(await indexedIn(source)).toEqual(['colour_id', 'name'])
      expect(await query(source, 'select code from item')).toEqual([{ code: 'twelve chars' }])
    }
  })

  test('names can move along a chain, and references and collections can hand theirs on', async () => {
    @Store('item')
    @Representative('title')
    class Shifted {
      @FormerNames('code') title = ''
      @FormerNames('title') heading = ''
      @FormerNames('tag') @PropertyType(Tag) oldTag = null
      @PropertyType(Tag) tag = null
      @PropertyType([Tag]) tags = []
      @FormerNames('tags') @PropertyType([Tag]) oldTags = []
    }
    const config = await databaseWithItem()
    for (let start = 0; start < 2; start++) {
      const source = await openSource(config)
      const red = { name: 'red' }
      expect(await source.read(Shifted, 1)).toMatchObject({
        title: 'twelve chars',
        heading: 'Lamp',
        oldTag: red,
        tag: null,
        tags: [],
        oldTags: [red],
      })
      expect(await indexedIn(source)).toEqual(['oldTag_id', 'tag_id', 'title'])
    }
  })

  test('data that a change would hide, and repeats under a unique index, are refused too', async () => {
    @Store('item')
    class Hiding {
      @PropertyType(Tag) title = null
      @PropertyType([Tag]) tag = []
      tags = 0
      @FormerNames('big') count = 0
      @FormerNames('count') big = 0n
      @FormerNames('code') @MaxLength(20) sku = ''
    }
    const source = await openSource(await databaseWithItem())
    await source.save(make(Item, { code: 'twelve chars' }))
    const unique = new Table('item', {
      indexes: [new Index('one_sku', new IndexKey('sku'), { unique: true })],
    })
    const { message } = await source.migrate(Hiding, unique).catch((error) => error)
    expect(message.split('\n').slice(1, -1)).toEqual([
      '- item cannot tell whether count and big have been swapped: use a third name',
      '- item cannot tell whether big and count have been swapped: use a third name',
      '- item.sku has repeats, and cannot be unique',
      '- Hiding.title has changed its type, and its data is in item.title',
      '- Hiding.tags has changed its type, and its data is in item_tags.member_id',
      '- Hiding.tag has changed its type, and its data is in item.tag_id',
    ])
    expect((await source.read(Item, 1)).code).toBe('twelve chars')
  })

  test('classes that share a table get the wider column, and have to agree on its type', async () => {
    class Long extends Item {
      @MaxLength(1000) code = ''
    }
    class Shorter extends Item {
      @MaxLength(300) code = ''
    }
    class Wordy extends Item {
      count = 'five'
    }
    const source = await openSource()
    await source.migrate(Item, Long)
    const { id } = await source.save(make(Long, { code: 'x'.repeat(900) }))
    expect((await source.read(Long, id)).code).toHaveLength(900)
    await expect(source.migrate(Shorter)).rejects.toThrow(
      'item.code holds text of more than 300 characters',
    )
    await expect(source.migrate(Item, Wordy)).rejects.toThrow('make count both integer and string')
  })

  test('a column is widened, or narrowed as far as its data allows', async () => {
    class Changed extends Item {
      @MaxLength(4) title = ''
      @MaxLength(1000) code = ''
      @Precision(2) count = 0
    }
    const source = await openSource(await databaseWithItem())
    const item = await source.read(Changed, 1)
    expect(item).toMatchObject({ title: 'Lamp', count: 3 })
    await source.save(Object.assign(item, { code: 'x'.repeat(1000), count: 2.25 }))
    expect(await source.read(Changed, 1)).toEqual(item)
  })

  test('a change that could lose data is refused, all are named, and nothing is changed', async () => {
    @Store()
    class Colour {}
    @Store('item')
    class Lossy {
      extra = ''
      title = 0
      @MaxLength(11) code = ''
      @Precision(2) @FormerNames('count') big = 0
      @PropertyType(Colour) tag = null
    }
    const source = await openSource(await databaseWithItem())
    const earlier = await inspect(source)
    const { message } = await source.migrate(Lossy).catch((error) => error)
    expect(message.split('\n').slice(0, -1)).toEqual([
      'Graft server: the schema was not changed, since data could be lost:',
      '- item has both big and its former name count: merge them, and drop count',
      '- item.title is varchar(255), and would become bigint',
      '- item.code holds text of more than 11 characters',
      '- item.big holds numbers that would be rounded',
      '- item.tag_id points to Tag, and would point to Colour',
    ])
    expect([await inspect(source), (await inspect(source, 'Colour')).columns]).toEqual([
      earlier,
      [],
    ])
    await expect(source.search(Lossy)).rejects.toThrow('the schema was not changed')
  })

  test('a database in a later format is left alone', async () => {
    const source = await openSource(await databaseWithItem())
    await query(source, "update graft_setting set value = '4' where name = 'format'")
    await expect(source.migrate(Item)).rejects.toThrow(
      'the database is in format 4, and this graftkit knows only 1 to 3',
    )
  })
})
