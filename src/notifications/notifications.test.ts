import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { notification, notifications, notify } from './index.ts'

const itemsFor = (texts) => [...texts].map((text) => `<li>${text}</li>`).join('')
const list = () => document.querySelector('ol')
const texts = () => [...list().children].map((item) => item.textContent)

function serve(items, attributes = '') {
  document.body.innerHTML = `<ol id="notifications" ${attributes}>${items}</ol>`
  return list()
}

beforeEach(() => void vi.useFakeTimers())

afterEach(() => {
  vi.clearAllTimers()
  document.body.replaceChildren()
})

test('an empty item is removed, but not one that holds only an image', () => {
  notifications(serve('<li></li><li>\n&nbsp;<!-- none --></li><li><img alt="Done"></li>'))
  expect(list().querySelectorAll('li')).toHaveLength(1)
})

test('five are kept, and of those that arrived together the last go', () => {
  notifications(serve(itemsFor('abcdefg')))
  expect(texts()).toEqual([...'abcde'])
})

test.each([
  ['appends', 'beforeend', 'cdefg'],
  ['prepends', 'afterbegin', 'gfedc'],
])('the oldest go first when the server %s', async (_, place, kept) => {
  notifications(serve(''))
  for (const text of 'abcdefg') {
    list().insertAdjacentHTML(place, itemsFor(text))
    await Promise.resolve()
  }
  expect(texts()).toEqual([...kept])
})

test.each([
  ['script', '', { limit: 2, newSeconds: 1 }],
  ['markup, over script', 'data-limit="2" data-new-seconds="1"', { limit: 9, newSeconds: 9 }],
])('both numbers are options in %s', (_, attributes, options) => {
  notifications(serve(itemsFor('abc'), attributes), options)
  vi.advanceTimersByTime(999)
  expect(list().querySelectorAll('.new')).toHaveLength(2)
  vi.advanceTimersByTime(1)
  expect(list().querySelectorAll('.new')).toHaveLength(0)
})

test('a bad option is an error that carries the element', () => {
  serve('', 'data-limit="2.5"')
  expect(() => notifications(list())).toThrow(
    expect.objectContaining({
      message: 'Graft notifications: data-limit accepts a whole number, 1 or more, not "2.5"',
      element: list(),
    }),
  )
  expect(() => notify('x', { level: 'fatal' })).toThrow(
    /level accepts info, success, warning, error/,
  )
})

test('notification() alone takes one item in', () => {
  serve(itemsFor('abcde '))
  notification(list().lastChild)
  expect(texts()).toEqual([...'abcde'])
  const item = Object.assign(document.createElement('li'), { textContent: 'f' })
  notification(list().appendChild(item))
  expect(texts()).toEqual([...'abcdf'])
  expect(item.className).toBe('new')
  vi.advanceTimersByTime(7000)
  expect(item.className).toBe('')
})

test('a second call attaches nothing, and the cleanup takes the helpers away', () => {
  notifications(serve(itemsFor('a')))
  const cleanup = notifications(list())
  list().click()
  expect(list().classList).toContain('visible')
  expect(document.querySelectorAll('button')).toHaveLength(1)
  cleanup()
  list().firstChild.click()
  expect(document.querySelector('button, .read, .new, [tabindex], .graft-notifications')).toBeNull()
})

test('notify() makes the list, and keeps a string as text', () => {
  const item = notify('<b>Hi</b>', { level: 'warning' })
  expect(list().id).toBe('notifications')
  expect([item.textContent, item.dataset.level, item.className]).toEqual([
    '<b>Hi</b>',
    'warning',
    'new',
  ])
})

test('the same key updates in place, with a count, and is new again', () => {
  const first = notify('One', { key: '"]' })
  notify('Other')
  first.click()
  vi.advanceTimersByTime(7000)
  expect(notify('Two', { key: '"]' })).toBe(first)
  expect(texts()).toEqual(['Other', 'Two ×2'])
  expect(first.className).toBe('new')
})
