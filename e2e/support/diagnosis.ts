import { setTimeout as wait } from 'node:timers/promises'

const LAST_REQUESTS = 5
const PATIENCE = 3000

function describeFocus() {
  const { localName, id, value } = document.activeElement
  return JSON.stringify({ localName, id, value, isWindowFocused: document.hasFocus() })
}

const focusOf = (page) =>
  Promise.race([
    page.evaluate(describeFocus).catch(({ message }) => message),
    wait(PATIENCE, 'The page does not answer.', { ref: false }),
  ])

/** Adds the focus and the last requests to a failure's report, since CI keeps only what is printed. */
export async function diagnoseFailure({ context }, use, testInfo) {
  const outcomes = new Map()
  const listeners = Object.entries({
    request: (request) => outcomes.set(request, 'waiting'),
    requestfinished: (request) => outcomes.set(request, 'answered'),
    requestfailed: (request) => outcomes.set(request, 'failed'),
  })
  for (const listener of listeners) context.on(...listener)
  await use()
  for (const listener of listeners) context.off(...listener)
  if (testInfo.status === testInfo.expectedStatus) return

  for (const page of context.pages()) await testInfo.attach('focus', { body: await focusOf(page) })
  const lines = [...outcomes]
    .slice(-LAST_REQUESTS)
    .map(([request, outcome]) => `${outcome} ${request.url().replace(/^\w+:\/\/[^/]+/, '')}`)
  await testInfo.attach('last requests', { body: lines.join('\n') })
}
