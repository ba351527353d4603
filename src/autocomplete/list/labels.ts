// Which records a text names. That is stricter than which it finds: "C#" finds "C", and does not name it.
import type { Suggestion } from '../source.ts'

const tidy = (text: string): string => text.normalize().replace(/\s+/g, ' ').trim()

/** The records with this text as their label. Case counts only if that tells them apart, or `isStrict`. */
export function labelled(
  choices: Suggestion[],
  text: string,
  isStrict: boolean,
  fold = (one: string) => one.toLowerCase(),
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
