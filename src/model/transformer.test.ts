import { describe, expect, test, vi } from 'vitest'
import { CITIES, City, Member, memberWith } from './everything.fixture.ts'
import * as model from './index.ts'

const {
  ALL,
  applyTransformer,
  EDIT,
  html,
  HTML,
  IGNORE,
  INPUT,
  JSON,
  OUTPUT,
  READ,
  SAVE,
  SQL,
  Transform,
} = model

/** The tables of types and formats are global. */
const freshModel = () => (vi.resetModules(), import('./index.ts'))

test('the whole order, where IGNORE hands over to the next', async () => {
  const fresh = await freshModel()
  class Shape {}
  class Circle extends Shape {}
  class Mixin {}
  class Parent {}
  @fresh.Uses(Mixin)
  class Child extends Parent {
    shape = new Circle()
  }
  const tried = []
  const SPREAD = [
    ['', ''],
    ['', OUTPUT],
    [JSON, ''],
    [JSON, OUTPUT],
    [SQL, OUTPUT],
    [JSON, INPUT],
  ]
  const spread = (level) =>
    SPREAD.map(([format, direction]) => ({
      format,
      direction,
      transformer: () => (tried.push(`${level} ${format}/${direction}`), fresh.IGNORE),
    }))
  fresh.setPropertyTypeTransformers(fresh.ALL, spread('ALL'))
  for (const type of [Shape, Circle]) fresh.setPropertyTypeTransformers(type, spread(type.name))
  for (const type of [Child, Mixin, Parent])
    fresh.setPropertyTransformers(type, 'shape', spread(type.name))

  expect(await fresh.applyTransformer('as it came', Child, 'shape', JSON, OUTPUT)).toBe(
    'as it came',
  )
  expect(tried).toEqual(
    ['Child', 'Parent', 'Mixin', 'Circle', 'Shape', 'ALL'].flatMap((level) =>
      ['json/output', 'json/', '/output', '/'].map((slot) => `${level} ${slot}`),
    ),
  )
})

test('a property wins over its type, that over the built-in one, and that over ALL; false ends the search', async () => {
  const fresh = await freshModel()
  class Item {
    a = true
    b = true
  }
  const both = (format = HTML) =>
    Promise.all(['a', 'b'].map((name) => fresh.applyTransformer(true, Item, name, format, OUTPUT)))
  fresh.setPropertyTypeTransformer(ALL, '', '', () => 'all')
  expect([await both(), await both('csv')]).toEqual([
    ['Yes', 'Yes'],
    ['all', 'all'],
  ])
  fresh.setPropertyTypeTransformer(Boolean, '', OUTPUT, async () => 'type')
  const own = () => 'own'
  expect(fresh.setPropertyTransformer(new Item(), 'a', '', '', own)).toBe(own)
  expect(await both()).toEqual(['own', 'type'])
  expect(fresh.setPropertyTransformer(Item, 'a', '', '', false)).toBe(false)
  expect(await both()).toEqual([true, 'type'])
})

test('the format’s transformer has the last word', async () => {
  const fresh = await freshModel()
  class Item {
    size = 1n
  }
  fresh.setFormatTransformer(JSON, (result, data) => ({ result, ...data }))
  expect(await fresh.applyTransformer(2n, Item, 'size', JSON, OUTPUT, { page: 1 })).toEqual({
    result: '2',
    page: 1,
  })
  expect(await fresh.applyTransformer(2n, Item, 'size', SQL, SAVE)).toBe(2n)
  fresh.setFormatTransformer(JSON, false)
  expect(await fresh.applyTransformer(2n, Item, 'size', JSON, OUTPUT)).toBe('2')
})

test('@Transform has two forms, and a subclass leaves its parent alone', async () => {
  const spy = vi.fn(() => 'one')
  const CSV = Symbol('csv')
  class User {
    @Transform(CSV, OUTPUT, spy) name = ''
  }
  class Admin extends User {
    @Transform([
      { direction: OUTPUT, transformer: () => 'two' },
      { format: CSV, direction: INPUT, transformer: () => IGNORE },
    ])
    name = ''
  }
  const user = new User()
  expect(await applyTransformer('x', user, 'name', CSV, OUTPUT, 'data', { locale: 'de' })).toBe(
    'one',
  )
  expect(spy.mock.calls[0]).toEqual([
    'x',
    user,
    'name',
    'data',
    CSV,
    OUTPUT,
    expect.objectContaining({ locale: 'de', label: 'Name' }),
  ])
  expect(await applyTransformer('x', Admin, 'name', CSV, OUTPUT)).toBe('two')
  expect(await applyTransformer('x', Admin, 'name', CSV, INPUT)).toBe('x')
  expect(() => Transform(HTML, () => '')).toThrow(
    'a transformer is a function or false, after its format and direction',
  )
})

describe('the built-in transformers', () => {
  const born = new Date('2001-02-03T04:05:06.789Z')
  const stub = Object.assign(Object.create(City.prototype), { id: 1 })
  test.each([
    ['name', '<b>"A"', '&lt;b&gt;&quot;A&quot;', '<b>"A"', '<b>"A"'],
    ['notes', 'a\n<b', 'a<br>&lt;b', 'a\n<b', 'a\n<b'],
    ['phone', '+12125550123', '(212) 555-0123', '+12125550123', '+12125550123'],
    ['weight', -1234.5, '-1,234.5', -1234.5, -1234.5],
    ['balance', 9007199254740991, '€90,071,992,547,409.91', 9007199254740991, 9007199254740991],
    ['serial', 9007199254740993n, '9,007,199,254,740,993', '9007199254740993', 9007199254740993n],
    ['isActive', false, 'No', false, 0],
    [
      'born',
      born,
      '<time datetime="2001-02-03">Feb 3, 2001</time>',
      '2001-02-03T04:05:06.789Z',
      '2001-02-03 04:05:06.789',
    ],
    ['born', null, '', null, null],
    ['plan', 'R&D', 'R&amp;D', 'R&D', 'R&D'],
    ['floor', 2, '2', 2, 2],
    ['city', CITIES[0], 'Berlin', 1, 1, stub],
    ['visited', [CITIES[0]], 'Berlin', [1], [1], [stub]],
  ])('%s, in each format and direction', async (name, value, markup, json, sql, back = value) => {
    const apply = (given, format, direction) =>
      applyTransformer(given, Member, name, format, direction)
    for (const direction of [OUTPUT, SAVE]) expect(await apply(value, HTML, direction)).toBe(markup)
    for (const [format, data] of [
      [JSON, json],
      [SQL, sql],
    ]) {
      for (const direction of [EDIT, OUTPUT, SAVE])
        expect(await apply(value, format, direction)).toEqual(data)
      for (const direction of [INPUT, READ])
        expect(await apply(data, format, direction)).toStrictEqual(back)
    }
  })

  test.each([INPUT, READ])('HTML %s reads a text in its locale', async (direction) => {
    expect(
      await applyTransformer(
        '1.234,50 €',
        Member,
        'balance',
        HTML,
        direction,
        {},
        { locale: 'de' },
      ),
    ).toBe(123450)
  })

  test.each([
    ['visits', '12x'],
    ['visits', ''],
    ['visits', [1]],
    ['visits', 2n ** 60n],
    ['visits', '9007199254740993'],
    ['serial', 2 ** 60],
    ['born', '2023-02-29'],
    ['isActive', 'yes'],
    ['name', {}],
    ['city', {}],
  ])('JSON for %s is refused if it is %s', (name, data) =>
    expect(applyTransformer(data, Member, name, JSON, INPUT)).rejects.toThrow(model.InputError),
  )
})

test('a password is never written out, whichever transformer applies', async () => {
  class Leaky extends Member {
    @Transform('', '', (value) => `[${value}]`) password = ''
  }
  class Raw extends Member {
    @Transform('', '', false) password = ''
  }
  for (const type of [Member, Leaky, Raw]) {
    const object = Object.assign(new type(), { password: 'hunter2!' })
    const outputs = [await model.renderForm(object, { input: { password: 'hunter2!' } })]
    for (const format of [HTML, JSON, SQL, 'csv']) {
      outputs.push(await new model.ReflectClass(object).property('password').output(format))
      for (const direction of [EDIT, OUTPUT, 'log'])
        outputs.push(await applyTransformer(object.password, object, 'password', format, direction))
    }
    expect(outputs.join()).not.toContain('hunter2')
  }
  expect(await applyTransformer('hunter2!', memberWith(), 'password', SQL, SAVE)).toBe('hunter2!')
})

test('output that no transformer wrote is escaped', async () => {
  class Odd {
    @Transform(HTML, OUTPUT, false) raw = '<script>'
    list = ['<i>']
  }
  const outputs = new model.ReflectClass(new Odd()).properties.map((property) => property.output())
  expect(await Promise.all(outputs)).toEqual(['&lt;script&gt;', '&lt;i&gt;'])
  expect(await applyTransformer('<script>', Odd, 'raw', HTML, OUTPUT)).toBe('&lt;script&gt;')
})

test('html escapes its values, and leaves nested templates alone', () => {
  const items = ['<', "'"].map((sign) => html`<i title="${sign}">${0}${null}${false}</i>`)
  expect(`${html`<b>${items}${html.trusted('<br>')}${'<br>'}</b>`}`).toBe(
    '<b><i title="&lt;">0</i><i title="&#39;">0</i><br>&lt;br&gt;</b>',
  )
  expect(() => html`${Promise.resolve('')}`).toThrow('Await it first')
  expect(() => html('<b>')).toThrow('html is a tag for a template')
})

test('a password inside another object is not written out either', async () => {
  class Team {
    members = [{ lead: memberWith({ password: 'hunter2!' }) }]
  }
  const team = new Team()
  expect(await new model.ReflectProperty(team, 'members').output(JSON)).toStrictEqual([
    { lead: memberWith() },
  ])
  expect(team).toStrictEqual(new Team())
})

test('the transformers for String and for HTML reach neither a password nor a hidden property', async () => {
  const fresh = await freshModel()
  class Account {
    name = ''
    @fresh.Password password = ''
    @fresh.Transform(HTML, EDIT, () => '') isAdmin = false
  }
  fresh.setPropertyTypeTransformer(String, HTML, INPUT, (text) => text.trim())
  fresh.setFormatTransformer(HTML, (markup) => `<p>${markup}</p>`)
  const { object } = await fresh.readForm(Account, { name: ' a ', password: ' b ', isAdmin: 'on' })
  expect({ ...object }).toEqual({ name: 'a', password: ' b ', isAdmin: false })
})
