import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { ALWAYS, build as register, CALL, rebuild } from './index.ts'

const { body } = document
let log, stops

const build = (...parameters) => stops[stops.push(register(...parameters)) - 1]
const track = (element) => (log.push(`+${element.id}`), () => log.push(`-${element.id}`))
const add = (markup, parent = body) => parent.insertAdjacentHTML('beforeend', markup)
const $ = (selector) => document.querySelector(selector)

/** What was logged since the last call, once the batch has run. */
async function news() {
  await new Promise((resolve) => setTimeout(resolve))
  return log.splice(0)
}

beforeEach(() => {
  log = []
  stops = []
})

afterEach(() => {
  for (const stop of stops) stop()
  body.replaceChildren()
  vi.unstubAllGlobals()
})

describe('call forms', () => {
  test('a selector and a callback: once for each match, now or later, SVG included', async () => {
    add('<p id="a" class="x"></p><p id="no"></p>')
    build('.x', track)
    expect(log).toEqual(['+a'])
    add('<div><svg><circle id="b" class="x"/></svg></div>')
    expect(await news()).toEqual(['+a', '+b'])
    body.replaceChildren()
    expect(await news()).toEqual(['-a', '-b'])
  })

  test('an event name adds a listener, until it is unregistered', () => {
    add('<button></button>')
    const stop = build('button', 'click', (event) => log.push(event.type))
    $('button').click()
    stop()
    $('button').click()
    expect(log).toEqual(['click'])
  })

  test('options pass args on, and keep to a root', () => {
    add('<p id="outside"></p><div><p id="inside"></p></div>')
    const options = { selector: 'p', args: [1, 2], root: $('div') }
    build({ ...options, type: CALL, callback: (p, ...args) => log.push(p.id, args) })
    build({ ...options, type: 'click', callback: (event, ...args) => log.push(event.type, args) })
    for (const p of document.querySelectorAll('p')) p.click()
    expect(log).toEqual(['inside', [1, 2], 'click', [1, 2]])
  })

  test.each([
    ['alone', () => build(track)],
    ['with ALWAYS', () => build(ALWAYS, track)],
    ['in options', () => build({ callback: track })],
  ])('a callback %s gets the root of each added subtree', async (_, start) => {
    body.id = 'body'
    start()
    add('<div id="a"><p id="inner"></p></div>text<p id="b"></p>')
    add('<p id="same-batch"></p>', $('#a'))
    expect(await news()).toEqual(['+body', '+a', '+b'])
    $('#b').append($('#inner'))
    $('#a').remove()
    expect(await news()).toEqual(['-a'])
  })

  test('an array is a chain', () => {
    add(
      '<main><header><h2 id="a"></h2></header><h2 id="b"></h2><div><h2 id="no"></h2></div></main>',
    )
    build(['body > main', '> header > h2, > h2'], track)
    expect(log).toEqual(['+a', '+b'])
  })

  test.each([
    [['p'], /callback must be a function/],
    [[], /callback must be a function/],
    [['p', 'click'], /callback must be a function/],
    [['p', () => {}, { priority: 1 }], /options go in one object/],
    [[{ callback() {}, root: null }], /root must be/],
    [[{ callback() {}, selector: 7 }], /selector must be/],
    [[document.body, () => {}], /selector must be/],
    [[{ callback() {}, priority: 'high' }], /priority must be/],
  ])('a wrong call %# names its cause', (parameters, error) => {
    expect(() => register(...parameters)).toThrow(error)
  })
})

describe('priority', () => {
  test.each([CALL, 'click'])('lower runs first, and the default is 1000: %s', async (type) => {
    add('<p></p>')
    for (const priority of [1001, undefined, 999, 1000]) {
      build({ selector: 'p', type, priority, callback: () => log.push(priority) })
    }
    await news()
    add('<p></p>')
    await Promise.resolve()
    $('p').click()
    expect(log).toEqual([999, undefined, 1000, 1001])
  })
})

describe('a batch is judged on its final state', () => {
  test('a moved element gets no call', async () => {
    add('<p id="a"></p><div></div>')
    build('p', track)
    const p = $('p')
    p.remove()
    $('div').append(p)
    expect(await news()).toEqual(['+a'])
  })

  test('nor does one that is added and removed', async () => {
    build('p', track)
    build((element) => element !== body && track(element))
    add('<p id="a"></p>')
    $('p').remove()
    expect(await news()).toEqual([])
  })

  test('a move out of the selector’s reach cleans up', async () => {
    add('<div><p id="a"></p></div>')
    build('div p', track)
    body.append($('p'))
    expect(await news()).toEqual(['+a', '-a'])
  })

  test('an element that an earlier callback removed is skipped', async () => {
    build('p', (p) => (p.nextElementSibling?.remove(), track(p)))
    add('<p id="a"></p><p id="b"></p>')
    expect(await news()).toEqual(['+a'])
  })
})

test.each([
  ['.on', '#a', 'class', 'on'],
  ['[data-on="1"]', '#a', 'data-on', '1'],
  ['.on .item', 'div', 'class', 'other on'],
  ['#on > .item', 'div', 'id', 'on'],
  ['.on + .item', 'hr', 'class', 'on'],
  ['.item:has(.on)', 'b', 'class', 'on'],
])('%s follows attribute changes', async (selector, target, name, value) => {
  add('<div><hr><p id="a" class="item"><b></b></p></div>')
  const element = $(target)
  build(selector, track)
  element.setAttribute(name, value)
  expect(await news()).toEqual(['+a'])
  element.setAttribute(name, 'off')
  expect(await news()).toEqual(['-a'])
})

describe('cleanup', () => {
  test('may come from a promise', async () => {
    add('<p id="a"></p>')
    build('p', async (p) => track(p))
    expect(await news()).toEqual(['+a'])
    $('p').remove()
    expect(await news()).toEqual(['-a'])
  })

  test('runs as soon as the promise gives it, if the element has left', async () => {
    let finish
    add('<p></p>')
    build('p', () => new Promise((resolve) => (finish = resolve)))
    $('p').remove()
    await news()
    finish(() => log.push('cleaned'))
    await Promise.resolve()
    expect(log).toEqual(['cleaned'])
  })

  test('runs once on unregistering, and nothing attaches after that', async () => {
    add('<p id="a"></p>')
    const stop = build('p', track)
    stop()
    stop()
    add('<p id="b"></p>')
    expect(await news()).toEqual(['+a', '-a'])
  })

  test('runs for a callback that unregisters itself', async () => {
    const stop = build('p', (p) => (stop(), track(p)))
    add('<p id="a"></p><p id="b"></p>')
    expect(await news()).toEqual(['+a', '-a'])
  })

  test('that throws, like a rejection, is reported and stops nobody', async () => {
    vi.stubGlobal('reportError', (error) => log.push(error.message))
    add('<p id="a"></p>')
    build('p', () => Promise.reject(new Error('rejected')))
    build('p', () => () => {
      throw new Error('thrown')
    })
    build('p', track)
    await news().then((seen) => expect(seen).toEqual(['+a', 'rejected']))
    $('p').remove()
    expect(await news()).toEqual(['thrown', '-a'])
  })
})

test('rebuild(root) cleans up and attaches again, inside that root only', async () => {
  add('<div id="a" class="x"><p id="b" class="x"></p></div><p id="c" class="x"></p>')
  build('.x', track)
  await news()
  rebuild($('#a'))
  expect(log).toEqual(['-a', '-b', '+a', '+b'])
})
