const CACHE_SIZE = 500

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
