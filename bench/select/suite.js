import assert from 'node:assert'
import { printRatio, printTable, scriptTimer, takeTurns } from '../lab.js'

const COUNTS = [1000, 10_000, 50_000]
const QUERY = 'entry number 987'

/** The main thread's time for each step, until its result is drawn. */
async function measure(page, name, count) {
  await page.evaluate((given) => bench.setUp(given), count)
  const timeTasks = await scriptTimer(page, 'TaskDuration')
  const drawn = () => page.evaluate(() => bench.drawn())
  const time = (action) => timeTasks(() => action().then(drawn))

  const attach = await time(() => page.evaluate((given) => bench.attach(given), name))
  const restyle = await time(() => page.evaluate(() => document.body.classList.add('busy')))
  const resize = await time(() => page.setViewportSize({ width: 1000, height: 700 }))
  const box = await page.locator('input').boundingBox()
  const open = await time(() => page.mouse.click(box.x + 5, box.y + 5))
  assert.equal(await page.evaluate(() => bench.firstOption()), 'Éntry number 0')
  let keys = 0
  for (const key of QUERY) keys += await time(() => page.keyboard.type(key))
  assert.match(await page.evaluate(() => bench.firstOption()), /987/)
  return { attach, restyle, resize, open, key: keys / QUERY.length }
}

export async function benchSelect(lab) {
  const entry = new URL('page.js', import.meta.url)
  const results = {}
  for (const count of COUNTS) {
    const contender = (name) => () => lab.cold(entry, (page) => measure(page, name, count))
    const contenders = { Graft: contender('Graft'), 'Tom Select': contender('Tom Select') }
    const { Graft, 'Tom Select': peer } = (results[count] = await takeTurns(contenders, 5))
    printTable(`A select of ${count} options: median milliseconds`, results[count])
    for (const step of ['attach', 'open', 'key'])
      printRatio(`${step}, Graft / Tom Select`, Graft[step] / peer[step], 1)
  }
  const [few, many] = [COUNTS[0], COUNTS.at(-1)].map((count) => results[count].Graft)
  for (const step of ['restyle', 'resize'])
    printRatio(`${step}, 50 times the options`, many[step] / few[step], 2)
}
