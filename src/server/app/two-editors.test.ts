// @vitest-environment node
import { describe, expect, test } from 'vitest'
import {
  Cents,
  EDIT,
  Editable,
  EmailAddress,
  html,
  HTML,
  INPUT,
  Multiline,
  Password,
  PropertyType,
  Representative,
  Required,
  Store,
  Transform,
  Values,
} from '../../model/index.ts'
import { Client, startApp } from '../app.fixture.ts'
import { ENGINE, make } from '../database.fixture.ts'
import { fieldsIn, formIn } from '../page.fixture.ts'

@Store()
@Representative('title')
class Invoice {
  @Required title = 'First'
  @Values(['Draft', 'Sent', 'Paid']) status = 'Draft'
  @Multiline notes = 'one\ntwo'
  @Cents('EUR') total = 123450
  isUrgent = false
  @EmailAddress email = 'a@bücher.example'
  @PropertyType(Date) due = null
  @PropertyType(Client) client = null
  @Editable @PropertyType([Client]) copies = []
  @Password pin = '1234'

  @Transform(
    HTML,
    EDIT,
    (share, ...[, , , , , { attributes, typed }]) =>
      html`<input ${attributes} value="${typed ?? share * 100}">`,
  )
  @Transform(HTML, INPUT, (text) => text / 100)
  share = 1
}

const PATH = '/invoice/1/edit'

async function start() {
  const { logIn, source } = await startApp({ models: [Invoice, Client] })
  const clients = []
  for (const name of ['Ann', 'Bob', 'Cy']) clients.push(await source.save(make(Client, { name })))
  const due = new Date('2027-01-31T10:20:00Z')
  await source.save(make(Invoice, { due, client: clients[0], copies: [clients[1], clients[0]] }))
  const person = await logIn()
  const open = async () => formIn(person, await person.get(PATH))
  return { open, source, person, stored: () => source.read(Invoice, 1) }
}

describe(`two editors on ${ENGINE}`, () => {
  test('each saves only what they changed, whatever its kind', async () => {
    const { open, stored } = await start()
    const [first, second] = [await open(), await open()]
    await first.save({
      status: 'Paid',
      total: '5',
      isUrgent: 'true',
      due: '2027-02-01',
      client: 'Cy',
      copies: ['', '3'],
      pin: '9999',
      email: 'z@example.com',
      share: '300',
    })
    const afterFirst = await stored()
    expect(afterFirst).toMatchObject({ status: 'Paid', total: 500, isUrgent: true, share: 3 })
    // A field's script may send the same amount in another spelling, as Chromium does an address.
    const respelt = { total: '1234.5', email: 'a@xn--bcher-kva.example' }
    expect((await second.save({ notes: 'Call\r\nfirst', ...respelt })).status).toBe(303)
    expect(await stored()).toEqual(Object.assign(afterFirst, { notes: 'Call\nfirst' }))
  })

  test('a change to one property by both is a 422 with the two values, and the choice to overwrite settles it', async () => {
    const { open, stored } = await start()
    const [first, second] = [await open(), await open()]
    await first.save({ status: 'Paid', total: '5', isUrgent: 'true', title: 'Same', pin: 'theirs' })
    const refused = await second.save({
      status: 'Sent',
      notes: '<typed>',
      title: 'Same',
      pin: 'mine',
    })
    expect(refused.status).toBe(422)
    expect(refused.body.match(/<tbody>.*<\/tbody>/s)[0].replace(/(<[^>]*>)+/g, '|')).toBe(
      '|Status|Paid|Sent|Pin|Not shown|Not shown|',
    )
    expect(fieldsIn(refused.body)).toMatchObject({
      status: 'Sent',
      notes: '<typed>',
      total: '5.00',
      isUrgent: 'true',
    })
    expect(await stored()).toMatchObject({ status: 'Paid', notes: 'one\ntwo' })

    expect((await refused.save({ _clash: 'mine' })).status).toBe(303)
    expect(await stored()).toMatchObject({
      status: 'Sent',
      notes: '<typed>',
      total: 500,
      pin: 'theirs',
    })
  })

  test('after a clash, the value that was first shown is a choice like any other', async () => {
    const { open, stored } = await start()
    const [first, second] = [await open(), await open()]
    await first.save({ status: 'Paid' })
    await (await second.save({ status: 'Sent' })).save({ status: 'Draft', _clash: 'mine' })
    expect((await stored()).status).toBe('Draft')
  })

  test('saving again without that choice overwrites nothing, however often', async () => {
    const { open, stored } = await start()
    const [first, second] = [await open(), await open()]
    await first.save({ total: '5' })
    let form = await second.save({ total: '7' })
    for (const changes of [{}, {}, { _clash: '' }, { total: '1,234.50' }, { total: '8' }]) {
      form = await form.save(changes)
      expect([form.status, (await stored()).total]).toEqual([422, 500])
    }
  })

  test('keeping theirs saves the rest, also after an error, and whatever the control', async () => {
    const { open, stored } = await start()
    const [first, second] = [await open(), await open()]
    await first.save({ total: '5', share: '300', client: 'Cy', copies: ['', '3'] })
    const mine = { total: '7', share: '400', client: 'Bob', copies: [''], notes: 'Mine' }
    const refused = await (await second.save(mine)).save({ _clash: 'theirs', title: '' })
    const askedAgain = await refused.save({ title: 'Second' })
    expect((await askedAgain.save({ _clash: 'theirs' })).status).toBe(303)
    expect(await stored()).toMatchObject({
      total: 500,
      share: 3,
      client: { id: 3 },
      copies: [{ id: 3 }],
      notes: 'Mine',
    })
  })

  test('a value that is typed after the question is not given up unasked', async () => {
    const { open, stored } = await start()
    const [first, second] = [await open(), await open()]
    await first.save({ total: '5' })
    const askedAgain = await (
      await second.save({ total: '7' })
    ).save({ _clash: 'theirs', total: '6' })
    expect(askedAgain.body).toContain('€6.00')
    const refused = await askedAgain.save({ _clash: 'mine', title: '' })
    await refused.save({ title: 'Second' })
    expect((await stored()).total).toBe(600)
  })

  test('the choice covers only the value that was shown', async () => {
    const { open, stored } = await start()
    const [first, second] = [await open(), await open()]
    await first.save({ total: '5' })
    const refused = await second.save({ total: '7' })
    await (await open()).save({ total: '6' })
    expect((await refused.save({ _clash: 'mine' })).body).toContain('€6.00')
    expect((await stored()).total).toBe(600)
  })

  test('a form that came back with an error still knows what it first showed', async () => {
    const { open, stored } = await start()
    const [first, second] = [await open(), await open()]
    await first.save({ status: 'Paid' })
    const refused = await second.save({ title: '' })
    expect(refused.status).toBe(422)
    await refused.save({ title: 'Second' })
    expect(await stored()).toMatchObject({ title: 'Second', status: 'Paid' })
  })

  test('a reference that was left alone survives a new name for what it points to', async () => {
    const { open, stored, source } = await start()
    const form = await open()
    await source.save(Object.assign(await source.read(Client, 1), { name: 'Anna' }))
    await source.save(make(Client, { name: 'Ann' }))
    await source.deleteId(Client, 2)
    expect((await form.save({ title: 'Second' })).status).toBe(303)
    expect(await stored()).toMatchObject({ client: { id: 1 }, copies: [{ id: 1 }] })
  })

  test('of simultaneous changes to one property, exactly one is acknowledged', async () => {
    const { open, stored } = await start()
    const titles = ['a', 'b', 'c', 'd', 'e', 'f']
    const changes = [...titles.map((title) => ({ title })), { status: 'Paid' }]
    const forms = await Promise.all(changes.map(() => open()))
    const answers = await Promise.all(forms.map((form, index) => form.save(changes[index])))
    const statuses = answers.map(({ status }) => status)
    expect(statuses.toSorted()).toEqual([303, 303, 422, 422, 422, 422, 422])
    expect(await stored()).toMatchObject({ title: titles[statuses.indexOf(303)], status: 'Paid' })
  })

  test('a form that the browser kept can take its own change back, and still spares another’s', async () => {
    const { open, stored } = await start()
    const [kept, other] = [await open(), await open()]
    await other.save({ notes: 'Theirs' })
    await kept.save({ status: 'Paid' })
    expect((await kept.save({ status: 'Draft' })).status).toBe(303)
    expect(await stored()).toMatchObject({ status: 'Draft', notes: 'Theirs' })
  })

  test('a post that does not say what it saw is saved as it is', async () => {
    const { open, stored } = await start()
    const [first, second] = [await open(), await open()]
    await first.save({ status: 'Paid' })
    await second.save({ status: 'Sent', _seen: [] })
    expect((await stored()).status).toBe('Sent')
  })
})
