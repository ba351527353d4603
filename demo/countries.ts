const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']
const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })

const COUNTRIES = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
  // An old code is an alias of a current one.
  .filter((code) => names.of(code) && new Intl.Locale(`und-${code}`).region === code)
  .map((code) => [code, names.of(code)!] as const)
  .sort(([, a], [, b]) => a.localeCompare(b, 'en'))

/** One page of a summary list. */
export function countriesFor(query: URLSearchParams): unknown[] {
  const start = query.get('startsWith')?.toLowerCase() ?? ''
  const offset = Number(query.get('offset'))
  const end = offset + (Number(query.get('limit')) || COUNTRIES.length)
  const found = COUNTRIES.filter(([, name]) => name.toLowerCase().startsWith(start))
  return [...found.slice(offset, end), ...(found.length > end ? [[0, '...']] : [])]
}
