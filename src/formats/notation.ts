/** How a locale writes a number in ASCII digits. */
export interface Notation {
  decimal: string
  group: string
  /** The size of each group but the last: 2 in India. */
  groupSize: number
  /** The fewest digits that are grouped: 5 in Spain. */
  groupedFrom: number
  /** Matches the whole part and the decimals of a positive number in groups of three. */
  usual: RegExp
}

/** For machines, and for `<input type="number">`. */
export const PLAIN: Notation = {
  decimal: '.',
  group: '',
  groupSize: 3,
  groupedFrom: 4,
  usual: /^(\d+)$/,
}

const CACHE_SIZE = 500
const notations = new Map<string, Notation>()

/** A locale that is malformed or unknown counts as English, never as the machine's own. */
export function notationOf(locale = 'en'): Notation {
  let notation = notations.get(locale)
  if (!notation) {
    const format = formatFor(locale)
    const [, group, middle, decimal] = /(\D*)(\d+)\D*678(\D)/.exec(format.format(12_345_678.9))!
    notation = {
      decimal: decimal!,
      group: group!,
      groupSize: middle!.length,
      groupedFrom: format.format(1000) === '1000' ? 5 : 4,
      usual: new RegExp(`^([1-9]\\d?\\d?(?:[${group}]\\d{3})*)(?:[${decimal}](\\d*))?$`),
    }
    // A server may pass on whatever its visitors send.
    if (notations.size > CACHE_SIZE) notations.clear()
    notations.set(locale, notation)
  }
  return notation
}

function formatFor(locale: string): Intl.NumberFormat {
  try {
    return new Intl.NumberFormat([locale.replaceAll('_', '-'), 'en'], { numberingSystem: 'latn' })
  } catch {
    return formatFor('en')
  }
}

export function groupDigits(digits: string, { group, groupSize, groupedFrom }: Notation): string {
  if (digits.length < groupedFrom) return digits
  let grouped = digits.slice(-3)
  for (let end = digits.length - 3; end > 0; end -= groupSize) {
    grouped = digits.slice(Math.max(0, end - groupSize), end) + group + grouped
  }
  return grouped
}
