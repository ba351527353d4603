// @vitest-environment node
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  Check,
  FormerNames,
  MaxLength,
  Password,
  PropertyType,
  renderForm,
  Representative,
  Store,
  Unique,
} from '../../model/index.ts'
import { Client, startApp } from '../app.fixture.ts'
import { emptyDatabase, ENGINE, make, openSource, query } from '../database.fixture.ts'
import { formIn, textsIn } from '../page.fixture.ts'

@Store('ticket')
@Representative('title')
class Plain {
  title = ''
  code = ''
}

@Store('ticket')
class Ticket extends Plain {
  @Unique code = ''
  @Unique @PropertyType(Number) seat = null
  @Unique @PropertyType(Client) holder = null
}

async function start(type, database) {
  const { logIn, source } = await startApp({
    models: [type],
    ...(database && { config: { database } }),
  })
  const ada = await logIn()
  const open = async (path) => formIn(ada, await ada.get(`/ticket/${path}`))
  const save = async (path, fields) =>
    textsIn((await (await open(path)).save(fields)).body, '.graft-error-summary li')
  return { source, open, save }
}

async function databaseWithCodes(...codes) {
  const database = await emptyDatabase()
  const source = await openSource(database)
  for (const code of codes) await source.save(make(Plain, { code }))
  return { database, source }
}

describe(`@Unique on ${ENGINE}`, () => {
  test('a repeat is a message on its field, and an empty value is no repeat', async () => {
    const { source, save } = await start(Ticket)
    await source.save(make(Ticket, { code: 'A-1', seat: 7, holder: make(Client, { name: 'Bob' }) }))
    expect(await save('new', { code: ' a-1 ', seat: '7', holder: 'Bob' })).toEqual(
      ['Code', 'Seat', 'Holder'].map((label) => `${label}: This is already in use.`),
    )
    for (const path of ['new', 'new', '1/edit'])
      expect(await save(path, { title: 'Saved' })).toEqual([])
    expect(await save('2/edit', { code: 'A-1' })).toEqual(['Code: This is already in use.'])
    expect((await source.search(Ticket, { code: '' })).map(({ code }) => code)).toEqual(['', ''])
    await expect(source.save(make(Ticket, { code: 'A-1' }))).rejects.toMatchObject({
      code: 'GRAFT_CONFLICT',
    })
  })

  test('of saves that race, one is stored and the others get the message', async () => {
    const { source, open } = await start(Ticket)
    const forms = await Promise.all(Array.from({ length: 8 }, () => open('new')))
    const answers = await Promise.all(forms.map((form) => form.save({ code: 'A-1' })))
    expect(answers.flatMap(({ body }) => textsIn(body, '#ticket-code-error'))).toEqual(
      Array(7).fill('This is already in use.'),
    )
    expect(await source.search(Ticket)).toHaveLength(1)
  })

  test('stored repeats refuse the migration and are named, and empty texts do not', async () => {
    const { source } = await databaseWithCodes('A', '', 'B', 'a', '', 'C', 'C', 'C')
    await expect(source.migrate(Ticket)).rejects.toThrow(
      /ticket.code has repeats, and cannot be unique: "A" in 2 rows \(id 1, 4\); "C" in 3 rows \(id 6, 7, 8\)\n/i,
    )
    await query(source, 'delete from ticket where id in (4, 7, 8)')
    await source.migrate(Ticket)
    await source.save(new Ticket())
    expect((await source.search(Ticket)).map(({ code }) => code)).toEqual([
      'A',
      '',
      'B',
      '',
      'C',
      '',
    ])
  })

  test('the index follows a rename, and goes with the rule', async () => {
    @Store('ticket')
    class Renamed {
      @Unique @FormerNames('code') key = ''
    }
    @Store('ticket')
    class Freed extends Renamed {
      @Unique(false) key = ''
    }
    const { source } = await databaseWithCodes('A')
    for (const type of [Ticket, Renamed]) await source.migrate(type)
    await expect(source.save(make(Renamed, { key: 'A' }))).rejects.toThrow('unique')
    await source.migrate(Freed)
    expect((await source.save(make(Freed, { key: 'A' }))).id).toBeGreaterThan(1)
  })

  test('with keepRepeats they open and can be edited, new ones are refused, and the index comes later', async () => {
    @Store('ticket')
    class Lenient extends Plain {
      @Unique({ keepRepeats: true }) code = ''
    }
    const warned = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warned.mockRestore())
    const { database } = await databaseWithCodes('A', 'A')
    const { source, save } = await start(Lenient, database)
    expect(warned).toHaveBeenCalledWith(expect.stringContaining('"A" in 2 rows (id 1, 2)'))
    expect(await save('2/edit', { title: 'Still A' })).toEqual([])
    expect(await save('new', { code: 'A' })).toEqual(['Code: This is already in use.'])
    expect(await save('2/edit', { code: 'B' })).toEqual([])
    await source.migrate(Lenient)
    await expect(source.save(make(Lenient, { code: 'A' }))).rejects.toThrow('unique')
  })
})

test.each([Password, MaxLength(256), PropertyType([Client])])(
  '@Unique refuses what no index can hold: %#',
  async (Rule) => {
    class Misfit {
      @Unique @Rule value = null
    }
    await expect(renderForm(Misfit)).rejects.toThrow('@Unique does not fit Misfit.value')
  },
)

describe(`@Check on ${ENGINE}`, () => {
  @Store('ticket')
  @Check(({ from, to, isFree }) => ({
    to: to < from && 'It ends before it starts.',
    '': isFree && to > 5 && 'Too long to be free.',
  }))
  class Stay {
    from = 1
    to = 2
    isFree = false
  }

  test('its message is on its field, or at the top, and nothing is stored', async () => {
    const { source, save } = await start(Stay)
    expect(await save('new', { from: '9', to: '8', isFree: 'true' })).toEqual([
      'To: It ends before it starts.',
      'Too long to be free.',
    ])
    expect(await source.search(Stay)).toEqual([])
  })

  test('it sees two editors’ changes together', async () => {
    const { source, open } = await start(Stay)
    await source.save(new Stay())
    const [first, second] = [await open('1/edit'), await open('1/edit')]
    await first.save({ isFree: 'true' })
    expect((await second.save({ to: '9' })).body).toContain('Too long to be free.')
    expect(await source.read(Stay, 1)).toMatchObject({ to: 2, isFree: true })
  })
})
