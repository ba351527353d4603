// A point or a comma of the person's own keeps the meaning that it has once been read with.
import type { NumberRules } from '../../formats/number-rules.ts'
import { parseNumber, type Digits } from '../../formats/number-syntax.ts'
import { readWithoutRange } from '../../formats/number.ts'
import { MAX_LENGTH, simplify } from '../../formats/text.ts'
import { textOf, type Draft, type Edit, type Marks } from '../engine/edit.ts'

export const NO_MARKS: Marks = { groups: '', decimal: '' }

const REPEATED_MARK = /\d([.,])\d+\1/
const STRAY_WORDS = ['numberStray', 'numberCurrency', 'numberUnit']

export interface Layout extends Marks {
  /** Each character of the simplified text as the field would have it, with nothing for a group's mark. */
  signs: string[]
  /** Whether it surely has groups. In English, the comma of "1.234," may be a slip. */
  isGrouped: boolean
}

/** A stray sign or word flags a text. Its marks have their meaning all the same, for when that is deleted. */
function digitsIn(plain: string, rules: NumberRules): Digits | undefined {
  const parsed = parseNumber(plain.trim(), rules)
  if (!Array.isArray(parsed)) return parsed
  if (!STRAY_WORDS.includes(parsed[0])) return undefined
  const bare = parseNumber(/[.,]?\d(.*\d)?/.exec(plain)?.[0] ?? '', rules)
  return Array.isArray(bare) ? undefined : bare
}

/** What each separator of a text is read as. Nothing means that it is no number. */
export function layoutOf(text: string, rules: NumberRules): Layout | undefined {
  const plain = text.length > MAX_LENGTH ? '' : simplify(text)
  const digits = digitsIn(plain, rules)
  if (!digits) return undefined
  const signs = plain.split('')
  let place = plain.search(/\d/) - (digits.whole ? 0 : 1)
  let groups = ''
  for (let left = digits.whole.length; left; place++) {
    if (/\d/.test(signs[place]!)) left--
    else groups += signs.splice(place, 1, '')
  }
  const decimal = /[.,٫]/.test(plain.charAt(place)) ? plain[place]! : ''
  if (decimal) signs[place] = rules.notation.decimal
  const mayBeSlip = groups === rules.notation.decimal && !digits.fraction
  return { groups, decimal, signs, isGrouped: !!groups && !mayBeSlip }
}

/** An on-screen keypad sends no key, but changes one character. */
const isOneSign = ({ isKey, inserted }: Edit): boolean => isKey || inserted.length === 1

/** Whether an edit leaves the person typing at the end of the digits. */
export const isKeyed = (edit: Edit): boolean =>
  !/\p{Nd}/u.test(edit.tail) && (edit.inserted ? isOneSign(edit) : !!edit.previous.isKeyed)

/** Whether an edit is one more key of a text that is being typed in one go. */
export const isTypingOn = (edit: Edit): boolean => !!edit.previous.isKeyed && isKeyed(edit)

const contradicts = (read: Marks, known: Marks): boolean =>
  (!!read.decimal && known.groups.includes(read.decimal)) ||
  (!!known.decimal && read.groups.includes(known.decimal))

/** What is known of the marks that an edit leaves in place. `read` is what the text before it came to. */
export function marksLeftBy(edit: Edit, read: Marks | undefined): Marks {
  const { marks: known = NO_MARKS } = edit.previous
  // While "1,23" is typed, its comma may yet turn out to group.
  const isLearning = read && !isTypingOn(edit) && !contradicts(read, known)
  const rest = simplify(edit.head + edit.tail)
  const left = (signs: string): string => [...signs].filter((sign) => rest.includes(sign)).join('')
  return { groups: left(known.groups), decimal: left(isLearning ? read.decimal : known.decimal) }
}

/** Among other digits, a pasted ",23" may be a piece of a grouped number. */
function withPastedGroups(edit: Edit, known: Marks, { notation: { group } }: NumberRules): Marks {
  const isPiece = !isKeyed(edit) && !edit.isKey && /\d/.test(edit.head + edit.tail)
  return isPiece && edit.inserted.includes(group)
    ? { ...known, groups: known.groups + group }
    : known
}

/** Leaves a text as the person has it, and flags it if a mark has changed its meaning. */
export function asWritten(edit: Edit, left: Marks, rules: NumberRules): Edit {
  const known = withPastedGroups(edit, left, rules)
  const text = textOf(edit)
  const read = layoutOf(text, rules)
  if (!read || !contradicts(read, known)) {
    // An unfinished "1,25,0" has shown what its commas are for.
    const groups = read?.groups || REPEATED_MARK.exec(simplify(text))?.[1] || known.groups
    return { ...edit, isVerbatim: true, marks: { ...known, groups }, isAmbiguous: false }
  }
  // The reader's own complaint says more.
  const isAmbiguous = !readWithoutRange(text, rules).problem
  // A mark that has had both meanings keeps the text flagged until it is deleted.
  const both = { groups: known.groups + read.groups, decimal: known.decimal || read.decimal }
  return { ...edit, isVerbatim: true, marks: isAmbiguous ? both : known, isAmbiguous }
}

/** The layout of a draft whose groups the person wrote, and the field may take over. */
export function groupedLayoutOf(draft: Draft, rules: NumberRules): Layout | undefined {
  const layout = layoutOf(draft.text, rules)
  return layout?.isGrouped && !contradicts(layout, draft.marks ?? NO_MARKS) ? layout : undefined
}
