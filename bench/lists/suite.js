// An invoice list and a customer picker over HTTP, beside the scan that a search would otherwise be.
import { tmpdir } from 'node:os'
import { sql } from 'kysely'
import {
  Cents,
  MaxLength,
  PropertyType,
  Representative,
  Store,
  Values,
} from '../../dist/model/index.js'
import { createApp } from '../../dist/server/index.js'
import { onDatabase } from '../databases.js'
import { mapValues, printRatio, printTable, takeTurns } from '../lab.js'

const SIZES = [100_000, 1_000_000]
const INVOICES_EACH = 10
const BATCH = 5000
const STATUSES = ['Draft', 'Sent', 'Paid']
const TRADES = ['Bakery', 'Books', 'Fleurs', 'Freight', 'Garage', 'Joinery', 'Studio']

class Customer {
  name = ''
}
class Invoice {
  number = ''
  customer = null
  amount = 0
  issued = null
  status = 'Draft'
}
const rules = {
  number: MaxLength(20),
  customer: PropertyType(Customer),
  amount: Cents('USD'),
  issued: PropertyType(Date),
  status: Values(STATUSES),
}
for (const [name, rule] of Object.entries(rules)) rule(Invoice.prototype, name)
for (const [type, label] of [
  [Customer, 'name'],
  [Invoice, 'number'],
]) {
  Store(type)
  Representative(label)(type)
}

/** Six letters, spread evenly and not in the order of the ids. None starts as "paid" does. */
const wordOf = (index) =>
  [...((index * 2_654_435_761) % 26 ** 6).toString(26).padStart(6, '0')]
    .map((digit) => String.fromCharCode(97 + parseInt(digit, 26)))
    .join('')
    .replace(/^p/, 'q')

const customerOf = (index) => `('${wordOf(index)} ${TRADES[index % TRADES.length]}')`

function invoiceOf(index, customers) {
  const day = new Date(Date.UTC(2020, 0, 1 + (index % 2000))).toISOString().slice(0, 10)
  return `('INV-${1_000_000 + index}', ${1 + (index % customers)}, ${(index * 7919) % 900_000}, '${day} 00:00:00.000', '${STATUSES[index % 3]}')`
}

async function insert(db, target, count, rowOf) {
  for (let start = 0; start < count; start += BATCH)
    await sql
      .raw(
        `insert into ${target} values ${Array.from({ length: BATCH }, (_, index) => rowOf(start + index))}`,
      )
      .execute(db)
}

const RARE = wordOf(4321)

/** Each has the text that its answer has to hold. */
const pagesFor = (size) => ({
  'no search': ['/invoice', `${size.toLocaleString('en')} in total`],
  'a number': ['/invoice?search=INV-1054321', '· 1 in total'],
  'a customer': [`/invoice?search=${RARE}`, `· ${INVOICES_EACH} in total`],
  nowhere: ['/invoice?search=zzzzzzz', 'Nothing matches'],
  'a third of all': [
    '/invoice?search=paid',
    `${Math.floor(size / 3).toLocaleString('en')} in total`,
  ],
  'by customer': ['/invoice?sort=customer', 'Page 1 of'],
  'picker, a name': [`/customer/summary?term=${RARE}`, RARE],
  'picker, a letter': ['/customer/summary?term=m', '"more":true'],
})

async function timed(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

async function startWith(database, size) {
  const open = ['GET /invoice', 'GET /invoice/:id', 'GET /customer/summary']
  const app = await createApp({
    models: [Invoice, Customer],
    directory: tmpdir(),
    config: { port: 0, database, public: open },
  })
  const { db } = app.dataSource.engine
  const customers = size / INVOICES_EACH
  await insert(db, 'Customer (name)', customers, customerOf)
  await insert(db, 'Invoice (number, customer_id, amount, issued, status)', size, (index) =>
    invoiceOf(index, customers),
  )
  const url = await app.run()

  async function get([path, expected]) {
    const text = await (await fetch(url + path)).text()
    if (!text.includes(expected)) throw new Error(`${path} did not give "${expected}"`)
  }

  /** The slowest of another visitor's pages, which they ask for one after the other until some work is done. */
  async function worstWaitDuring(work) {
    let [isDone, worst] = [false, 0]
    const finished = work.finally(() => (isDone = true))
    while (!isDone) worst = Math.max(worst, await timed(() => get(['/invoice/1', 'INV-1000000'])))
    await finished
    return worst
  }

  const pages = pagesFor(size)
  const indexing = timed(() => get(pages.nowhere))
  const indexed = {
    'worst wait meanwhile': await worstWaitDuring(indexing),
    indexing: await indexing,
  }
  const scan = sql`select count(*) from Invoice where number like '%zzzzzzz%' or status like '%zzzzzzz%'`

  async function round() {
    const times = {}
    for (const [name, page] of Object.entries(pages)) times[name] = await timed(() => get(page))
    times.scan = await timed(() => scan.execute(db))
    times['worst wait'] = await worstWaitDuring(get(pages['a third of all']))
    return times
  }
  return { app, indexed, round }
}

async function benchEngine(title, configFor) {
  const apps = {}
  for (const size of SIZES) apps[size] = await startWith(await configFor(`invoices${size}`), size)
  printTable(
    `Indexing imported invoices in ${title}: milliseconds`,
    mapValues(apps, ({ indexed }) => indexed),
    0,
  )
  const times = await takeTurns(
    mapValues(apps, ({ round }) => round),
    5,
  )
  printTable(`Pages in ${title}, by invoices: median milliseconds`, times, 1)
  const most = times[SIZES.at(-1)]
  printRatio('A page that finds nothing, to the scan', most.nowhere / most.scan, 1)
  printRatio(
    'The worst wait of others, to the slow search',
    most['worst wait'] / most['a third of all'],
    1,
  )
  for (const { app } of Object.values(apps)) await app.stop()
}

export const benchLists = () => onDatabase(benchEngine)
