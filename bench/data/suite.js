import { printRatio, printTable, takeTurns } from '../lab.js'

export async function benchData(lab) {
  const page = await lab.open(new URL('page.js', import.meta.url))
  const at = (count) => () => page.evaluate((size) => bench.run(size), count)
  const times = await takeTurns({ 1000: at(1000), 10000: at(10_000) }, 9)
  printTable('formValues() and renderBrick(): median milliseconds', times)
  for (const name of ['fields', 'rows'])
    printRatio(`Ten times the ${name}`, times[10000][name] / times[1000][name], 12)
}
