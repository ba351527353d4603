// How one locale writes one currency. No table could hold every such sign and name, so `Intl` is asked.
import { cached, factsOf, tagsOf } from './locale.ts'
import { partsOfType } from './notation.ts'
import { simplify } from './text.ts'

interface LocalCurrency {
  /** What stands before and after the digits, the longest first. */
  prefixes: string[]
  suffixes: string[]
  /** Some locales have other marks for money than for numbers. */
  decimal: string
  group: string
}

const DISPLAYS = ['symbol', 'narrowSymbol', 'name', 'code'] as const
/** Between them, these take every plural form of a currency's name. */
const SAMPLES = [0, 1, 1.5, 2, 3, 4, 5, 11, 21, 100, 1e6]
const NUMBER_PARTS = /^(integer|group|decimal|fraction)$/

const longestFirst = (texts: Set<string>): string[] =>
  [...texts].filter(Boolean).sort((a, b) => b.length - a.length)

/** The key is the ISO code, and then the locale. */
const localCurrencyOf = /* @__PURE__ */ cached((key): LocalCurrency => {
  const formatAs = (options: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(tagsOf(key.slice(3)), {
      style: 'currency',
      currency: key.slice(0, 3),
      ...options,
    })
  const [prefixes, suffixes] = [new Set<string>(), new Set<string>()]
  const textOf = (parts: Intl.NumberFormatPart[]): string =>
    simplify(parts.map(({ value }) => value).join('')).trim()
  for (const currencyDisplay of DISPLAYS) {
    const format = formatAs({ currencyDisplay, minimumFractionDigits: 0, maximumFractionDigits: 1 })
    for (const parts of SAMPLES.map((sample) => format.formatToParts(sample))) {
      const areNumber = parts.map(({ type }) => NUMBER_PARTS.test(type))
      prefixes.add(textOf(parts.slice(0, areNumber.indexOf(true))))
      suffixes.add(textOf(parts.slice(areNumber.lastIndexOf(true) + 1)))
    }
  }
  const parts = formatAs({ numberingSystem: 'latn', minimumFractionDigits: 2 }).formatToParts(1e9)
  const [decimal = '.', group = ''] = ['decimal', 'group'].map(
    (type) => partsOfType(parts, type)[0],
  )
  // An engine that lacks the locale has given English marks. A sign in place of a mark is the currency's own.
  const marks = (!/\p{Sc}/u.test(decimal) && factsOf(key.slice(3))) || { decimal, group }
  return { ...marks, prefixes: longestFirst(prefixes), suffixes: longestFirst(suffixes) }
})

/**
 * Puts the ISO code in place of the locale's own sign or name, on the side where the locale has it:
 * "K12" is twelve kwacha, and "12K" is not. Gives nothing if the text has neither.
 */
export function withIsoCode(
  text: string,
  currency: string,
  locale = 'en',
): { text: string; decimal: string; group: string } | undefined {
  const { prefixes, suffixes, decimal, group } = localCurrencyOf(currency + locale)
  const [, opening, middle, closing] = /^([-( ]*)(.*?)([-) ]*)$/s.exec(text)!
  const prefix = prefixes.find((one) => middle!.startsWith(one)) ?? ''
  // A name may end in a bracket of its own.
  const rest = middle!.slice(prefix.length) + closing
  const suffix =
    suffixes.find(
      (one) =>
        rest.includes(one) && /^[-) ]*$/.test(rest.slice(rest.lastIndexOf(one) + one.length)),
    ) ?? ''
  const cut = suffix ? rest.lastIndexOf(suffix) : rest.length
  const amount = rest.slice(0, cut) + rest.slice(cut + suffix.length)
  // The Cape Verdean escudo has its sign where the decimal mark would be.
  const hasSignAsMark = /\p{Sc}/u.test(decimal) && /\d\p{Sc}\d/u.test(amount)
  // The stop in "R.50" may belong to the sign.
  if (!(prefix || suffix || hasSignAsMark) || (prefix && /^[.,]/.test(amount))) return undefined
  const withMark = hasSignAsMark ? amount.replace(decimal, ',') : amount
  return {
    text: `${opening}${currency} ${withMark}`,
    decimal: hasSignAsMark ? ',' : decimal,
    group,
  }
}
