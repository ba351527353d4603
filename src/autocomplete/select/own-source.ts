import type { OwnOptions } from '../list/suggestions.ts'
import type { Suggestion } from '../source.ts'
import { fold } from './fold.ts'
import { isPlaceholder, optionsOf, suggestionOf } from './options.ts'

interface Entry {
  choice: Suggestion
  words: string
  /** The label's words, and then its group's. */
  allWords: string
}

export interface SelectSource extends OwnOptions {
  /** Reads the options now, so that the first key does not have to. */
  prepare(): void
  forget(): void
}

function entriesOf(select: HTMLSelectElement): Entry[] {
  return optionsOf(select)
    .filter((option) => !isPlaceholder(option))
    .filter((option) => !option.hidden && !option.closest('optgroup')?.hidden)
    .map((option) => {
      const choice = suggestionOf(option)
      const words = fold(choice.label)
      return { choice, words, allWords: choice.group ? words + fold(choice.group) : words }
    })
}

/** A whole label first, then its start, then the start of any word, and then a word of its group. */
function rank(entries: Entry[], wanted: string): Suggestion[] {
  const ranks: Suggestion[][] = [[], [], [], []]
  const inside: Suggestion[] = []
  const part = wanted.trim()
  for (const { choice, words, allWords } of entries) {
    const at = words.indexOf(wanted)
    if (at === 0) ranks[words === wanted ? 0 : 1]!.push(choice)
    else if (at > 0) ranks[2]!.push(choice)
    else if (allWords.includes(wanted)) ranks[3]!.push(choice)
    else if (words.includes(part)) inside.push(choice)
  }
  const found = ([] as Suggestion[]).concat(...ranks)
  // The middle of a word is a last resort, and all there is in a script without spaces.
  return found.length ? found : inside
}

/** Each group stands where its best option does. */
function gatherGroups(choices: Suggestion[]): Suggestion[] {
  const groups = new Map<unknown, Suggestion[]>()
  for (const choice of choices) {
    const key = choice.group ?? choice
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(choice)
  }
  return [...groups.values()].flat()
}

/** Searches a select's options. */
export function selectSource(select: HTMLSelectElement): SelectSource {
  let entries: Entry[] | undefined
  const prepare = (): Entry[] => (entries ??= entriesOf(select))
  return {
    fold,
    prepare,
    forget: () => (entries = undefined),
    source(query, { limit, offset }) {
      const found = rank(prepare(), fold(query))
      // Page by page, so that a large group cannot push a better match out of sight.
      const choices = gatherGroups(found.slice(offset, offset + limit))
      return { choices, hasMore: found.length > offset + limit }
    },
  }
}
