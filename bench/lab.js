import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { chromium } from '@playwright/test'
import { build } from 'vite'
import { findBrowser } from '../scripts/browser.js'

/** Cross-origin isolation gives `performance.now()` its fine resolution. */
const HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
}

const bundles = new Map()

function bundle(entry) {
  if (!bundles.has(entry.href)) bundles.set(entry.href, compile(entry))
  return bundles.get(entry.href)
}

async function compile(entry) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, lib: { entry: fileURLToPath(entry), formats: ['iife'], name: 'bench' } },
  })
  return output[0].code
}

export async function startLab() {
  const server = createServer(({ url }, response) => {
    if (url.startsWith('/dist/'))
      response
        .setHeader('Content-Type', url.endsWith('.css') ? 'text/css' : 'text/javascript')
        .end(readFileSync(new URL(`..${url}`, import.meta.url)))
    else response.writeHead(200, HEADERS).end('<!doctype html><html lang="en-US"><body>')
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: ['--js-flags=--expose-gc'],
  })
  return {
    version: browser.version(),
    /** A new page, with the exports of a module as `window.bench`. */
    async open(entry) {
      const page = await browser.newPage()
      page.on('pageerror', (error) => {
        throw error
      })
      await page.goto(`http://127.0.0.1:${server.address().port}`)
      await page.addScriptTag({ content: await bundle(entry) })
      return page
    },
    /** Measures on a page of its own, in which nothing has been compiled or cached, as for a visitor. */
    async cold(entry, measure) {
      const page = await this.open(entry)
      const sample = await measure(page)
      await page.context().close()
      return sample
    },
    async close() {
      await browser.close()
      server.close()
    },
  }
}

const WARM_UPS = 2

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/**
 * Runs each contender in turn, round after round, so that a drift in the machine's speed hits all
 * alike. A contender gives `{ measure: milliseconds }`, and gets the medians in the same shape.
 */
export async function takeTurns(contenders, rounds) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]))
  for (let round = -WARM_UPS; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const sample = await run()
      if (round >= 0) samples[name].push(sample)
    }
  }
  return mapValues(samples, (list) =>
    mapValues(list[0], (_, key) => median(list.map((sample) => sample[key]))),
  )
}

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))

export function printTable(title, rows, digits = 1) {
  console.log(`\n${title}`)
  console.table(mapValues(rows, (row) => mapValues(row, (value) => Number(value.toFixed(digits)))))
}

export function printRatio(name, ratio, limit) {
  console.log(
    `${name}: ${ratio.toFixed(2)} (target: at most ${limit}${ratio > limit ? ', MISSED' : ''})`,
  )
}

/** Makes a function that gives the milliseconds which Chromium counts under a metric during an action. */
export async function scriptTimer(page, metric = 'ScriptDuration') {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable')
  async function read() {
    const { metrics } = await session.send('Performance.getMetrics')
    return metrics.find(({ name }) => name === metric).value * 1000
  }
  return async (action) => {
    const before = await read()
    await action()
    return (await read()) - before
  }
}
