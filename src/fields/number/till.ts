// Entry as on a cash register: each digit pushes the others to the left.
import { groupDigits } from '../../formats/notation.ts'
import type { NumberRules } from '../../formats/number-rules.ts'
import { optionError } from '../../formats/reading.ts'
import { simplify } from '../../formats/text.ts'
import { caretIn, rewritten, textOf, type Edit } from '../engine/edit.ts'
import { groupLive } from './grouping.ts'

const MARK = /[.,٫]/

export function isTillEntry(entry: string | undefined, { fewest, most }: NumberRules): boolean {
  if (entry === undefined) return false
  if (entry !== 'till') throw optionError('entry', '"till"', entry)
  if (fewest !== most)
    throw optionError('entry', '"till" only with a fixed precision such as 2', entry)
  return true
}

/** The amount whose last digits are those of a text. */
function tillText(text: string, { most, notation }: NumberRules): string {
  const sign = text.startsWith('-') ? '-' : ''
  const digits = text.replace(/\D/g, '')
  if (!digits) return sign
  const padded = digits.replace(/^0+/, '').padStart(most + 1, '0')
  const units = groupDigits(padded.slice(0, padded.length - most), notation)
  return sign + units + (most ? notation.decimal + padded.slice(-most) : '')
}

/** Nothing means that the edit is no till's, and is read as usual: a paste, or one in a text of the person's own. */
export function fillFromRight(edit: Edit, rules: NumberRules): Edit | undefined {
  const { previous, head, inserted, tail, isKey } = edit
  const isFresh = !head && !tail
  if (!isFresh && MARK.test(previous.keys ?? '')) {
    const isMarkTakenBack =
      !inserted &&
      !tail &&
      previous.text.length === head.length + 1 &&
      !MARK.test(head) &&
      MARK.test(previous.text)
    if (isMarkTakenBack) return rewritten(edit, tillText(head, rules), Infinity, head)
    // Once the person has typed a mark, the text is theirs until the commit.
    return { ...groupLive(edit, true, rules), keys: previous.keys }
  }
  const isOwn = previous.text === tillText(previous.text, rules)
  if (!(isFresh || isOwn) || (inserted && !isKey)) return undefined
  const key = simplify(inserted)
  const earlierKeys = isFresh ? '' : previous.keys
  // What is deleted at the end was the last to be keyed in.
  const deleted = isFresh ? 0 : previous.text.slice(head.length).replace(/\D/g, '').length
  const keys =
    tail || earlierKeys === undefined
      ? undefined
      : earlierKeys.slice(0, Math.max(0, earlierKeys.length - deleted)) + key
  // Someone who types a decimal mark means the digits before it as they were typed.
  if (keys && MARK.test(key))
    return { ...rewritten(edit, keys, keys.length, keys), isVerbatim: true, isKeyed: true }
  // Any other sign stands beside the amount that is shown, and does not change it.
  if (/\D/.test(key) && (key !== '-' || head)) return { ...edit, isVerbatim: true }
  const source = simplify(textOf(edit))
  // Deleting leaves no zeros behind that would have to be deleted as well.
  const text = !inserted && !/[1-9]/.test(source) ? '' : tillText(source, rules)
  return rewritten(edit, text, caretIn(text, edit, /\d/), keys)
}
