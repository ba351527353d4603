import { printRatio, printTable, takeTurns } from '../lab.js'

export async function benchToasts(lab) {
  const entry = new URL('page.js', import.meta.url)
  const time = (...given) =>
    lab.cold(entry, (page) => page.evaluate((all) => bench.flood(...all), given))
  const contender = (count) => async () => ({
    'in one go': await time(count, false),
    'one by one': await time(count, true),
  })
  const rows = await takeTurns({ 100: contender(100), 300: contender(300) }, 5)
  printTable('A flood of errors: median milliseconds', rows)
  for (const way of Object.keys(rows[100]))
    printRatio(`300 / 100, ${way}`, rows[300][way] / rows[100][way], 3.3)
}
