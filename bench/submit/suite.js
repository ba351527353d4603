import { printTable, takeTurns } from '../lab.js'

const AUTO = { type: 'module', src: '/dist/graft-auto.js' }
const CONTENDERS = {
  'graft.js': [{ src: '/dist/graft.js' }, false],
  'graft-auto.js': [AUTO, false],
  'graft-auto.js, after a question': [AUTO, true],
}

export async function benchSubmit(lab) {
  const contenders = {}
  for (const [name, setting] of Object.entries(CONTENDERS)) {
    const page = await lab.open(new URL('page.js', import.meta.url))
    await page.evaluate((given) => bench.setUp(...given), setting)
    contenders[name] = () => page.evaluate(() => bench.run())
  }
  printTable(
    'A form beside 5,000 data-confirm buttons: median microseconds',
    await takeTurns(contenders, 9),
  )
}
