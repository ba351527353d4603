import { cached, factsOf, tagsOf } from './locale.ts'

/** How a locale writes a number in ASCII digits. */
export interface Notation {
  decimal: string
  group: string
  /** The size of each group but the last: 2 in India. */
  groupSize: number
  lastGroupSize: number
  /** The fewest digits that are grouped: 5 in Spain. */
  groupedFrom: number
  /** Matches the whole part and the decimals of a positive number, ungrouped or in groups of three. */
  usual: RegExp
}

/** For machines, and for `<input type="number">`. */
export const PLAIN: Notation = {
  decimal: '.',
  group: '',
  groupSize: 3,
  lastGroupSize: 3,
  groupedFrom: 4,
  usual: /^(\d+)$/,
}

export const partsOfType = (parts: { type: string; value: string }[], wanted: string): string[] =>
  parts.filter(({ type }) => type === wanted).map(({ value }) => value)

const usualPattern = (decimal: string, group: string): RegExp =>
  new RegExp(`^([1-9]\\d?\\d?(?:[${group}]\\d{3})*|[1-9]\\d+)(?:[${decimal}](\\d*))?$`)

function notationFromIntl(locale: string): Omit<Notation, 'usual'> {
  const format = new Intl.NumberFormat(tagsOf(locale), { numberingSystem: 'latn' })
  const parts = format.formatToParts(1_234_567_890.5)
  const [decimal = '.'] = partsOfType(parts, 'decimal')
  const [group = ''] = partsOfType(parts, 'group')
  const sizes = partsOfType(parts, 'integer').map((digits) => [...digits].length)
  const isGrouped = (length: number): boolean => format.format(10 ** (length - 1)).includes(group)
  return {
    decimal,
    group,
    groupSize: sizes.at(-2) ?? 3,
    lastGroupSize: sizes.at(-1)!,
    groupedFrom: [3, 4, 5].find(isGrouped) ?? 6,
  }
}

/** A page's first `Intl.NumberFormat` can take longer than a frame, and the default language needs none. */
export const notationOf = /* @__PURE__ */ cached((locale): Notation => {
  const { decimal, group, groupSize, lastGroupSize, groupedFrom } = /^en(-US|-GB)?$/i.test(locale)
    ? { ...PLAIN, group: ',' }
    : (factsOf(locale) ?? notationFromIntl(locale))
  return {
    decimal,
    group,
    groupSize,
    lastGroupSize,
    groupedFrom,
    usual: usualPattern(decimal, group),
  }
})

export function groupDigits(digits: string, notation: Notation): string {
  const { group, groupSize, lastGroupSize, groupedFrom } = notation
  if (!group || digits.length < groupedFrom) return digits
  let grouped = digits.slice(-lastGroupSize)
  for (let end = digits.length - lastGroupSize; end > 0; end -= groupSize) {
    grouped = digits.slice(Math.max(0, end - groupSize), end) + group + grouped
  }
  return grouped
}
