import { CLASSIC_SCRIPT, held, pageOf } from './support/site.ts'
import { expect, logOf, settle, test } from './support/test.ts'

test('from <head>, it waits for parsing to end, and keeps the priorities', async ({
  page,
  site,
}) => {
  const rest = held(' and second half</p></body></html>')
  site.route(
    '/app.js',
    `
    Graft.build({ selector: 'p', priority: 2, callback: (p) => log.push('late') })
    Graft.build({ selector: 'p', priority: 1, callback: (p) => log.push(p.textContent) })`,
  )
  const start = pageOf('<p>First half', {
    head: `${CLASSIC_SCRIPT}<script src="/app.js"></script>`,
  })
  site.route('/', { body: start.replace('</body></html>', ''), rest })
  await page.goto(site.origin, { waitUntil: 'commit' })
  await expect(page.locator('p')).toHaveText('First half')
  expect(await logOf(page)).toEqual([])
  rest.release()
  await expect.poll(() => logOf(page)).toEqual(['First half and second half', 'late'])
})

test('it goes on after <body> is replaced', async ({ page, open }) => {
  await open('<p id="old"></p>')
  await page.evaluate(async () => {
    Graft.build('p', (p) => (log.push(`+${p.id}`), () => log.push(`-${p.id}`)))
    const body = document.createElement('body')
    body.append(html('<p id="new"></p>'))
    document.body.replaceWith(body)
    await nextTask()
    body.append(html('<p id="later"></p>'))
  })
  expect(await logOf(page)).toEqual(['+old', '-old', '+new', '+later'])
})

test('an event registration answers a real click', async ({ page, open }) => {
  await open('<button id="a"><b>Press</b></button>')
  await page.evaluate(() =>
    Graft.build('button', 'click', (event) => log.push(event.currentTarget.id)),
  )
  await page.getByText('Press').click()
  expect(await logOf(page)).toEqual(['a'])
})

test('a shadow root is watched for as long as its host is in the page', async ({ page, open }) => {
  await open('<div id="host"></div><p id="light"></p>')
  await page.evaluate(async () => {
    const host = $('#host')
    const root = host.attachShadow({ mode: 'closed' })
    root.append(html('<p id="a"></p>'))
    Graft.build({
      root,
      selector: 'p',
      callback: (p) => (log.push(`+${p.id}`), () => log.push(`-${p.id}`)),
    })
    root.append(html('<p id="b"></p>'))
    await nextTask()
    document.body.append(host)
    await nextTask()
    log.push('moved')
    host.remove()
    await nextTask()
    document.body.append(host)
  })
  expect(await logOf(page)).toEqual(['+a', '+b', 'moved', '-a', '-b', '+a', '+b'])
})

test('a failing callback reaches window.onerror, and stops nobody', async ({
  page,
  open,
  site,
  expectError,
}) => {
  expectError(/first fails/)
  site.route(
    '/app.js',
    `
    addEventListener('error', (event) => log.push(event.error.message))
    Graft.build('p', (p) => { if (p.id === 'a') throw new Error('first fails'); log.push(p.id) })
    Graft.build('#a', () => log.push('other'))`,
  )
  await open('<p id="a"></p><p id="b"></p><script src="/app.js"></script>')
  expect(await logOf(page)).toEqual(['first fails', 'b', 'other'])
})

test('a bad selector throws at the call, even while the page is parsed', async ({
  page,
  open,
  site,
}) => {
  site.route(
    '/app.js',
    `
    for (const selector of ['p[', 'p >', '', '..a', ':nope', ['p', ''], []])
      try { Graft.build(selector, () => {}); log.push('accepted') } catch (error) { log.push(error.name) }`,
  )
  await open('<script src="/app.js"></script>')
  expect(await logOf(page)).toEqual(Array(7).fill('SyntaxError'))
})

test('an element taken out of a removed subtree is cleaned up', async ({ page, open }) => {
  await open(`<div><p id="a"></p></div>${'<p></p>'.repeat(10)}`)
  await page.evaluate(() => {
    Graft.build('p', (p) => () => log.push(p.id))
    const p = $('#a')
    $('div').remove()
    p.remove()
  })
  expect(await logOf(page)).toEqual(['a'])
})

test('a form is not hidden by the names of its controls', async ({ page, open }) => {
  await open('')
  await page.evaluate(() => {
    Graft.build('form#f.x', () => log.push('form'))
    document.body.append(
      html(
        '<form id="f" class="x"><input name="id"><input name="matches"><input name="className"></form>',
      ),
    )
  })
  expect(await logOf(page)).toEqual(['form'])
})

test('random pages and selectors agree with querySelectorAll', async ({ page, open }) => {
  await open('<div id="stage"></div>')
  const { mismatches, matches } = await page.evaluate(async () => {
    let seed = 20_261_221
    const pick = (items) => items[(seed = (seed * 48_271) % 0x7fffffff) % items.length]
    const local = [
      'p',
      'DIV',
      '*',
      '.a',
      '.B',
      'p.a.B',
      '#x',
      '[data-k]',
      '[DATA-K="1"]',
      '[ data-k ^= "2" ]',
      '[title="a, b]"]',
      '[class~=a]',
      '[lang|=en]',
      'svg',
      '[viewBox]',
      'linearGradient',
      ':not(.a)',
      'p:is(.a, #x .B)',
      ':where([title]).a',
      '.é',
      ':not(:is(.a), [data-k])',
    ]
    const contextual = [
      '.md\\:x',
      ':first-child',
      ':has(> .a)',
      '.a + *',
      '.B ~ p',
      ':empty',
      ':lang(en)',
    ]
    const values = {
      class: ['a', 'B', 'b', 'a  B', 'c\ta', 'é', 'md:x', null],
      id: ['x', 'y', null],
      'data-k': ['1', '22', null],
      title: ['a, b]', null],
      lang: ['en-GB', 'fr', null],
    }
    const stage = $('#stage')
    const restyle = (element) => {
      const name = pick(Object.keys(values))
      const value = pick(values[name])
      if (value === null) element.removeAttribute(name)
      else element.setAttribute(name, value)
    }
    const grow = (size) => {
      const top = html(
        pick(['<p></p>', '<div></div>', '<svg viewBox="0 0 1 1"><linearGradient/></svg>']),
      ).firstChild
      const made = [top]
      while (made.length < size)
        made.push(pick(made).appendChild(document.createElement(pick(['p', 'div']))))
      made.forEach(restyle)
      return top
    }
    const mismatches = []
    let matches = 0
    for (let round = 0; round < 30; round++) {
      const parts = round % 3 ? local : [...local, ...contextual]
      const watchers = Array.from({ length: 6 }, () => {
        const selector =
          pick(parts) + pick(['', ` ${pick(parts)}`, `>${pick(parts)}`, `, ${pick(parts)}`])
        const live = new Set()
        const stop = Graft.build(selector, (element) => {
          if (live.has(element)) mismatches.push(`twice: ${selector}`)
          live.add(element)
          return () => live.delete(element)
        })
        return { selector, live, stop }
      })
      for (let batch = 0; batch < 15; batch++) {
        for (let step = pick([1, 2, 5]); step--;) {
          const elements = [...stage.querySelectorAll('*')]
          const parent = pick([stage, ...elements])
          const element = pick([grow(1), ...elements])
          pick([
            () => parent.append(grow(pick([1, 4, 4, 300]))),
            () => element.remove(),
            () => element.contains(parent) || parent.prepend(element),
            () => restyle(element),
            () =>
              restyle(
                element.parentElement === stage ? element : (element.parentElement ?? element),
              ),
          ])()
        }
        await Promise.resolve()
        for (const { selector, live } of watchers) {
          const expected = [...document.querySelectorAll(selector)]
          matches += expected.length
          if (expected.length !== live.size || !expected.every((element) => live.has(element)))
            mismatches.push(selector)
        }
      }
      for (const { stop, live, selector } of watchers) {
        stop()
        if (live.size) mismatches.push(`left over: ${selector}`)
      }
      stage.replaceChildren()
    }
    return { mismatches: [...new Set(mismatches)], matches }
  })
  expect(mismatches).toEqual([])
  expect(matches).toBeGreaterThan(10_000)
})

test('removed elements, and removed shadow roots, can be collected', async ({
  page,
  open,
  browserName,
}) => {
  test.skip(browserName !== 'chromium', 'Forcing a collection needs the DevTools protocol')
  await open('<div id="stage"></div>')
  await page.evaluate(async () => {
    Graft.build('p', (p) => () => p.id)
    Graft.build('p', 'click', () => {})
    Graft.build((element) => () => element.id)
    $('#stage').append(
      html(`<p></p><section></section><div id="modal"></div><ol id="notifications"><li>Hi</li></ol>
      <a href="/x" data-modal-link data-confirm="Sure?">x</a><a class="auto-redirect" href="/x" data-delay="99">x</a>`),
    )
    const root = $('section').attachShadow({ mode: 'open' })
    root.append(html('<b></b>'))
    Graft.build({ root, selector: 'b', callback: (b) => () => b.id })
    await nextTask()
    window.references = [root, ...$('#stage').querySelectorAll('*')].map(
      (node) => new WeakRef(node),
    )
    $('#stage').replaceChildren()
  })
  await expect
    .poll(async () => {
      await page.requestGC()
      return page.evaluate(() =>
        references.map((reference) => reference.deref()?.nodeName).filter(Boolean),
      )
    })
    .toEqual([])
})

const EVERY_BEHAVIOUR = `<ol id="notifications"><li>Hello</li></ol>
  <a href="/next" data-confirm="Sure?">Go</a> <a class="auto-redirect" href="/next" data-delay="60">On</a>`

for (const [name, second] of [
  ['graft.js twice', CLASSIC_SCRIPT],
  ['graft.js and the modules', '<script type="module" src="/dist/register.js"></script>'],
]) {
  test(`loading ${name} attaches nothing twice`, async ({ page, open, site }) => {
    site.route('/first.js', 'window.first = Graft')
    await open(EVERY_BEHAVIOUR, {
      head: `${CLASSIC_SCRIPT}<script src="/first.js"></script>${second}`,
    })
    expect(await page.evaluate(() => Graft === first)).toBe(true)
    await expect(page.getByRole('timer')).toHaveCount(1)
    await page.getByRole('listitem').click()
    await expect(page.locator('li')).toHaveClass('read')
    site.route('/next', pageOf('Arrived'))
    await page.getByRole('link', { name: 'Go' }).click()
    await page.getByRole('button', { name: 'OK' }).click()
    await expect(page.getByText('Arrived')).toBeVisible()
  })
}

test('data-graft-ignore keeps the kit out, but not the page’s own registrations', async ({
  page,
  open,
}) => {
  const content = `${EVERY_BEHAVIOUR}<a class="auto-redirect" href="/next">Now</a><div id="modal"><form>Hi</form></div>`
  await open(`<div data-graft-ignore>${content}</div>`)
  await page.evaluate(() => Graft.build('li', () => log.push('own')))
  await settle(page)
  expect(await page.locator('[data-graft-ignore]').innerHTML()).toBe(content)
  expect(await logOf(page)).toEqual(['own'])
})

test('a deferred script can set the words before the kit attaches', async ({
  page,
  open,
  site,
}) => {
  site.route(
    '/words.js',
    `Graft.setMessages({
    notificationsButton: ({ count }, locale) => locale + ': ' + count,
    redirectCountdown: 'Suite dans {count} s',
  })`,
  )
  await open(`<div lang="fr-CA">${EVERY_BEHAVIOUR}</div>`, {
    head: '<script defer src="/dist/graft.js"></script><script defer src="/words.js"></script>',
  })
  await expect(page.getByRole('button', { name: 'fr-CA: 1' })).toBeVisible()
  await expect(page.getByRole('timer')).toHaveText(/^Suite dans \d+ s$/)
})

test('one behaviour loads from a module script, with no bundler', async ({ page, open }) => {
  await open(EVERY_BEHAVIOUR, {
    head: '<script type="module" src="/dist/notifications/register.js"></script>',
  })
  await expect(page.locator('li')).toHaveClass('new')
  await expect(page.getByRole('timer')).toHaveCount(0)
})

test('the built files read the same on a page in a legacy encoding', async ({ page, site }) => {
  site.route('/', {
    headers: { 'Content-Type': 'text/html; charset=windows-1252' },
    body: pageOf(''),
  })
  await page.goto(site.origin)
  const seen = await page.evaluate(() => {
    Graft.notify('Saved', { key: 'k' })
    const item = Graft.notify('Saved', { key: 'k', level: 'success' })
    return [item.textContent, getComputedStyle(item, '::before').content]
  })
  expect(seen).toEqual(['Saved ×2', expect.stringContaining('✓')])
})

test('a script tag and an import share one list, one modal stack and one rebuild()', async ({
  page,
  open,
}) => {
  await open('<ol id="notifications"></ol><dialog id="modal"><p>Below</p></dialog>')
  await page.evaluate(async () => {
    const imported = await import('/dist/index.js')
    imported.openModal('Above').close()
    imported.notify('Imported')
    Graft.notify('Global')
    Graft.build('p', () => log.push('built'))
    imported.rebuild($('p'))
  })
  await expect(page.locator('li')).toHaveClass(['new', 'new'])
  await page.locator('li').last().click()
  await expect(page.locator('li')).toHaveClass(['new', 'read'])
  await expect(page.locator('html')).toHaveAttribute('data-graft-scroll-lock')
  expect(await logOf(page)).toEqual(['built', 'built'])
})

test('a behaviour that is given no element says so', async ({ page, open }) => {
  await open('')
  for (const name of ['notifications', 'notification', 'modalForm', 'autoRedirect']) {
    await expect(page.evaluate((name) => Graft[name](null), name)).rejects.toThrow(
      'an element is needed',
    )
  }
})
