import type { RangeOptions } from './range.ts'

/** The date in the device's time zone, in ISO 8601. */
export function today(): string {
  const now = new Date()
  return new Date(+now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
}

/** Puts the date in place of `today`. It is asked at each reading, since a page may stay open over midnight. */
export function limitsToday({ min, max }: RangeOptions): RangeOptions {
  return { min: min === 'today' ? today() : min, max: max === 'today' ? today() : max }
}
