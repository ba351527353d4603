// The words that a model shows. Each goes through the `tr` of classViewDependsOn().
import type { Problem } from '../formats/reading.ts'

export type Translate = (text: string, locale: string) => string

export const translator: { tr: Translate } = { tr: (text) => text }

/** The starts of the problems that no model's reader gives. */
type Unused = 'mask' | 'date' | 'time' | 'card' | 'expiry' | 'iban' | 'numberUnit'

/** The same as a field shows in the browser. */
export const READING_WORDS: Record<Exclude<Problem, `${Unused}${string}`>, string> = {
  textTooLong: 'Use at most {limit} characters.',
  textTooShort: 'Use at least {limit} characters.',
  numberMissing: 'Enter a number.',
  numberStray: '“{text}” cannot be part of this number.',
  numberSecond: 'Enter only one number.',
  numberGrouping: 'Check the separators in this number.',
  numberAmbiguous: 'This could be read in two ways. Check its separator.',
  numberCurrency: 'This amount has to be in {currency}, not “{text}”.',
  numberTooLarge: 'This number has too many digits.',
  numberDecimals: 'Too many decimals: the most is {count}.',
  numberWhole: 'Enter a whole number.',
  numberMin: 'Enter {min} or more.',
  numberMax: 'Enter {max} or less.',
  phoneIncomplete: 'This is not a whole phone number.',
  phoneInvalid: 'Check this phone number. Start a foreign one with + and its country code.',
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
  dateMin: 'Enter {min} or later.',
  dateMax: 'Enter {max} or earlier.',
  choose: 'Choose one from the list.',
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

export const say = (text: string, locale: string, details: Details = {}): string =>
  `${translator.tr(text, locale) ?? text}`.replace(/\{(\w+)\}/g, (placeholder, key) =>
    Object.hasOwn(details, key) ? `${details[key]}` : placeholder,
  )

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
