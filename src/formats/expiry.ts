import { accepted, flagged, type Reading } from './reading.ts'
import { readWith } from './text.ts'

const SPELLINGS = [
  /^(?<month>0?[1-9]|1[0-2]) *[ /.-] *(?:20)?(?<year>\d\d)$/,
  // "123" could be the start of a December, so a bare month has two digits unless it cannot.
  /^(?<month>0[1-9]|1[0-2]|[2-9](?=\d\d$))(?:20)?(?<year>\d\d)$/,
  /^20(?<year>\d\d) *[/.-] *(?<month>0?[1-9]|1[0-2])$/,
]

/** Reads a card's expiry into a month such as `2031-03`. A year of two digits is in this century. */
export function readExpiry(text: string): Reading<string> {
  return readWith(text, (plain) => {
    const found = SPELLINGS.map((spelling) => spelling.exec(plain)?.groups).find(Boolean)
    if (!found) return flagged(text, 'expiryInvalid')
    const value = `20${found.year}-${found.month!.padStart(2, '0')}`
    return accepted(writeExpiry(value), value)
  })
}

/** Writes `2031-03` as a card has it, `03/31`. Any other text comes back as it is. */
export const writeExpiry = (value: string): string =>
  value.replace(/^20(\d\d)-(0[1-9]|1[0-2])$/, '$2/$1')
