// A format's `shape` adds separators while the person types. Those are the field's to move: they are taken
// out before each edit, and `shape` puts them back.
import type { Selection } from '../../control/text-box.ts'
import { simplify } from '../../formats/text.ts'
import { caretIn, rewritten, textOf, type Draft, type Edit } from '../engine/edit.ts'

export interface Shaper {
  shape(text: string): unknown
  /** `null` if the text cannot be read. */
  valueOf(text: string): unknown
}

const SIGNIFICANT = /[\p{L}\d]/u
const SEPARATORS = /[^\p{L}\p{M}\p{N}]/gu

const without = (signs: string[], text: string): string =>
  [...text].filter((sign) => !signs.includes(sign)).join('')

/** The separators that `shape` would have written just as they stand, and that carry no meaning. */
function ownSeparatorsOf({ text }: Draft, { shape, valueOf }: Shaper): string[] {
  const all = [...new Set(text.match(SEPARATORS))]
  const areOwn = (signs: string[]): boolean => {
    const bare = simplify(without(signs, text))
    return shape(bare) === text && [null, valueOf(text)].includes(valueOf(bare))
  }
  return all[0] ? ([all, ...all.map((sign) => [sign])].find(areOwn) ?? []) : []
}

export const excerptOf = (draft: Draft, selection: Selection, shaper: Shaper): string =>
  without(ownSeparatorsOf(draft, shaper), draft.text.slice(...selection))

export function shapeLive(edit: Edit, shaper: Shaper): Edit {
  const { previous, head, inserted, tail } = edit
  const { shape, valueOf } = shaper
  // Who types separators of their own is left to finish, so that typing reads as a paste does.
  const isTypingOn = !!inserted && !tail && head === previous.text && !!previous.isVerbatim
  const isVerbatim = isTypingOn || !!inserted.match(SEPARATORS)
  const own = isTypingOn ? [] : ownSeparatorsOf(previous, shaper)
  const bare = { ...edit, head: without(own, head), tail: without(own, tail), isVerbatim }

  const source = textOf(bare)
  const shaped = shape(simplify(source))
  if (typeof shaped !== 'string' || shaped === source) return bare
  const meant = valueOf(source)
  // A format's `read` may insist on the separators that were taken out.
  const mayDiffer = meant === null && !!own[0]
  // Separators that the field adds must never change what the person's text means.
  if (!mayDiffer && valueOf(shaped) !== meant) return bare
  return rewritten(bare, shaped, caretIn(shaped, bare, SIGNIFICANT))
}
