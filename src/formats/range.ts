import { accepted, flagged, optionError, type Reading } from './reading.ts'

export interface RangeOptions {
  /** How it is read and written. @default 'en', or a field's nearest `lang` */
  locale?: string
  /** The earliest value, in the form that a value has. A date or an expiry also takes `'today'`. */
  min?: string
  /** The latest value. */
  max?: string
}

export function checkRange(
  options: RangeOptions,
  isValue: (text: string) => boolean,
  example: string,
): void {
  for (const name of ['min', 'max'] as const) {
    const limit = options[name]
    if (limit !== undefined && !isValue(limit))
      throw optionError(name, `a value such as ${example}`, limit)
  }
}

/** Values in ISO 8601 sort as their texts do. One that is out of range is formatted all the same. */
export function withinRange(
  kind: 'date' | 'time' | 'expiry',
  value: string,
  { min, max }: RangeOptions,
  write: (value: string) => string,
): Reading<string> {
  // As in a time input, a range from 22:00 to 06:00 runs over midnight.
  const isInNight = kind === 'time' && min && max && min > max && (value >= min || value <= max)
  if (isInNight) return accepted(write(value), value)
  if (min && value < min) return flagged(write(value), `${kind}Min`, { min: write(min) })
  if (max && value > max) return flagged(write(value), `${kind}Max`, { max: write(max) })
  return accepted(write(value), value)
}
