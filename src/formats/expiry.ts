import { checkRange, withinRange, type RangeOptions } from './range.ts'
import { flagged, type Reading } from './reading.ts'
import { readWith } from './text.ts'
import { limitsToday } from './today.ts'

export type ExpiryOptions = Omit<RangeOptions, 'locale'>

const SPELLINGS = [
  /^(?<month>0?[1-9]|1[0-2]) *[ /.-] *(?:20)?(?<year>\d\d)$/,
  // "123" could be the start of a December, so a bare month has two digits unless it cannot.
  /^(?<month>0[1-9]|1[0-2]|[2-9](?=\d\d$))(?:20)?(?<year>\d\d)$/,
  /^20(?<year>\d\d) *[/.-] *(?<month>0?[1-9]|1[0-2])$/,
]

/** A limit may be a whole date, as it is for `today`. A card lasts to the end of its month. */
export const isExpiryLimit = (text: string): boolean =>
  /^20\d\d-(0[1-9]|1[0-2])(-\d\d)?$/.test(text)

export function checkExpiryOptions(options: ExpiryOptions): void {
  checkRange(limitsToday(options), isExpiryLimit, '2031-03 or today')
}

/** Reads a card's expiry into a month such as `2031-03`. A year of two digits is in this century. */
export function readExpiry(text: string, options: ExpiryOptions = {}): Reading<string> {
  checkExpiryOptions(options)
  const { min, max } = limitsToday(options)
  const months = { min: min?.slice(0, 7), max: max?.slice(0, 7) }
  return readWith(text, (plain) => {
    const found = SPELLINGS.map((spelling) => spelling.exec(plain)?.groups).find(Boolean)
    if (!found) return flagged(text, 'expiryInvalid')
    const value = `20${found.year}-${found.month!.padStart(2, '0')}`
    return withinRange('expiry', value, months, writeExpiry)
  })
}

/** Writes `2031-03` as a card has it, `03/31`. Any other text comes back as it is. */
export const writeExpiry = (value: string): string =>
  value.replace(/^20(\d\d)-(0[1-9]|1[0-2])$/, '$2/$1')
