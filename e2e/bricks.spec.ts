import { CLASSIC_SCRIPT, held } from './support/site.ts'
import { json } from './support/summary.ts'
import { expect, expectAccessible, logOf, test } from './support/test.ts'

const ADD_ON = '<script src="/dist/graft-bricks.js"></script>'
const HEAD = { head: CLASSIC_SCRIPT + ADD_ON }
const scriptOf = (content) =>
  `<script type="application/json" data-bricks>${JSON.stringify(content)}</script>`
const LIST = {
  brick: 'ul',
  properties: { useBrick: { brick: 'li', properties: { textContent: '<% DATA.name + "!" %>' } } },
  useResolves: {
    useProvider: 'http',
    args: ['/trees/@{kind}', { query: { q: '@{kind}' } }],
    field: 'items',
  },
}
const PAGE = `<main><h1>Trees</h1>${scriptOf({ useBrick: LIST, data: { kind: 'a/b&c' } })}</main>`
const PATH = '/trees/a%2Fb%26c'
const shownState = (page) =>
  page
    .locator('ul')
    .evaluate((list) => [
      list.dataset.graftMessage,
      getComputedStyle(list, '::after').display,
      list.ariaBusy,
    ])

test('a script renders in place, loads over HTTP, and data stays text in the URL', async ({
  page,
  open,
  site,
  expectError,
}) => {
  // The browser's answer to this test's own copy of a script element.
  expectError(/TrustedScript|trusted-types/, { required: false })
  const answer = held(json({ items: [{ name: '<i>Plum' }, { name: '@{name}' }] }))
  site.route(PATH, answer)
  await open(PAGE, HEAD)
  expect(await shownState(page)).toEqual(['Loading…', 'block', 'true'])
  await expectAccessible(page)
  answer.release()
  await expect(page.locator('script + ul > li')).toHaveText(['<i>Plum!', '@{name}!'])
  await expect(page.locator('[aria-busy], [data-graft-state]')).toHaveCount(0)
  expect(site.requestsTo(PATH)[0].search).toBe('?q=a%2Fb%26c')
  await page.evaluate(() => $('main').replaceWith($('main').cloneNode(true)))
  await expect(page.locator('ul')).toHaveCount(1)
  await page.evaluate(() => $('[data-bricks]').remove())
  await expect(page.locator('ul')).toHaveCount(0)
})

for (const [answer, cause] of [
  [{ status: 500 }, 'answered 500'],
  ['<h1>Log in</h1>', 'did not answer with JSON'],
]) {
  test(`it shows the failed state when the server ${cause}`, async ({
    page,
    open,
    site,
    expectFailedRequest,
  }) => {
    expectFailedRequest()
    const route = held(answer)
    site.route(PATH, route)
    await open(PAGE, HEAD)
    await page.evaluate(() =>
      addEventListener('graft:bricks-error', ({ detail }) => log.push(detail.error.message)),
    )
    route.release()
    await expect.poll(() => shownState(page)).toEqual(['This could not be loaded.', 'block', null])
    expect(await logOf(page)).toEqual([expect.stringContaining(cause)])
  })
}

test('a mistake in an item’s description is named, since the data did load', async ({
  page,
  open,
  site,
}) => {
  site.route('/trees', json([{ name: 'Plum' }]))
  const useBrick = { brick: 'li', propertes: { textContent: '@{name}' } }
  const useResolves = { provider: 'http', args: ['/trees'] }
  await open(scriptOf({ brick: 'ul', properties: { useBrick }, useResolves }), HEAD)
  await expect(page.locator('ul')).toHaveAttribute(
    'data-graft-message',
    /^This could not be shown\. .*"propertes" in the brick li is not one of/,
  )
})

test('a post sends JSON', async ({ page, open, site }) => {
  site.route('POST /find', json('Found'))
  await open(
    scriptOf({
      brick: 'p',
      useResolves: {
        provider: 'http',
        method: 'post',
        args: ['/find', { body: { n: 1 } }],
        name: 'textContent',
      },
    }),
    HEAD,
  )
  await expect(page.locator('p')).toHaveText('Found')
  expect(site.requestsTo('/find')[0].body).toBe('{"n":1}')
})

test('a resolve is aborted when its element goes, and not when it moves', async ({
  page,
  open,
}) => {
  await open('<div></div>', HEAD)
  await page.evaluate(async () => {
    Graft.defineProvider(
      'slow',
      (name, { signal }) => new Promise(() => (signal.onabort = () => log.push(name))),
    )
    const render = (name) =>
      document.body.appendChild(
        Graft.renderBrick({ brick: 'p', useResolves: { useProvider: 'slow', args: [name] } }),
      )
    const moved = render('moved')
    render('at once').remove()
    await nextTask()
    $('div').append(moved)
    await nextTask()
    log.push('still')
    $('div').remove()
  })
  expect(await logOf(page)).toEqual(['at once', 'still', 'moved'])
})

test('the kit’s behaviours attach to what it renders, whichever script comes first', async ({
  page,
  open,
}) => {
  const bricks = [
    { brick: 'input', properties: { 'data-transform': 'cents', 'data-value': 123450 } },
    { brick: 'button', properties: { textContent: 'Go', dataset: { confirm: 'Sure?' } } },
  ]
  await open(scriptOf(bricks) + `<div data-graft-ignore>${scriptOf(bricks)}</div>`, {
    head: ADD_ON + CLASSIC_SCRIPT,
  })
  await expect(page.getByRole('textbox')).toHaveValue('1,234.50')
  await page.getByText('Go', { exact: true }).click()
  await expect(page.getByRole('alertdialog')).toBeVisible()
  expect(await page.evaluate(() => [typeof Graft.renderBrick, typeof Graft.build])).toEqual([
    'function',
    'function',
  ])
})

test('each way from data to code is a clear error', async ({ page, open }) => {
  await open('', HEAD)
  const attempts = [
    ...[
      'innerHTML',
      'outerHTML',
      'innerhtml',
      'onclick',
      'ONCLICK',
      'onfocusin',
      '__proto__',
      'setAttribute',
    ].map((name) => ['div', name, 'x', 'data stays text']),
    ['x-y', 'onclick', 'x', 'data stays text'],
    ['iframe', 'srcdoc', 'x', 'data stays text'],
    ['a', 'protocol', 'javascript', 'data stays text'],
    ...['script', 'STYLE', 'base', 'object'].map((tag) => [
      tag,
      'textContent',
      'x',
      'a brick cannot be',
    ]),
    ...[
      ['a', 'href'],
      ['form', 'action'],
      ['button', 'formAction'],
      ['iframe', 'src'],
      ['x-y', 'url'],
    ].map((target) => [...target, '\u0001 Java\nScript:x', 'a javascript: URL']),
    ['a', 'href', ['javascript:x'], 'a javascript: URL'],
    ['iframe', 'src', 'data:text/html,x', 'a data: URL'],
  ]
  for (const [brick, name, data, error] of attempts) {
    const attempt = page.evaluate(
      (values) => void Graft.renderBrick(...values),
      [{ brick, transform: name }, data],
    )
    await expect(attempt, `${brick} ${name}`).rejects.toThrow(error)
  }
})

test('bad JSON is named', async ({ open, expectError }) => {
  expectError(/data-bricks needs JSON/)
  await open('<script type="application/json" data-bricks>{oops</script>', HEAD)
})
