// @vitest-environment node
import { describe, expect, test, vi } from 'vitest'
import {
  Cents,
  Editable,
  ListColumns,
  Password,
  PropertyType,
  Representative,
  Required,
  Store,
} from '../../model/index.ts'
import { Client, SalesOrder, startApp } from '../app.fixture.ts'
import { ENGINE, make, query } from '../database.fixture.ts'
import { User } from '../index.ts'
import { elementsIn, fieldsIn, textsIn } from '../page.fixture.ts'

@Store()
@Representative('name')
@ListColumns('members', 'budget', 'initial', 'id')
class Team {
  @Required name = 'Blue'
  @Cents('EUR') budget = 0
  salary = 0
  @Editable @PropertyType([Client]) members = []
  @PropertyType([Client]) founders = []

  get initial() {
    return this.name[0]
  }
}

async function startWith(names, options) {
  const { logIn, source } = await startApp({ models: [Team, SalesOrder, Client], ...options })
  const clients = []
  for (const name of names) clients.push(await source.save(make(Client, { name })))
  const ada = await logIn()
  const labelsAt = async (path) => textsIn((await ada.get(path)).body, 'tbody th')
  return { ada, source, clients, labelsAt }
}

describe(`a collection on ${ENGINE}`, () => {
  async function startTeam(names = ['Ann', 'Bob', '<Cy>']) {
    const { ada, source, clients } = await startWith(names)
    await source.save(make(Team, { members: [clients[1], clients[0]], founders: [clients[0]] }))
    const hidden = Object.entries(await ada.hiddenFields('/team/1/edit'))
    const { _csrf } = Object.fromEntries(hidden)
    const post = (fields) => ada.send('POST', '/team/1/edit', `_csrf=${_csrf}&${fields}`)
    const idsOf = async (name) => (await source.read(Team, 1))[name].map(({ id }) => id)
    return { ada, source, post, idsOf }
  }

  test('is a multiple select that offers the others with script off, if its author asks', async () => {
    const { ada } = await startTeam()
    const { body } = await ada.get('/team/1/edit')
    const select = 'select[multiple][data-autocomplete="/client/summary"]'
    expect(textsIn(body, `${select} option`)).toEqual(['Bob', 'Ann', '<Cy>'])
    expect(fieldsIn(body).members).toEqual(['', '2', '1'])
    expect(body).not.toMatch(/founders|members_add/)
  })

  test('keeps its order, is emptied by an empty select, and is left alone by a post without it', async () => {
    const { post, idsOf } = await startTeam()
    await post('name=Red&founders=3')
    expect([await idsOf('members'), await idsOf('founders')]).toEqual([[2, 1], [1]])
    await post('members=&members=3&members=1&members=2&members=3')
    expect(await idsOf('members')).toEqual([2, 1, 3])
    await post('members=')
    expect(await idsOf('members')).toEqual([])
  })

  test('comes back as it was chosen after an error, and refuses a member that is gone', async () => {
    const { post, idsOf } = await startTeam()
    expect(fieldsIn((await post('name=&members=&members=3')).body).members).toEqual(['', '3'])
    for (const id of ['99', 'x'])
      expect((await post(`members=3&members=${id}`)).body).toContain(
        'One of these no longer exists',
      )
    expect(await idsOf('members')).toEqual([2, 1])
  })

  test('past 200 choices, takes the rest by their label', async () => {
    const { ada, source, post, idsOf } = await startTeam()
    const rows = Array.from({ length: 200 }, (_, index) => `('C${index}')`)
    await query(source, `insert into Client (name) values ${rows}, ('Zoe')`)
    const { body } = await ada.get('/team/1/edit')
    expect(textsIn(body, 'option')).toHaveLength(200)
    expect(fieldsIn(body).members_add).toBe('')
    const refused = await post('members=1&members_add=Zo')
    expect([refused.status, fieldsIn(refused.body).members_add]).toEqual([422, 'Zo'])
    await post('members=1&members_add=+zoe')
    expect(await idsOf('members')).toEqual([1, 204])
  })

  test('of users gives no address away', async () => {
    @Store()
    class Board {
      @Editable @PropertyType([User]) people = []
    }
    const warned = vi.spyOn(console, 'warn')
    const { logIn, source } = await startApp({ models: [Board] })
    await source.save(make(User, { email: 'bob@example.com' }))
    const ada = await logIn()
    expect(warned).toHaveBeenCalledWith(expect.stringContaining('Board.people has no suggestions'))
    warned.mockRestore()
    expect((await ada.get('/board/new')).body).not.toContain('bob@')
    const refused = await ada.submit('/board/new', { people: '2' })
    expect([refused.status, refused.body.includes('bob@')]).toEqual([422, false])
  })
})

describe(`a list on ${ENGINE}`, () => {
  test('its search finds words anywhere in a label, and the summary only its start', async () => {
    const { ada, labelsAt } = await startWith([
      'Acme Trading Ltd',
      'Trading Post',
      'Café Émile',
      '100% a_b',
      '東京商事',
    ])
    for (const [search, found] of [
      ['Trading', ['Acme Trading Ltd', 'Trading Post']],
      [' ltd\u00a0 ACME ', ['Acme Trading Ltd']],
      ['émile', ['Café Émile']],
      ['cafe\u0301', ['Café Émile']],
      ['%', ['100% a_b']],
      ['_', ['100% a_b']],
      ['商事', ['東京商事']],
      ['\0', []],
      [Array.from({ length: 250 }, (_, index) => index).join(' '), []],
    ])
      expect(await labelsAt(`/client?${new URLSearchParams({ search })}`), search).toEqual(found)
    expect((await ada.get('/client/summary?startsWith=Trading')).body).toBe('[[2,"Trading Post"]]')
    expect((await ada.get(`/client?search=${'x'.repeat(1001)}`)).status).toBe(400)
  })

  test('its search reaches every part of a label', async () => {
    @Store()
    @Representative('client', 'number')
    class Quote {
      @PropertyType(Client) client = null
      number = 0
    }
    const { source, clients, labelsAt } = await startWith(['Zed Ltd', 'Acme Ltd'], {
      models: [Quote],
    })
    for (const [index, client] of clients.entries())
      await source.save(make(Quote, { client, number: 41 + index }))
    expect(await labelsAt('/quote?search=42+ltd')).toEqual(['Acme Ltd 42'])
    expect(await labelsAt('/quote?sort=$label')).toEqual(['Acme Ltd 42', 'Zed Ltd 41'])
  })

  test('each heading sorts up and then down, a reference by its label', async () => {
    const { ada, source, clients, labelsAt } = await startWith(['Zed', 'ann', 'Bob'])
    for (const [index, total] of [900, 10_000, 50].entries())
      await source.save(make(SalesOrder, { title: `Job ${index}`, total, client: clients[index] }))
    async function press(path, text) {
      const links = elementsIn((await ada.get(path)).body, 'thead a')
      return links.find((link) => link.textContent === text).getAttribute('href')
    }
    const byTotal = await press('/sales-order?search=job', 'Total')
    expect(byTotal).toBe('/sales-order?search=job&sort=total')
    expect(await labelsAt(byTotal)).toEqual(['Job 2', 'Job 0', 'Job 1'])
    const downwards = await press(byTotal, 'Total')
    expect(await labelsAt(downwards)).toEqual(['Job 1', 'Job 0', 'Job 2'])
    const { body } = await ada.get(downwards)
    expect(elementsIn(body, '[aria-sort]').map((th) => [th.textContent, th.ariaSort])).toEqual([
      ['Total', 'descending'],
    ])
    expect(fieldsIn(body)).toEqual({ search: 'job', sort: '-total' })
    expect(await labelsAt(await press(byTotal, 'Client'))).toEqual(['Job 1', 'Job 2', 'Job 0'])
    expect(await labelsAt(await press('/sales-order', 'Sales order'))).toEqual([
      'Job 2',
      'Job 1',
      'Job 0',
    ])
  })

  test('its pages keep the search and the order', async () => {
    const { ada, source, labelsAt } = await startWith([])
    const rows = Array.from({ length: 52 }, (_, index) => `('No C${100 + index}')`)
    await query(source, `insert into Client (name) values ${rows}`)
    const [next] = elementsIn((await ada.get('/client?search=c1&sort=-$label')).body, '.actions a')
    expect(await labelsAt(next.getAttribute('href'))).toEqual(['No C101', 'No C100'])
  })

  test('a model chooses its columns, and only those can sort', async () => {
    const { ada, source, clients } = await startWith(['Ann', 'Bob'])
    await source.save(make(Team, { budget: 500, members: clients }))
    const { body } = await ada.get('/team')
    expect(textsIn(body, 'thead th')).toEqual(['Team', 'Members', 'Budget', 'Initial', 'Id'])
    expect(textsIn(body, 'thead a')).toEqual(['Team', 'Budget', 'Id'])
    expect(textsIn(body, 'tbody td')).toEqual(['Ann, Bob', '€5.00', 'B', '1', 'Edit'])
    for (const sort of ['salary', 'members', 'initial', 'nothing', '-', 'budget&sort=id'])
      expect((await ada.get(`/team?sort=${sort}`)).status, sort).toBe(400)
  })

  test.each(['nme', 'secret'])('the column %s stops the start', async (name) => {
    @Store()
    @ListColumns(name)
    class Vault {
      name = ''
      @Password secret = ''
    }
    await expect(startApp({ models: [Vault] })).rejects.toThrow(
      `@ListColumns of Vault names "${name}", which is not among those that it shows: name`,
    )
  })
})
