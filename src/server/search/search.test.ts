// @vitest-environment node
import fc from 'fast-check'
import { sql } from 'kysely'
import { describe, expect, test, vi } from 'vitest'
import {
  Cents,
  classViewDependsOn,
  FormerNames,
  ListColumns,
  Phone,
  Precision,
  PropertyType,
  Representative,
  Required,
  Store,
  Values,
} from '../../model/index.ts'
import { ADA, Client, startApp } from '../app.fixture.ts'
import {
  emptyDatabase,
  ENGINE,
  lockDatabase,
  make,
  openSource,
  query,
} from '../database.fixture.ts'
import { Route, Summary, User } from '../index.ts'
import { elementsIn, textsIn } from '../page.fixture.ts'
import { visitor } from '../visitor.fixture.ts'

@Store()
@Representative('number')
@ListColumns(
  'client',
  'amount',
  'issued',
  'status',
  'isUrgent',
  'phone',
  'weight',
  'copies',
  'town',
)
class Bill {
  @Required number = ''
  @PropertyType(Client) client = null
  @Cents('USD') amount = null
  @PropertyType(Date) issued = null
  @Values(['Draft', 'Paid']) status = 'Draft'
  isUrgent = false
  @Phone phone = ''
  @Precision(2) weight = null
  @PropertyType([Client]) copies = []
  town = ''
  secret = ''
}

async function start(names = [], options = {}) {
  const { logIn, source, ...rest } = await startApp({ models: [Bill, Client], ...options })
  const clients = []
  for (const name of names) clients.push(await source.save(make(Client, { name })))
  const ada = await logIn()
  const labelsAt = async (path, headers) => textsIn((await ada.get(path, headers)).body, 'tbody th')
  const find = (route, search, headers) =>
    labelsAt(`${route}?${new URLSearchParams({ search })}`, headers)
  const pick = async (term, page = 1) =>
    JSON.parse((await ada.get(`/client/summary?${new URLSearchParams({ term, page })}`)).body)
  return { ...rest, ada, source, clients, labelsAt, find, pick }
}

describe(`searching on ${ENGINE}`, () => {
  test('a list and a picker match the start of any word, however it is spelt', async () => {
    const cases = {
      'Émeraude Fleurs': ['emeraude', 'ÉMER', 'E\u0301meraude', '  fleurs\u00a0  eme ', 'ｅｍｅｒ'],
      'Blue  Heron Books': ['Heron', 'blue heron', 'héron'],
      'O’Brien & Sons': ["o'brien", 'O‘Brien', 'obrien', 'brien', 'O´Brien & sons', '&'],
      "L'Atelier": ['l’atelier', 'atel'],
      'Jean Luc': ['jean-luc'],
      'Marie-Zoe\u0308': ['marie zoë', 'marie–zoe', 'zo'],
      'Łódź Straße Ærø': ['lodz', 'strasse', 'aero'],
      'The Li 7': ['the', 'li', '7'],
      'Ёлка Москва': ['елка', 'МОСК'],
      ΟΔΌΣ: ['οδος'],
      'INV1002 x_y': ['1002', 'inv10', 'x_y'],
      株式会社ラーメン: ['会社', 'ラーメン'],
      'Seed 🌱': ['🌱'],
      [`${'long'.repeat(40)}`]: ['long'.repeat(30)],
    }
    const { find, pick } = await start(Object.keys(cases))
    for (const [name, searches] of Object.entries(cases)) {
      for (const search of searches) {
        expect(await find('/client', search), search).toEqual([name])
        expect(
          (await pick(search)).results.map(({ text }) => text),
          search,
        ).toEqual([name])
      }
    }
    for (const search of [
      'meraude',
      'heron fleurs',
      '🌵',
      '"',
      '*',
      '-',
      'a" OR "b',
      '+zz(',
      'NOT',
    ])
      expect(await find('/client', search), search).toEqual(
        search === '-' ? ['Marie-Zoe\u0308'] : [],
      )
  })

  test('any name is found by itself, and by the start of each of its words', async () => {
    const name = fc.array(fc.string({ unit: 'grapheme', minLength: 1, maxLength: 6 }), {
      minLength: 1,
      maxLength: 3,
    })
    const names = fc.sample(name, { seed: 27, numRuns: 80 }).map((words) => words.join(' '))
    const { source, clients } = await start(names)
    for (const client of clients) {
      const starts = client.name.split(' ').map((word) => [...word].slice(0, 2).join(''))
      for (const search of [client.name, ...starts]) {
        const { objects } = await source.find(Client, { search })
        expect(
          objects.map(({ id }) => id),
          search,
        ).toContain(client.id)
      }
    }
  })

  test('a list finds what it shows, in its language, and nothing that it hides', async () => {
    const { source, clients, find } = await start(['Birch Bakery', 'Zed', 'Copy Shop'], {
      config: { locales: ['en-US', 'de', 'fr', 'pt', 'ja'] },
    })
    classViewDependsOn({
      tr: (text, locale) => (locale === 'de' && text === 'Paid' ? 'Bezahlt' : text),
    })
    const first = {
      client: clients[0],
      amount: 1_275_050,
      issued: new Date('2026-10-02'),
      status: 'Paid',
      isUrgent: true,
      phone: '+12125550142',
      weight: 8.5,
      copies: [clients[2]],
    }
    await source.save(make(Bill, { number: 'A-1', ...first, secret: 'hidden' }))
    await source.save(
      make(Bill, {
        number: 'B-1002',
        client: clients[1],
        amount: 9_999,
        issued: new Date('2025-02-10'),
      }),
    )
    const searches = {
      'en-US': [
        'Birch',
        'paid',
        'paid birch',
        'yes',
        'copy',
        '$12,750.50',
        '12750',
        '12750.5',
        'Oct 2, 2026',
        'october',
        '2026-10-02',
        '10/2/2026',
        '(212) 555-0142',
        '+12125550142',
        '8.50',
      ],
      de: ['bezahlt', '12.750,50 $', '02.10.2026', '2.10.', '10.2026', '8,5'],
      fr: ['12\u202f750,50', '2 oct. 2026'],
      pt: ['2 de out. de 2026', 'US$ 12.750,50'],
      ja: ['2026/10/02'],
    }
    for (const [locale, texts] of Object.entries(searches))
      for (const text of texts)
        expect(await find('/bill', text, { 'accept-language': locale }), text).toEqual(['A-1'])
    for (const text of ['1002', 'b-1002', '99.99', 'feb', 'draft zed'])
      expect(await find('/bill', text), text).toEqual(['B-1002'])
    for (const text of ['hidden', 'paid zed', '9999', 'bezahlt', 'x-12750'])
      expect(await find('/bill', text), text).toEqual([])
  })

  test('an accent does not move a name, in a list, a column or a picker', async () => {
    const names = ['Eagle', 'Émeraude', 'envoy', 'Hélène', 'Henri', 'Øst', 'Zed']
    const { ada, source, clients, labelsAt, pick } = await start(names.toReversed())
    for (const client of clients)
      await source.save(make(Bill, { number: `${client.id}`, client, town: client.name }))
    expect(await labelsAt('/client')).toEqual(names)
    expect(await labelsAt('/client?sort=-$label')).toEqual(names.toReversed())
    expect(await labelsAt('/client?search=e')).toEqual(names.slice(0, 3))
    for (const column of ['client', 'town'])
      expect((await labelsAt(`/bill?sort=${column}`)).join('')).toBe('7654321')
    expect((await pick('')).results.map(({ text }) => text)).toEqual(names)
    expect(JSON.parse((await ada.get('/client/summary')).body).map(([, label]) => label)).toEqual(
      names,
    )
  })

  test('a picker has an equal label on its first page, and startsWith is still the start', async () => {
    const others = Array.from({ length: 22 }, (_, index) => `Aaron ${index} Lee`)
    const { ada, pick } = await start([...others, 'Lee'])
    const [first, second] = [await pick('lee'), await pick('lee', 2)]
    expect([first.results[0], first.pagination, second.results.length, second.pagination]).toEqual([
      { id: 23, text: 'Lee' },
      { more: true },
      3,
      { more: false },
    ])
    expect((await ada.get('/client/summary?startsWith=lee')).body).toBe('[[23,"Lee"]]')
    expect((await ada.get('/client/summary?search=lee+21')).body).toBe('[[22,"Aaron 21 Lee"]]')
    for (const bad of [
      'term=a&page=0',
      'term=a&term=b',
      `term=${'a'.repeat(1001)}`,
      'search=a&search=b',
    ])
      expect((await ada.get(`/client/summary?${bad}`)).status).toBe(400)
  })

  test('a label that is not wholly stored can still be picked', async () => {
    @Store()
    @Representative('name', 'initial')
    class Pet {
      name = ''
      get initial() {
        return `(${this.name[0]})`
      }
    }
    @Store()
    @Representative('initial')
    class Stray extends Pet {}
    const source = await openSource()
    for (const type of [Pet, Stray])
      for (const name of ['Old Rex', 'Tom']) await source.save(make(type, { name }))
    const labelsFor = async (type, search) =>
      (await new Summary(type, source).json({ data: { search } })).body.map(([, label]) => label)
    for (const search of ['rex', 'Old Rex (O)'])
      expect(await labelsFor(Pet, search)).toEqual(['Old Rex (O)'])
    expect(await labelsFor(Stray, '(T)')).toContain('(T)')
  })

  test('a label that holds another of its class is found by that one’s words', async () => {
    @Store()
    @Representative('parent', 'name')
    class Folder {
      @PropertyType(() => Folder) parent = null
      name = ''
    }
    const source = await openSource()
    await source.save(
      ['Home', 'Work', 'Bills'].reduce((parent, name) => make(Folder, { parent, name }), null),
    )
    const { body } = await new Summary(Folder, source).json({ data: { search: 'bills home' } })
    expect(body).toEqual([[1, 'Home Work Bills']])
  })

  test('with script off, a reference is found without its accents', async () => {
    const { ada, source } = await start(['Émeraude  Fleurs', 'Cote', 'Côte'])
    for (const client of ['emeraude fleurs', 'côte', 'cote'])
      await ada.submit('/bill/new', { number: client, client })
    expect((await source.search(Bill)).map(({ client }) => client.id)).toEqual([1, 3, 2])
  })

  test('what another program writes is found, and what it wrote before is not', async () => {
    const { source, clients, find } = await start(['Birch'])
    await source.save(make(Bill, { number: 'A', client: clients[0] }))
    expect(await find('/bill', 'birch')).toEqual(['A'])
    await query(source, "update Client set name = 'Élm'")
    await query(
      source,
      `insert into Client values ${Array.from({ length: 1200 }, (_, index) => `(${index + 2}, 'Oak ${index}')`)}`,
    )
    expect([
      await find('/bill', 'birch'),
      await find('/bill', 'elm'),
      await find('/client', 'oak 1199'),
    ]).toEqual([[], ['A'], ['Oak 1199']])
    await query(source, 'delete from Client where id > 1')
    await query(source, "insert into Client values (2, 'Ash')")
    await source.finder.index.tidy({ sweep: true })
    expect([await find('/client', 'oak'), await find('/client', 'ash')]).toEqual([[], ['Ash']])
    expect(Object.keys((await query(source, 'select * from Client'))[0])).toEqual(['id', 'name'])
  })

  test('the index follows a class that shows more, renames a column, or has its table made anew', async () => {
    @Store('note')
    @Representative('title')
    class First {
      title = 'Lamp'
      body = 'Brass'
    }
    @Store('note')
    @Representative('title')
    class Second {
      @FormerNames('title') heading = ''
      @FormerNames('body') title = ''
    }
    const database = await emptyDatabase()
    async function countFound(type, search, columns) {
      return (await (await openSource(database)).find(type, { search, columns })).count()
    }
    const source = await openSource(database)
    await source.save(new First())
    const body = { owner: First, name: 'body', kind: 'text', type: String }
    expect([await countFound(First, 'brass'), await countFound(First, 'brass', [body])]).toEqual([
      0, 1,
    ])
    expect([await countFound(Second, 'brass'), await countFound(Second, 'lamp')]).toEqual([1, 0])
    await query(source, 'drop table note')
    await (await openSource(database)).save(make(Second, { title: 'Desk' }))
    expect([await countFound(Second, 'desk'), await countFound(Second, 'brass')]).toEqual([1, 0])
  })

  test('two processes that save and search at once each find their own saves', async () => {
    const database = await emptyDatabase()
    const sources = [await openSource(database), await openSource(database)]
    const writers = [0, 1, 2, 3].map(async (writer) => {
      const source = sources[writer % 2]
      const client = new Client()
      for (let round = 0; round < 20; round++) {
        await source.save(Object.assign(client, { name: `w${writer}r${round}` }))
        expect((await source.find(Client, { search: client.name })).objects).toEqual([client])
      }
    })
    await Promise.all(writers)
  })

  test('pages and searches are served while a slow read is under way', async () => {
    const { ada, source, find } = await start(['Birch'])
    const slow =
      ENGINE === 'mysql'
        ? sql`select sleep(6)`
        : sql`with recursive n(i) as (select 1 union all select i + 1 from n where i < 3e7) select count(*) from n`
    await find('/client', 'birch')
    const order = []
    const reading = source.engine.numbersFrom(slow).then(() => order.push('slow'))
    await Promise.all([ada.get('/client/1'), find('/client', 'birch')]).then(() =>
      order.push('others'),
    )
    await reading
    expect(order).toEqual(['others', 'slow'])
  })

  test('a list is served while a lock keeps its newest rows out of the index', async () => {
    const database = await emptyDatabase()
    const { labelsAt, find } = await start(['Zed', 'Ann'], { config: { database } })
    const release = await lockDatabase(database, ['Client'])
    expect(await labelsAt('/client')).toEqual(['Ann', 'Zed'])
    await release()
    expect(await find('/client', 'zed')).toEqual(['Zed'])
  })

  test('a list says its page and total, and a page past the end is the last', async () => {
    const { ada, source } = await start()
    await query(
      source,
      `insert into Client (name) values ${Array.from({ length: 1020 }, (_, index) => `('${index % 10 ? 'Oak' : 'Elm'} ${index}')`)}`,
    )
    const positions = {
      '': 'Page 1 of 21 · 1,020 in total',
      'search=elm&page=1': 'Page 2 of 3 · 102 in total',
      'search=elm&page=9': 'Page 3 of 3 · 102 in total',
      'search=elm+1010': 'Page 1 of 1 · 1 in total',
    }
    for (const [address, position] of Object.entries(positions))
      expect(textsIn((await ada.get(`/client?${address}`)).body, '.position')).toEqual([position])
  })
})

test.runIf(ENGINE === 'sqlite')('a database in memory is searched too', async () => {
  const source = await openSource({ file: ':memory:' })
  await source.save(make(Client, { name: 'Café Émile' }))
  expect((await new Summary(Client, source).json({ data: { search: 'emile' } })).body).toEqual([
    [1, 'Café Émile'],
  ])
})

describe('@Route', () => {
  @Route('/summary/users')
  class SummaryUsers extends Summary {
    constructor() {
      super(User)
    }
  }

  test('serves a summary as JSON and HTML, behind the login unless it is public', async () => {
    const { ada, url } = await start([], { models: [Client, SummaryUsers] })
    expect((await ada.get('/summary/users?startsWith=ad')).body).toBe(`[[1,"${ADA.email}"]]`)
    expect((await ada.get('/summary/users', { accept: 'text/html' })).body).toBe(
      `<ul><li data-id="1">${ADA.email}</li></ul>`,
    )
    expect(textsIn((await ada.get('/client')).body, 'nav a')).toEqual(['Client'])
    expect((await visitor(url).get('/summary/users')).status).toBe(303)
    const open = await startApp({
      models: [SummaryUsers],
      config: { public: ['GET /summary/users'] },
    })
    expect((await visitor(open.url).get('/summary/users?search=example')).body).toContain(ADA.email)
  })

  test('a mistake names its cause', async () => {
    @Route('/summary/nothing')
    class Classless extends Summary {}
    class Pathless extends SummaryUsers {}
    await expect(startApp({ models: [Classless] })).rejects.toThrow(
      'Classless has to name the class to list',
    )
    await expect(startApp({ models: [Pathless] })).rejects.toThrow('Pathless has no path')
    expect(() => Route('summary')).toThrow('@Route accepts a path')
    expect(() => Route('/clients')(Client)).toThrow('goes on a subclass of Summary')
  })

  test('a picker asks a replaced summary as it always did', async () => {
    const handle = vi.fn((request) => new Summary(Client).json(request))
    const { ada } = await start([], { routes: { 'GET /client/summary': handle } })
    const [picker] = elementsIn((await ada.get('/bill/new')).body, '[name=client]')
    expect({ ...picker.dataset }).toEqual({
      autocomplete: '/client/summary',
      submitAs: 'client_id',
      create: '/client/new?label={text}',
    })
  })
})
