import { afterEach, expect, test } from 'vitest'
import { redirectWords } from '../auto-redirect/words.ts'
import { create } from './elements.ts'
import { message } from './messages.ts'
import { setMessages } from './set-messages.ts'

const countdown = (element = document.body) =>
  message(redirectWords, 'redirectCountdown', element, { count: 3 })

afterEach(() => setMessages({ redirectCountdown: undefined }))

test('a text has its placeholders filled in, and undefined restores the default', () => {
  setMessages({ redirectCountdown: 'Noch {count} {unit}' })
  expect(countdown()).toBe('Noch 3 {unit}')
  setMessages({ redirectCountdown: undefined })
  expect(countdown()).toBe('Continuing in 3 s')
})

test('a function gets the nearest lang, across a shadow root', () => {
  setMessages({ redirectCountdown: ({ count }, locale) => `${locale} ${count}` })
  const root = create('div', { lang: 'cy' }).attachShadow({ mode: 'open' })
  expect(countdown(root.appendChild(create('p')))).toBe('cy 3')
})

test('a wrong entry is named, and changes nothing', () => {
  expect(() => setMessages({ redirectCountdown: 'x', close: 'y' })).toThrow(
    /"close" is not one of .*modalClose/,
  )
  expect(() => setMessages({ redirectCountdown: 3 })).toThrow(/redirectCountdown accepts a string/)
  expect(countdown()).toBe('Continuing in 3 s')
})
