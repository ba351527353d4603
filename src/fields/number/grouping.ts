// Grouping while the person types. The field takes its own separators out, makes the edit, and puts them
// back, so that its comma is never mistaken for the person's.
import type { Selection } from '../../control/text-box.ts'
import { groupDigits, type Notation } from '../../formats/notation.ts'
import type { NumberRules } from '../../formats/number-rules.ts'
import { readWithoutRange } from '../../formats/number.ts'
import { simplify } from '../../formats/text.ts'
import { caretIn, rewritten, type Draft, type Edit } from '../engine/edit.ts'
import {
  asWritten,
  groupedLayoutOf,
  isKeyed,
  isTypingOn,
  layoutOf,
  marksLeftBy,
  NO_MARKS,
} from './marks.ts'

const UNGROUPED = /^([-(\p{Sc}]*)(\d*)(([.,]?)\d*)$/u

/** Groups a text that is only digits, with perhaps a sign and the locale's decimal mark. */
function grouped(text: string, { notation }: NumberRules): string | undefined {
  // The pattern with signs is slow to compile, and most amounts have none.
  const units = text && !text.includes(notation.group) ? notation.usual.exec(text)?.[1] : ''
  if (units) return groupDigits(units, notation) + text.slice(units.length)
  return text && groupedWithSign(text, notation)
}

function groupedWithSign(text: string, notation: Notation): string | undefined {
  const [, sign, whole, decimals, mark] = UNGROUPED.exec(text) ?? []
  if (whole === undefined || (mark && mark !== notation.decimal)) return
  // "0,123" would read as a fraction.
  return sign + (whole[0] === '0' ? whole : groupDigits(whole, notation)) + decimals
}

/** Groups the whole part of a text that has words or signs around its number. */
const groupedAmongWords = (text: string, { notation }: NumberRules): string =>
  text.replace(/(?<=^\D*)(?<![.,])[1-9]\d*/, (units) => groupDigits(units, notation))

const ungroup = (text: string, { notation }: NumberRules): string =>
  text.replaceAll(notation.group, '')

/** Whether a text is grouped just as the field would group it. */
const isOwn = (text: string, rules: NumberRules): boolean =>
  grouped(ungroup(text, rules), rules) === text

export const withoutOwnGrouping = (text: string, rules: NumberRules): string =>
  isOwn(text, rules) ? ungroup(text, rules) : text

const hasOwnGroups = (draft: Draft, rules: NumberRules): boolean =>
  !draft.isVerbatim && isOwn(draft.text, rules)

function withGroups(edit: Edit, text: string, { notation }: NumberRules): Edit {
  if (!edit.tail) return rewritten(edit, text, text.length)
  // Only those before the last digit count, since a word may have spaces or stops of its own.
  const words = /(?<=\d|^)\D*$/.exec(edit.tail)![0]
  const significant = notation.decimal === '.' ? /[-(\d.\p{Sc}]/u : /[-(\d,\p{Sc}]/u
  const isAmongWords = words === edit.tail && text.endsWith(words)
  const caret = isAmongWords ? text.length - words.length : caretIn(text, edit, significant)
  return rewritten(edit, text, caret)
}

/** `bare` is an edit of a text whose groups are the field's, without them. */
function regroup(bare: Edit, isDue: boolean, rules: NumberRules): Edit {
  const { previous, head, inserted, tail, isKey } = bare
  const added = head || tail ? inserted : withoutOwnGrouping(inserted, rules)
  const text = isDue ? grouped(simplify(head + added + tail), rules) : undefined
  const isBadPaste = !isKey && inserted && text && readWithoutRange(text, rules).problem
  if (text !== undefined && !isBadPaste) return withGroups(bare, text, rules)

  const { decimal } = marksLeftBy(bare, layoutOf(previous.text, rules))
  return asWritten(bare, { groups: '', decimal }, rules)
}

/** The edit as if the field had written the person's groups. Nothing means that they stay the person's. */
function takeOver(edit: Edit, rules: NumberRules): Edit | undefined {
  const { previous, head, inserted, tail } = edit
  // After "1,250", a 5 may make a fraction, and only the person knows.
  const isAdded = head + tail === previous.text
  const layout = isAdded && isTypingOn(edit) ? undefined : groupedLayoutOf(previous, rules)
  if (!layout || !previous.text.startsWith(head) || !previous.text.endsWith(tail)) return undefined
  const { signs, groups } = layout
  const isGroupingOn = simplify(inserted).includes(groups[0]!) && !/\d/.test(inserted)
  if (isGroupingOn) return undefined
  return {
    ...edit,
    previous: { text: groupedAmongWords(signs.join(''), rules) },
    head: signs.slice(0, simplify(head).length).join(''),
    tail: signs.slice(signs.length - simplify(tail).length).join(''),
  }
}

function editedWithGroups(edit: Edit, isDue: boolean, rules: NumberRules): Edit {
  const { previous, head, inserted, tail } = edit
  if (!(head || tail) || hasOwnGroups(previous, rules))
    return regroup(
      { ...edit, head: ungroup(head, rules), tail: ungroup(tail, rules) },
      isDue,
      rules,
    )

  const taken = takeOver(edit, rules)
  if (!taken) return asWritten(edit, marksLeftBy(edit, layoutOf(previous.text, rules)), rules)
  const result = regroup(taken, isDue, rules)
  if (!result.isVerbatim || !isDue || /\D/.test(inserted)) return result
  const text = groupedAmongWords(taken.head + inserted + taken.tail, rules)
  // The word may be half deleted, and the reader could then not tell that these are groups.
  const marks = { ...result.marks!, groups: simplify(rules.notation.group) }
  return asWritten(withGroups(taken, text, rules), marks, rules)
}

export function groupLive(edit: Edit, isDue: boolean, rules: NumberRules): Edit {
  const result = { ...editedWithGroups(edit, isDue, rules), isKeyed: isKeyed(edit) }
  // They may have meant to swap one mark for the other, and not to lose a digit.
  const isSwap = edit.previous.hasPassedMark && simplify(edit.inserted) === rules.notation.decimal
  return isSwap ? { ...result, isAmbiguous: true } : result
}

export function excerptOf(
  draft: Draft,
  selection: Selection,
  rules: NumberRules,
): string | undefined {
  if (hasOwnGroups(draft, rules)) return ungroup(draft.text.slice(...selection), rules)
  const [start, end] = selection.map((place) => simplify(draft.text.slice(0, place)).length)
  return groupedLayoutOf(draft, rules)?.signs.slice(start, end).join('')
}

/** Once "1,234" has been typed, the "1,23" before it has turned out to be 123. */
export function reviseDraft(earlier: Draft, later: Draft, rules: NumberRules): Draft | undefined {
  const [mark] = (later.marks ?? NO_MARKS).groups
  const plain = simplify(earlier.text)
  const isOnTheWay = later.isKeyed && earlier.isKeyed && later.text.length > earlier.text.length
  if (!mark || !isOnTheWay || !plain.includes(mark) || !groupedLayoutOf(later, rules)) return
  if (groupedLayoutOf(earlier, rules)) return
  return { text: groupedAmongWords(plain.replaceAll(mark, ''), rules) }
}
