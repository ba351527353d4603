import { readdirSync, readFileSync } from 'node:fs'
import { afterEach, describe, expect, test } from 'vitest'
import { create } from '../dom/elements.ts'
import { shippedLanguages } from '../dom/languages.ts'
import { message } from '../dom/messages.ts'
import { setMessages } from '../dom/set-messages.ts'

const tables = Object.values(
  import.meta.glob(['../**/words.ts', '!../model/**'], { eager: true }),
).flatMap(Object.values)
const ENGLISH = Object.assign({}, ...tables)
const LANGUAGES = readdirSync('src/locales').flatMap(
  (file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? [],
)
for (const language of LANGUAGES) await import(`../locales/${language}.ts`)

const placeholdersOf = (text) => [...new Set(text.match(/\{\w+\}/g))]
const say = (lang, name, values) => message(ENGLISH, name, create('p', { lang }), values)

test('ten languages ship', () =>
  expect(LANGUAGES).toEqual(expect.arrayContaining('ar de es fr it ja nl pl pt zh'.split(' '))))

describe.each(LANGUAGES)('%s', (language) => {
  const words = shippedLanguages()[language]

  test('has every word, and no other', () =>
    expect(Object.keys(words).sort()).toEqual(Object.keys(ENGLISH).sort()))

  test('has every placeholder, and no other', () => {
    for (const [name, wording] of Object.entries(words)) {
      const wanted = placeholdersOf(ENGLISH[name]).sort()
      const forms = typeof wording === 'string' ? { other: wording } : wording
      for (const [category, text] of Object.entries(forms)) {
        // Arabic says "one" and "two" in the noun, with no digit.
        const spelled = language === 'ar' && /one|two/.test(category)
        const found = placeholdersOf(spelled ? text + placeholdersOf(forms.other)[0] : text)
        expect(text.trim(), name).not.toBe('')
        expect(found.sort(), `${name}.${category}`).toEqual(wanted)
      }
    }
  })

  test('has every plural form that a count can need, chosen by a number', () => {
    const rules = new Intl.PluralRules(language)
    const needed = new Set(Array.from({ length: 1000 }, (_, count) => rules.select(count)))
    for (const [name, wording] of Object.entries(words)) {
      if (typeof wording === 'string') continue
      expect(Object.keys(wording).sort(), name).toEqual([...needed.add('other')].sort())
      expect(placeholdersOf(wording.other)[0], name).toMatch(/count|limit|length/)
    }
  })

  test('is exported as a module and as a script', () => {
    const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
    expect(exports).toHaveProperty([`./locales/${language}`])
    expect(exports).toHaveProperty([`./dist/graft-${language}.js`])
  })
})

test.each([
  ['pl', 1, 'Wpisz najwyżej 1 znak.'],
  ['pl', 22, 'Wpisz najwyżej 22 znaki.'],
  ['pl', 12, 'Wpisz najwyżej 12 znaków.'],
  ['ar', 2, 'استخدم حرفين على الأكثر.'],
  ['ar', 5, 'استخدم 5 أحرف على الأكثر.'],
  ['ar', 11, 'استخدم 11 حرفًا على الأكثر.'],
  ['ar', 100, 'استخدم 100 حرف على الأكثر.'],
  ['fr', 1, 'Utilisez au plus 1 caractère.'],
  ['fr', 1_000_000, 'Utilisez au plus 1000000 caractères.'],
  ['fr-', 2, 'Utilisez au plus 2 caractères.'],
])('%s counts %i characters', (lang, limit, text) =>
  expect(say(lang, 'textTooLong', { limit })).toBe(text),
)

test.each([
  ['de', 'Abbrechen'],
  ['de-AT', 'Abbrechen'],
  ['DE_at', 'Abbrechen'],
  ['zh-Hans-CN', '取消'],
  ['del', 'Cancel'],
  ['sv', 'Cancel'],
  ['constructor', 'Cancel'],
])('lang="%s" gives %s', (lang, text) => expect(say(lang, 'confirmCancel')).toBe(text))

describe('setMessages()', () => {
  afterEach(() => {
    for (const language of [undefined, 'de', 'de-AT', 'cy'])
      setMessages({ confirmCancel: undefined, autocompleteCount: undefined }, language)
  })
  const cancels = () => ['de-AT', 'de', 'fr', 'en'].map((lang) => say(lang, 'confirmCancel'))

  test('wins over a shipped language, and one for a language wins there', () => {
    setMessages({ confirmCancel: 'Lieber nicht' }, 'de')
    expect(cancels()).toEqual(['Lieber nicht', 'Lieber nicht', 'Annuler', 'Cancel'])
    setMessages({ confirmCancel: 'No' })
    setMessages({ confirmCancel: 'Na' }, 'de-AT')
    expect(cancels()).toEqual(['Na', 'Lieber nicht', 'No', 'No'])
    expect(say('de-AT', 'modalClose')).toBe('Schließen')
  })

  test('adds a language with its plurals, and English fills the gaps', () => {
    setMessages({ autocompleteCount: { two: 'dau', other: '{count} awgrym' } }, 'cy')
    expect([2, 3].map((count) => say('cy', 'autocompleteCount', { count }))).toEqual([
      'dau',
      '3 awgrym',
    ])
    expect(say('cy', 'modalClose')).toBe('Close')
  })

  test.each([
    [{ confirmCancel: { one: 'x' } }, 'de', /confirmCancel accepts .* plural forms/],
    [{ confirmCancel: { single: 'x', other: 'y' } }, 'de', /plural forms/],
    [{ confirmCancel: null }, 'de', /accepts a string/],
    [{ confirmCancel: 'x' }, 'German', /a tag such as de-AT, not "German"/],
  ])('refuses %j for %s', (words, language, error) => {
    expect(() => setMessages(words, language)).toThrow(error)
    expect(say('de', 'confirmCancel')).toBe('Abbrechen')
  })
})
