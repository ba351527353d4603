// Which records a text names. That is stricter than which it finds: "C#" finds "C", and does not name it.
import { foldLabel } from '../../formats/fold.ts'
import type { Suggestion } from '../source.ts'

/** What makes two texts the same label. */
export type Fold = (text: string) => string

const tidy = (text: string): string => text.normalize().replace(/\s+/g, ' ').trim()

const foldCase = (text: string): string => text.toLowerCase()

/** People leave accents off. But one that they have typed makes another word, which they may want to create. */
export function foldFor(text: string, own: Fold | undefined, isCreating: boolean): Fold {
  return !own || (isCreating && /\p{M}/u.test(text.normalize('NFD'))) ? foldCase : own
}

/** A search passes over these, though they make "-5" another thing than "5", and "1.5" than "15". */
const NUMBERS_AND_SIGNS = /(?<![\p{L}\d])-?\d+(?:[.,]\d+)*|[#%&*@]/gu

/** Whether a select's option lacks a number or a sign of the text that has found it. */
export function isNearMiss({ option, label, group = '' }: Suggestion, text: string): boolean {
  if (!option) return false
  const words = foldLabel(`${label} ${group} ${option.dataset.keywords ?? ''}`)
  return !!foldLabel(text)
    .match(NUMBERS_AND_SIGNS)
    ?.some((part) => !words.includes(part))
}

/** The records with this text as their label. Case counts only if that tells them apart, or `isStrict`. */
export function labelled(
  choices: Suggestion[],
  text: string,
  isStrict: boolean,
  fold: Fold,
): Suggestion[] {
  const wanted = tidy(text)
  const folded = fold(wanted)
  const alike = choices.filter(({ label }) => fold(tidy(label)) === folded)
  const exact = alike.filter(({ label }) => tidy(label) === wanted)
  return distinct(exact[0] || isStrict ? exact : alike)
}

/** A record may be in two groups, such as "Recent" and "All". */
export function distinct(choices: Suggestion[]): Suggestion[] {
  const ids = new Set<string>()
  return choices.filter(({ id }) => !ids.has(id) && ids.add(id))
}
