import { sql } from 'kysely'
import { Representative, Required, Store } from '../../dist/model/index.js'
import { createDataSource, Summary } from '../../dist/server/index.js'
import { onDatabase } from '../databases.js'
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
  // A search waits until the keys that SQLite sorts by are complete.
  for (const type of source.engine.name === 'sqlite' ? [Person, Resident] : [])
    await source.find(type, { search: 'a', limit: 1 })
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

async function benchEngine(title, configFor) {
  const sources = {}
  for (const size of SIZES) sources[size] = await filled(await configFor(`names${size}`), size)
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
  for (const source of Object.values(sources)) await source.close()
}

export const benchSummary = () => onDatabase(benchEngine)
