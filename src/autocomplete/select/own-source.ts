// Searches a select's options. With thousands of them, each step is taken only when a search needs it.
import type { OwnOptions } from '../list/suggestions.ts'
import type { Suggestion } from '../source.ts'
import { fold, foldLabel, foldLoosely, hasLooseForm } from '../../formats/fold.ts'
import { blankOptionOf, isPlaceholder, labelOf, optionsOf, suggestionOf } from './options.ts'

interface Entry {
  option: HTMLOptionElement
  label: string
  /** The label's words, and then its group's. */
  words: string
  allWords: string
  /** Those and its keywords, for the wider search. */
  looseWords?: string
}

export interface SelectSource extends OwnOptions {
  forget(): void
}

function isListed(option: HTMLOptionElement): boolean {
  const parent = option.parentElement!
  const isInHiddenGroup = parent.hidden && parent.localName === 'optgroup'
  return !option.hidden && !isInHiddenGroup && !isPlaceholder(option)
}

const groupOf = (option: HTMLOptionElement): string => suggestionOf(option).group ?? ''

function entriesOf(select: HTMLSelectElement): Entry[] {
  const hasGroups = !!select.querySelector('optgroup,[data-graft-added]')
  const options = optionsOf(select).filter(isListed)
  const labels = options.map(labelOf)
  const folded = foldAll(labels)
  return options.map((option, index) => {
    const words = folded[index]!
    const allWords = hasGroups ? words + fold(groupOf(option)) : words
    return { option, label: labels[index]!, words, allWords }
  })
}

/** As one text, which is several times as fast. No label has the character that parts them. */
const foldAll = (texts: string[]): string[] =>
  fold(texts.join('\x01 '))
    .split('\x01')
    .map((words) => words.trimEnd())

/** A whole label first, then its start, then the start of any word, and then a word of its group. */
function rank(entries: Entry[], query: string): Entry[] {
  const wanted = fold(query)
  const ranks: Entry[][] = [[], [], [], [], []]
  const inside: Entry[] = []
  const part = wanted.trim()
  for (const entry of entries) {
    const { label, words, allWords } = entry
    const at = words.indexOf(wanted)
    if (words === wanted) ranks[foldLabel(label) === foldLabel(query) ? 0 : 1]!.push(entry)
    else if (at >= 0) ranks[at ? 3 : 2]!.push(entry)
    else if (allWords.includes(wanted)) ranks[4]!.push(entry)
    else if (words.includes(part)) inside.push(entry)
  }
  const found = ([] as Entry[]).concat(...ranks)
  // The middle of a word is a last resort, and all there is in a script without spaces.
  return found.length ? found : inside
}

function addLooseWords(entries: Entry[]): void {
  for (const entry of entries) {
    const { option, label, words, allWords } = entry
    const group = words === allWords ? '' : groupOf(option)
    const keywords = option.getAttribute('data-keywords') ?? ''
    const isPlain = !keywords && !hasLooseForm(label + group)
    entry.looseWords = isPlain ? allWords : foldLoosely(`${label} ${group} ${keywords}`) + allWords
  }
}

/** Adds those that have a word for each of the query's, in any order. */
function widen(found: Entry[], entries: Entry[], query: string): Entry[] {
  if (entries[0]?.looseWords === undefined) addLooseWords(entries)
  const wanted = foldLoosely(query)
  const starts = wanted.match(/ \S+/g) ?? []
  const taken = new Set(found)
  const more = entries.filter(
    (entry) => starts.every((start) => entry.looseWords!.includes(start)) && !taken.has(entry),
  )
  if (found[0] || more[0]) return found.concat(more)
  return entries.filter(({ looseWords }) => looseWords!.includes(wanted.trim()))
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

function firstListed(select: HTMLSelectElement, count: number): HTMLOptionElement[] {
  const listed: HTMLOptionElement[] = []
  for (const option of select.options) if (isListed(option) && listed.push(option) === count) break
  return listed
}

export function selectSource(select: HTMLSelectElement): SelectSource {
  let entries: Entry[] | undefined
  let blank: HTMLOptionElement | undefined

  /** At least `count` of the options that a query finds, if there are that many. */
  function find(query: string, count: number): HTMLOptionElement[] {
    if (!query) return firstListed(select, count)
    if (!entries) blank = select.multiple ? undefined : blankOptionOf(select)
    entries ??= entriesOf(select)
    const found = rank(entries, query)
    const all = found.length < count ? widen(found, entries, query) : found
    return [...blankNamed(query), ...all.slice(0, count).map(({ option }) => option)]
  }

  /** A placeholder such as "Any" is listed for someone who types it. */
  function blankNamed(query: string): HTMLOptionElement[] {
    return blank && foldLabel(labelOf(blank)) === foldLabel(query) ? [blank] : []
  }

  return {
    fold: foldLabel,
    forget: () => (entries = undefined),
    hasValue: (value) => optionsOf(select).some((option) => option.value === value),
    source(query, { limit, offset }) {
      const found = find(query, offset + limit + 1)
      // Page by page, so that a large group cannot push a better match out of sight.
      const choices = gatherGroups(found.slice(offset, offset + limit).map(suggestionOf))
      return { choices, hasMore: found.length > offset + limit }
    },
  }
}
