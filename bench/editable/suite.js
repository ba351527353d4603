import { printRatio, printTable, scriptTimer, takeTurns } from '../lab.js'

const FRAME_MS = 1000 / 60

/** The script time and the whole main-thread time of a key, with a frame drawn after each. */
async function contender(lab, setUp, keys, firstKeys = []) {
  const page = await lab.open(new URL('page.js', import.meta.url))
  await page.evaluate(setUp)
  for (const key of firstKeys) await page.keyboard.press(key, { delay: 100 })
  const timeScript = await scriptTimer(page)
  const timeTasks = await scriptTimer(page, 'TaskDuration')
  async function press() {
    for (const key of keys) {
      await page.keyboard.press(key)
      await page.evaluate(
        () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
      )
    }
  }
  return async () => {
    let script
    const whole = await timeTasks(async () => (script = await timeScript(press)))
    return { script: script / keys.length, whole: whole / keys.length }
  }
}

export async function benchEditable(lab) {
  // Plain Enter would make the bare element split into blocks, which are cheaper to lay out.
  const keys = [...'some words', 'Shift+Enter', ...Array(11).fill('Backspace')]
  const rows = {}
  for (const lines of [100, 2000]) {
    for (const mode of ['normal', 'pre-wrap']) {
      const start = (usesGraft) =>
        contender(lab, `bench.fill('${mode}', ${lines}, ${usesGraft})`, keys)
      const { Graft, bare } = await takeTurns(
        { Graft: await start(true), bare: await start(false) },
        5,
      )
      rows[`${lines} lines, ${mode}`] = { ...Graft, 'whole, without Graft': bare.whole }
    }
  }
  const select = await contender(lab, 'bench.offerOptions()', [
    'ControlOrMeta+a',
    ...'entry number 99',
  ])
  const several = (...keys) => contender(lab, 'bench.offerOptions(true)', ...keys)
  const selects = {
    '10,000 options': select,
    '500 chosen, typing': await several(['ControlOrMeta+a', ...'entry number 99']),
    '500 chosen, taking and removing': await several(Array(10).fill('Enter'), [
      'ArrowDown',
      'ArrowDown',
    ]),
  }
  Object.assign(rows, await takeTurns(selects, 5))
  printTable('A key in 100,000 characters, or in a select: median milliseconds', rows)
  for (const [name, { whole }] of Object.entries(rows))
    printRatio(`${name}, whole key / a frame`, whole / FRAME_MS, 1)
}
