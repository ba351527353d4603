import { readCents, readMask, readPhoneNumber } from '../../dist/formats/index.js'
import { mapValues, printRatio, printTable, scriptTimer, takeTurns } from '../lab.js'

const AMOUNT = '123456789.12'
const PAGE = new URL('page.js', import.meta.url)
const PEERS = ['Maskito', 'IMask', 'Maska']
const VARIANTS = ['Graft, with Intl', 'Graft, transformField']
const TARGETS = { keystroke: 1, attach: 0.33 }

async function timeKey(page, name) {
  const timeScript = await scriptTimer(page)
  await page.evaluate((library) => bench.startTyping(library), name)
  const typing = await timeScript(() => page.keyboard.type(AMOUNT))
  const text = await page.evaluate(() => bench.shownText(document.querySelector('input')))
  if (text !== '123,456,789.12') throw new Error(`${name} shows "${text}"`)
  return typing / AMOUNT.length
}

const contender = (lab, name) => async () => ({
  keystroke: await lab.cold(PAGE, (page) => timeKey(page, name)),
  attach: await lab.cold(PAGE, (page) =>
    page.evaluate((library) => bench.timeAttach(library), name),
  ),
})

/** Texts that make a careless parser backtrack, by their length. */
const AWKWARD = {
  digits: (length) => readCents('1'.repeat(length)),
  groups: (length) => readCents(`1${',000'.repeat(length / 4 - 1)},0`),
  zeros: (length) => readCents(`1.${'0'.repeat(length - 3)}1`),
  signs: (length) => readCents(`${'$ '.repeat(length / 2 - 1)}1`),
  scripts: (length) => readCents('٩'.repeat(length)),
  phone: (length) => readPhoneNumber(`${'( '.repeat(length / 2 - 1)}1`),
  mask: (length) => readMask(`12${'/'.repeat(length - 3)}1`, '99/99'),
}

async function benchReaders() {
  const at = (length) => () =>
    mapValues(AWKWARD, (read) => {
      const start = performance.now()
      for (let repeat = 0; repeat < 200; repeat++) read(length)
      return ((performance.now() - start) * 1000) / 200
    })
  const times = await takeTurns({ 100: at(100), 1000: at(1000) }, 9)
  printTable('Readers in Node, by length of text: median microseconds', times)
  const growth = mapValues(times[1000], (time, kind) => time / times[100][kind])
  printRatio('Ten times the length, worst text', Math.max(...Object.values(growth)), 12)
}

export async function benchFields(lab) {
  const contenders = {}
  for (const name of ['Graft', ...PEERS, ...VARIANTS]) contenders[name] = contender(lab, name)
  const times = await takeTurns(contenders, 31)
  printTable('Money fields: median milliseconds', times, 3)
  const { Graft } = times
  for (const measure of Object.keys(Graft)) {
    const fastest = Math.min(...PEERS.map((peer) => times[peer][measure]))
    printRatio(`${measure}, Graft / fastest peer`, Graft[measure] / fastest, TARGETS[measure])
  }
  await benchReaders()
}
