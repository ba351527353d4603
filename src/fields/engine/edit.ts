import type { Selection } from '../../control/text-box.ts'

/** What the separators in a number have been read as. */
export interface Marks {
  readonly groups: string
  readonly decimal: string
}

/** What formatting has taken out of a text, and the next edit needs to know. */
interface Memory {
  /** A phone's or a mask's text as it was keyed in, for as long as keys only came at its end. */
  readonly keys?: string
  /** Whether the separators are the person's own, and not the field's. */
  readonly isVerbatim?: boolean
  /** Whether a number was last typed in at its end. Its next key may then still show what a mark is for. */
  readonly isKeyed?: boolean
  readonly marks?: Marks
  /** Whether the text may mean something else than it reads as. */
  readonly isAmbiguous?: boolean
}

/** A field's text between two edits. Each edit makes a new one. */
export interface Draft extends Memory {
  readonly text: string
  /** What a script assigned, before it was formatted. */
  readonly assigned?: string
  readonly isAfterRejection?: boolean
  /** Whether a deletion has just passed over a separator of the person's own, and taken the digit behind it. */
  readonly hasPassedMark?: boolean
  /** Whether the point in a number input was typed as a comma. */
  readonly hasCommaAsPoint?: boolean
}

/** A change to a draft. The new text is `head + inserted + tail`, and the caret is before `tail`. */
export interface Edit extends Memory {
  previous: Draft
  head: string
  inserted: string
  tail: string
  /** One key, as opposed to a paste, a drop or autofill. */
  isKey?: boolean
}

export const textOf = ({ head, inserted, tail }: Edit): string => head + inserted + tail

export function draftOf(edit: Edit): Draft {
  const { keys, isVerbatim, isKeyed, marks, isAmbiguous } = edit
  return { text: textOf(edit), keys, isVerbatim, isKeyed, marks, isAmbiguous }
}

/** Finds the edit between two texts. The caret and the old selection settle it where digits repeat. */
export function editBetween(previous: Draft, text: string, caret: number, start = Infinity): Edit {
  const before = previous.text
  let tail = text.slice(caret)
  while (!before.endsWith(tail)) tail = tail.slice((tail.length + 1) >> 1)
  const limit = Math.min(start, before.length - tail.length, text.length - tail.length)
  let same = 0
  if (text.startsWith(before.slice(0, limit))) same = limit
  else while (before[same] === text[same]) same++
  return {
    previous,
    head: text.slice(0, same),
    inserted: text.slice(same, text.length - tail.length),
    tail,
  }
}

/** As an on-screen keypad leaves a text: with one character more or less at its end. */
export const isOneKeyApart = (before: string, after: string): boolean =>
  !!before && (after.slice(0, -1) === before || before.slice(0, -1) === after)

/** The edit behind a text that was set as a whole. A keypad's still has the field's own separators. */
export const wholeEdit = (previous: Draft, text: string, isKeypad: boolean): Edit =>
  isKeypad
    ? editBetween(previous, text, text.length)
    : { previous, head: '', inserted: text, tail: '' }

/** All that was keyed in, while the person only adds at the end. So typing reads as a paste does. */
export function keysSoFar({ previous, head, inserted, tail }: Edit): string | undefined {
  if (tail) return undefined
  if (head === previous.text) return (previous.keys ?? head) + inserted
  return head ? undefined : inserted
}

export const rewritten = (edit: Edit, text: string, caret: number, keys?: string): Edit => ({
  ...edit,
  head: text.slice(0, caret),
  inserted: '',
  tail: text.slice(caret),
  keys,
})

/** Where the caret goes in a formatted text: before as many `significant` characters as it was. */
export function caretIn(text: string, { head, inserted, tail }: Edit, significant: RegExp): number {
  if (!tail) return text.length
  const count = (part: string): number => part.split(significant).length - 1
  const wanted = count(tail)
  const { length } = head + inserted
  if (text.startsWith(head + inserted) && count(text.slice(length)) === wanted) return length
  let caret = text.length
  for (let passed = 0; caret; caret--) {
    if (significant.test(text[caret - 1]!) && passed++ === wanted) break
  }
  return caret
}

/** An input would turn a line break into a space or drop it, and two numbers would read as one. */
export function keepLinesApart(text: string | null | undefined): string | undefined {
  const lines = text?.trim().split(/[\r\n]+/)
  return lines?.[1] === undefined ? undefined : lines.join('\t')
}

/** Each end stays before as many letters and digits as it was. */
export function moveSelection(selection: Selection, from: string, to: string): Selection {
  if (from.length === to.length) return selection
  const move = (place: number): number => {
    if (!place) return 0
    const [head, tail] = [from.slice(0, place), from.slice(place)]
    return caretIn(to, { previous: { text: from }, head, inserted: '', tail }, /[\p{L}\d]/u)
  }
  return [move(selection[0]), move(selection[1])]
}
