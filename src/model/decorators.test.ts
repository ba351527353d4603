import { describe, expect, test, vi } from 'vitest'
import { City, Member } from './everything.fixture.ts'
import * as model from './index.ts'

const {
  Cents,
  Display,
  MaxLength,
  MinValue,
  Password,
  Precision,
  PropertyType,
  Representative,
  Required,
  Store,
  Uses,
  Values,
} = model

test('a year has no grouping, and a password is never cut', async () => {
  class Account {
    @model.Grouping(false) year = 2027
    @Password @MaxLength(8) secret = ''
  }
  const markup = `${await model.renderForm(new Account())}`
  expect(markup).toContain('value="2027"')
  expect(markup).toContain('data-grouping="false"')
  expect(markup).not.toContain('maxlength')
  const { errors } = await model.readForm(new Account(), { year: '2027', secret: 'far too long' })
  expect(errors).toEqual({ secret: 'Use at most 8 characters.' })
})

test('readers give the defaults for a property with no decorator', () => {
  class Plain {
    value = 0
  }
  const readers = [
    'precision',
    'minValue',
    'maxValue',
    'signed',
    'length',
    'minLength',
    'maxLength',
    'emailAddress',
  ]
  expect(readers.map((name) => Reflect.get(model, `${name}Of`)(Plain, 'value'))).toEqual([
    { minimum: 0, maximum: 0 },
    undefined,
    undefined,
    false,
    undefined,
    0,
    undefined,
    false,
  ])
  expect(model.precisionOf(Plain, 'value')).toBe(model.WHOLE)
  expect(model.storeOf(Plain)).toBe(false)
})

test.each([Member, new Member()])('readers take a class or an instance', (target) => {
  expect(model.precisionOf(target, 'weight')).toEqual({ minimum: 1, maximum: 3 })
  expect(model.minValueOf(target, 'born')).toEqual(new Date('1900-01-01'))
  expect(model.maxValueOf(target, 'visits')).toBe(500)
  expect(model.signedOf(target, 'serial')).toBe(true)
  expect(model.lengthOf(target, 'code')).toBe(4)
  expect([model.minLengthOf(target, 'name'), model.maxLengthOf(target, 'name')]).toEqual([2, 40])
  expect(model.emailAddressOf(target, 'email')).toBe(true)
})

test('a subclass can lift a rule, and its parent keeps it', () => {
  class Guest extends Member {
    @model.EmailAddress(false) email = ''
    @MaxLength() name = ''
    @Precision(2) weight = 0
  }
  expect([Guest, Member].map((type) => model.emailAddressOf(type, 'email'))).toEqual([false, true])
  expect([Guest, Member].map((type) => model.maxLengthOf(type, 'name'))).toEqual([undefined, 40])
  expect(model.minLengthOf(Guest, 'name')).toBe(2)
  expect(model.precisionOf(Guest, 'weight')).toEqual({ minimum: 2, maximum: 2 })
})

test.each([
  [() => Precision(3, 1), '@Precision accepts counts from 0 to 15, the lesser first, not "3, 1"'],
  [() => Cents('EURO'), '@Cents accepts an ISO 4217 code such as USD, not "EURO"'],
  [() => MaxLength(-1), '@MaxLength accepts a whole number, 0 or more, not "-1"'],
  [() => MinValue(new Date('never')), '@MinValue accepts a number, a bigint, a string or a date'],
  [() => Values('a', 'b'), '@Values accepts one array'],
  [() => Values([]), '@Values accepts one array'],
  [() => PropertyType(undefined), '() => either for one that is defined later'],
  [() => Required()(Member, 'shared'), '@Required goes on a public field of an instance'],
  [() => Store()(Member.prototype, 'name'), '@Store goes on a class'],
  [() => model.displayOf(null), 'a class or an instance is needed, not "null"'],
])('a mistake is named: %#', (action, message) => expect(action).toThrow(message))

test('a decorator that does not fit its property is an error, not ignored', async () => {
  class Price {
    @Cents amount = ''
  }
  class Event {
    @MinValue(new Date()) start
  }
  class Picky {
    constructor({ name }) {
      this.name = name
    }
  }
  await expect(model.renderForm(Price)).rejects.toThrow(
    '@Cents does not fit Price.amount, which is a String',
  )
  await expect(model.renderForm(Event)).rejects.toThrow('@MinValue does not fit Event.start')
  await expect(model.renderForm(Picky)).rejects.toThrow('new Picky() has to work with no arguments')
})

test.each([
  [MaxLength(3), 0, '@MaxLength'],
  [Precision(2), '', '@Precision'],
  [model.Signed(), '', '@Signed'],
])('a rule for another type is an error: %#', async (decorator, initial, name) => {
  class Odd {
    @decorator value = initial
  }
  await expect(model.validate(new Odd())).rejects.toThrow(`${name} does not fit Odd.value`)
})

test('a mixin lends its toString(), but neither its store nor its name', () => {
  @Store()
  @Display('Postal address')
  class Address {
    toString() {
      return 'lent'
    }
  }
  @Uses(Address)
  class Person {}
  expect([
    model.storeOf(Person),
    model.displayOf(Person),
    `${new Person()}`,
    new Person().constructor,
  ]).toEqual([false, 'Person', 'lent', Person])
})

test('a property cannot take the name of a reference’s id', async () => {
  class Shop {
    @PropertyType(City) city
    city_id = 0
  }
  await expect(model.renderForm(Shop)).rejects.toThrow(
    'Shop.city_id has the name under which the reference city sends its id',
  )
})

describe('reflection', () => {
  const typesOf = (type) =>
    Object.fromEntries(new model.ReflectClass(type).properties.map((one) => [one.name, one.type]))

  test('a type comes from @PropertyType, else the initial value, and is otherwise a string', () => {
    class Order {
      count = 1
      big = 1n
      isPaid = false
      placed = new Date()
      note
      @PropertyType(Date) due = null
      @PropertyType(() => Later) later
      @PropertyType(() => [Later]) lines = []
      @Cents total
      onChange = () => {}
    }
    @Store()
    class Later {}
    expect(typesOf(Order)).toEqual({
      count: Number,
      big: BigInt,
      isPaid: Boolean,
      placed: Date,
      note: String,
      due: Date,
      later: Later,
      lines: Array,
      total: Number,
    })
  })

  test('@Uses adds what a class lacks, with values of its own for each instance', async () => {
    class Tagged {
      @MaxLength(9) title = 'mixin'
      @MaxLength(3) tag = 'new'
      list = []
      shout() {
        return this.tag.toUpperCase()
      }
    }
    class Base {
      origin = 'base'
    }
    @Store()
    @Uses(Tagged)
    @Display('Blog post')
    class Post extends Base {
      @MaxLength(20) title = 'own'
    }
    class Draft extends Post {}
    const draft = new Draft()
    expect({ ...draft }).toEqual({ origin: 'base', title: 'own', tag: 'new', list: [] })
    expect(draft.list).not.toBe(new Post().list)
    expect(draft.shout()).toBe('NEW')
    expect(['title', 'tag'].map((name) => model.maxLengthOf(Draft, name))).toEqual([20, 3])
    expect([model.storeOf(Post), model.displayOf(Post)]).toEqual(['Post', 'Blog post'])
    const reflection = new model.ReflectClass(draft)
    expect(reflection.uses).toEqual([Tagged])
    expect([
      reflection.parent.type,
      reflection.parent.parent.type,
      reflection.parent.parent.parent,
    ]).toEqual([Post, Base, undefined])
    expect(reflection.property('tag').class).toBe(reflection)
    expect(await reflection.property('tag').edit()).toContain('name="tag" value="new"')
    expect(await model.validate(Object.assign(draft, { tag: 'long' }))).toEqual({
      tag: 'Use at most 3 characters.',
    })
  })

  test('a mandatory container is always there, and an optional one only around bare text', async () => {
    const reflection = new model.ReflectClass(
      Object.assign(new Member(), { name: 'A<', born: new Date(0) }),
    )
    const each = (method) =>
      Promise.all(['name', 'born', 'email'].map((name) => reflection.property(name)[method]()))
    const time = '<time datetime="1970-01-01">Jan 1, 1970</time>'
    expect(await each('output')).toEqual(['A&lt;', time, ''])
    expect(await each('outputMandatoryContainer')).toEqual([
      '<div>A&lt;</div>',
      `<div>${time}</div>`,
      '<div></div>',
    ])
    expect(await each('outputOptionalContainer')).toEqual(['<div>A&lt;</div>', time, ''])
    expect(await reflection.property('born').output(model.JSON)).toBe('1970-01-01T00:00:00.000Z')
    expect(() => reflection.property('nmae')).toThrow(
      'Member has no property "nmae". It has id, name,',
    )
  })
})

describe('names', () => {
  test('displayOf() falls back on the name in words', () => {
    class SalesOrder {}
    @Display('Film')
    class Movie {}
    class Short extends Movie {}
    @Display()
    class VATReturn2 extends Movie {}
    expect([SalesOrder, new Movie(), Short, VATReturn2].map((one) => model.displayOf(one))).toEqual(
      ['Sales order', 'Film', 'Film', 'VAT return 2'],
    )
    expect(['email', 'isActive', 'größe_cm'].map((name) => model.displayOf(Member, name))).toEqual([
      'E-mail',
      'Is active',
      'Größe cm',
    ])
  })

  test('representative properties are those named, else the required, else all', async () => {
    class Account {
      id = 4
      login = 'ada'
      @Password password = 'secret'
      @PropertyType(City) city = Object.assign(new City(), { name: 'Paris' })
      blank = null
      since = new Date('2020-02-03T23:30Z')
      @Cents credit = 1250
    }
    @Representative('password', 'login')
    class Careless extends Account {}
    expect(model.representativeOf(Member)).toEqual(['name'])
    expect(await model.outputOf(new Account())).toBe('Account ada Paris 2020-02-03 12.50')
    expect(await model.outputOf(Account)).toBe('Account')
    expect(await model.representativeValueOf(new Careless())).toBe('ada')
  })

  test('a label ends where references go in a circle, and a misspelt name is an error', async () => {
    @Store()
    class Person {
      name = 'Ada'
      @PropertyType(() => Person) partner
    }
    @Representative('nmae')
    class Typo extends Person {}
    const person = new Person()
    person.partner = person
    expect(await model.representativeValueOf(person)).toBe('Ada')
    await expect(model.outputOf(new Typo())).rejects.toThrow('@Representative of Typo names "nmae"')
  })

  test('the dependencies can be replaced, together or apart', async () => {
    vi.resetModules()
    const fresh = await import('./index.ts')
    class Movie {
      a = 1
      b = 2
      c = 3
      d = 4
    }
    fresh.classViewDependsOn({ tr: (text, locale) => `${locale}:${text}`, requiredOf: () => false })
    expect(await fresh.trOutputOf(new Movie(), 'fr')).toBe('fr:Movie 1 2 3')
    fresh.classRepresentativeDependsOn({
      propertyOutput: async (object, name) => `#${object[name]}`,
    })
    fresh.classRepresentativeDependsOn({
      requiredOf: (type, name) => type === Movie && name === 'd',
    })
    fresh.classOutputDependsOn({ tr: () => 'Film' })
    expect([await fresh.outputOf(new Movie()), await fresh.trOutputOf(Movie)]).toEqual([
      'Movie #4',
      'Film',
    ])
  })

  test('@Store takes a name, works one out, and tells setTransformers unless it is false', async () => {
    vi.resetModules()
    const { Store, storeDependsOn, storeOf } = await import('./index.ts')
    const setTransformers = vi.fn()
    storeDependsOn({ setTransformers })
    @Store('app_users')
    class User {}
    class Admin extends User {}
    @Store(false)
    class AuditLog {}
    storeDependsOn({ toStoreName: (name) => name.toLowerCase() })
    @Store
    class Guest extends User {}
    expect([new User(), Admin, AuditLog, Guest].map(storeOf)).toEqual([
      'app_users',
      'app_users',
      'auditlog',
      'guest',
    ])
    expect(setTransformers.mock.calls).toEqual([[User], [Guest]])
    expect(model.storeOf(City)).toBe('City')
  })
})
