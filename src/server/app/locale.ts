const MOST_TAGS = 20

const languageOf = (tag: string): string => tag.split('-')[0]!.toLowerCase()

/** The best of some locales for an `Accept-Language` header. */
export function negotiate(header = '', locales: string[]): string {
  const wishes = header
    .split(',', MOST_TAGS)
    .map((wish) => wish.trim().split(/\s*;\s*q=/))
    .map(([tag, weight = '1']) => ({ tag: tag!.toLowerCase(), weight: Number(weight) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
  const matches = wishes.map(
    ({ tag }) =>
      locales.find((locale) => locale.toLowerCase() === tag) ??
      locales.find((locale) => languageOf(locale) === languageOf(tag)),
  )
  return matches.find(Boolean) ?? locales[0]!
}

export function directionOf(locale: string): string {
  const info = new Intl.Locale(locale) as {
    getTextInfo?(): { direction?: string }
    textInfo?: { direction?: string }
  }
  return (info.getTextInfo?.() ?? info.textInfo)?.direction ?? 'ltr'
}
