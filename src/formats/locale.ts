import { SURE_LANGUAGES } from './sure-languages.ts'

/** What a locale's texts cannot be read without. */
export interface LocaleFacts {
  /** The initials of the day, the month and the year. */
  order: string
  separator: string
  decimal: string
  group: string
  groupSize: number
  lastGroupSize: number
  groupedFrom: number
  hasAmAndPm: boolean
}

const CACHE_SIZE = 500

let lookUp: ((locale: string) => LocaleFacts | undefined) | undefined

/** The table comes apart from the readers, so that the on-demand script can leave it out. */
export function lookUpFactsWith(table: typeof lookUp): void {
  lookUp = table
}

const isSure = (locale: string): boolean =>
  SURE_LANGUAGES.includes(locale.split(/[-_]/)[0]!.toLowerCase())

/** Whether a locale can be read with what has been loaded. */
export const isKnown = (locale: string): boolean => !!lookUp || !locale || isSure(locale)

/** Nothing means that `Intl` is to be asked. */
export const factsOf = (locale: string): LocaleFacts | undefined =>
  isSure(locale) ? undefined : lookUp?.(locale)

/** The tags to give `Intl`. A malformed or unknown one counts as English, never as the machine's own. */
export function tagsOf(locale = 'en'): string[] {
  try {
    return Intl.getCanonicalLocales([locale.replaceAll('_', '-'), 'en'])
  } catch {
    return ['en']
  }
}

/** Remembers what is slow to get from `Intl`. */
export function cached<Result>(compute: (key: string) => Result): (key?: string) => Result {
  const results = new Map<string, Result>()
  return (key = 'en') => {
    if (results.has(key)) return results.get(key)!
    // A server may pass on whatever its visitors send.
    if (results.size > CACHE_SIZE) results.clear()
    const result = compute(key)
    results.set(key, result)
    return result
  }
}
