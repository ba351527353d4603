// @vitest-environment node
// Each file in formats/ is a database as a release wrote it. Neither they nor these classes may change.
import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import {
  Cents,
  MaxLength,
  Multiline,
  Precision,
  PropertyType,
  Representative,
  Store,
  Values,
} from '../../model/index.ts'
import {
  emptyDatabase,
  ENGINE,
  make,
  openSource,
  query,
  scratchFolder,
} from '../database.fixture.ts'
import { createApp } from '../index.ts'
import { textsIn } from '../page.fixture.ts'
import { visitor } from '../visitor.fixture.ts'

@Store()
@Representative('name')
class Part {
  name = ''
}

@Store('kit')
@Representative('code')
class Kit {
  @MaxLength(20) code = ''
  @Multiline notes = ''
  @Values(['new', 'used']) state = 'new'
  count = 0
  @Precision(0, 3) weight = 0
  @Cents('EUR') price = 0
  serial = 0n
  isSold = false
  @PropertyType(Date) made = null
  @PropertyType(Part) main = null
  @PropertyType([Part]) spares = []
}

const [bolt, nut] = ['Bolt 🔩', 'Nut'].map((name, index) => make(Part, { id: index + 1, name }))
const KIT = make(Kit, {
  id: 1,
  code: 'K-1',
  notes: 'één\ntwee',
  state: 'used',
  count: 3,
  weight: 1.125,
  price: 123450,
  serial: 2n ** 62n + 1n,
  isSold: true,
  made: new Date('2026-12-21T10:20:30.456Z'),
  main: bolt,
  spares: [nut, bolt],
})

test.each([1, 2, 3])(
  `a ${ENGINE} database in format %i opens whole, with its account, session and reset link`,
  async (format) => {
    const dump = readFileSync(new URL(`formats/${format}.${ENGINE}.sql`, import.meta.url), 'utf8')
    const noted = (name) => new RegExp(`^-- ${name}: (.*)`, 'm').exec(dump)[1]
    const database = await emptyDatabase()
    const loader = await openSource(database)
    for (const statement of dump.split(';\n').filter((text) => text.trim()))
      await query(loader, statement)
    const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.parse(noted('written')))
    onTestFinished(() => clock.mockRestore())

    const app = await createApp({
      models: [Kit],
      directory: scratchFolder(),
      config: { port: 0, database },
    })
    onTestFinished(app.stop)
    const url = await app.run()
    expect(await app.dataSource.search(Kit)).toStrictEqual([KIT])
    expect((await app.dataSource.save(new Kit())).id).toBe(2)
    expect(await query(loader, "select value from graft_setting where name = 'format'")).toEqual([
      { value: '3' },
    ])
    class InDollars extends Kit {
      @Cents('USD') price = 0
    }
    await expect(loader.migrate(InDollars)).rejects.toThrow('kit.price holds cents of EUR')
    expect(
      (await Object.assign(visitor(url), { cookie: noted('cookie') }).get('/kit/1')).status,
    ).toBe(200)
    const list = await Object.assign(visitor(url), { cookie: noted('cookie') }).get(
      '/kit?search=used+1.125',
    )
    expect(textsIn(list.body, 'tbody th')).toEqual(['K-1'])
    expect((await visitor(url).get(noted('link'))).status).toBe(200)
    expect(
      (
        await visitor(url).submit('/user/login', {
          email: 'ada@example.com',
          password: 'correct horse',
        })
      ).status,
    ).toBe(303)
  },
)
