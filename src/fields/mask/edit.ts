// What an edit in a masked field comes to, while the person is typing.
import type { Selection } from '../../control/text-box.ts'
import {
  chooseMask,
  fillAnyMask,
  fillMask,
  fitMask,
  isFull,
  isLiteral,
  PUNCTUATION,
  type Mask,
} from '../../formats/mask.ts'
import { simplify } from '../../formats/text.ts'
import { caretIn, keysSoFar, rewritten, textOf, type Draft, type Edit } from '../engine/edit.ts'

const SIGNIFICANT = /[\p{L}\d]/u

const plainOf = (text: string): string => simplify(text).trimStart()

/** Whether no place of any mask has a character of this one's kind. Only then can it be left out unharmed. */
function isForeign(key: string, masks: Mask[]): boolean {
  const kind = [/\d/, /[\p{L}\p{M}]/u].find((one) => one.test(key))
  const sample = /\d/.test(key) ? key : 'a'
  const takes = (place: Mask[number]): boolean =>
    isLiteral(place) ? (kind?.test(place) ?? simplify(place) === key) : !!kind && place.test(sample)
  return !PUNCTUATION.test(key) && !masks.flat().some(takes)
}

/** The text as the person has it, with no help from the mask. */
function asItIs(edit: Edit): Edit {
  const keys = keysSoFar(edit)
  return keys ? rewritten(edit, keys, keys.length, keys) : edit
}

/** The characters of a selection that are in slots, if the text fits a mask. */
export function excerptOf(
  { text }: Draft,
  selection: Selection,
  masks: Mask[],
): string | undefined {
  const chosen = chooseMask(masks, plainOf(text))
  if (!chosen) return undefined
  const countBefore = (place: number): number =>
    fitMask(chosen.mask, plainOf(text.slice(0, place)))?.data.length ?? 0
  return chosen.fit.data.slice(...selection.map(countBefore)).join('')
}

/** Nothing means that the key is refused. */
export function editInMasks(edit: Edit, masks: Mask[]): Edit | undefined {
  const { previous, head, inserted, tail, isKey } = edit
  const hasFitted = !(head || tail) || chooseMask(masks, plainOf(previous.keys ?? previous.text))
  if (isKey && hasFitted && isForeign(simplify(inserted), masks)) return undefined
  return masks[1] ? editInSeveral(edit, masks) : editInOne(edit, masks[0]!)
}

/** The pattern may change with any key, so the characters are laid out afresh. */
function editInSeveral(edit: Edit, masks: Mask[]): Edit {
  const { previous, head, inserted, tail } = edit
  const place = (text: string, keys?: string): Edit =>
    rewritten(edit, text, caretIn(text, edit, SIGNIFICANT), keys)
  const keys = keysSoFar(edit)
  const areKeysOwn = keys !== undefined && (!head || previous.keys !== undefined)

  // The literals in the text are the old pattern's, and say nothing about the new one.
  const old = areKeysOwn ? undefined : chooseMask(masks, plainOf(previous.text))
  const key = simplify(inserted)
  if (
    old &&
    /^[\p{L}\d]*$/u.test(key) &&
    previous.text.startsWith(head) &&
    previous.text.endsWith(tail)
  ) {
    const countIn = (start: string): number => fitMask(old.mask, plainOf(start))?.data.length ?? 0
    const tailStart = countIn(previous.text.slice(0, previous.text.length - tail.length))
    const { data } = old.fit
    const next = [...data.slice(0, countIn(head)), ...key, ...data.slice(tailStart)]
    // Without the literals, a text that is too long for now fits again after a deletion.
    return place(fillAnyMask(masks, next) ?? next.join(''))
  }

  const source = plainOf(keys ?? textOf(edit))
  // A space behind a whole value starts no longer pattern, until something follows it.
  const whole = /\s$/.test(source) ? chooseMask(masks, source.trimEnd()) : undefined
  if (whole && isFull(whole.mask, whole.fit.data))
    return place(fillMask(whole.mask, whole.fit.data)! + (edit.isKey ? ' ' : ''), keys)

  const chosen = chooseMask(masks, source)
  const text = chosen && fillMask(chosen.mask, chosen.fit.data, inserted ? chosen.fit.reach : 0)
  return text === undefined ? asItIs(edit) : place(text, keys)
}

function editInOne(edit: Edit, mask: Mask): Edit {
  const { previous, head, inserted, tail, isKey } = edit
  const fit = (text: string) => fitMask(mask, plainOf(text))
  const keys = keysSoFar(edit)
  const before = head || tail ? fit(previous.keys ?? previous.text) : { data: [] }
  const upToTail =
    previous.text.endsWith(tail) && fit(previous.text.slice(0, previous.text.length - tail.length))

  if (!before || (tail && !upToTail)) {
    // The text did not fit, so it is the person's own until it does.
    const whole = fit(keys ?? textOf(edit))
    const text = whole && fillMask(mask, whole.data)
    return text ? rewritten(edit, text, caretIn(text, edit, SIGNIFICANT), keys) : asItIs(edit)
  }

  const typed = keys ?? head + inserted
  const front = fit(isKey || tail ? typed : typed.trimEnd())
  if (!front) return asItIs(edit)
  const back = tail && upToTail ? before.data.slice(upToTail.data.length) : []
  // A key in a full mask takes the place of the next character.
  if (isKey && isFull(mask, before.data) && front.data.length + back.length > before.data.length)
    back.shift()
  const text = fillMask(mask, [...front.data, ...back], inserted ? front.reach : 0)
  if (text === undefined) {
    // What follows has slid into slots of the wrong kind. Without its literals, it can slide back.
    const isOver = isFull(mask, [...front.data, ...back].slice(1))
    return isOver ? asItIs(edit) : { ...edit, tail: back.join('') }
  }

  let { reach } = front
  if (inserted) while (isLiteral(mask[reach])) reach++
  const caret = tail ? [...text].slice(0, reach).join('').length : text.length
  return rewritten(edit, text, caret, keys)
}
