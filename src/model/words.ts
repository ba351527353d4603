// The words that a model shows. Each goes through the `tr` of classViewDependsOn().
import { fill, wordsIn } from '../dom/languages.ts'
import type { MessageName } from '../derived/message-names.ts'
import { maskWords } from '../fields/mask/words.ts'
import { numberWords } from '../fields/number/words.ts'
import { phoneWords } from '../fields/phone/words.ts'
import { fieldWords } from '../fields/words.ts'
import type { Problem } from '../formats/reading.ts'

export type Translate = (text: string, locale: string) => string

export const translator: { tr: Translate } = { tr: (text) => text }

/** The same as a field shows in the browser. */
export const READING_WORDS = { ...fieldWords, ...numberWords, ...phoneWords, ...maskWords }

/** `tr` gets texts and not names, so a text has to lead back to its name in the kit's table. */
const NAMES = /* @__PURE__ */ namesByText(READING_WORDS)

function namesByText(words: Record<string, string>): Map<string, MessageName> {
  return new Map(Object.entries(words).map(([name, text]) => [text, name as MessageName]))
}

export const WORDS = {
  ...READING_WORDS,
  required: 'Fill this in.',
  requiredTick: 'Tick this box to go on.',
  invalid: 'Check this value.',
  notText: 'Send this once, as text.',
  passwordAgain: 'Type this again.',
  oneLine: 'Keep this to one line.',
  badCharacter: 'This has a character that cannot be stored.',
  exactLength: 'Use exactly {limit} characters.',
  textMin: 'Enter “{min}”, or what sorts after it.',
  textMax: 'Enter “{max}”, or what sorts before it.',
  email: 'Enter an e-mail address, such as name@example.com.',
  date: 'Enter a date that exists, as year-month-day.',
  shortYear: 'Enter the year in full, such as {example}.',
  dateMin: 'Enter {min} or later.',
  dateMax: 'Enter {max} or earlier.',
  choose: 'Choose one from the list.',
  memberGone: 'One of these no longer exists. Check the rest, and save again.',
  addByLabel: 'Add another by its name',
  noMatch: 'Nothing is called “{text}”.',
  severalMatches: 'More than one is called “{text}”.',
}

export type Details = Record<string, string | number>

/** Thrown by an `INPUT` transformer, it becomes the property's message. */
export class InputError extends Error {
  override name = 'InputError'
  /** The values for the `{placeholders}` in the message, which is translated first. */
  details: Details

  constructor(message: string, details: Details = {}) {
    super(message)
    this.details = details
  }
}

export const refusal = (name: keyof typeof WORDS | Problem, details?: Details): InputError =>
  new InputError(WORDS[name as keyof typeof WORDS], details)

/** The application's `tr` comes first. What it leaves as it is may be in a language that was imported. */
export function say(text: string, locale: string, details: Details = {}): string {
  const translated = `${translator.tr(text, locale) ?? text}`
  const name = translated === text && NAMES.get(text)
  return name ? wordsIn(locale, name, text, details) : fill(translated, details)
}

/** `dueDate` and `due_date` give "Due date", and `VATNumber` gives "VAT number". */
export function humanize(name: string): string {
  const words = name.match(/\p{Lu}{2,}(?!\p{Ll})|\p{Lu}?[^\p{Lu}\d_$ -]+|\p{Lu}|\d+/gu) ?? [name]
  const text = words.map((word) => (/^.\p{Ll}/u.test(word) ? word.toLowerCase() : word)).join(' ')
  return text.replace(/^./u, (first) => first.toUpperCase())
}

/** A name for URLs and ids: `SalesOrder` gives `sales-order`. */
export const slugOf = (name: string): string => humanize(name).toLowerCase().replaceAll(' ', '-')

/** A tag that `Intl` takes. An unknown one counts as English, as it does in a field. */
export function checkedLocale(locale = 'en'): string {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale.replaceAll('_', '-'))[0] ?? 'en'
  } catch {
    // As English, a whole Accept-Language header would misread "1.234".
    throw new RangeError(`Graft model: locale accepts one tag such as de-DE, not "${locale}"`)
  }
}
