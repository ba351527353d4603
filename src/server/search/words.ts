// How a text becomes the words of an index. Both engines get the same ASCII tokens, so that neither's own
// idea of a word, a stop word or an accent plays a part. This is the stored format.
import { createHash } from 'node:crypto'
import { foldLabel } from '../../formats/fold.ts'
import { simplify } from '../../formats/text.ts'
import { squeeze } from '../../model/values.ts'

/** With its tag and a mark, a token has to fit the 84 characters that MySQL indexes. */
const LONGEST_WORD = 76
const LONGEST_TEXT = 4000
const LONGEST_KEY = 255

/** Nothing shows where a word starts in these scripts, so one may start at each character. */
const UNSPACED =
  '[\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Hang}\\p{sc=Thai}\\p{sc=Laoo}\\p{sc=Khmr}\\p{sc=Mymr}]'
const PIECE = new RegExp(`${UNSPACED}\\p{M}*|\\p{N}+|(?:(?!${UNSPACED})[\\p{L}\\p{M}])+`, 'gu')
export const SIGN = /[^\p{L}\p{M}\p{N}\s]/gu

/** In lower case, without accents, and with digits, dashes and apostrophes in their ASCII form. */
export function foldText(text: string): string {
  if (/^[ -_a-~]*$/.test(text)) return text.toLowerCase()
  // In a number the Japanese long vowel is a minus, but here it is a letter.
  return foldLabel(text.replace(/[^ーｰ]+/g, simplify).normalize('NFKC')).normalize()
}

/** What orders a text. A start of the text gives a start of its key. */
export const sortKeyOf = (text: string): string =>
  squeeze(foldText(text.slice(0, LONGEST_KEY))).replace(/[\0\p{Cs}]/gu, '')

/** Five characters, which is more than the shortest word that MySQL indexes. */
export const shortHashOf = (name: string): string =>
  createHash('sha256').update(name).digest().readUInt32BE().toString(36).padStart(5, '0').slice(-5)

/** A `z` starts an escape, of which the start of a word has only whole ones. */
export const encode = (word: string): string =>
  word
    .replace(/[^a-y\d]/gu, (sign) =>
      sign === 'z' ? 'zz' : `z${sign.codePointAt(0)!.toString(36).padStart(4, '0')}`,
    )
    .slice(0, LONGEST_WORD)

/** For a whole value. No escape starts with `zy`, so the start of a word never finds it. */
export const exactly = (value: string): string => `zy${encode(value)}`

/** From each place where a word starts to the next space, without signs: "O'Neil-7" has oneil7, neil7 and 7. */
export function wordsIn(text: string): string[] {
  const folded = foldText(text.slice(0, LONGEST_TEXT))
  const words = (folded.match(SIGN) ?? []).map(encode)
  for (const run of folded.split(/\s+/)) {
    let word = ''
    for (const piece of (run.match(PIECE) ?? []).reverse())
      words.push((word = (encode(piece) + word).slice(0, LONGEST_WORD)))
  }
  return words
}
