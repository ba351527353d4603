/** The timers that are due this soon are waited for. The kit's debounces are all shorter. */
const HORIZON = 300
/** A small file that the back ends serve too. */
const PROBE = '/dist/index.js?settle'

/** Runs in the page. */
async function finishWork(until) {
  const frame = () => new Promise(requestAnimationFrame)
  await window.timersDueBy?.(until)
  await frame()
  const ending = document
    .getAnimations()
    .filter(
      ({ playState, effect }) =>
        playState === 'running' && effect.getComputedTiming().endTime < 1000,
    )
  await Promise.allSettled(ending.map(({ finished }) => finished))
  await frame()
}

/** Runs in the page. A test that holds six answers leaves no connection free, hence the limit. */
const askServer = ([url, limit]) =>
  fetch(url, { cache: 'no-store', signal: AbortSignal.timeout(limit) }).then(
    () => {},
    () => {},
  )

/**
 * Waits until the page has nothing left to do, so that a test can show that something did not happen.
 * Its short timers and animations have ended, and the server has heard what was sent before.
 * A clock that is paused has to be resumed first.
 */
export async function settle(page) {
  let isBusy
  const note = (request) => (isBusy ||= !request.url().endsWith(PROBE))
  const events = ['request', 'requestfinished', 'requestfailed']
  for (const event of events) page.on(event, note)
  const until = HORIZON + (await page.evaluate(() => Date.now()))
  await page.evaluate(finishWork, until)
  do {
    isBusy = false
    await page.evaluate(askServer, [PROBE, HORIZON])
    await page.evaluate(finishWork, until)
  } while (isBusy)
  for (const event of events) page.off(event, note)
}
