import { Store } from 'graftkit/model'
import { User, type DataSource } from 'graftkit/server'
import { Customer, Invoice, Project } from './models.ts'

const CUSTOMERS = [
  [
    'Birch Bakery',
    'birch@example.com',
    '+12125550142',
    'Pays by transfer.\nAsk for the morning shift.',
  ],
  ['Blue Heron Books', 'heron@example.com', '+14155550117', ''],
  ['Émeraude Fleurs', 'emeraude@example.com', '+15145550166', 'Write in French.'],
  ['North & South Freight', 'freight@example.com', '+13125550189', ''],
]

const INVOICES = [
  [0, 48_000, '2026-09-01', '2026-10-01', 'Paid'],
  [3, 1_275_050, '2026-10-12', '2026-11-11', 'Paid'],
  [1, 9_999, '2026-11-03', '2026-12-03', 'Sent'],
  [2, 231_400, '2026-11-24', '2026-12-24', 'Sent'],
  [0, 52_500, '2026-12-15', '2027-01-14', 'Draft'],
] as const

const PROJECTS = [
  ['Shop sign and menus', 0, 120_000, '2026-08-17', [0, 4]],
  ['Fleet livery', 3, 2_000_000, '2026-09-21', [1]],
  ['Spring catalogue', 2, 450_000, '2026-11-02', [3]],
] as const

/** Its one row says that the records have been written. */
@Store()
class SampleData {
  isWritten = true
}

/** Only once, so that what was deleted stays deleted. */
export async function addSampleData(source: DataSource): Promise<void> {
  const hasAny = async (type: new () => object) =>
    !!(await source.search(type, {}, { limit: 1 })).length
  if (await hasAny(SampleData)) return
  // A database with no such row may be older than it. Whoever has emptied that one has an account.
  if (!(await hasAny(Customer)) && !(await hasAny(User))) await writeRecords(source)
  await source.save(new SampleData())
}

async function writeRecords(source: DataSource): Promise<void> {
  const customers = CUSTOMERS.map(([name, email, phone, notes]) =>
    Object.assign(new Customer(), { name, email, phone, notes }),
  )
  const invoices: Invoice[] = []
  for (const [index, [owner, amount, issued, due, status]] of INVOICES.entries()) {
    const values = {
      number: `INV-${1001 + index}`,
      customer: customers[owner],
      amount,
      issued: new Date(issued),
      due: new Date(due),
      status,
    }
    invoices.push(await source.save(Object.assign(new Invoice(), values)))
  }
  for (const [name, owner, budget, started, billed] of PROJECTS) {
    const values = {
      name,
      customer: customers[owner],
      budget,
      started: new Date(started),
      invoices: billed.map((index) => invoices[index]),
    }
    await source.save(Object.assign(new Project(), values))
  }
}
