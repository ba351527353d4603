import { createHash } from 'node:crypto'
import { held, pageOf } from './support/site.ts'
import { expect, logOf, test } from './support/test.ts'

const RED = 'p { color: rgb(255, 0, 0) }'

const KINDS = {
  stylesheet: { path: '/a.css', body: RED, tag: '<link rel="stylesheet" href="a.css">' },
  script: { path: '/a.js', body: 'window.ran = true', tag: '<script src="a.js"></script>' },
  module: {
    path: '/a.js',
    body: 'window.ran = true; export {}',
    tag: '<script type="module" src="a.js"></script>',
  },
}

for (const [kind, { path, body, tag }] of Object.entries(KINDS)) {
  test.describe(`a ${kind}`, () => {
    // `load(url, second)` is the loader of this kind, and `works()` says if the asset is in force.
    test.beforeEach(({ page }) =>
      page.addInitScript((kind) => {
        window.load = (url, second) => {
          if (kind === 'stylesheet') return Graft.loadCss(url, second)
          if (kind === 'script') return Graft.loadScript(scriptUrl(url), second)
          const options = typeof second === 'function' ? { onLoad: second } : second
          return Graft.loadScript(scriptUrl(url), { ...options, type: 'module' })
        }
        window.works = () => !!window.ran || getComputedStyle($('p')).color === 'rgb(255, 0, 0)'
      }, kind),
    )

    test('is appended to <head> once, and every caller waits for it', async ({
      page,
      open,
      site,
    }) => {
      const answer = held(body)
      site.route(path, answer)
      await open('<p></p>')
      await page.evaluate((path) => {
        const urls = [path, `.${path}`, `/x/..${path}`, location.origin + path]
        window.loads = urls.map((url) => load(url, () => log.push(works())))
      }, path)
      await expect.poll(() => site.requestsTo(path).length).toBe(1)
      expect(await logOf(page)).toEqual([])
      answer.release()
      const places = await page.evaluate(async () =>
        (await Promise.all(loads)).map((element) => element === document.head.lastChild),
      )
      expect(places).toEqual([true, true, true, true])
      expect(await logOf(page)).toEqual([true, true, true, true])
      const atOnce = await page.evaluate(
        (path) => (load(path, () => log.push('now')), log.at(-1)),
        path,
      )
      expect(atOnce).toBe('now')
      expect(site.requestsTo(path)).toHaveLength(1)
    })

    test('counts as loaded if the page has its tag, even in <body>', async ({
      page,
      open,
      site,
    }) => {
      site.route(path, body)
      await open(`<p></p>${tag}`)
      const seen = await page.evaluate(async (path) => {
        const loading = load(path, () => log.push('now'))
        return [[...log], (await loading).parentNode.nodeName]
      }, path)
      expect(seen).toEqual([['now'], 'BODY'])
    })

    test('may have quotes in its URL', async ({ page, open, site }) => {
      site.route(path, body)
      await open('<p></p>')
      const isSame = await page.evaluate(
        async (url) => (await load(url)) === (await load(url)) && works(),
        `${path}?q="a']\\`,
      )
      expect(isSame).toBe(true)
    })

    test('rejects with its URL on failure, and the next call tries again', async ({
      page,
      site,
      expectFailedRequest,
    }) => {
      expectFailedRequest()
      site.route(path, { status: 503 })
      site.route('/', {
        headers: { 'Content-Security-Policy': "default-src 'self'" },
        body: pageOf('<p></p>'),
      })
      await page.goto(site.origin)
      await page.evaluate(() => void (window.scriptUrl = String))
      const failure = await page.evaluate(
        (path) =>
          load(path, () => log.push('loaded')).catch(({ message, url }) => ({ message, url })),
        path,
      )
      const url = site.origin + path
      expect(failure).toEqual({ url, message: `Graft asset-loader: "${url}" failed to load` })
      expect(await logOf(page)).toEqual([])
      site.route(path, body)
      expect(await page.evaluate((path) => load(path, null).then(works), path)).toBe(true)
    })

    test('rejects on a timeout, and the next call waits on the same request', async ({
      page,
      open,
      site,
    }) => {
      const answer = held(body)
      site.route(path, answer)
      await open('<p></p>')
      await expect(page.evaluate((path) => load(path, { timeout: 50 }), path)).rejects.toThrow(
        `${path}" did not load within 50 ms`,
      )
      await page.evaluate((path) => void load(path, () => log.push(works())), path)
      answer.release()
      await expect.poll(() => logOf(page)).toEqual([true])
      expect(site.requestsTo(path)).toHaveLength(1)
    })

    test('is checked against its integrity hash', async ({
      page,
      open,
      site,
      expectError,
      expectFailedRequest,
    }) => {
      expectError(/integrity/, { required: false })
      expectFailedRequest()
      site.route(path, body)
      await open('<p></p>')
      const loadWith = (url, text) =>
        page.evaluate(
          ([url, integrity]) =>
            load(url, { integrity, crossOrigin: 'anonymous' }).then(
              ({ crossOrigin }) => crossOrigin,
              works,
            ),
          [url, `sha256-${createHash('sha256').update(text).digest('base64')}`],
        )
      expect(await loadWith(`${path}?1`, 'another file')).toBe(false)
      expect(await loadWith(`${path}?2`, body)).toBe('anonymous')
    })

    test('loads with a nonce on a page that demands one', async ({ page, site }) => {
      site.route(path, body)
      site.route('/', {
        headers: { 'Content-Security-Policy': "default-src 'nonce-abc'; img-src 'self'" },
        body: pageOf('<p></p>').replace(/<(script|link)/g, '<$1 nonce="abc"'),
      })
      await page.goto(site.origin)
      expect(await page.evaluate((path) => load(path, { nonce: 'abc' }).then(works), path)).toBe(
        true,
      )
    })
  })
}

test('a preload link is not a stylesheet, and a removed stylesheet loads again', async ({
  page,
  open,
  site,
}) => {
  site.route('/a.css', RED)
  await open('<link rel="preload" as="style" href="/a.css"><p>Text</p>')
  await page.evaluate(async () => (await Graft.loadCss('/a.css')).remove())
  await expect(page.locator('p')).toHaveCSS('color', 'rgb(0, 0, 0)')
  await page.evaluate(() => Graft.loadCss('/a.css').then(() => {}))
  await expect(page.locator('p')).toHaveCSS('color', 'rgb(255, 0, 0)')
})

test('a stylesheet that is removed in flight leaves nobody waiting', async ({
  page,
  open,
  site,
}) => {
  site.route('/a.css', held(RED))
  await open('')
  const loading = page.evaluate(() => {
    const promise = Graft.loadCss('/a.css')
    document.head.lastChild.remove()
    return promise
  })
  await expect(loading).rejects.toThrow('was removed while loading')
})

test('scripts fetch in parallel, and run in call order', async ({ page, site }) => {
  const slow = held("log.push('first')")
  site.route('/first.js', slow)
  site.route('/second.js', "log.push('second')")
  // No Trusted Types here, so plain strings will do.
  site.route('/', {
    headers: { 'Content-Security-Policy': "default-src 'self'" },
    body: pageOf(''),
  })
  await page.goto(site.origin)
  await page.evaluate(() => ['first.js', 'second.js'].forEach((url) => Graft.loadScript(url)))
  await expect.poll(() => site.requestsTo('/second.js').length).toBe(1)
  expect(await logOf(page)).toEqual([])
  slow.release()
  await expect.poll(() => logOf(page)).toEqual(['first', 'second'])
})

test('what is not a URL is refused, and a failing callback is reported', async ({
  page,
  open,
  expectError,
}) => {
  expectError(/callback fails/, { required: false })
  expectError(/^Script error/, { required: false })
  await open('')
  for (const url of ['', undefined, 'http://']) {
    await expect(page.evaluate((url) => Graft.loadCss(url), url)).rejects.toThrow('is not a URL')
  }
  const seen = await page.evaluate(async () => {
    addEventListener('error', () => log.push('reported'))
    const link = await Graft.loadCss('/dist/graft.css', () => {
      throw new Error('callback fails')
    })
    return [...log, link.rel]
  })
  expect(seen).toEqual(['reported', 'stylesheet'])
})
