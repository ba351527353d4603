import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { sql } from 'kysely'
import { createConnection } from 'mysql2/promise'
import { Representative, Required, Store } from '../../dist/model/index.js'
import { createDataSource, Summary } from '../../dist/server/index.js'
import { LABEL, LabelWords } from '../../dist/server/storage/search-functions.js'
import { mapValues, printRatio, printTable, takeTurns } from '../lab.js'

const SIZES = [10_000, 1_000_000]
const REPEATS = 50
const PAGE = 20

class Person {
  name = ''
  city = ''
}
class Resident extends Person {}
Required(Person.prototype, 'name')
Store(Person)
Representative('name')(Person)
Store(Resident)
Representative('name', 'city')(Resident)

const QUERIES = {
  'first page': [Person, {}],
  'one letter': [Person, { startsWith: 'm' }],
  'fifth page': [Person, { startsWith: 'm', page: 4 }],
  'no match': [Person, { startsWith: 'mzz9' }],
  'no match, accented': [Person, { startsWith: 'mzzé9' }],
  'two-part label': [Resident, { startsWith: 'm' }],
}

const LIST_PAGE = 50
/** What a list's page asks the database, with the rows that it has to give. */
const LISTINGS = {
  'a common word': [{ [LABEL]: new LabelWords('m') }, 'name', LIST_PAGE],
  'a word that is nowhere': [{ [LABEL]: new LabelWords('zz9') }, 'name', 0],
  'the label, downwards': [{}, ['-name', '-id'], LIST_PAGE],
  'another column': [{}, 'city', LIST_PAGE],
}

/** Six letters, spread evenly and not in the order of the ids. */
const nameOf = (index) =>
  [...((index * 2_654_435_761) % 26 ** 6).toString(26).padStart(6, '0')]
    .map((digit) => String.fromCharCode(97 + parseInt(digit, 26)))
    .join('')

async function filled(config, size) {
  const source = createDataSource(config)
  await source.migrate(Person, Resident)
  await source.engine.db.transaction().execute(async (db) => {
    for (let start = 0; start < size; start += 5000) {
      const rows = Array.from(
        { length: 5000 },
        (_, index) => `('${nameOf(start + index)}', 'Oslo')`,
      )
      for (const table of ['Person', 'Resident'])
        await sql.raw(`insert into ${table} (name, city) values ${rows}`).execute(db)
    }
  })
  return source
}

async function timeQueries(source) {
  const times = {}
  for (const [name, [type, query]] of Object.entries(QUERIES)) {
    const start = performance.now()
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      const { body } = await new Summary(type, source).json({ data: { ...query, limit: PAGE } })
      if (body.length !== (name.startsWith('no match') ? 0 : PAGE + 1))
        throw new Error(`${name} gave ${body.length} records`)
    }
    times[name] = (performance.now() - start) / REPEATS
  }
  return times
}

async function timeListings(source) {
  const times = {}
  for (const [name, [search, sort, count]] of Object.entries(LISTINGS)) {
    const start = performance.now()
    const { length } = await source.search(Person, search, { sort, limit: LIST_PAGE })
    times[name] = performance.now() - start
    if (length !== count) throw new Error(`${name} gave ${length} rows`)
  }
  return times
}

async function benchEngine(title, configFor) {
  const sources = {}
  for (const size of SIZES) sources[size] = await filled(await configFor(size), size)
  const times = await takeTurns(
    mapValues(sources, (source) => () => timeQueries(source)),
    9,
  )
  printTable(`A summary page of ${PAGE} in ${title}, by rows: median milliseconds`, times, 2)
  const [few, many] = SIZES.map((size) => times[size])
  printRatio(
    'A hundred times the rows, worst query',
    Math.max(...Object.keys(few).map((name) => many[name] / few[name])),
    2,
  )
  const listings = await takeTurns(
    mapValues(sources, (source) => () => timeListings(source)),
    9,
  )
  printTable(`A list of ${LIST_PAGE} in ${title}, by rows: median milliseconds`, listings, 1)
  for (const source of Object.values(sources)) await source.close()
}

export async function benchSummary() {
  const folder = mkdtempSync(join(tmpdir(), 'graft-bench-'))
  await benchEngine('SQLite', (size) => ({ file: join(folder, `${size}.sqlite`) }))
  rmSync(folder, { recursive: true })
  if (!process.env.GRAFT_MYSQL_PORT) return
  const server = { host: '127.0.0.1', port: +process.env.GRAFT_MYSQL_PORT, user: 'root' }
  const connection = await createConnection(server)
  await benchEngine('MariaDB', async (size) => {
    await connection.query(`create database rows${size}`)
    return { engine: 'mysql', ...server, database: `rows${size}` }
  })
  await connection.end()
}
