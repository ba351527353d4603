import { mapValues, printRatio, printTable, takeTurns } from '../lab.js'
import { LIBRARIES } from './libraries.js'

const ROWS = 2000
const REGISTRATIONS = 50

const sum = (times) => Object.values(times).reduce((total, time) => total + time)

export async function benchBuild(lab) {
  const contender =
    (name, { rows = ROWS, registrations = REGISTRATIONS } = {}) =>
    () =>
      lab.cold(new URL('page.js', import.meta.url), async (page) => {
        await page.evaluate((values) => bench.setUp(...values), [name, registrations])
        return page.evaluate((count) => bench.runLoads(count), rows)
      })

  const contenders = {}
  for (const name of Object.keys(LIBRARIES)) contenders[name] = contender(name)
  const times = await takeTurns(contenders, 15)
  const added = mapValues(times, (row) => sum(row) - sum(times.none))
  printTable(
    'build(): median milliseconds',
    mapValues(times, (row, name) => ({ ...row, added: added[name] })),
  )
  const { none: _none, Graft, ...peers } = added
  printRatio('Added time, Graft / fastest peer', Graft / Math.min(...Object.values(peers)), 0.4)
  const versus = mapValues(times.Graft, (time, load) => time / times['selector-observer'][load])
  printRatio('Worst load, Graft / selector-observer', Math.max(...Object.values(versus)), 1)

  const { base, moreRows, moreRegistrations } = await takeTurns(
    {
      base: contenders.Graft,
      moreRows: contender('Graft', { rows: 10 * ROWS }),
      moreRegistrations: contender('Graft', { registrations: 10 * REGISTRATIONS }),
    },
    5,
  )
  printRatio('Ten times the rows, all loads', sum(moreRows) / sum(base), 12)
  printRatio('Ten times the registrations, oneTask', moreRegistrations.oneTask / base.oneTask, 2)
}
