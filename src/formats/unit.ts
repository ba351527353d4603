import { simplify } from './text.ts'

/** So that "m²" is "m2", and "㎏" is "kg". */
const folded = (text: string): string =>
  simplify(text).replace('º', '°').normalize('NFKC').replace(/[ .]/g, '')

/** Case counts only where it makes another unit: "mW" and "MW", or "kb" and "kB". */
function isSameUnit(typed: string, unit: string): boolean {
  const [one, other] = [folded(typed), folded(unit)]
  if (one.toLowerCase() !== other.toLowerCase()) return false
  if (/^[mp]/i.test(other) && one[0] !== other[0]) return false
  return !/.b$/i.test(other) || one.at(-1) === other.at(-1)
}

/** Takes the unit off the end of a number, or off its start, where Turkish has its "%". */
export function withoutUnit(text: string, unit: string): string {
  const [, sign = '', before = '', rest = ''] = /^(-?)([^\d-]*)(.*)$/s.exec(text) ?? []
  // The stop in "kg.5" may be a decimal point.
  if (isSameUnit(before, unit) && !before.endsWith('.')) return sign + rest
  // The unit may have digits of its own, so it starts at the first sign that no number has.
  const start = text.search(/(?<=\d[\d .,'٫٬]*)[^\d .,'٫٬]/)
  return start > 0 && isSameUnit(text.slice(start), unit) ? text.slice(0, start).trim() : text
}
