import { printRatio, printTable, scriptTimer, takeTurns } from '../lab.js'

const FRAME_MS = 1000 / 60

/** All of the page's main-thread time for each key, with a frame drawn after each. */
async function contender(lab, setUp, runs) {
  const page = await lab.open(new URL('page.js', import.meta.url))
  await page.evaluate(setUp)
  const timeTasks = await scriptTimer(page, 'TaskDuration')
  async function press(keys) {
    for (const key of keys) {
      await page.keyboard.press(key)
      await page.evaluate(
        () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
      )
    }
  }
  return async () => {
    const times = {}
    for (const [name, keys] of Object.entries(runs))
      times[name] = (await timeTasks(() => press(keys))) / keys.length
    return times
  }
}

export async function benchEditable(lab) {
  const runs = {
    typing: [...'some words'],
    Enter: Array(3).fill('Enter'),
    Backspace: Array(13).fill('Backspace'),
  }
  const contenders = {}
  for (const mode of ['normal', 'pre-wrap']) {
    contenders[`Graft, ${mode}`] = await contender(lab, `bench.fill('${mode}', true)`, runs)
    contenders[`bare contenteditable, ${mode}`] = await contender(
      lab,
      `bench.fill('${mode}', false)`,
      runs,
    )
  }
  contenders['select of 10,000'] = await contender(lab, 'bench.offerOptions()', {
    typing: ['ControlOrMeta+a', ...'entry number 99'],
  })
  const times = await takeTurns(contenders, 5)
  printTable('A key in 100,000 characters, or among 10,000 options: median milliseconds', times)
  for (const [name, row] of Object.entries(times)) {
    if (!name.startsWith('bare'))
      printRatio(`${name}: slowest key / a frame`, Math.max(...Object.values(row)) / FRAME_MS, 1)
  }
}
