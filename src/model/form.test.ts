import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { READING_WORDS as fieldWords } from './words.ts'
import { LOCALES, SEEDED } from '../formats/samples.fixture.ts'
import { CITIES, City, Member, memberWith, resolve } from './everything.fixture.ts'
import * as model from './index.ts'
import { READING_WORDS } from './words.ts'

const {
  EDIT,
  html,
  HTML,
  INPUT,
  MaxValue,
  MinValue,
  readForm,
  renderForm,
  Required,
  Transform,
  validate,
} = model

async function formOf(object, options) {
  const form = document.createElement('form')
  form.innerHTML = await renderForm(object, options)
  return form
}

/** As a browser with no script sends it. */
const postOf = (form) =>
  [...new FormData(form)].map(([name, text]) => [name, text.replace(/\n/g, '\r\n')])

const attributesOf = (control) =>
  Object.fromEntries([...control.attributes].map(({ name, value }) => [name, value]))

afterEach(() => vi.unstubAllEnvs())

test('render, then read, is the identity', async () => {
  const text = (options) =>
    fc.string({
      unit: fc.oneof(
        fc.constantFrom(...'<>&"\' \t'),
        fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
      ),
      ...options,
    })
  const values = fc.record({
    name: text({ maxLength: 8 }).map((name) => ` A${name}`),
    email: fc.oneof(fc.constant(''), fc.emailAddress()),
    phone: fc.constantFrom('', '+12125550123', '+442079460958', '+12125550123;ext=4'),
    notes: fc.array(text()).map((lines) => lines.join('\n')),
    visits: fc.option(fc.nat(500)),
    weight: fc.integer().map((grams) => grams / 1000),
    balance: fc.integer({ min: -100_000_00, max: Number.MAX_SAFE_INTEGER }),
    serial: fc.bigInt(),
    isActive: fc.boolean(),
    born: fc.option(
      fc.integer({ min: -25_000, max: 2_900_000 }).map((days) => new Date(days * 86_400_000)),
    ),
    plan: fc.constantFrom('free', 'paid', 'R&D'),
    floor: fc.constantFrom(null, 1, 3),
    city: fc.constantFrom(null, CITIES[0], CITIES[1]),
  })
  const property = fc.asyncProperty(values, fc.constantFrom(...LOCALES), async (given, locale) => {
    const post = postOf(await formOf(memberWith(given), { locale }))
    for (const target of [Member, memberWith(given)]) {
      expect(await readForm(target, post, { locale, resolve })).toStrictEqual({
        object: memberWith(given),
      })
    }
  })
  await fc.assert(property, { ...SEEDED, numRuns: 200 })
})

describe('renderForm()', () => {
  test.each([
    ['name', 'Name', { required: '', value: 'Ada', minlength: '2' }],
    ['code', 'Code', { value: '', minlength: '4' }],
    ['email', 'E-mail', { type: 'email', value: '' }],
    ['phone', 'Phone', { type: 'tel', value: '', 'data-transform': 'phone' }],
    ['password', 'Password', { type: 'password', autocomplete: 'new-password', minlength: '8' }],
    [
      'visits',
      'Visits',
      {
        value: '0',
        inputmode: 'numeric',
        lang: 'de',
        'data-transform': 'decimal',
        'data-precision': '0',
        'data-min': '0',
        'data-max': '500',
      },
    ],
    [
      'weight',
      'Weight',
      {
        value: '0,0',
        inputmode: 'text',
        lang: 'de',
        'data-transform': 'decimal',
        'data-precision': '1,3',
      },
    ],
    [
      'balance',
      'Balance (EUR)',
      {
        value: '1.234,50',
        inputmode: 'text',
        lang: 'de',
        'data-transform': 'cents',
        'data-currency': 'EUR',
        'data-min': '-100000.00',
      },
    ],
    ['isActive', 'Is active', { type: 'checkbox', value: 'true', checked: '' }],
    ['born', 'Born', { type: 'date', value: '', min: '1900-01-01', max: '9999-12-31' }],
    ['plan', 'Plan', { required: '' }],
    [
      'city',
      'City',
      {
        value: 'Berlin',
        'data-autocomplete': '/city/summary',
        'data-submit-as': 'city_id',
        'data-value': '1',
      },
    ],
  ])('%s has a label and its constraints', async (name, label, expected) => {
    const form = await formOf(memberWith({ balance: 123450, city: CITIES[0] }), { locale: 'de' })
    expect(attributesOf(form.querySelector(`[name=${name}]`))).toEqual({
      id: `member-${name}`,
      name,
      ...expected,
    })
    expect(form.querySelector(`[for=member-${name}]`).textContent).toBe(label)
  })

  test('the id and collections get no control, and ids and URLs can be set', async () => {
    const form = await formOf(Member, {
      idPrefix: 'second',
      summaryUrl: (type) => `/api/${type.name}`,
    })
    expect(form.querySelector('[name=id],[name=visited]')).toBe(null)
    expect(form.querySelector('#second-city').dataset.autocomplete).toBe('/api/City')
    expect(form.querySelector('#second-notes').localName).toBe('textarea')
  })

  test('shown again, it keeps what was typed and ties each message to its control', async () => {
    const bad = '"><img src=x>'
    const input = {
      name: '',
      notes: `\n</textarea>${bad}`,
      weight: bad,
      born: bad,
      plan: bad,
      city: bad,
      city_id: bad,
      password: 'short',
    }
    const { errors } = await readForm(Member, input, { resolve })
    const form = await formOf(memberWith(), { errors, input })
    expect(form.querySelector('img')).toBe(null)
    const { city_id: id, ...visible } = input
    expect(Object.fromEntries(new FormData(form))).toMatchObject({ ...visible, password: '' })
    expect(form.querySelector('[name=city]').dataset.value).toBe(id)
    expect(form.querySelector('[name=isActive]').checked).toBe(false)
    const tied = [...form.querySelectorAll('[aria-invalid=true]')].map((control) => [
      control.name,
      form.querySelector(`#${control.getAttribute('aria-describedby')}`).textContent,
    ])
    expect(Object.fromEntries(tied)).toEqual(errors)
    expect(Object.keys(errors)).toEqual(['name', 'password', 'weight', 'born', 'plan', 'city'])
  })

  test('labels, choices and messages are translated, then escaped', async () => {
    vi.resetModules()
    const fresh = await import('./index.ts')
    class Ticket {
      @fresh.Values(['low']) level = 'low'
      @fresh.MaxValue(2) seats = 3
    }
    fresh.classViewDependsOn({ tr: (text, locale) => `<${locale}>${text}` })
    const errors = await fresh.validate(new Ticket(), { locale: 'fr' })
    const form = document.createElement('form')
    form.innerHTML = await fresh.renderForm(Ticket, { locale: 'fr', errors })
    expect(form.textContent).toBe('<fr>Level<fr>low\n<fr>Seats<fr>Enter 2 or less.')
  })
})

describe('readForm()', () => {
  test.each([
    ['name', ' ', 'Fill this in.'],
    ['name', 'A', 'Use at least 2 characters.'],
    ['name', 'A'.repeat(41), 'Use at most 40 characters.'],
    ['name', 'Ada\r\nBcc: x', 'Keep this to one line.'],
    ['name', 'A\0da', 'This has a character that cannot be stored.'],
    ['name', ['Ada', 'Bob'], 'Send this once, as text.'],
    ['code', 'abc', 'Use exactly 4 characters.'],
    ['email', 'ada@', 'Enter an e-mail address, such as name@example.com.'],
    ['email', 'a@b.c,d@e.f', 'Enter an e-mail address, such as name@example.com.'],
    ['email', `a@${'b.'.repeat(500_000)}!`, 'Enter an e-mail address, such as name@example.com.'],
    ['phone', '555', 'This is not a whole phone number.'],
    ['password', 'short', 'Use at least 8 characters.'],
    ['visits', '-1', 'Enter 0 or more.'],
    ['visits', '501', 'Enter 500 or less.'],
    ['visits', '1.5', 'Enter a whole number.'],
    ['weight', '1.2345', 'Too many decimals: the most is 3.'],
    ['balance', '$5', 'This amount has to be in EUR, not “$”.'],
    ['balance', '-100,000.01', 'Enter -100,000.00 or more.'],
    ['serial', '1.5', 'Enter a whole number.'],
    ['serial', '9'.repeat(1001), 'Use at most 1000 characters.'],
    ['isActive', 'maybe', 'Check this value.'],
    ['born', '2023-02-29', 'Enter a date that exists, as year-month-day.'],
    ['born', '01/02/2023', 'Enter a date that exists, as year-month-day.'],
    ['born', '1899-12-31', 'Enter 1900-01-01 or later.'],
    ['plan', 'gold', 'Choose one from the list.'],
    ['plan', '', 'Choose one from the list.'],
    ['city', 'Atlantis', 'Nothing is called “Atlantis”.'],
    ['city', 'Springfield', 'More than one is called “Springfield”.'],
  ])('%# %s breaks a rule, and nothing changes', async (name, text, message) => {
    const member = memberWith()
    expect(await readForm(member, { notes: 'fine', [name]: text }, { resolve })).toEqual({
      errors: { [name]: message },
    })
    expect(member).toStrictEqual(memberWith())
  })

  test('a message about a text is the one that the field shows', () =>
    expect(fieldWords).toMatchObject(READING_WORDS))

  test('such a message is in an imported language, unless tr has its own', async () => {
    vi.resetModules()
    const fresh = await import('./index.ts')
    class Ticket {
      @fresh.MaxLength(2) code = 'abc'
      @fresh.MaxValue(2) seats = 3
    }
    const errors = () => fresh.validate(new Ticket(), { locale: 'pl-PL' })
    expect((await errors()).code).toBe('Use at most 2 characters.')
    await import('../locales/pl.ts')
    fresh.classViewDependsOn({ tr: (text) => (text.startsWith('Enter') ? 'Do {max}!' : text) })
    expect(await errors()).toEqual({ code: 'Wpisz najwyżej 2 znaki.', seats: 'Do 2!' })
  })

  test('it sets only declared, editable properties', async () => {
    class Account {
      id = 7
      name = ''
      @Transform(HTML, EDIT, false) role = 'guest'
      @Transform(HTML, INPUT, false) isAdmin = false
      @Transform(HTML, EDIT, (_, account) => (account.id ? '' : html`<input name="login" />`))
      login = 'ada'
      settings = {}
    }
    const post = JSON.parse(
      '{"id":"8","name":"A","role":"x","isAdmin":"on","login":"x","settings":"x","extra":"x","__proto__":{"a":1},"constructor":"x"}',
    )
    const account = new Account()
    expect((await readForm(account, post)).object).toBe(account)
    expect(account).toStrictEqual(Object.assign(new Account(), { name: 'A' }))
    expect([...(await formOf(account)).elements].map(({ name }) => name)).toEqual(['name'])
  })

  test('an absent checkbox is false; another absent field, and an empty password, stay', async () => {
    const { object } = await readForm(
      memberWith({ password: 'hash', visits: 3 }),
      new URLSearchParams('password='),
    )
    expect(object).toMatchObject({ isActive: false, password: 'hash', visits: 3, name: 'Ada' })
    expect(await readForm(Member, {})).toEqual({ errors: { name: 'Fill this in.' } })
  })

  test('a required password is asked for only while there is none', async () => {
    class Login {
      @Required @model.Password password = ''
    }
    const known = Object.assign(new Login(), { password: 'hash' })
    expect([
      (await formOf(Login)).elements[0].required,
      (await formOf(known)).elements[0].required,
    ]).toEqual([true, false])
    expect((await readForm(Login, { password: '' })).errors).toEqual({ password: 'Fill this in.' })
    expect((await readForm(known, { password: ' a b ' })).object.password).toBe(' a b ')
  })

  test('a password’s rules are about what was typed, not about its hash', async () => {
    class Login {
      @model.Password
      @model.MinLength(8)
      @model.MaxLength(20)
      @Transform(HTML, INPUT, () => 'h'.repeat(60))
      password = ''
    }
    expect((await readForm(Login, { password: 'a' })).errors).toEqual({
      password: 'Use at least 8 characters.',
    })
    expect((await readForm(Login, { password: 'long enough' })).object.password).toHaveLength(60)
  })

  test('a new password that another error held back is asked for again', async () => {
    const input = { visits: 'x', password: 'a new password' }
    const form = await formOf(memberWith({ password: 'old' }), {
      input,
      ...(await readForm(memberWith(), input)),
    })
    expect(form.querySelector('#member-password-error').textContent).toBe('Type this again.')
  })

  test('a custom group of checkboxes gets an array, even of none', async () => {
    class Post {
      @Transform(HTML, EDIT, () => html`<input type="checkbox" name="tags" value="a" />`)
      @Transform(HTML, INPUT, (tags) => tags)
      tags = ['a']
    }
    const read = async (query) => (await readForm(Post, new URLSearchParams(query))).object.tags
    expect([await read(''), await read('tags=a'), await read('tags=a&tags=b')]).toEqual([
      [],
      ['a'],
      ['a', 'b'],
    ])
  })

  test('an address that Chromium sent in ASCII is the same address', async () => {
    const { object } = await readForm(memberWith({ email: 'a@müller.de' }), {
      email: 'a@xn--mller-kva.de',
    })
    expect(object.email).toBe('a@müller.de')
  })

  test('a mistake of the caller throws, and changes nothing', async () => {
    const member = Object.defineProperty(memberWith(), 'visits', { writable: false })
    await expect(readForm(member, { name: 'Bob', visits: '2' })).rejects.toThrow('read only')
    expect(member.name).toBe('Ada')
    await expect(readForm(Member, {}, { locale: 'de-DE,de;q=0.9' })).rejects.toThrow(
      'locale accepts one tag',
    )
    await expect(readForm(Member, { city: 'X' }, { resolve: () => ({ id: 1 }) })).rejects.toThrow(
      'instances of City',
    )
  })

  test('an emptied number is null, never 0', async () => {
    const { object } = await readForm(memberWith({ city: CITIES[0], notes: 'x' }), {
      visits: ' ',
      serial: '',
      city: '',
      notes: '',
    })
    expect(object).toMatchObject({ visits: null, serial: null, city: null, notes: '' })
  })

  test.each(['Pacific/Kiritimati', 'America/Los_Angeles'])(
    'a date is the same day on a server in %s',
    async (zone) => {
      vi.stubEnv('TZ', zone)
      expect(new Date('2024-03-10').getTimezoneOffset()).not.toBe(0)
      const { object } = await readForm(memberWith(), { born: '2024-03-10' })
      expect(object.born.toISOString()).toBe('2024-03-10T00:00:00.000Z')
      expect((await formOf(object)).querySelector('[name=born]').value).toBe('2024-03-10')
      expect(await new model.ReflectProperty(object, 'born').output()).toContain('>Mar 10, 2024<')
    },
  )

  test('an untouched control keeps what it could not show', async () => {
    const given = {
      born: new Date('2024-03-10T15:30Z'),
      name: 'Two\nlines',
      notes: 'a\r\nb',
      email: undefined,
    }
    const { object } = await readForm(memberWith(given), postOf(await formOf(memberWith(given))))
    expect(object).toStrictEqual(memberWith(given))
  })

  test.each([
    [{ city: ' Springfield ' }, 3],
    [{ city: 'Springfield', city_id: '3' }, 3],
    [{ city: 'Springfield', city_id: '4' }, 4],
    [{ city: 'Berlin' }, 1],
    [{ city: 'Berlin', city_id: '3' }, 1],
    [{ city: 'Berlin', city_id: '2' }, undefined],
  ])('a reference to the first Springfield, posted as %o, becomes %s', async (post, id) => {
    expect(
      (await readForm(memberWith({ city: CITIES[2] }), post, { resolve })).object?.city.id,
    ).toBe(id)
  })

  test('resolve is asked only about a changed label, and has to be there then', async () => {
    const spy = vi.fn(async () => CITIES[1])
    await readForm(memberWith({ city: CITIES[0] }), { city: 'Berlin' }, { resolve: spy })
    await readForm(memberWith(), { city: 'São  Paulo' }, { resolve: spy })
    expect(spy.mock.calls).toEqual([[City, 'São Paulo', undefined]])
    await expect(readForm(Member, { city: 'Berlin' })).rejects.toThrow(
      'needs its resolve option to read Member.city',
    )
    await expect(readForm(Member, 'a=b')).rejects.toThrow(
      'a post is an object, URLSearchParams or FormData, not string',
    )
  })

  test('a custom transformer sees the post, and can refuse it', async () => {
    class Signup {
      @Transform(HTML, INPUT, (text, _target, _name, post) => {
        if (text !== post.again) throw new model.InputError('Not “{other}”.', { other: post.again })
        return text.toUpperCase()
      })
      code = ''
    }
    expect((await readForm(Signup, { code: 'a', again: 'a' })).object.code).toBe('A')
    expect((await readForm(Signup, { code: 'a', again: 'b' })).errors).toEqual({ code: 'Not “b”.' })
  })
})

describe('validate()', () => {
  test('it checks values that no form sent', async () => {
    expect(await validate(memberWith())).toBeUndefined()
    const wrong = {
      visits: NaN,
      weight: 0.1 + 0.2,
      balance: 12.5,
      serial: 1,
      born: new Date(NaN),
      floor: 9,
      city: {},
      visited: [1],
      isActive: 'no',
    }
    expect(Object.keys(await validate(memberWith(wrong))).sort()).toEqual(Object.keys(wrong).sort())
  })

  test('limits hold for bigints, strings and dates', async () => {
    class Limits {
      @MinValue(2n ** 70n) big = 2n ** 70n - 1n
      @MaxValue(-1) debt = -5
      @model.Signed(false) @MinValue(-5) count = -1
      @MinValue('b') @MaxValue('m') first = 'a'
      @MaxValue('m') last = 'z'
      @MaxValue(new Date('2020-01-01')) day = new Date('2020-01-02')
      @MaxValue(new Date('2020-01-01')) sameDay = new Date('2020-01-01T12:00Z')
      @Required terms = false
    }
    expect(await validate(new Limits())).toEqual({
      big: 'Enter 1,180,591,620,717,411,303,424 or more.',
      count: 'Enter 0 or more.',
      first: 'Enter “b”, or what sorts after it.',
      last: 'Enter “m”, or what sorts before it.',
      day: 'Enter 2020-01-01 or earlier.',
      terms: 'Tick this box to go on.',
    })
  })

  test('a stored class refuses what its columns could not hold', async () => {
    class Big extends City {
      name = 'x'.repeat(256)
      other = 'x'.repeat(256)
      size = 2n ** 63n
    }
    expect(await validate(new Big())).toEqual({
      name: 'Use at most 255 characters.',
      size: 'This number has too many digits.',
    })
  })
})
